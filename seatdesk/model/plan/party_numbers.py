"""The numbers that parties have on charts and lists. A number never changes, and is never given twice.

While the numbers are 1, 2, 3 and so on down the list, the project does not store them. The first edit that would shift
them writes them into the bookings.
"""

from collections.abc import Sequence

from msgspec.structs import replace

from seatdesk.model.booking_columns import columns_of
from seatdesk.model.bookings import Booking
from seatdesk.model.project import Project


def party_numbers(project: Project) -> list[int]:
    """For each booking."""
    return _filled(list(columns_of(project.bookings).stored_numbers), project.last_number)


def with_numbers_kept(project: Project, bookings: Sequence[Booking]) -> Project:
    """The project with these bookings. Each reference that it knows keeps its number, and the others get new ones."""
    party_of, known = columns_of(project.bookings).party_of, party_numbers(project)
    last = max(project.last_number, max(known, default=0))
    numbers = _filled([known[party_of[it.ref]] if it.ref in party_of else 0 for it in bookings], last)
    last = max(last, max(numbers, default=0))
    if numbers == list(range(1, len(bookings) + 1)) and last == len(bookings):
        numbers = [0] * last
        last = 0
    pairs = zip(bookings, numbers, strict=True)
    numbered = (booking if booking.number == number else replace(booking, number=number) for booking, number in pairs)
    return replace(project, bookings=tuple(numbered), last_number=last)


def highest_number(project: Project) -> int:
    """Of all that have been given, whether or not its booking is still there."""
    return max(project.last_number, max(party_numbers(project), default=0))


def with_numbers_spent(project: Project, highest: int) -> Project:
    """The project in which no new booking gets a number up to this one."""
    if highest <= highest_number(project):
        return project
    pairs = zip(project.bookings, party_numbers(project), strict=True)
    return replace(project, bookings=tuple(replace(it, number=number) for it, number in pairs), last_number=highest)


def _filled(numbers: list[int], last: int) -> list[int]:
    """A new number in place of each 0, and of each repeat, which a program can make by copying a booking."""
    last = max(last, max(numbers, default=0))
    if not any(numbers):
        return list(range(last + 1, last + 1 + len(numbers)))
    if all(numbers) and len(set(numbers)) == len(numbers):
        return numbers
    used = {0}
    for at, number in enumerate(numbers):
        if number in used:
            last += 1
            numbers[at] = last
        used.add(number)
    return numbers
