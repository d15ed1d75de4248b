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
    COMPANION = auto()
    RESTRICTED = auto()
    USABLE = auto()
    LINE = auto()
    COLUMN = auto()
    SEATS = auto()
    FIRST_SEAT = "first-seat"
    LAST_SEAT = "last-seat"
    STEP = auto()
    AISLE_AFTER = "aisle-after"
    ROWS = auto()


POSITION = frozenset((SeatField.X, SeatField.Y))
ROW_EXTENT = (SeatField.SEATS, SeatField.LAST_SEAT)
MAY_REPEAT = (SeatField.KIND, SeatField.WHEELCHAIR, SeatField.BLOCKED, SeatField.USABLE)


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
        SeatField.COMPANION: _("Companion seat"),
        SeatField.RESTRICTED: _("Restricted view"),
        SeatField.BLOCKED: _("Blocked"),
        SeatField.USABLE: _("In use"),
        SeatField.ID: _("Ticketing id"),
        SeatField.LINE: _("Line of a grid"),
        SeatField.COLUMN: _("Column of a grid"),
        SeatField.SEATS: _("Seats in the row"),
        SeatField.FIRST_SEAT: _("First seat"),
        SeatField.LAST_SEAT: _("Last seat"),
        SeatField.STEP: _("Numbering step"),
        SeatField.AISLE_AFTER: _("Aisle after seat"),
        SeatField.ROWS: _("Number of rows"),
    }


_KINDS = "kind, seat kind, seat type, type, feature, object, element, object type, art, typ, platzart, tipo"
_AXIS = r"^((seat|pos|position|coord|coordinate|koordinate|cent(re|er)|location|loc) )*{0}( .*)?$"
HEADINGS = Vocabulary(
    {
        SeatField.X: "x, pos x, x pos, x coord, x coordinate, x position, cx, easting, across, horizontal, left, "
        "xm, xcm, xmm, xft",
        SeatField.Y: "y, pos y, y pos, y coord, y coordinate, y position, cy, northing, down, vertical, top, depth, "
        "ym, ycm, ymm, yft",
        SeatField.SECTION: "section, section name, sec, sect, zone, zone name, block, area, sector, stand, bereich, "
        "sektor, sitzbereich, vak, secteur, sección, zona, settore, section code, section label, area name, "
        "block name, seating area, "
        "section id, section no, section number, tribune, side",
        SeatField.ROW: "row, row label, row name, row number, row no, row letter, row num, row id, seat row, reihe, "
        "sitzreihe, rij, rang, rangée, fila, row code, row nr, reihe nr, reihennummer, rijnummer, pew, bench",
        SeatField.SEAT: "seat, seat label, seat number, seat no, seat nr, seat num, seat name, platz, platznummer, "
        "sitz, sitzplatz, sitznummer, stoel, siège, place, asiento, butaca, posto, chair, number, no, nr, num, "
        "label, seat code, sitz nr, platz nr, stoelnummer, numéro de place, fauteuil",
        SeatField.TABLE: "table, table no, table number, table name, tisch, tafel, mesa",
        SeatField.LEVEL: "level, floor, storey, ebene, etage, geschoss, niveau, verdieping",
        SeatField.KIND: f"{_KINDS}, status, seat status, attributes, seat attributes",
        SeatField.CATEGORY: "category, seat category, price category, price band, price level, price zone, class, "
        "kategorie, preiskategorie, catégorie, categoría, price code, price type, price scale, band, tier, "
        "preisgruppe, categorie",
        SeatField.WHEELCHAIR: "wheelchair, wheelchair bay, wheelchair space, accessible, ada, rollstuhl, "
        "is accessible, "
        "accessibility, wheelchair accessible, wheelchair spaces, wheelchair seats, wheelchairs, handicap, pmr",
        SeatField.BLOCKED: "blocked, killed, out of use, gesperrt, is blocked, kill, broken, unavailable, not for sale",
        SeatField.ID: "seat guid, guid, seat id, external id, id, uuid",
        SeatField.COMPANION: "companion, companion seat, companion seats, is companion, is companion seat, carer",
        SeatField.RESTRICTED: "restricted, restricted view, obstructed, obstructed view, limited view, "
        "has restricted view, sichtbehindert",
        SeatField.USABLE: "in use, usable, active, is active, enabled, sellable, saleable, bookable, for sale",
        SeatField.LINE: "line, line no, line number, grid row, grid line, grid y, row index, y index, zeile, ligne",
        SeatField.COLUMN: "column, col, column no, column number, col no, grid column, grid col, grid x, column index, "
        "col index, x index, spalte, colonne, kolom, columna, colonna",
        SeatField.SEATS: "seats, seats per row, seats in row, seats in the row, number of seats, no of seats, "
        "num seats, seat count, total seats, seat numbers, seat range, row length, length, chairs, places, capacity, "
        "count, plätze, sitze, sitzplätze, anzahl, anzahl plätze, plätze pro reihe, stoelen, plaatsen, aantal, "
        "sièges, nombre de places, asientos, butacas, posti",
        SeatField.FIRST_SEAT: "first seat, from seat, seat from, start seat, seat start, starting seat, low seat, "
        "first seat no, first seat number, first, from, start, von, platz von, von platz, erster platz, van, de, da",
        SeatField.LAST_SEAT: "last seat, to seat, seat to, end seat, seat end, ending seat, high seat, last seat no, "
        "last seat number, last, to, end, bis, platz bis, bis platz, letzter platz, tot, hasta",
        SeatField.STEP: "step, increment, seat increment, numbering, seat numbering, odd even, odd or even, parity",
        SeatField.AISLE_AFTER: "aisle after, aisle after seat, aisles after, gap after, gang nach",
        SeatField.ROWS: "rows, number of rows, no of rows, row count, reihen, rijen, rangs, filas",
    },
    {SeatField.X: _AXIS.format("x"), SeatField.Y: _AXIS.format("y")},
)

_DETAILS = {
    SeatDetail(): "ordinary, seat, seats, standard, normal, regular, chair, std, sitz, sitzplatz, platz, stoel, "
    "available, open, free, active, frei",
    SeatDetail(SeatKind.WHEELCHAIR): "wheelchair, wheelchairs, wheelchair bay, wheelchair space, wheelchair seat, "
    "wheelchair place, accessible, ada, w, wc, wch, rollstuhl, rollstuhlplatz, rollstuhlplätze, rolstoel, pmr",
    SeatDetail(SeatKind.COMPANION): "companion, companion seat, carer, c, begleitung, begleitperson, begleitplatz",
    SeatDetail(SeatKind.RESTRICTED): "restricted, restricted view, limited view, obstructed view, obstructed, r, rv, "
    "sichtbehindert, eingeschränkte sicht",
    SeatDetail(blocked=True): "blocked, killed, broken, out of use, gesperrt, kill, removed, not for sale, "
    "out of service, out of order, unavailable, inactive, defekt",
}
_DETAIL_OF = {word: detail for detail, words in _DETAILS.items() for word in phrases(words)}
_LANDMARKS = {
    LandmarkKind.STAGE: re.compile(r"((the|main) )?(stage|screen|podium|lectern|buhne|leinwand|scene|ecran|escenario)"),
    LandmarkKind.DOOR: re.compile(r"((main|fire|emergency) )?(door|exit|entrance|tur|eingang|(not)?ausgang)( \w\w?)?"),
}
EMPTY_FLOOR = phrases("aisle, gang, gangway, gap, empty, none, space, no seat, blank")
NOT_SEATS = (*EMPTY_FLOOR, *phrases("wall, window, pillar, column, stairs, steps, desk, table"))
ODD_OR_EVEN = re.compile(r"\b(odds?|evens?|(un)?gerade|(im)?pairs?|oneven|(im)?pares|(dis)?pari)\b")
HARMLESS = re.compile(
    r"\b(price|cost|preis|prix|currency|colou?r|entrance|gate|door|portal|eingang|aisle|rotation|angle|width|height"
    r"|radius|z|sort|rank|ranking|score|priority|venue|notes?|comments?|remarks?|description|created|updated)\b"
)
"""In the headings of columns that say nothing about where a seat is or who may take it."""
_FURNITURE = re.compile(
    r"((grand|upright|mixing|sound|lighting|av) )?(piano|organ|lectern|pulpit|altar|font|camera|projector|console|mixer"
    r"|drums|plant|toilets?|klavier|flugel|orgel|kanzel|mischpult|orgue|pianoforte)|(mixing|sound|lighting) desk"
)
_STANDING = phrases("standing, standing room, standing area, general admission, ga, stehplatz, stehplätze")
_WITHIN_TEXT = {
    re.compile(r"\b(companion|carer|begleit\w*)\b"): SeatDetail(SeatKind.COMPANION),
    re.compile(r"\b(wheelchairs?|rollstuhl\w*|rolstoel\w*|fauteuil roulant)\b"): SeatDetail(SeatKind.WHEELCHAIR),
    re.compile(r"\b(restricted|limited|obstructed|partial) view\b"): SeatDetail(SeatKind.RESTRICTED),
    re.compile(r"\b(broken|killed|out of (use|order|service)|do not sell)\b"): SeatDetail(blocked=True),
}
_DENIAL = re.compile(r"\b(no|non|near|next|beside|behind|kein\w*|nicht)\b|\bnot (?!sell)")


def detail_named(text: str) -> SeatDetail | None:
    """What a word such as "wheelchair" says about a seat."""
    if text.startswith("♿"):
        return SeatDetail(SeatKind.WHEELCHAIR)
    return _DETAIL_OF.get(plain(text))


def detail_in(text: str) -> SeatDetail | None:
    """The same for a remark such as "Wheelchair space, no fixed seat". "Next to a wheelchair bay" says nothing."""
    if detail := detail_named(text):
        return detail
    words = plain(text)
    found = ((match, each) for pattern, each in _WITHIN_TEXT.items() if (match := pattern.search(words)))
    return next((each for match, each in found if not _DENIAL.search(words[: match.start()])), None)


def is_kind_heading(heading: str) -> bool:
    """Unlike a status or a remark, a kind may be a door, or the name of a category."""
    return plain(heading) in phrases(_KINDS)


def is_furniture(text: str) -> bool:
    return bool(_FURNITURE.fullmatch(plain(text)))


def is_standing(text: str) -> bool:
    return plain(text) in _STANDING


def landmark_named(text: str) -> LandmarkKind | None:
    words = plain(text)
    words = words.replace(" ", "") if re.fullmatch(r"(\w )+\w", words) else words  # S T A G E
    return next((kind for kind, pattern in _LANDMARKS.items() if pattern.fullmatch(words)), None)
