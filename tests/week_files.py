"""The files that reach a made-up theatre's box office in one week: `python -m tests.week_files FOLDER`.

The walk through the week and the manual's pictures both start from them.
"""

import csv
import random
import sys
import unicodedata
from dataclasses import dataclass, replace
from pathlib import Path

from tests.make_samples import FIRST_NAMES, SURNAMES

PLAY = "The Winter's Tale"
SOLD_SHARE = {"Fri 15 Jan 2027 19:30": 0.38, "Sat 16 Jan 2027 19:30": 0.16, "Sun 17 Jan 2027 14:30": 0.27}
FRIDAY, SATURDAY, SUNDAY = SOLD_SHARE
PRICES = {"Stalls": "24,00 €", "Circle": "18,00 €"}
ACCENTED = ("Zoë Müller", "José Peña", "Siobhán Ó Briain", "François Lefèvre")
HEADINGS = "Order no.", "Order date", "Customer", "E-mail", "Event", "Start", "Ticket type", "Seat", "Status", "Price"


@dataclass(frozen=True)
class Order:
    number: int
    name: str
    start: str
    seats: tuple[str, ...]
    """An empty text is a ticket without a seat."""
    status: str = "Paid"
    extra: str = ""


def seats():
    """Section, row, seat, price band and remark. The list keeps a seat, M 22, that the theatre has taken out."""
    for row in "ABCDEFGHJKLM":
        for seat in range(1, 23):
            remark = {("A", 1): "Wheelchair", ("A", 2): "Companion", ("A", 22): "Wheelchair", ("A", 21): "Companion"}
            yield "Stalls", row, seat, "Stalls", remark.get((row, seat), "")
    for row in "ABCDE":
        for seat in range(1, 25):
            yield "Circle", row, seat, "Circle", "Restricted view" if row == "E" and seat in (1, 24) else ""


def orders():
    """Sold side by side, with no thought of distance, and with the faults that such lists have."""
    chance = random.Random(7)
    people = [f"{first} {last}" for first in FIRST_NAMES.split() for last in SURNAMES.split()]
    names = iter((*ACCENTED, *chance.sample(people, 400)))
    rows = {}
    for section, row, seat, _band, remark in seats():
        if remark not in ("Wheelchair", "Companion") and (row, seat) != ("M", 22):
            rows.setdefault((section, row), []).append(f"{section} {row}{seat}")
    sold = []
    for start, share in SOLD_SHARE.items():
        for row in rows.values():
            at = 0
            while at + (size := chance.choice((1, 2, 2, 2, 2, 3, 4, 4, 5))) <= len(row):
                if chance.random() < share:
                    sold.append((start, tuple(row[at : at + size])))
                at += size
    sold.append((FRIDAY, ("Stalls A1", "Stalls A2")))
    chance.shuffle(sold)
    made = [Order(10_401 + at, next(names), start, held) for at, (start, held) in enumerate(sold)]
    made[5] = replace(made[5], status="Refunded")
    made[8] = replace(made[8], extra="Programme")
    made[13] = replace(made[13], extra="Parking")
    twice = next(order for order in made[20:] if order.start == SUNDAY and len(order.seats) == 2)
    made.append(Order(made[-1].number + 1, next(names), SUNDAY, twice.seats))
    made.append(Order(made[-1].number + 1, next(names), SATURDAY, ("Stalls Z4", "Stalls Z5")))
    late = [Order(made[-1].number + 1 + at, next(names), FRIDAY, ("",) * size) for at, size in enumerate((2, 4, 2))]
    return made, late


def cancelled_order():
    """The one that the newer export has as cancelled."""
    return next(order for order in orders()[0][20:] if order.start == FRIDAY and len(order.seats) == 4)


def _ticket_lines(order):
    day = f"{1 + (order.number - 10_401) // 8:02}/12/2026 {9 + (order.number - 10_401) % 8}:15"
    plain = unicodedata.normalize("NFKD", order.name.lower().replace(" ", ".")).encode("ascii", "ignore").decode()
    lead = order.number, day, order.name, f"{plain}@example.org", PLAY, order.start
    for seat in order.seats:
        kind = "Wheelchair space" if seat == "Stalls A1" else "Adult"
        yield *lead, kind, seat, order.status, PRICES.get(seat.partition(" ")[0], PRICES["Stalls"])
    if order.extra:
        yield *lead, order.extra, "", order.status, "4,00 €"


def _write(path, lines):
    with path.open("w", newline="", encoding="cp1252") as file:
        csv.writer(file, delimiter=";").writerows(lines)
    return path


def _export(path, listed):
    tickets = [line for order in listed for line in _ticket_lines(order)]
    total = "Total", *[""] * (len(HEADINGS) - 2), f"{sum(int(line[-1].partition(',')[0]) for line in tickets)},00 €"
    return _write(path, [("Corn Exchange: tickets sold",), (), HEADINGS, *tickets, (), total])


def write_week(folder):
    """The seat list, Monday's ticket export, and Wednesday's with a cancellation and three orders without seats."""
    folder.mkdir(parents=True, exist_ok=True)
    first, late = orders()
    cancelled = cancelled_order()
    newer = [replace(order, status="Cancelled") if order == cancelled else order for order in first] + late
    return (
        _write(folder / "Corn Exchange.csv", [("Section", "Row", "Seat", "Price band", "Remark"), *seats()]),
        _export(folder / "Tickets Monday.csv", first),
        _export(folder / "Tickets Wednesday.csv", newer),
    )


if __name__ == "__main__":
    print(*write_week(Path(sys.argv[1])), sep="\n")
