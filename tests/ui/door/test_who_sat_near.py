import csv
from zipfile import ZipFile

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from tests.ui.driving import answering, choose, field, keys, press, type_into


def test_the_list_follows_the_distance_and_is_copied_and_saved_as_text(door, tmp_path):
    def use(dialog):
        assert field(dialog, "Parties nearby").model().rowCount() == 2
        type_into(field(dialog, "Within"), "95cm")
        for name in ("Copy", "Save…", "Save…", "Close"):
            press(dialog, name)

    keys("vera", Qt.Key.Key_Left, Qt.Key.Key_Return, "elo")
    with answering(use, tmp_path / "near.csv", tmp_path / "near.xlsx"):
        choose(door, "Who sat near this party?")
    _header, line = csv.reader((tmp_path / "near.csv").read_text("utf-8-sig").splitlines())
    assert line[:6] == ["0.9", "'=Vera <b>Oak</b>", "3", "2 of 3", "'+44 20 7946 0555", "Row 2, seats 1 to 3"]
    assert QApplication.clipboard().text().splitlines()[1].split("\t") == line
    with ZipFile(tmp_path / "near.xlsx") as workbook:
        assert b"<t>=Vera &lt;b&gt;Oak&lt;/b&gt;</t>" in workbook.read("xl/sharedStrings.xml")
        assert b"<f>" not in workbook.read("xl/worksheets/sheet1.xml")


def test_it_is_reached_from_seating_and_does_not_guess_who_came(door):
    def read(dialog):
        lines = field(dialog, "Parties nearby").model()
        assert [lines.index(1, column).data() for column in (1, 3, 6)] == ["Tom Marshall", "Not recorded", "Ida Quill"]
        press(dialog, "Close")

    press(door, "Seating")
    door.seating_mode.selection.choose([0])
    with answering(read):
        choose(door, "Who sat near this party?")
