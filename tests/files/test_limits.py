"""Files that are too big or damaged end in InputError and nothing else."""

import random
from contextlib import suppress

import pytest

from seatdesk.files.tables import workbook_limits
from seatdesk.files.venues.reading import read_venue
from seatdesk.model import InputError, Project
from seatdesk.model.project import validate
from tests.booking_files import read_bookings
from tests.files.venues.plans import plan, position, zone
from tests.files.workbooks import MAKERS, ods, packed, unpacked, xls, xlsx

LINES = [["Ref", "Name", "Size", "x", "y"], ["007", "Café", 4, 0, 0], ["008", "Choir", 2, 0.5, 0]]
AREA = {"shape": "rectangle", "rectangle": {"width": 9, "height": 9}, "text": {"text": "a", "position": position(1, 1)}}
SEEDS = {
    "bookings": "Ref,Name,Qty,Status,Wheelchair,Aisle,Product\nA,Café,2,paid,1,no,a\nA,b,1,paid,,,b\nB,c,3,void,,x,a\n",
    "pasted": "Choir\t4\ta@example.org\nBand\t2\t\nTotal\t6\n",
    "seats": "section;row;seat;x (cm);y;kind;table\nA;1;1;0;0;W;\nA;1;2;50,5;0;;\nB;;1;9;90;;T\nB;;2;70;90;door;T\n",
    "points": "x,y\n0,0\n1,0\n2,0\n0,2\n1,2\n2,2\n",
    "cells": ",STAGE,\n,1,2,3\nStalls\nA,x,W,,x\nCircle\nB,x,x,,x\n",
    "pretix": plan(zone("A", areas=[AREA]), zone("B", 30)).replace("\n", "").replace(" ", ""),
    **{suffix: make({"List": LINES}) for suffix, make in MAKERS.items()},
}
SCRAPS = [
    *(bytes([byte]) for byte in b'\0\xff\xe9\n\r\t",;.-09 {['),
    b"nan",
    b"1e999",
    b"1e-320",
    b"9" * 30,
    "²٣".encode(),
]


def damaged(data, rng):
    if data.startswith(b"PK") and rng.random() < 0.8:
        members = unpacked(data)
        name = rng.choice([name for name in members if "sheet" in name or "content" in name or "shared" in name])
        return packed({**members, name: damaged(members[name], rng)})
    for _ in range(rng.randint(1, 4)):
        at, scrap = (
            rng.randrange(min(len(data), 2000) + 1),
            rng.choice([*SCRAPS, b"", data[rng.randint(0, 30) :][:20]]),
        )
        data = data[:at] + scrap + data[at + rng.choice([0, len(scrap), len(scrap), 9]) :]
    return data[: rng.randrange(len(data) + 1)] if rng.random() < 0.1 else data


def fuzz(path, seed, rounds):
    rng, data = random.Random(seed), SEEDS[seed]
    for _ in range(rounds):
        path.write_bytes(damaged(data.encode() if isinstance(data, str) else data, rng))
        with suppress(InputError):
            validate(Project(bookings=read_bookings(path).bookings))
        with suppress(InputError):
            validate(Project(venue=read_venue(path).venue))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", SEEDS)
def test_a_damaged_file_gives_a_sound_result_or_a_clear_error(tmp_path, seed):
    fuzz(tmp_path / "file", seed, 150)


def test_too_many_seats_are_refused(saved):
    with pytest.raises(InputError, match="100,001 seats; seatdesk takes at most 100,000"):
        read_venue(saved("x,y\n" + "1,2\n" * 100_001))


def test_too_many_bookings_are_refused(saved):
    with pytest.raises(InputError, match="100,001 bookings; seatdesk takes at most 100,000"):
        read_bookings(saved("name,size\n" + "a,2\n" * 100_001))


@pytest.mark.parametrize(
    ("text", "what"), [("a\n" * 500_001, "500,000 lines"), ("a," * 2000, "2,000 columns")], ids=[1, 2]
)
def test_too_long_or_too_wide_a_file_is_refused(saved, text, what):
    with pytest.raises(InputError, match=what):
        read_bookings(saved(text))


def test_a_workbook_that_unpacks_too_far_is_refused(saved, monkeypatch):
    monkeypatch.setattr(workbook_limits, "MAX_UNPACKED_BYTES", 2**20)
    with pytest.raises(InputError, match="unpacks to over 1 MB"):
        read_bookings(saved(packed({**unpacked(xlsx({"List": LINES})), "xl/media/blank": bytes(2**20)})))


@pytest.mark.parametrize(
    ("data", "member", "old", "new"),
    [
        (xlsx({"List": LINES}), "xl/worksheets/sheet1.xml", b'r="E3"', b'r="XFD1048576"'),
        (ods({"List": LINES}), "content.xml", b'repeated="1024"', b'repeated="1024" office:value="1"'),
        (xls({"List": LINES}), None, b"\x0e\0\x02\0\x04\0", b"\x0e\0\xff\xff\xff\xff"),
    ],
    ids=["xlsx", "ods", "xls"],
)
def test_a_cell_in_the_far_corner_is_refused_before_it_fills_the_memory(saved, data, member, old, new):
    data = (
        packed({**unpacked(data), member: unpacked(data)[member].replace(old, new)})
        if member
        else data.replace(old, new)
    )
    with pytest.raises(InputError, match=r"more than seatdesk reads|damaged"):
        read_bookings(saved(data))
