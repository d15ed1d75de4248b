"""Reading a list of bookings."""

import csv
from pathlib import Path
from typing import NamedTuple

from seatdesk.files.disk import read_bytes
from seatdesk.model import Booking, InputError


class BookingImport(NamedTuple):
    bookings: tuple[Booking, ...]
    notes: tuple[str, ...]


def read_bookings(path: Path | str) -> BookingImport:
    data = read_bytes(Path(path))
    try:
        lines = csv.DictReader(data.decode("utf-8-sig").splitlines())
        bookings = tuple(
            Booking(ref=each["booking"], name=each.get("name", ""), size=int(each["size"])) for each in lines
        )
    except (KeyError, ValueError, TypeError) as error:
        raise InputError(f"{path}: {error}") from error
    return BookingImport(bookings, ())
