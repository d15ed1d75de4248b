"""The parser and the flags that commands share.

A flag that sets a field has the field's name, and is absent unless given.
"""

import re
from argparse import SUPPRESS, ArgumentParser, BooleanOptionalAction, Namespace
from collections.abc import Callable, Iterable
from enum import StrEnum
from pathlib import Path
from typing import Any, NoReturn, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from seatdesk import __version__
from seatdesk.cli import values
from seatdesk.export.options import Paper, Part, Table
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.rules import AlternateRows, FrontBack

_S = TypeVar("_S", bound=Struct)


class _CommandParser(ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        super().__init__(allow_abbrev=False, argument_default=SUPPRESS, **settings)
        self._negative_number_matcher = re.compile(r"-\.?\d")  # so that -0.1,2 is a bad value, not an unknown flag

    def error(self, message: str) -> NoReturn:
        raise InputError(_("{0}. See {1} --help.").format(message.rstrip("."), self.prog))


def parse(argv: list[str], adders: Iterable[Callable[[Any], None]]) -> Namespace:
    """Each adder adds its commands to the subparsers, with the function to call as their default for `run`."""
    parser = _CommandParser(
        prog="seatdesk",
        usage="seatdesk [FILE]\n       seatdesk COMMAND ...",
        description=_("Seat as many people as a distancing rule allows. With no command, the window opens."),
    )
    parser.add_argument("--version", action="version", version=f"seatdesk {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True, prog="seatdesk")
    for add in adders:
        add(commands)
    return parser.parse_args(argv)


def overridden(defaults: _S, arguments: Namespace) -> _S:
    """The struct with the fields that flags were given for."""
    given = vars(arguments) | getattr(arguments, "max_occupancy", {})
    return replace(defaults, **{name: given[name] for name in defaults.__struct_fields__ if name in given})


def add_venue_arguments(parser: ArgumentParser) -> None:
    """What `inputs.project_to_solve` reads, apart from --bookings."""
    add = parser.add_argument
    add("file", metavar="VENUE_OR_PROJECT", help=_("a project, a venue file or sample:theatre"))
    add("--scale", type=values.scale, default=None, metavar="METRES_PER_UNIT", help=_("the venue file's unit"))
    add("--row-spacing", type=values.length, metavar="D", help=_("from row to row, for a file without a true scale"))
    add = parser.add_argument_group(_("answers"), _("To what the window's import preview would ask.")).add_argument
    add("--sheet", metavar="NAME", help=_("the workbook's sheet to read"))
    add("--column", type=values.column, action="append", metavar="FIELD=HEADING", help=_("what a column holds"))
    add("--keep", action="append", metavar="VALUE", help=_("keep the lines with this status or ticket type"))
    add("--drop", action="append", metavar="VALUE", help=_("leave out the lines with this value"))
    add("--ignore-seats", action="store_true", help=_("promise none of the seats that the list names"))
    add("--performance", metavar="NAME", help=_("only this performance"))


def add_limit_flags(add: Callable[..., object], time_help: str) -> None:
    add("--time-limit", type=values.number, metavar="SECONDS", help=time_help)
    add("--work-limit", type=values.number, metavar="UNITS", help=_("instead of the clock, for a repeatable plan"))
    add("--seed", type=values.whole_number, metavar="N", help=_("for the random choices (default: 0)"))


def add_rule_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument_group(_("rules"), _("A venue starts with none, a project with its own.")).add_argument
    add("--gap", type=values.whole_number, metavar="N", help=_("empty seats between parties along a row"))
    add("--front-back", **one_of(FrontBack), help=_("no stranger in the next row, straight ahead or diagonally too"))
    add("--distance", type=values.length, metavar="D", help=_("between strangers in any direction: 1.5, 150cm, 6ft"))
    add("--alternate-rows", **one_of(AlternateRows), help=_("open only these rows, counted from the front"))
    add("--max-group", type=values.limit, metavar="N", help=_("the largest party, or none"))
    add("--max-occupancy", type=values.occupancy, metavar="LIMIT", help=_("the most people: 50%%, 1000 or none"))
    add("--release-accessible", action=BooleanOptionalAction, help=_("let anyone take bays and companion seats"))


def add_output_flags(parser: ArgumentParser, formats: str, *, required: bool) -> None:
    add = parser.add_argument_group(_("files to write")).add_argument
    add("-o", "--output", type=Path, action="append", default=[], required=required, metavar="FILE", help=formats)
    add("--paper", **one_of(Paper), help=_("the size of a PDF's pages"))
    add("--parts", type=values.parts, metavar="LIST", help=_("a PDF's parts, from: {0}").format(",".join(Part)))
    add("--no-names", dest="names", action="store_false", help=_("leave out names, contacts and notes"))
    add("--black-and-white", dest="colour", action="store_false", help=_("use no colour"))
    add("--table", **one_of(Table), help=_("what a line of a CSV or xlsx file stands for"))
    add("--level", metavar="NAME", help=_("chart this level only"))


def one_of(choices: type[StrEnum]) -> dict[str, Any]:
    return {"type": values.choice(choices), "metavar": "{" + ",".join(choices) + "}"}
