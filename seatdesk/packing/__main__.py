"""`python -m seatdesk.packing`: the engine on its own, for files in the published formats."""

import json
import math
import os
import signal
import sys
import threading
import time
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.packing.cutting.command import add_cut_flags, cut
from seatdesk.packing.instance_file import MalformedFile
from seatdesk.packing.rectangles.command import pack_file
from seatdesk.streams import keep_names_in_output

_BAD_INPUT = 2
_BROKEN_PIPE = 141
_SECONDS = 300.0


class PackingCommand(NamedTuple):
    """`run` returns its report for --json, and as lines of text. It raises MalformedFile."""

    summary: str
    run: Callable[[Namespace, Budget], tuple[dict[str, Any], list[str]]]
    add_flags: Callable[[ArgumentParser], None] = lambda _parser: None


COMMANDS = {
    "cut": PackingCommand(_("cut all items from the fewest rolls"), cut, add_cut_flags),
    "pack": PackingCommand(_("pack the most valuable rectangles into one sheet"), pack_file),
}


class _PackingParser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(_BAD_INPUT, _("{0}: {1}. See --help.").format(self.prog, message) + "\n")


def main(argv: Sequence[str] | None = None) -> int:
    keep_names_in_output()
    arguments = _parser().parse_args(argv)
    began, stop = time.monotonic(), threading.Event()
    before = signal.signal(signal.SIGINT, lambda _signal, _frame: stop.set())
    try:
        report, lines = COMMANDS[arguments.command].run(arguments, Budget(arguments.time_limit, stop))
    except MalformedFile as error:
        print(error, file=sys.stderr)
        return _BAD_INPUT
    finally:
        signal.signal(signal.SIGINT, before)
    report["seconds"] = round(time.monotonic() - began, 3)
    try:
        print(json.dumps(report) if arguments.json else "\n".join(lines), flush=True)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the flush at exit fails too
        return _BROKEN_PIPE
    return 0


def _parser() -> ArgumentParser:
    parser = _PackingParser(prog="python -m seatdesk.packing", allow_abbrev=False)
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, command in COMMANDS.items():
        flags = commands.add_parser(name, help=command.summary, description=command.summary, allow_abbrev=False)
        flags.add_argument("file", type=Path, metavar="FILE")
        flags.add_argument(
            "--time-limit", type=_seconds, default=_SECONDS, metavar="SECONDS", help=_("default: %(default).0f")
        )
        flags.add_argument("--json", action="store_true", help=_("print the result as JSON"))
        command.add_flags(flags)
    return parser


def _seconds(text: str) -> float:
    try:
        if 0 < (seconds := float(text.replace(",", "."))) < math.inf:
            return seconds
    except ValueError:
        pass
    raise ArgumentTypeError(_('"{0}" is not a number of seconds over 0').format(text))


if __name__ == "__main__":
    sys.exit(main())
