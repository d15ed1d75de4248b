"""What a column of a seat table can hold, and the words that plans use for seats and landmarks."""

import re
from enum import StrEnum, auto

from seatdesk.files.tables.headers import Vocabulary
from seatdesk.files.tables.words import phrases, plain
from seatdesk.files.venues.imported_venue import SeatDetail
from seatdesk.language import _
from seatdesk.model.venue import LandmarkKind, SeatKind


class SeatField(StrEnum):
    X = auto()
    Y = auto()
    SECTION = auto()
    ROW = auto()
    SEAT = auto()
    TABLE = auto()
    LEVEL = auto()
    KIND = auto()
    CATEGORY = auto()
    WHEELCHAIR = auto()
    BLOCKED = auto()
    ID = auto()


def column_titles() -> dict[SeatField, str]:
    return {
        SeatField.X: _("Across (x)"),
        SeatField.Y: _("Down (y)"),
        SeatField.SECTION: _("Section"),
        SeatField.ROW: _("Row"),
        SeatField.SEAT: _("Seat"),
        SeatField.TABLE: _("Table"),
        SeatField.LEVEL: _("Level"),
        SeatField.KIND: _("Kind of seat"),
        SeatField.CATEGORY: _("Category"),
        SeatField.WHEELCHAIR: _("Wheelchair bay"),
        SeatField.BLOCKED: _("Blocked"),
        SeatField.ID: _("Ticketing id"),
    }


_AXIS = r"^((seat|pos|position|coord|coordinate|koordinate|cent(re|er)|location|loc) )*{0}( .*)?$"
HEADINGS = Vocabulary(
    {
        SeatField.X: "x, pos x, x pos, x coord, x coordinate, x position, cx, easting, across, horizontal, left, "
        "xm, xcm, xmm, xft",
        SeatField.Y: "y, pos y, y pos, y coord, y coordinate, y position, cy, northing, down, vertical, top, depth, "
        "ym, ycm, ymm, yft",
        SeatField.SECTION: "section, section name, sec, sect, zone, zone name, block, area, sector, stand, bereich, "
        "sektor, sitzbereich, vak, secteur, sección, zona, settore",
        SeatField.ROW: "row, row label, row name, row number, row no, row letter, row num, row id, seat row, reihe, "
        "sitzreihe, rij, rang, rangée, fila",
        SeatField.SEAT: "seat, seat label, seat number, seat no, seat nr, seat num, seat name, platz, platznummer, "
        "sitz, sitzplatz, sitznummer, stoel, siège, place, asiento, butaca, posto, chair, number, no, nr, num, label",
        SeatField.TABLE: "table, table no, table number, table name, tisch, tafel, mesa",
        SeatField.LEVEL: "level, floor, storey, ebene, etage, geschoss, niveau, verdieping",
        SeatField.KIND: "kind, seat kind, seat type, type, feature, object, element, art, typ, tipo",
        SeatField.CATEGORY: "category, seat category, price category, price band, price level, price zone, class, "
        "kategorie, preiskategorie, catégorie, categoría",
        SeatField.WHEELCHAIR: "wheelchair, wheelchair bay, wheelchair space, accessible, ada, rollstuhl",
        SeatField.BLOCKED: "blocked, killed, out of use, gesperrt",
        SeatField.ID: "seat guid, guid, seat id, external id, id, uuid",
    },
    {SeatField.X: _AXIS.format("x"), SeatField.Y: _AXIS.format("y")},
)

_DETAILS = {
    SeatDetail(): "ordinary, seat, seats, standard, normal, regular, chair, std, sitz, sitzplatz, platz, stoel",
    SeatDetail(SeatKind.WHEELCHAIR): "wheelchair, wheelchairs, wheelchair bay, wheelchair space, wheelchair seat, "
    "wheelchair place, accessible, ada, w, wc, wch, rollstuhl, rollstuhlplatz, rollstuhlplätze, rolstoel, pmr",
    SeatDetail(SeatKind.COMPANION): "companion, companion seat, carer, c, begleitung, begleitperson, begleitplatz",
    SeatDetail(SeatKind.RESTRICTED): "restricted, restricted view, limited view, obstructed view, obstructed, r, rv, "
    "sichtbehindert, eingeschränkte sicht",
    SeatDetail(blocked=True): "blocked, killed, broken, out of use, gesperrt",
}
_DETAIL_OF = {word: detail for detail, words in _DETAILS.items() for word in phrases(words)}
_LANDMARKS = {
    LandmarkKind.STAGE: re.compile(r"((the|main) )?(stage|screen|podium|lectern|buhne|leinwand|scene|ecran|escenario)"),
    LandmarkKind.DOOR: re.compile(r"((main|fire|emergency) )?(door|exit|entrance|tur|eingang|(not)?ausgang)( \w\w?)?"),
}
NOT_SEATS = phrases("aisle, gang, gangway, wall, window, pillar, column, stairs, steps, desk, gap, empty, none")


def detail_named(text: str) -> SeatDetail | None:
    """What a word such as "wheelchair" says about a seat."""
    if text.startswith("♿"):
        return SeatDetail(SeatKind.WHEELCHAIR)
    return _DETAIL_OF.get(plain(text))


def landmark_named(text: str) -> LandmarkKind | None:
    words = plain(text)
    words = words.replace(" ", "") if re.fullmatch(r"(\w )+\w", words) else words  # S T A G E
    return next((kind for kind, pattern in _LANDMARKS.items() if pattern.fullmatch(words)), None)
