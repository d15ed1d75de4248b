"""Every plan of a tiny project, and its rows and patterns. It shares only the model with the solver."""

from itertools import groupby

from seatdesk.model.hall.house import house_of
from tests.seating.brute import merit, sets_that_fit, spots


def best_plans(project):
    """Each valid plan that no other beats on the seating order, as a list of seat tuples."""
    best = max(merit(project, each) for each in sets_that_fit(project))
    for parties in sets_that_fit(project):
        if merit(project, parties) == best:
            yield from _plans(project, [project.bookings[party] for party in parties])


def _plans(project, bookings):
    """That seat just these bookings. Equal parties do not swap."""
    house = house_of(project)
    pins = {each.booking: house.geometry.indices(each.seats) for each in project.plan if each.pinned}

    def kind(booking):
        return booking.ref if booking.ref in pins else "", booking.needs

    def choices(booking):
        if booking.ref in pins:
            return [pins[booking.ref]]
        return house.spots(booking.needs) if booking.needs.is_block else spots(house, booking)

    bookings = sorted(bookings, key=kind)
    places = [
        [
            (tuple(seats.tolist()), {*seats.tolist(), *house.conflicts[seats].indices.tolist()})
            for seats in choices(each)
        ]
        for each in bookings
    ]

    def extend(at, first, closed):
        if at == len(bookings):
            yield []
            return
        booking = bookings[at]
        twin = at + 1 < len(bookings) and kind(bookings[at + 1]) == kind(booking)
        for choice, (seats, reach) in enumerate(places[at][first:], first):
            if closed.isdisjoint(seats):
                for rest in extend(at + 1, choice * twin, closed | reach):
                    yield [seats, *rest]

    return extend(0, 0, frozenset())


def plan_of(project):
    geometry = house_of(project).geometry
    return [tuple(geometry.indices(each.seats).tolist()) for each in project.plan]


def rows_in(geometry, plan):
    return {geometry.row.item(seat) for seats in plan for seat in seats}


def patterns_in(geometry, plan):
    parties = {row: set() for row in rows_in(geometry, plan)}
    for seats in plan:
        for row, own in groupby(seats, geometry.row.item):
            parties[row].add(frozenset(seat - geometry.row_start.item(row) for seat in own))
    return {
        (bool(geometry.rows[row].table), geometry.joins_next[geometry.row_seats(row)].tobytes(), frozenset(places))
        for row, places in parties.items()
    }
