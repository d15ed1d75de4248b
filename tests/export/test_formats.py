import csv
import errno
import os
import subprocess
import sys
import threading
from xml.etree import ElementTree

import pytest
from msgspec.structs import replace
from PySide6.QtGui import QImage
from python_calamine import CalamineWorkbook

from seatdesk.export import SUFFIXES, ExportOptions, export
from seatdesk.export.options import Part, Table
from seatdesk.files.venues.reading import read_venue
from seatdesk.model import InputError
from seatdesk.model.plan import edits
from seatdesk.model.plan.promises import mark_told
from seatdesk.model.venue import Category
from tests.booking_files import read_bookings
from tests.export.reading import pages_of, text_of
from tests.halls import grid, project_of, rows_of

pytestmark = pytest.mark.usefixtures("qapp")


def seated(name="Chess club"):
    project = project_of(grid("oooooooxo"), [{"size": 5, "name": name}, 8], {"B1": [1, 2, 3, 4, 5]}, gap=1)
    return edits.hold(project, [9], "")


def csv_lines(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def svg_texts(path):
    return [each.text for each in ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")]


def test_a_line_for_each_booking(tmp_path):
    export(seated(), tmp_path / "list.CSV")
    assert [
        (line["booking"], line["status"], line["seats"], line["problem"]) for line in csv_lines(tmp_path / "list.CSV")
    ] == [
        ("B1", "seated", "Row 1, 1-5", ""),
        ("B2", "not seated", "", "The longest run has 7 seats."),
    ]


@pytest.mark.parametrize("name", ["list.csv", "list.xlsx"])
def test_the_table_of_bookings_imports_again_with_every_need(tmp_path, name):
    choosy = {"size": 2, "wheelchairs": 1, "section": "Hall", "category": "Dear", "aisle": True, "must_seat": True}
    project = project_of(rows_of(6, 6), [choosy, {"size": 9, "rows": 3}, {"size": 8, "width": 4}, 1], {"B4": [1]})
    export(project, tmp_path / name)
    venue = replace(project.venue, categories=(Category(name="Dear", colour="#aa0000"),))
    assert read_bookings(tmp_path / name, venue).bookings == mark_told(project, ["B4"]).bookings


def test_a_line_for_each_seat_has_the_id_of_the_pretix_plan(tmp_path):
    export(seated(), tmp_path / "seats.csv", ExportOptions(table=Table.SEATS))
    export(seated(), tmp_path / "plan.json")
    lines = csv_lines(tmp_path / "seats.csv")
    assert [line["status"] for line in lines] == [*["booked"] * 5, "kept empty", "free", "blocked", "held"]
    ids = [seat.external_id for seat in read_venue(tmp_path / "plan.json").venue.seats()]
    assert [line["seat_guid"] for line in lines] == ids


@pytest.mark.parametrize("name", ["venue.csv", "venue.xlsx"])
def test_the_seat_table_imports_again(tmp_path, name):
    export(seated(), tmp_path / name, ExportOptions(table=Table.VENUE))
    before, after = seated().venue.seats(), read_venue(tmp_path / name).venue.seats()
    assert [(seat.label, seat.x, seat.blocked) for seat in after] == [
        (seat.label, seat.x, seat.blocked) for seat in before
    ]


@pytest.mark.parametrize("name", ["=1+1", "+44", "-1", "@x", "<b>&amp;"])
def test_a_name_stays_text(tmp_path, name):
    for suffix in (".csv", ".xlsx", ".svg"):
        export(replace(seated(name), event=f"{name}\x01"), tmp_path / f"plan{suffix}")
    assert csv_lines(tmp_path / "plan.csv")[0]["name"] == (name if name[0] == "<" else f"'{name}")
    assert CalamineWorkbook.from_path(tmp_path / "plan.xlsx").get_sheet_by_index(0).to_python()[1][1] == name
    assert svg_texts(tmp_path / "plan.svg").count(name) == 2


@pytest.mark.parametrize("names", [True, False])
def test_names_can_be_left_off_even_in_breaches(tmp_path, names):
    party = {"size": 5, "name": "Secret", "contact": "Secret", "notes": "Secret"}
    project = project_of(rows_of(6), [party, 1, party], {"B1": [1, 2, 3, 4, 5], "B2": [6]}, gap=1)
    for suffix in (".pdf", ".svg", ".csv"):
        path = tmp_path / f"plan{suffix}"
        export(project, path, ExportOptions(parts=tuple(Part), names=names))
        text = " ".join(map(text_of, pages_of(path))) if suffix == ".pdf" else path.read_text(encoding="utf-8")
        assert "too close" in text
        assert ("Secret" in text) is names


def test_the_png_shows_the_party_in_colour_or_in_grey(tmp_path):
    for colour in (True, False):
        export(seated(), tmp_path / "chart.png", ExportOptions(colour=colour))
        image = QImage(str(tmp_path / "chart.png"))
        middle = {image.pixel(x, y) for x in range(0, image.width(), 9) for y in range(0, image.height(), 9)}
        assert image.width() > 1500 and len(middle) > 10
        assert image.allGray() is not colour


def test_progress_counts_the_pages(tmp_path):
    reports = []
    assert export(seated(), tmp_path / "plan.pdf", on_progress=lambda *steps: reports.append(steps))
    assert reports == [(1, 2), (2, 2)]


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_stop_or_a_full_disk_leaves_the_earlier_file_whole(tmp_path, monkeypatch, suffix):
    def full(_handle):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    path, stop = tmp_path / f"plan{suffix}", threading.Event()
    path.write_bytes(b"earlier")
    stop.set()
    assert not export(seated(), path, stop=stop)
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        export(seated(), path)
    assert list(tmp_path.iterdir()) == [path] and path.read_bytes() == b"earlier"


def test_a_stop_midway_paints_no_more_pages(tmp_path):
    stop, reports = threading.Event(), []
    options = ExportOptions(parts=tuple(Part))
    assert not export(
        seated(), tmp_path / "plan.pdf", options, stop, lambda *steps: (reports.append(steps), stop.set())
    )
    assert len(reports) == 1 and not list(tmp_path.iterdir())


def test_an_unknown_extension_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.pdf, \.png"):
        export(seated(), tmp_path / "plan.doc")


def test_no_display_is_needed_and_lists_load_no_qt(tmp_path):
    script = (
        "import sys; from seatdesk.export import export; from seatdesk.model import Project;"
        "export(Project(), 'a.csv'); assert 'PySide6' not in sys.modules; export(Project(event='Gala'), 'a.pdf')"
    )
    unset = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, check=True)
    assert "Gala" in text_of(pages_of(tmp_path / "a.pdf")[0])
