"""The parts of a seats.io chart that seatdesk reads. Other keys are passed over."""

from msgspec import Struct, field

from seatdesk.files.venues.pretix_format import PretixLabel as Label
from seatdesk.files.venues.pretix_format import PretixPosition as Position


class SeatsioObject(Struct, rename="camel", kw_only=True):
    label: Label = None
    display_label: Label = None
    category_label: Label = None
    category_key: Label = None


class SeatsioSeat(SeatsioObject, kw_only=True):
    x: float
    y: float
    accessible: bool | None = None
    category_accessible: bool | None = None
    companion_seat: bool | None = None
    restricted_view: bool | None = None
    disabled_by_social_distancing_rules: bool | None = None


class SeatsioShape(SeatsioObject, kw_only=True):
    """Also a booth or a standing area."""

    type: str | None = None
    center: Position | None = None
    rotation_angle: float | None = None
    width: float | None = None
    height: float | None = None
    radius: float | None = None
    radius1: float | None = None
    radius2: float | None = None
    points: list[Position] | None = None
    fill_color: str | None = None
    smart_type: str | None = None


class SeatsioRow(SeatsioShape, kw_only=True):
    """Also a table."""

    seats: list[SeatsioSeat] | None = None
    section_label: Label = None
    book_as_a_whole: bool | None = None


class SeatsioText(Struct, rename="camel"):
    text: Label = None
    center_x: float = 0.0
    center_y: float = 0.0
    rotation_angle: float | None = None
    font_size: float | None = None


class SeatsioFloor(Struct, rename="camel"):
    """Also what is drawn inside a section."""

    floor_name: Label = None
    floor_display_name: Label = None
    rows: list[SeatsioRow] | None = None
    tables: list[SeatsioRow] | None = None
    booths: list[SeatsioShape] | None = None
    general_admission_areas: list[SeatsioShape] | None = None
    shapes: list[SeatsioShape] | None = None
    texts: list[SeatsioText] | None = None
    sections: "list[SeatsioSection] | None" = None
    focal_point: Position | None = None
    chart: "SeatsioFloor | None" = None


class SeatsioSection(SeatsioShape, kw_only=True):
    top_left: Position | None = None
    sub_chart: SeatsioFloor | None = None


class SeatsioCategory(Struct):
    key: Label = None
    label: Label = None
    color: str | None = None
    accessible: bool | None = None


class SeatsioCategories(Struct):
    entries: list[SeatsioCategory] = field(name="list", default_factory=list)


class SeatsioChart(Struct, rename="camel"):
    name: Label = None
    categories: SeatsioCategories | list[SeatsioCategory] | None = None
    section_scale_factor: float | None = None
    """The size at which sections' contents are shown on the floor, in per cent."""
    sub_chart: SeatsioFloor | None = None
    sub_chart_floors: list[SeatsioFloor] | None = None
