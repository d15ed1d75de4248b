"""The parts of a pretix seating plan that seatdesk reads. Other keys are passed over."""

import re
from typing import TypeVar

import msgspec
from msgspec import Struct

from seatdesk.files.tables.decoding import cleaned
from seatdesk.files.tables.sheet import refusal
from seatdesk.language import _
from seatdesk.model.venue import SeatKind

_T = TypeVar("_T")
PretixLabel = str | int | float | None

KIND_CATEGORIES = {
    SeatKind.ORDINARY: "Seat",
    SeatKind.WHEELCHAIR: "Wheelchair bay",
    SeatKind.COMPANION: "Companion seat",
    SeatKind.RESTRICTED: "Restricted view",
}
"""pretix knows no kinds, and needs a category for every seat. These stand in for seats that have none."""


class PretixPosition(Struct, frozen=True, gc=False):
    x: float
    y: float

    def __complex__(self) -> complex:
        return complex(self.x, self.y)


ORIGIN = PretixPosition(0, 0)


class PretixSeat(Struct, gc=False):
    position: PretixPosition
    seat_number: PretixLabel = None
    seat_guid: PretixLabel = None
    category: PretixLabel = None


class PretixRow(Struct):
    seats: list[PretixSeat]
    row_number: PretixLabel = None
    row_label: PretixLabel = None
    position: PretixPosition | None = None


class PretixText(Struct):
    text: PretixLabel = None
    position: PretixPosition | None = None
    size: float | None = None


class PretixRectangle(Struct):
    width: float
    height: float


class PretixCircle(Struct):
    radius: float


class PretixEllipse(Struct):
    radius: PretixPosition


class PretixPolygon(Struct):
    points: list[PretixPosition]


class PretixArea(Struct):
    shape: str | None = None
    position: PretixPosition | None = None
    rotation: float | None = None
    color: str | None = None
    text: PretixText | None = None
    rectangle: PretixRectangle | None = None
    circle: PretixCircle | None = None
    ellipse: PretixEllipse | None = None
    polygon: PretixPolygon | None = None


class PretixZone(Struct):
    rows: list[PretixRow] | None = None
    name: PretixLabel = None
    zone_id: PretixLabel = None
    position: PretixPosition | None = None
    areas: list[PretixArea] | None = None


class PretixCategory(Struct):
    name: PretixLabel = None
    color: str | None = None


class PretixPlan(Struct):
    zones: list[PretixZone] | None = None
    name: PretixLabel = None
    categories: list[PretixCategory] | None = None
    layout: "PretixPlan | None" = None
    """Where pretix's web interface for programs puts the plan."""


def text_of(label: PretixLabel) -> str:
    if isinstance(label, float):
        return f"{label:g}"
    text = "" if label is None else str(label)
    return (text if text.isascii() and text.isprintable() else " ".join(cleaned(text).split())).strip()


def decode_json(source: str, text: str, kind: type[_T], what: str) -> _T:
    data = text.encode(errors="replace")
    try:
        return msgspec.json.decode(data, type=kind, strict=False)
    except msgspec.ValidationError as error:
        raise refusal(source, _("this is not {0}. {1}.").format(what, error)) from error
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        byte = re.search(r"byte (\d+)", str(error))
        line = data.rstrip()[: int(byte[1]) if byte else None].count(b"\n") + 1
        cause = re.sub(r"^JSON is malformed: | \(byte \d+\)", "", str(error))
        raise refusal(source, _("the file is damaged, and is not valid JSON: {0}.").format(cause), line) from error


def decode_plan(source: str, text: str) -> PretixPlan:
    plan = decode_json(source, text, PretixPlan, _("a pretix seating plan"))
    plan = plan.layout or plan
    if plan.zones is None:
        raise refusal(source, _('this is not a pretix seating plan or a seats.io chart: it has no "zones".'))
    return plan
