"""Reading a venue."""

import csv
import json
from itertools import count
from pathlib import Path
from typing import NamedTuple

from seatdesk.files.disk import read_bytes
from seatdesk.model import InputError, Row, Seat, Section, Venue


class VenueImport(NamedTuple):
    venue: Venue
    notes: tuple[str, ...]


def read_venue(path: Path | str, scale: float | None = None) -> VenueImport:
    path = Path(path)
    data = read_bytes(path)
    found: dict[str, dict[str, list[Seat]]] = {}
    ids = count(1)

    def add(section: str, row: str, label: str, x: float, y: float) -> None:
        found.setdefault(section, {}).setdefault(row, []).append(Seat(id=next(ids), label=label, x=x, y=y))

    try:
        if path.suffix == ".json":
            for zone in json.loads(data)["zones"]:
                for row in zone["rows"]:
                    for seat in row["seats"]:
                        x, y = (sum(p["position"][k] for p in (zone, row, seat) if "position" in p) for k in "xy")
                        unit = scale or 0.5 / 30
                        add(zone["name"], row["row_number"], seat["seat_number"], x * unit, y * unit)
        else:
            for line in csv.DictReader(data.decode("utf-8-sig").splitlines()):
                add(line["section"], line["row"], line["seat"], *(float(line[k]) * (scale or 1) for k in "xy"))
    except (KeyError, ValueError, TypeError) as error:
        raise InputError(f"{path}: {error}") from error
    sections = (
        Section(id=n, name=name, rows=tuple(Row(id=next(ids), label=k, seats=tuple(v)) for k, v in rows.items()))
        for n, (name, rows) in enumerate(found.items(), 1)
    )
    return VenueImport(Venue(name=path.stem, sections=tuple(sections)), ())
