import pytest
from PySide6.QtWidgets import QLabel

from seatdesk.files.project_file import save_project
from seatdesk.model.demand import MIX_PRESETS, USUAL_MIX
from seatdesk.ui.document import Document
from seatdesk.ui.widgets.mix_editor import MixEditor
from tests.halls import project_of, rows_of
from tests.ui.driving import answering, field, pick, type_into

SHARES = "Shares of parties of 1, 2, 3…"


@pytest.fixture
def editor(qtbot):
    document = Document()
    document.open(project_of(rows_of(4), [1, 3, 3, 3]))
    editor = MixEditor(document)
    qtbot.addWidget(editor)
    editor.show()
    return editor


def complaint(editor):
    return "".join(each.text() for each in editor.findChildren(QLabel) if each.isVisible())


def test_a_preset_and_the_present_bookings(editor, qtbot):
    with qtbot.waitSignal(editor.changed):
        pick(field(editor, "Party sizes"), "Families")
    assert editor.mix == MIX_PRESETS["Families"]
    pick(field(editor, "Party sizes"), "As the present bookings")
    assert editor.mix == (0.25, 0, 0.75)
    assert field(editor, SHARES).text() == "25, 0, 75"


def test_bad_shares_are_explained_and_change_nothing(editor):
    type_into(field(editor, SHARES), "0 0")
    assert editor.mix == USUAL_MIX
    assert "at least one share" in complaint(editor)
    type_into(field(editor, SHARES), "1 3")
    assert (editor.mix, complaint(editor)) == ((0.25, 0.75), "")


@pytest.mark.parametrize(("sizes", "mix", "words"), [([2], (0, 1), ""), ([], USUAL_MIX, "no bookings")])
def test_an_earlier_project(editor, tmp_path, sizes, mix, words):
    save_project(project_of(rows_of(4), sizes), tmp_path / "May.seatdesk")
    with answering(tmp_path / "May.seatdesk"):
        pick(field(editor, "Party sizes"), "As an earlier project…")
    assert editor.mix == mix
    assert words in complaint(editor)
