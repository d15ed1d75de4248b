"""What a venue is. Lengths are metres, angles are degrees clockwise, and y grows down the page."""

from collections.abc import Iterator
from enum import StrEnum

from msgspec import Struct

from seatdesk.language import _
from seatdesk.model.choices import settle_choices
from seatdesk.model.errors import MAX_COORDINATE, MAX_PRICE, MAX_SEATS, InputError
from seatdesk.model.numbering import Numbering

Point = tuple[float, float]
BAY_WIDTH = 0.9


def _check_position(*coordinates: float) -> None:
    for value in coordinates:
        if not -MAX_COORDINATE <= value <= MAX_COORDINATE:
            message = _("{value} is not a position within {limit:,.0f} m.")
            raise InputError(message.format(value=value, limit=MAX_COORDINATE))


class SeatKind(StrEnum):
    ORDINARY = "ordinary"
    WHEELCHAIR = "wheelchair"
    COMPANION = "companion"
    RESTRICTED = "restricted"


class Seat(Struct, frozen=True, kw_only=True, omit_defaults=True, gc=False):
    """One place. Plans refer to `id`, which survives moves and relabelling."""

    id: int
    label: str
    x: float
    y: float
    kind: SeatKind = SeatKind.ORDINARY
    category: str = ""
    blocked: bool = False
    bay_width: float = BAY_WIDTH
    own_label: bool = False
    """The label was set by hand, so renumbering leaves it alone."""
    external_id: str = ""
    """The seat's id in the ticketing system it came from."""

    def __post_init__(self) -> None:
        if not abs(self.x) + abs(self.y) + abs(self.bay_width) <= MAX_COORDINATE:  # quick, for it runs for every seat
            _check_position(self.x, self.y, self.bay_width)
        if type(self.kind) is not SeatKind:
            settle_choices(self, kind=SeatKind)


class TableTop(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """The top that a row's chairs stand around, by its centre."""

    x: float
    y: float
    width: float
    depth: float
    angle: float = 0.0
    round: bool = True
    one_party: bool = False
    one_side: bool = False
    """A top table: its chairs are a line along one side, so the last is not next to the first."""

    def __post_init__(self) -> None:
        _check_position(self.x, self.y, self.width, self.depth, self.angle)


class Row(Struct, frozen=True, kw_only=True, omit_defaults=True, cache_hash=True):
    """Seats in physical order. Around a table, or if the row comes full circle, the last is next to the first."""

    id: int
    label: str
    seats: tuple[Seat, ...]
    table: TableTop | None = None
    own_label: bool = False
    bench: float = 0.0
    """If not 0, the row is a bench on which each person needs this width. Its seats share out its length evenly."""

    def __post_init__(self) -> None:
        _check_position(self.bench)
        if not self.seats:
            raise InputError(_("Row {row} has no seats.").format(row=self.label))


class Section(Struct, frozen=True, kw_only=True, omit_defaults=True, cache_hash=True):
    id: int
    name: str
    rows: tuple[Row, ...]
    level: str = ""
    numbering: Numbering | None = None
    """How labels follow edits. None keeps the labels that the section was imported with."""
    facing: float | None = None
    """Roughly which way the seats face: 0 is up the page. With None they face the focal point."""

    def __post_init__(self) -> None:
        _check_position(self.facing or 0)


class LandmarkKind(StrEnum):
    STAGE = "stage"
    AREA = "area"
    ELLIPSE = "ellipse"
    TEXT = "text"
    WALL = "wall"
    DOOR = "door"


class Landmark(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """Something drawn that is no seat: a box of `width` by `depth` around (x, y), turned by `angle`.

    A wall is the line through `points`, and an area that has `points` is that polygon; points are relative to
    (x, y) before turning. A text's `depth` is the height of its letters.
    """

    id: int
    kind: LandmarkKind
    x: float
    y: float
    width: float
    depth: float
    angle: float = 0.0
    text: str = ""
    points: tuple[Point, ...] = ()
    colour: str = ""
    level: str = ""

    def __post_init__(self) -> None:
        _check_position(self.x, self.y, self.width, self.depth, self.angle, *(v for p in self.points for v in p))


class Category(Struct, frozen=True, kw_only=True, omit_defaults=True):
    name: str
    colour: str
    price: float = 0.0

    def __post_init__(self) -> None:
        if not 0 <= self.price <= MAX_PRICE:
            raise InputError(_("A price must be 0 to {0:,}.").format(MAX_PRICE))


class Backdrop(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """A floor plan to trace over: a PNG or JPEG whose top left corner is at (x, y)."""

    image: bytes
    x: float
    y: float
    metres_per_pixel: float
    level: str = ""

    def __post_init__(self) -> None:
        _check_position(self.x, self.y, self.metres_per_pixel)


class Venue(Struct, frozen=True, kw_only=True, omit_defaults=True, cache_hash=True):
    """Seat ids are unique among seats, row ids among rows, and so on."""

    name: str = ""
    sections: tuple[Section, ...] = ()
    landmarks: tuple[Landmark, ...] = ()
    categories: tuple[Category, ...] = ()
    levels: tuple[str, ...] = ()
    """Levels in the order shown, empty ones included. See `level_names`."""
    focal_point: Point | None = None
    backdrops: tuple[Backdrop, ...] = ()
    assumed_spacing: bool = False
    """How far apart seats and rows are was guessed or looks unlikely, and staff have not confirmed it."""

    def __post_init__(self) -> None:
        _check_position(*self.focal_point or ())
        if (count := self.seat_count()) > MAX_SEATS:
            message = _("The venue has {count:,} seats; seatdesk takes at most {limit:,}.")
            raise InputError(message.format(count=count, limit=MAX_SEATS))

    def rows(self) -> Iterator[Row]:
        return (row for section in self.sections for row in section.rows)

    def seats(self) -> Iterator[Seat]:
        return (seat for row in self.rows() for seat in row.seats)

    def seat_count(self) -> int:
        return sum(len(row.seats) for row in self.rows())

    def level_names(self) -> tuple[str, ...]:
        """Every level, at least one. The level named "" is the main floor."""
        used = [section.level for section in self.sections] + [landmark.level for landmark in self.landmarks]
        return tuple(dict.fromkeys([*self.levels, *used])) or ("",)
