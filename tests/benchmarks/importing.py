"""Reading large files, beside the standard library's CSV reader making the same objects with no checks or guesses.

    python -m tests.benchmarks.importing [DATA_FOLDER]

With a folder, also reads each file in its venues/ and bookings/ and prints what came of it.
"""

import csv
import itertools
import random
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from seatdesk.files.tables.writing import csv_bytes, xlsx_bytes
from seatdesk.files.venues.pretix_export import pretix_plan
from seatdesk.files.venues.reading import read_venue
from seatdesk.files.venues.seat_table_export import seat_table
from seatdesk.model import Booking, InputError, Seat
from seatdesk.model.hall.geometry import geometry_of
from tests.booking_files import read_bookings
from tests.halls import rows_of


def seconds(read, path):
    """The least processor time of three."""
    times = []
    for _ in range(3):
        geometry_of.cache_clear()
        start = time.process_time()
        read(path)
        times.append(time.process_time() - start)
    return min(times)


def bare(make):
    def read(path):
        with path.open(encoding="utf-8-sig", newline="") as file:
            return [make(line) for line in csv.DictReader(file)]

    return read


def cases():
    venue = rows_of(*[22] * 3000)
    header, *seats = seat_table(venue)
    bookings = [("booking", "name", "size"), *((f"B{n}", f"Party {n}", 1 + n % 4) for n in range(17_000))]
    bare_seats = bare(lambda line: Seat(id=0, label=line["seat"], x=float(line["x"]), y=float(line["y"])))
    bare_bookings = bare(lambda line: Booking(ref=line["booking"], name=line["name"], size=int(line["size"])))
    yield "66,000 seats, baseline", bare_seats, csv_bytes([header, *seats])
    yield "66,000 seats, CSV", read_venue, csv_bytes([header, *seats])
    yield "66,000 seats, shuffled CSV", read_venue, csv_bytes([header, *random.Random(1).sample(seats, len(seats))])
    yield "66,000 seats, bare points", read_venue, csv_bytes(line[3:] for line in (header, *seats))
    yield "66,000 seats, pretix", read_venue, pretix_plan(venue)
    yield "66,000 seats, xlsx", read_venue, xlsx_bytes([header, *seats], "Seats")
    places = itertools.product(range(101, 131), range(1, 21), range(1, 26))
    manifest = [("Section", "Row", "Seat", "Price band"), *((*place, "AB"[place[1] > 5]) for place in places)]
    yield (
        "15,000-seat manifest, baseline",
        bare(lambda line: Seat(id=0, label=line["Seat"], x=0, y=0)),
        csv_bytes(manifest),
    )
    yield "15,000-seat manifest, CSV", read_venue, csv_bytes(manifest)
    yield "15,000-seat manifest, xlsx", read_venue, xlsx_bytes(manifest, "Seats")
    yield "17,000 bookings, baseline", bare_bookings, csv_bytes(bookings)
    yield "17,000 bookings, CSV", read_bookings, csv_bytes(bookings)
    yield "17,000 bookings, xlsx", read_bookings, xlsx_bytes(bookings, "Bookings")
    read_sold = partial(read_bookings, venue=rows_of(*[40] * 500))
    sold = [(f"B{n // 4}", 1 + n // 40, 1 + n % 40) for n in range(20_000)]
    tickets = csv_bytes([("booking", "row", "seat"), *sold])
    yield "20,000 tickets, baseline", bare(lambda line: Booking(ref=line["booking"], size=1)), tickets
    yield "20,000 tickets, seat columns", read_sold, tickets
    texts = ((ref, f"Hall, Row {row}, Seat {seat}") for ref, row, seat in sold)
    yield "20,000 tickets, seats as text", read_sold, csv_bytes([("booking", "seat"), *texts])


def outcome(path):
    try:
        if path.parent.name == "venues":
            return f"{read_venue(path).venue.seat_count():,} seats"
        return ", ".join(f"{each.ref} of {each.size}" for each in read_bookings(path).bookings[:10])
    except InputError as error:
        return f"refused: {error}"


def main():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "case")
        for name, read, data in cases():
            path.write_bytes(data)
            print(f"{name:30}{seconds(read, path):6.2f} s")
    for folder in sys.argv[1:]:
        for path in sorted([*Path(folder).glob("venues/*"), *Path(folder).glob("bookings/*")]):
            print(f"{path.name:30}{outcome(path)}")


if __name__ == "__main__":
    main()
