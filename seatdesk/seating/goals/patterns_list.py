"""A plan's patterns as staff read them."""

from collections import defaultdict
from itertools import groupby
from typing import NamedTuple

from seatdesk.model.hall.geometry import Geometry
from seatdesk.model.hall.wording import describe_numbers
from seatdesk.model.plan.occupancy import NOBODY, Occupancy, occupancy_of
from seatdesk.model.project import Project
from seatdesk.seating.goals.patterns import rows_by_pattern


class RowPattern(NamedTuple):
    """`parties` has each party's places in the row, counted from 0. `rows` has positions in `Geometry.rows`."""

    length: int
    parties: list[list[int]]
    rows: list[int]


def patterns_of(project: Project) -> list[RowPattern]:
    """The pattern with the most rows comes first."""
    occupancy = occupancy_of(project)
    alike = rows_by_pattern(occupancy.geometry, occupancy.owner).values()
    return [_pattern(occupancy, rows) for rows in sorted(alike, key=len, reverse=True)]


def _pattern(occupancy: Occupancy, rows: list[int]) -> RowPattern:
    owners, places = occupancy.owner[occupancy.geometry.row_seats(rows[0])].tolist(), defaultdict(list)
    for place, party in enumerate(owners):
        if party != NOBODY:
            places[party].append(place)
    return RowPattern(len(owners), list(places.values()), rows)


def pattern_lines(project: Project) -> list[tuple[str, str, str, str]]:
    """For each pattern: its number, the sizes of its parties, the seats that they take, and its rows."""
    geometry = occupancy_of(project).geometry
    return [
        (
            str(number),
            " + ".join(str(len(places)) for places in pattern.parties),
            _seats_taken(geometry, pattern),
            _describe_rows(geometry, pattern.rows),
        )
        for number, pattern in enumerate(patterns_of(project), 1)
    ]


def _seats_taken(geometry: Geometry, pattern: RowPattern) -> str:
    """By the seats' labels, once for each way in which the rows are labelled."""
    by_labels = defaultdict(list)
    for row in pattern.rows:
        seats = geometry.rows[row].seats
        taken = [describe_numbers(seats[place].label for place in places) for places in pattern.parties]
        between = " / " if any("," in each for each in taken) else ", "  # odd and even numbers make no ranges
        by_labels[between.join(taken)].append(row)
    if len(by_labels) == 1:
        return next(iter(by_labels))
    return "; ".join(f"{_describe_rows(geometry, rows)}: {taken}" for taken, rows in by_labels.items())


def _describe_rows(geometry: Geometry, rows: list[int]) -> str:
    """ "A, C", with the section before them when the venue has several."""
    sections, parts = geometry.venue.sections, []
    for section, same in groupby(rows, geometry.row_section.item):
        labels = describe_numbers(geometry.rows[row].label for row in same)
        parts.append(f"{sections[section].name} {labels}".strip() if len(sections) > 1 else labels)
    return "; ".join(parts)
