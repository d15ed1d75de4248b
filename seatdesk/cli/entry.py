"""From the command line to an exit code."""

import gettext
import io
import os
import sys
from collections.abc import Sequence
from gettext import gettext as _
from importlib import resources

BAD_INPUT = 2
INTERRUPTED = 130
BROKEN_PIPE = 141


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command, or open the window if none is given. docs/commands.md lists the exit codes."""
    gettext.bindtextdomain("seatdesk", str(resources.files("seatdesk_resources") / "locale"))
    gettext.textdomain("seatdesk")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a name that the console cannot show is no reason to fail
    try:
        return _run(list(sys.argv[1:] if argv is None else argv))
    except SystemExit as ending:  # --help and --version
        return ending.code if isinstance(ending.code, int) else 0
    except KeyboardInterrupt:
        print(_("Stopped."), file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:  # the reader has gone, as with `| head`; keep the flush at exit from failing too
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE


def _run(argv: list[str]) -> int:
    # Some modules translate their text as they load, so they wait until `main` has chosen the language.
    from seatdesk.cli import commands
    from seatdesk.cli.arguments import parse
    from seatdesk.cli.launch import open_window
    from seatdesk.model.errors import InputError

    try:
        arguments = parse(argv)
        run = {"solve": commands.solve, "check": commands.check, "export": commands.export, None: open_window}
        return run[arguments.command](arguments)
    except InputError as error:
        print(f"seatdesk: {error}", file=sys.stderr)
        return BAD_INPUT
