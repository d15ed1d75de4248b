"""Seats and rules in a box office's words."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from seatdesk.language import _, ngettext
from seatdesk.model.hall.geometry import Geometry
from seatdesk.model.rules import AlternateRows, FrontBack, Rules
from seatdesk.model.sorting import natural_key
from seatdesk.model.units import Units, format_length

_NUMBERED = re.compile(r"(.*?)([0-9]{1,9})")


def describe_people(count: int) -> str:
    return ngettext("{0:,} person", "{0:,} people", count).format(count)


def listed(parts: Sequence[str]) -> str:
    """ "A, B and C"."""
    return _("{0} and {1}").format(", ".join(parts[:-1]), parts[-1]) if len(parts) > 1 else "".join(parts)


def describe_level(level: str) -> str:
    return level or _("Main floor")


def describe_row(geometry: Geometry, row: int, *, with_section: bool = True) -> str:
    """ "Row C", with the section before it when the venue has several."""
    label, sections = geometry.rows[row].label, geometry.venue.sections
    name = (_("Table {0}") if geometry.rows[row].table else _("Row {0}")).format(label)
    section = sections[geometry.row_section[row]].name
    return f"{section}, {name}" if with_section and len(sections) > 1 and section else name


def describe_seats(geometry: Geometry, seats: Iterable[int]) -> str:
    """Seat indices as people say them: "Stalls, Row C, 5-8"."""
    by_row = defaultdict(list)
    for seat in seats:
        by_row[int(geometry.row[seat])].append(geometry.seats[seat].label)
    parts, section = [], -1
    for row, labels in by_row.items():
        name = describe_row(geometry, row, with_section=geometry.row_section[row] != section)
        parts.append(f"{name}, {describe_numbers(labels)}")
        section = geometry.row_section[row]
    return "; ".join(parts)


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
    """ "1-4, 9". Only numbers that follow each other make a range, so odd and even runs are spelled out."""
    ranges: list[list[str]] = []
    for label in sorted(labels, key=natural_key):
        if ranges and _follows(ranges[-1][-1], label):
            ranges[-1].append(label)
        else:
            ranges.append([label])
    return ", ".join(_range(each[0], each[-1]) for each in ranges)


def _follows(first: str, second: str) -> bool:
    """Whether two labels differ only in a final number, which goes up by one."""
    before, after = _NUMBERED.fullmatch(first), _NUMBERED.fullmatch(second)
    return bool(before and after and before[1] == after[1] and int(after[2]) == int(before[2]) + 1)


def _range(first: str, last: str) -> str:
    if first == last:
        return first
    return f"{first}-{last}" if first.isdecimal() else _("{0} to {1}").format(first, last)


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
