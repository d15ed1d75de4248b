"""The seating as lines of cells, for CSV and xlsx. Headers and states are for programs too, so are not translated."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from seatdesk.export.job import ExportJob
from seatdesk.export.move_tables import by_changed_seat, by_letter
from seatdesk.export.options import Table
from seatdesk.export.seat_cells import seats_cell
from seatdesk.files.tables.writing import OutputLine
from seatdesk.files.venues.seat_table_export import seat_table
from seatdesk.model.hall.guids import seat_guids
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import promised_records, seat_records
from seatdesk.model.project import Project
from seatdesk.model.series import performance_names
from seatdesk.seating.waiting.reasons import reasons_left_out

_BOOKING_HEADER = "booking name size wheelchairs contact notes party status seats problem"
_NEEDS_HEADER = "allowed_section allowed_category aisle must_seat max_rows seats_per_row"
_SEAT_HEADER = "level section row seat seat_guid kind category status party booking name problem"


def table_lines(job: ExportJob) -> Iterator[OutputLine]:
    """The header first. A table of several performances names each line's in a last column."""
    makers = {
        Table.BOOKINGS: _by_booking,
        Table.SEATS: _by_seat,
        Table.VENUE: _venue_alone,
        Table.MOVES: by_changed_seat,
        Table.LETTERS: by_letter,
    }
    make = makers[job.options.table]
    is_of_several = job.is_of_several and job.options.table is not Table.VENUE
    for line in _of_all(job, make) if is_of_several else make(job.project):
        job.budget.check()
        yield line


def _of_all(job: ExportJob, make: Callable[[Project], Iterator[OutputLine]]) -> Iterator[OutputLine]:
    names = performance_names(job.project)
    for at, part in enumerate(job.of_each_performance()):
        lines = make(part.project)
        header = next(lines)
        if not at:
            yield [*header, "performance"]
        yield from ([*line, names[part.project.performance_id]] for line in lines)


def _venue_alone(project: Project) -> Iterator[OutputLine]:
    yield from seat_table(project.venue)


def _problems(project: Project) -> dict[int, str]:
    """For each party concerned, why it has no seats or which rules it breaks."""
    messages = defaultdict(list)
    for breach in breaches(project):
        for party in breach.parties or occupancy_of(project).placement:
            messages[party].append(breach.message)
    return reasons_left_out(project) | {party: " ".join(each) for party, each in messages.items()}


def _by_booking(project: Project) -> Iterator[OutputLine]:
    occupancy, problems = occupancy_of(project), _problems(project)
    yield [*_BOOKING_HEADER.split(), *_NEEDS_HEADER.split(), "promised_seats", "guest_names", "wish", "near"]
    for party, booking in enumerate(project.bookings):
        promised = promised_records(occupancy.geometry, booking.promise) if booking.promise else ()
        seats = occupancy.placement[party].seats if party in occupancy.placement else ()
        yield [
            *(booking.ref, booking.name, booking.size, booking.wheelchairs, booking.contact, booking.notes),
            occupancy.numbers[party],
            "seated" if party in occupancy.placement else "released" if booking.released else "not seated",
            seats_cell(occupancy.geometry, seat_records(occupancy.geometry, seats)),
            problems.get(party, ""),
            *(booking.section, booking.category, "yes" * booking.aisle, "yes" * booking.must_seat),
            *(booking.rows if booking.rows > 1 else "", booking.width or ""),
            *(seats_cell(occupancy.geometry, promised), "; ".join(booking.guests)),
            *(booking.wish.value, booking.near),
        ]


def _by_seat(project: Project) -> Iterator[OutputLine]:
    """A seat that is given twice has a line for each party."""
    occupancy, problems, guids = occupancy_of(project), _problems(project), seat_guids(project.venue)
    geometry, parties = occupancy.geometry, defaultdict(list)
    for index, party in zip(occupancy.plan_seats.tolist(), occupancy.plan_parties.tolist(), strict=True):
        parties[index].append(party)
    states = (("blocked", geometry.blocked), ("held", occupancy.house.held), ("kept empty", occupancy.kept_empty))
    yield _SEAT_HEADER.split()
    for index, seat in enumerate(geometry.seats):
        place = (geometry.levels[geometry.level[index]], *geometry.label(index))
        start = (*place, guids[seat.id], seat.kind.value, seat.category)
        for party in parties.get(index, ()):
            booking = project.bookings[party]
            yield [*start, "booked", occupancy.numbers[party], booking.ref, booking.name, problems.get(party, "")]
        if index not in parties:
            yield [*start, next((name for name, mask in states if mask[index]), "free"), "", "", "", ""]
