"""What to put in an export. A format ignores the options that do not concern it."""

from enum import StrEnum

from msgspec import Struct
from msgspec.structs import force_setattr

from seatdesk.language import _
from seatdesk.model.choices import member_of, settle_choices
from seatdesk.model.errors import InputError


class Paper(StrEnum):
    A4 = "a4"
    A3 = "a3"
    LETTER = "letter"
    TABLOID = "tabloid"
    ROLL = "roll"
    """80 mm wide, for slips only."""


SHEETS = tuple(paper for paper in Paper if paper is not Paper.ROLL)


class Part(StrEnum):
    """The parts of a PDF or a printout, in the order printed."""

    CHART = "chart"
    BOOKINGS = "bookings"
    UNSEATED = "unseated"
    DOOR = "door"
    TABLES = "tables"
    ROWS = "rows"
    TAPE = "tape"
    PATTERNS = "patterns"
    POSTER = "poster"
    CARDS = "cards"
    MOVES = "moves"
    LETTERS = "letters"
    SLIPS = "slips"


class Table(StrEnum):
    """What a line of a CSV or xlsx file stands for."""

    BOOKINGS = "bookings"
    SEATS = "seats"
    VENUE = "venue"
    """A seat, without the plan: the seat table that seatdesk imports."""
    MOVES = "moves"
    """A seat that a party gives up or gains, compared with what it was promised."""
    LETTERS = "letters"
    """A customer who moves or loses their place."""


PARTS_ON_MOVES = frozenset((Part.MOVES, Part.LETTERS))
TABLES_ON_MOVES = frozenset((Table.MOVES, Table.LETTERS))


class ExportOptions(Struct, frozen=True, kw_only=True):
    paper: Paper = Paper.A4
    parts: tuple[Part, ...] = (Part.CHART, Part.BOOKINGS, Part.UNSEATED)
    names: bool = True
    """False leaves names, contacts and notes out of every format."""
    colour: bool = True
    table: Table = Table.BOOKINGS
    level: str | None = None
    """The one level that the chart shows, or None for all."""
    all_performances: bool = False
    """False is for the one that the project shows."""

    def __post_init__(self) -> None:
        settle_choices(self, paper=Paper, table=Table)
        force_setattr(self, "parts", tuple(member_of(Part, part) for part in self.parts))
        if not self.parts:
            raise InputError(_("Choose at least one part to print."))


def check_paper(options: ExportOptions) -> None:
    if options.paper is Paper.ROLL and set(options.parts) != {Part.SLIPS}:
        raise InputError(_("Only slips go on a roll. Choose slips alone (--parts slips), or another paper."))
