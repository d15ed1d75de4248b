"""What seats cost, what parties were charged, and each day's totals by category. Every amount is exact."""

from collections import Counter
from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from fractions import Fraction
from math import floor

from msgspec.structs import replace

from seatdesk.model.bookings import Booking
from seatdesk.model.hall.categories import CategoryPrices
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.plan.promises import promised_records
from seatdesk.model.project import Project
from seatdesk.model.sale import Sale, SalePart

_CENTS = 100


def price_of(project: Project, seats: Iterable[int]) -> Decimal | None:
    """Of seats by index. None in a venue without prices."""
    prices = CategoryPrices(project.venue)
    return prices.total(_categories_at(project, seats)) if prices.are_given else None


def paid_by(project: Project, booking: Booking) -> Decimal:
    """What the booking was charged or, if that is not known, the price of the seats that it has."""
    if booking.sale and booking.sale.charged is not None:
        return booking.sale.charged
    return CategoryPrices(project.venue).total(_categories_held(project, booking))


def usual_charge(project: Project, seats: Iterable[int], booking: Booking | None = None) -> Decimal | None:
    """For a new sale, the price. A booking that takes these seats for its own pays the difference in their prices."""
    price = price_of(project, seats)
    if price is None or booking is None:
        return price
    given_back = CategoryPrices(project.venue).total(_categories_held(project, booking))
    return max(paid_by(project, booking) + price - given_back, Decimal(0))


def sale_of(project: Project, seats: Iterable[int], charged: Decimal | None, booking: Booking | None = None) -> Sale:
    """Made now, for seats by index. For the exchange of a booking's seats, only the difference counts today."""
    now = datetime.now().isoformat(timespec="minutes")
    sale, today = (booking and booking.sale) or Sale(at=now), now[:10]
    if charged is None:
        return sale
    earlier = _parts_of(project, booking) if booking else ()
    given_back = (replace(part, day=today, seats=-part.seats, amount=-part.amount) for part in earlier)
    taken = _shared_out(project, charged, _categories_at(project, seats), today)
    return replace(sale, charged=charged, parts=_added_up((*earlier, *given_back, *taken)))


def takings(project: Project) -> dict[str, list[SalePart]]:
    """By day, the latest first, a part for each category in the venue's order."""
    order = {each.name: at for at, each in enumerate(project.venue.categories)}
    parts = _added_up(part for each in project.bookings if each.sale for part in _parts_of(project, each) if part.day)
    days: dict[str, list[SalePart]] = {day: [] for day in sorted({part.day for part in parts}, reverse=True)}
    for part in sorted(parts, key=lambda part: order.get(part.category, len(order))):
        days[part.day].append(part)
    return days


def total_of(parts: Iterable[SalePart]) -> Decimal:
    return sum((part.amount for part in parts), Decimal(0))


def _parts_of(project: Project, booking: Booking) -> tuple[SalePart, ...]:
    sale = booking.sale
    if sale and sale.parts:
        return sale.parts
    day = sale.at[:10] if sale and sale.charged is not None else ""
    return _shared_out(project, paid_by(project, booking), _categories_held(project, booking), day)


def _shared_out(project: Project, amount: Decimal, categories: list[str], day: str) -> tuple[SalePart, ...]:
    """In proportion to the prices, in whole cents. What is left over goes to those that rounding cost the most."""
    if not categories:
        return (SalePart(day=day, seats=0, amount=amount),)
    prices, seats = CategoryPrices(project.venue), Counter(categories)
    weights = {name: Fraction(prices.total([name] * count)) for name, count in seats.items()}
    if not any(weights.values()):
        weights = {name: Fraction(count) for name, count in seats.items()}
    exact = {name: Fraction(amount) * _CENTS * weight / sum(weights.values()) for name, weight in weights.items()}
    shares = {name: Decimal(floor(cents)).scaleb(-2) for name, cents in exact.items()}
    for name in sorted(exact, key=lambda name: -(exact[name] % 1)):
        shares[name] += min(amount - sum(shares.values()), Decimal(1) / _CENTS)
    return tuple(SalePart(day=day, category=name, seats=seats[name], amount=shares[name]) for name in seats)


def _added_up(parts: Iterable[SalePart]) -> tuple[SalePart, ...]:
    """One for each day and category that comes to anything."""
    sums: dict[tuple[str, str], tuple[int, Decimal]] = {}
    for part in parts:
        seats, amount = sums.get((part.day, part.category), (0, Decimal(0)))
        sums[part.day, part.category] = seats + part.seats, amount + part.amount
    return tuple(
        SalePart(day=day, category=category, seats=seats, amount=amount)
        for (day, category), (seats, amount) in sums.items()
        if seats or amount
    )


def _categories_at(project: Project, seats: Iterable[int]) -> list[str]:
    geometry = geometry_of(project.venue)
    return [geometry.seats[seat].category for seat in seats]


def _categories_held(project: Project, booking: Booking) -> list[str]:
    """Of the seats that it was promised, or else of those that it has."""
    geometry = geometry_of(project.venue)
    if booking.promise:
        return [seat.category for seat in promised_records(geometry, booking.promise)]
    seats = next((each.seats for each in project.plan if each.booking == booking.ref), ())
    return _categories_at(project, geometry.indices(seats))
