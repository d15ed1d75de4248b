"""What an import does to the window around it."""

from PySide6.QtWidgets import QApplication

from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.plan import edits
from tests.files.workbooks import xlsx
from tests.halls import project_of, rows_of
from tests.ui.driving import answering


def import_hall(window, folder, *answers):
    (path := folder / "hall.xlsx").write_bytes(xlsx({"Hall": [["x"] * 12] * 20}))
    with answering(path, "Import", *answers):
        window.commands.import_venue.trigger()
    return window.document.project


def test_a_project_with_bookings_can_give_way_to_a_new_one(window, tmp_path):
    window.document.open(project_of(rows_of(4), [2, 1], {"B1": [1, 2]}))
    window.document.edit("Unseat", lambda project: edits.unseat(project, ["B1"]))
    before = window.document.project
    assert import_hall(window, tmp_path, "Start a new project", "Cancel") == before
    assert import_hall(window, tmp_path, "Replace the venue").bookings == before.bookings
    project = import_hall(window, tmp_path, "Start a new project", "Don't save")
    assert (project.bookings, geometry_of(project.venue).count, window.document.modified) == ((), 240, True)


def test_there_is_room_for_a_stage_and_the_message_covers_no_seat(window, tmp_path):
    window.document.open(project_of(rows_of(4), []))
    front = geometry_of(import_hall(window, tmp_path).venue).point.imag.min()
    QApplication.processEvents()
    assert window.canvas.exposed.top() < front - 4
    assert window.pane.notice.isVisible()
    assert window.canvas.to_pixel(complex(0, front - 0.5)).y() > window.pane.notice.geometry().bottom()


def test_the_advice_to_save_goes_once_the_project_is_saved(window, tmp_path):
    window.document.open(project_of(rows_of(6), []))
    (path := tmp_path / "list.csv").write_text("ref,size\nB1,2")
    with answering(path, "Import"):
        window.commands.import_bookings.trigger()
    assert window.pane.notice.isVisible()
    assert "not saved yet" in window.pane.notice.text.text()
    with answering(tmp_path / "show.seatdesk"):
        window.commands.save.trigger()
    assert not window.pane.notice.isVisible()
