"""The parts of a pretix seating plan that seatdesk reads. Other keys are passed over."""

import re

import msgspec
from msgspec import Struct

from seatdesk.files.tables.decoding import cleaned
from seatdesk.files.tables.sheet import refusal
from seatdesk.language import _
from seatdesk.model.venue import SeatKind

Label = str | int | float | None

KIND_CATEGORIES = {
    SeatKind.ORDINARY: "Seat",
    SeatKind.WHEELCHAIR: "Wheelchair bay",
    SeatKind.COMPANION: "Companion seat",
    SeatKind.RESTRICTED: "Restricted view",
}
"""pretix knows no kinds, and needs a category for every seat. These stand in for seats that have none."""


class Position(Struct, frozen=True, gc=False):
    x: float
    y: float

    def __complex__(self) -> complex:
        return complex(self.x, self.y)


ORIGIN = Position(0, 0)


class Seat(Struct, gc=False):
    position: Position
    seat_number: Label = None
    seat_guid: Label = None
    category: Label = None


class Row(Struct):
    seats: list[Seat]
    row_number: Label = None
    row_label: Label = None
    position: Position | None = None


class Text(Struct):
    text: Label = None
    position: Position | None = None
    size: float | None = None


class Rectangle(Struct):
    width: float
    height: float


class Circle(Struct):
    radius: float


class Ellipse(Struct):
    radius: Position


class Polygon(Struct):
    points: list[Position]


class Area(Struct):
    shape: str | None = None
    position: Position | None = None
    rotation: float | None = None
    color: str | None = None
    text: Text | None = None
    rectangle: Rectangle | None = None
    circle: Circle | None = None
    ellipse: Ellipse | None = None
    polygon: Polygon | None = None


class Zone(Struct):
    rows: list[Row] | None = None
    name: Label = None
    zone_id: Label = None
    position: Position | None = None
    areas: list[Area] | None = None


class Category(Struct):
    name: Label = None
    color: str | None = None


class Plan(Struct):
    zones: list[Zone] | None = None
    name: Label = None
    categories: list[Category] | None = None
    layout: "Plan | None" = None
    """Where pretix's web interface for programs puts the plan."""


def text_of(label: Label) -> str:
    if isinstance(label, float):
        return f"{label:g}"
    text = "" if label is None else str(label)
    return (text if text.isascii() and text.isprintable() else " ".join(cleaned(text).split())).strip()


def decode_plan(source: str, text: str) -> Plan:
    data = text.encode(errors="replace")
    try:
        plan = msgspec.json.decode(data, type=Plan, strict=False)
    except msgspec.ValidationError as error:
        raise refusal(source, _("this is not a pretix seating plan. {0}.").format(error)) from error
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        byte = re.search(r"byte (\d+)", str(error))
        line = data.rstrip()[: int(byte[1]) if byte else None].count(b"\n") + 1
        cause = re.sub(r"^JSON is malformed: | \(byte \d+\)", "", str(error))
        raise refusal(source, _("the file is damaged, and is not valid JSON: {0}.").format(cause), line) from error
    plan = plan.layout or plan
    if plan.zones is None:
        raise refusal(source, _('this is not a pretix seating plan: it has no "zones".'))
    return plan
