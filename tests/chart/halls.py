"""A gala, a church and a ring, for tests of charts and exports."""

import cmath
import itertools
import math

from seatdesk.model.venue import Landmark, LandmarkKind, Row, Seat, Section, TableTop, Venue
from tests.halls import project_of

FIRST = ("Ann", "Bernard", "Chloé", "Dmitri", "Eleanor", "Farid", "Grace", "Hugo", "Ingrid", "Jo", "Katharina")
LAST = ("Alder", "Birch", "Cedar", "Élm", "Fir", "Hawthorn", "Juniper", "Larch", "Maple", "Oak", "Pine", "Rowan", "Yew")


def _venue(lines, *landmarks):
    """Each line is a row's label, its points and its further fields."""
    ids = itertools.count(1)
    rows = tuple(
        Row(
            id=number,
            label=label,
            seats=tuple(Seat(id=next(ids), label=str(n), x=at.real, y=at.imag) for n, at in enumerate(points, 1)),
            **fields,
        )
        for number, (label, points, fields) in enumerate(lines, 1)
    )
    return Venue(name="Test hall", sections=(Section(id=1, name="Hall", rows=rows),), landmarks=landmarks)


def _stage(x, y, width=4):
    return Landmark(id=1, kind=LandmarkKind.STAGE, x=x, y=y, width=width, depth=2)


def gala(tables, apart=4.0):
    """Tables of 10, six abreast, and then a top table of 8."""
    middles = [complex(at % 6, at // 6) * apart for at in range(tables)]
    lines = [
        (
            str(number),
            [middle + cmath.rect(1.2, math.tau * chair / 10) for chair in range(10)],
            {"table": TableTop(x=middle.real, y=middle.imag, width=1.8, depth=1.8)},
        )
        for number, middle in enumerate(middles, 1)
    ]
    top = TableTop(x=4, y=-apart, width=4.8, depth=0.8, round=False, one_side=True)
    lines.append(("Top table", [complex(1.9 + 0.6 * chair, -apart - 0.7) for chair in range(8)], {"table": top}))
    podium = Landmark(id=2, kind=LandmarkKind.AREA, x=9, y=-apart, width=0.6, depth=0.6, text="Podium")
    return _venue(lines, podium)


def church(pews):
    """Pews of 4 m with 8 places, on both sides of an aisle."""
    places = [0.25 + 0.5 * at for at in range(8)] + [5.75 + 0.5 * at for at in range(8)]
    return _venue(
        [(chr(65 + at), [x + 1j * at for x in places], {"bench": 0.5}) for at in range(pews)], _stage(4.75, -3)
    )


def ring(rows):
    radii = [3 + 0.9 * at for at in range(rows)]
    counts = [int(math.tau * radius / 0.52) for radius in radii]
    lines = [
        (chr(65 + at), [cmath.rect(radius, math.tau * seat / count) for seat in range(count)], {})
        for at, (radius, count) in enumerate(zip(radii, counts, strict=True))
    ]
    return _venue(lines, _stage(0, 0, 3))


def in_order(venue, sizes, named=False):
    """Parties of these sizes, over and over, on the seats as they are listed, until every seat is taken."""
    parties, plan, sizes, ids = [], {}, itertools.cycle(sizes), iter(seat.id for seat in venue.seats())
    while seats := list(itertools.islice(ids, next(sizes))):
        guests = tuple(f"{FIRST[seat % 11]} {LAST[seat % 13]}" for seat in seats)
        parties.append({"size": len(seats), "rows": 3, **({"name": guests[0], "guests": guests} if named else {})})
        plan[f"B{len(parties)}"] = seats
    return project_of(venue, parties, plan)
