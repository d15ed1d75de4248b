"""From the command line to an exit code."""

import os
import sys
from collections.abc import Sequence

from seatdesk.cli import message_box
from seatdesk.language import _
from seatdesk.streams import keep_names_in_output

COMMANDS = ("solve", "check", "export", "simulate", "tradeoff")
CRASHED = 1
BAD_INPUT = 2
INTERRUPTED = 130
BROKEN_PIPE = 141


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command, or open the window if none is given. docs/reference/commands.md lists the exit codes."""
    keep_names_in_output()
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
    except Exception as error:
        if sys.stderr is not None:
            raise
        import traceback

        details = "".join(traceback.format_exception(error, limit=-3, chain=False))
        message = _("seatdesk has to close because of an error. If this keeps happening, install it again.")
        message_box.show_message(f"{message}\n\n{details}", is_error=True)
        return CRASHED


def _run(argv: list[str]) -> int:
    # Modules load late: the window needs none of the commands, and Ctrl-C should be caught while they load.
    from seatdesk.model.errors import InputError

    try:
        if not argv or (len(argv) == 1 and argv[0] not in COMMANDS and not argv[0].startswith("-")):
            from seatdesk.cli.launch import open_window

            return open_window(argv[0] if argv else None)
        from seatdesk.cli import commands, simulate, tradeoff
        from seatdesk.cli.arguments import parse

        with message_box.output_shown():  # --help and --version
            arguments = parse(argv, (commands.add_commands, simulate.add_command, tradeoff.add_command))
        return arguments.run(arguments)
    except InputError as error:
        if sys.stderr is None:
            message_box.show_message(str(error), is_error=True)
        else:
            print(f"seatdesk: {error}", file=sys.stderr)
        return BAD_INPUT
