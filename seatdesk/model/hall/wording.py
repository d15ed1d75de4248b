"""Seats and rules in a box office's words."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from seatdesk.language import _, ngettext
from seatdesk.model.hall.geometry import Geometry
from seatdesk.model.promise import SeatRecord
from seatdesk.model.rules import AlternateRows, FrontBack, Rules
from seatdesk.model.sorting import natural_key
from seatdesk.model.units import Units, format_length
from seatdesk.model.venue import SeatKind

_NUMBERED = re.compile(r"(.*?)([0-9]{1,9})")
_NAMED = re.compile(r"[^\W\d]{3}")
_SEAT_WORD = re.compile(r"^seat\s+", re.IGNORECASE)
_NameArea = Callable[[Geometry, str, str], str]
_NameSeats = Callable[[list[str]], str]


def describe_people(count: int) -> str:
    return ngettext("{0:,} person", "{0:,} people", count).format(count)


def describe_wheelchairs(count: int) -> str:
    return ngettext("{0} wheelchair", "{0} wheelchairs", count).format(count) if count else ""


def listed(parts: Sequence[str]) -> str:
    """ "A, B and C"."""
    return _("{0} and {1}").format(", ".join(parts[:-1]), parts[-1]) if len(parts) > 1 else "".join(parts)


def describe_level(level: str) -> str:
    return level or _("Main floor")


def describe_row(geometry: Geometry, row: int, *, with_section: bool = True) -> str:
    """ "Row C", or "Stalls, row C" when the venue has several sections."""
    line, section = geometry.rows[row], geometry.venue.sections[geometry.row_section[row]]
    area = _short_area(geometry, section.level, section.name) * with_section
    return _joined([(area, _say_row(line.label, area, bool(line.table)), "")])


def say_place(geometry: Geometry, seats: Iterable[int]) -> str:
    """Seat indices as a clerk would say them to a customer: "Balcony, row F, seats 5 to 8"."""
    return _name_indices(geometry, sorted(seats), _say_area, _say_seats)


def say_view(geometry: Geometry, seats: Iterable[int]) -> str:
    """ "Restricted view", with the seats if it is not all of them; "" if it is none."""
    chosen = [geometry.seats[seat] for seat in seats]
    labels = [seat.label for seat in chosen if seat.kind is SeatKind.RESTRICTED]
    if len(labels) == len(chosen):
        return _("Restricted view") if labels else ""
    return _("Restricted view from {0}").format(_say_seats(labels) or _("some seats")) if labels else ""


def describe_seats(geometry: Geometry, seats: Iterable[int]) -> str:
    """As `say_place`, but short enough for a column that is headed "Seats": "Balcony, row F, 5-8"."""
    return _name_indices(geometry, seats, _short_area, describe_numbers)


def say_records(geometry: Geometry, seats: Iterable[SeatRecord]) -> str:
    """As `say_place`, for seats that the venue may not have any longer."""
    return _name_records(geometry, seats, _say_area, _say_seats)


def describe_place(geometry: Geometry, seats: Iterable[SeatRecord]) -> str:
    """As `describe_seats`, for seats that the venue may not have any longer."""
    return _name_records(geometry, seats, _short_area, describe_numbers)


def _name_indices(geometry: Geometry, seats: Iterable[int], name_area: _NameArea, name_seats: _NameSeats) -> str:
    by_row = defaultdict(list)
    for seat in seats:
        by_row[int(geometry.row[seat])].append(geometry.seats[seat].label)
    rows = []
    for row, labels in by_row.items():
        line, section = geometry.rows[row], geometry.venue.sections[geometry.row_section[row]]
        area = name_area(geometry, section.level, section.name)
        rows.append((area, _say_row(line.label, area, bool(line.table)), name_seats(labels)))
    return _joined(rows)


def _name_records(geometry: Geometry, seats: Iterable[SeatRecord], name_area: _NameArea, name_seats: _NameSeats) -> str:
    by_row = defaultdict(list)
    for seat in seats:
        by_row[seat.level, seat.section, seat.row].append(seat.label)
    rows = []
    for (level, section, row), labels in by_row.items():
        area = name_area(geometry, level, section)
        lines = (it for each in geometry.venue.sections if each.name == section for it in each.rows if it.label == row)
        rows.append((area, _say_row(row, area, any(it.table for it in lines)), name_seats(labels)))
    return _joined(rows)


def _joined(rows: Iterable[tuple[str, str, str]]) -> str:
    """Each row as its area, its name and its seats. An area is not said twice running."""
    parts, said = [], ""
    for area, row, seats in rows:
        parts.append(", ".join(filter(None, (area * (area != said), row, seats))))
        said = area
    text = "; ".join(parts)
    return text[:1].upper() + text[1:]


def _say_area(geometry: Geometry, level: str, section: str) -> str:
    """The level and the section, as far as they tell anything."""
    levels = [each.level for each in geometry.venue.sections if each.rows]
    return _level_and_section(level * (len(set(levels)) > 1), section * (len(levels) > 1))


def _short_area(geometry: Geometry, level: str, section: str) -> str:
    """The section alone, unless another has its name."""
    names = [each.name for each in geometry.venue.sections if each.rows]
    return section if section and len(names) > 1 and names.count(section) == 1 else _say_area(geometry, level, section)


@lru_cache(maxsize=1024)
def _level_and_section(level: str, section: str) -> str:
    """ "Balcony" and "Balcony left" give the second."""
    of_level, of_section = _words(level), _words(section)
    if of_level <= of_section:
        return section
    if of_section <= of_level and of_section != _short(of_section):
        return level
    rest = [word for word in section.split() if word.casefold() not in of_level - _short(of_level)]
    return ", ".join(filter(None, (level, " ".join(rest) if _NAMED.search("".join(rest)) else section)))


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", text.casefold()))


def _short(words: set[str]) -> set[str]:
    """Numbers and letters, which may be the same by chance: "Level 1, Box 1"."""
    return {word for word in words if len(word) < 3}


def _say_row(label: str, area: str, is_table: bool) -> str:
    """A label such as "Table 4" or "Box A" needs no word before it."""
    if not label or label.casefold() in area.casefold().split(", ") * bool(_NAMED.search(label)):
        return ""
    if _NAMED.search(label) and (" " in label or _words(label) & {_("row"), _("table")}):
        return label
    return (_("table {0}") if is_table else _("row {0}")).format(label)


def _say_seats(labels: list[str]) -> str:
    bare = [_SEAT_WORD.sub("", label) for label in labels if label]
    parts: list[str] = []
    for run in _runs(bare):
        parts += [_("{0} to {1}").format(run[0], run[-1])] if len(run) > 2 else run
    return ngettext("seat {0}", "seats {0}", len(bare)).format(listed(parts)) if bare else ""


def rule_name(rules: Rules, units: Units = Units.METRES) -> str:
    """The distancing and the largest party in a few words, for a table or a plot."""
    front_back = {FrontBack.OFF: "", FrontBack.DIRECT: _("front and back"), FrontBack.DIAGONAL: _("diagonals")}
    parts = (
        format_length(rules.distance, units) if rules.distance else "",
        ngettext("{0} seat", "{0} seats", rules.gap).format(rules.gap) if rules.gap else "",
        front_back[rules.front_back],
    )
    name = " + ".join(filter(None, parts)) or _("no distancing")
    name = name[0].upper() + name[1:]
    return _("{rule}, parties to {size}").format(rule=name, size=rules.max_group) if rules.max_group else name


def describe_numbers(labels: Iterable[str]) -> str:
    """ "1-4, 9". Only labels that follow each other make a range, so odd and even runs are spelled out."""
    return ", ".join(_range(each[0], each[-1]) for each in _runs(labels))


def _runs(labels: Iterable[str]) -> list[list[str]]:
    ranges: list[list[str]] = []
    for label in sorted(labels, key=natural_key):
        if ranges and _follows(ranges[-1][-1], label):
            ranges[-1].append(label)
        else:
            ranges.append([label])
    return ranges


def _follows(first: str, second: str) -> bool:
    """Whether two labels differ only in a final number, which goes up by one, or are letters that follow."""
    if len(first) == len(second) == 1 and first.isalpha() and second.isalpha():
        return ord(second) == ord(first) + 1
    before, after = _NUMBERED.fullmatch(first), _NUMBERED.fullmatch(second)
    return bool(before and after and before[1] == after[1] and int(after[2]) == int(before[2]) + 1)


def _range(first: str, last: str) -> str:
    if first == last:
        return first
    return f"{first}-{last}" if first.isdecimal() or len(first) == 1 else _("{0} to {1}").format(first, last)


def describe_rules(rules: Rules, units: Units = Units.METRES) -> str:
    parts = []
    if rules.gap:
        gap = ngettext("{0} empty seat between parties", "{0} empty seats between parties", rules.gap)
        parts.append(gap.format(rules.gap))
    if rules.front_back is FrontBack.DIRECT:
        parts.append(_("nobody directly in front or behind"))
    elif rules.front_back is FrontBack.DIAGONAL:
        parts.append(_("nobody in front, behind or diagonal"))
    if rules.distance:
        parts.append(_("{0} between parties in every direction").format(format_length(rules.distance, units)))
    if rules.alternate_rows is not AlternateRows.OFF:
        parts.append(_("odd rows only") if rules.alternate_rows is AlternateRows.ODD else _("even rows only"))
    if rules.max_group:
        parts.append(_("parties of at most {0}").format(rules.max_group))
    if rules.max_people:
        parts.append(_("at most {0:,} people").format(rules.max_people))
    if rules.max_percent:
        parts.append(_("at most {0:g}% of seats").format(rules.max_percent))
    if count := len(rules.bubbles):
        parts.append(ngettext("only in {0:,} fixed bubble", "only in {0:,} fixed bubbles", count).format(count))
    text = "; ".join(parts) or _("no distancing")
    return text[0].upper() + text[1:]
