import csv
from types import SimpleNamespace

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QLabel, QMenu, QTabWidget, QWidget

from seatdesk.export import ExportOptions, Part, move_lists
from seatdesk.model.errors import MAX_LETTER_LENGTH
from seatdesk.model.letter_texts import LetterTexts
from seatdesk.model.plan.promises import keeping, mark_told
from seatdesk.ui.exporting.dialogs import FileDialog, PagesDialog
from seatdesk.ui.exporting.letters_dialog import LettersDialog
from seatdesk.ui.exporting.preferences import remember
from seatdesk.ui.shell.help.topics import topic_of
from seatdesk.ui.widgets import progress
from tests.export.moved import reseated
from tests.export.reading import pages_of, text_of
from tests.ui.driving import answering, choose, field, from_menu, pick, press

TELL = "Letters and moves…"
ALL_TOLD = mark_told(reseated(), ["B2", "B3", "B4"])


@pytest.fixture
def moved(window, monkeypatch):
    monkeypatch.setattr(progress, "_QUICK_MS", 60_000)
    window.document.open(reseated())
    return window


def write(dialog, text, name="Letter for a move"):
    field(dialog, name).selectAll()
    QTest.keyClicks(field(dialog, name), text)


def next_step(dialog):
    (found,) = (each for each in dialog.findChildren(QAbstractButton) if each.property("primary") and each.isVisible())
    return found.text().replace("&", "")


def said(dialog):
    return " ".join(each.text() for each in dialog.findChildren(QLabel) if each.isVisible())


def test_the_command_is_offered_while_there_are_moves(window):
    assert not window.commands.tell.isEnabled()
    window.document.open(reseated())
    assert window.commands.tell.isEnabled()
    window.document.edit("Tell", lambda _project: ALL_TOLD)
    assert not window.commands.tell.isEnabled()
    window.document.history.undo()
    assert window.commands.tell.isEnabled()


@pytest.mark.parametrize("project", [reseated(), ALL_TOLD])
def test_the_export_dialogs_speak_of_moves_only_if_there_are_some(window, project):
    remember(ExportOptions(parts=(Part.LETTERS,)))
    pages = PagesDialog(window, project, "Export PDF", "Export…")
    for dialog in (pages, FileDialog(window, project)):
        texts = [each.text().replace("&", "").lower() for each in dialog.findChildren(QAbstractButton)]
        assert sum("moves" in text or "letters" in text for text in texts) == (0 if project is ALL_TOLD else 2)
    pages.show()
    press(pages, "Other pages")
    assert (Part.CHART if project is ALL_TOLD else Part.LETTERS) is pages.options().parts[0]
    pages.reject()


def test_a_text_is_kept_on_escape_as_one_undo_step(moved):
    def edit(dialog):
        write(dialog, "Hello ")
        next(it for menu in dialog.findChildren(QMenu) for it in menu.actions() if "{name}" in it.text()).trigger()
        QTest.keyClick(dialog, Qt.Key.Key_Escape)

    with answering(edit):
        choose(moved, TELL)
    assert moved.document.project.letters == LetterTexts(moved="Hello {name}")
    moved.document.history.undo()
    assert moved.document.project == reseated()


def test_the_standard_text_is_not_stored(moved):
    with answering("Close"):
        choose(moved, TELL)
    assert not moved.document.modified
    moved.document.open(replace(reseated(), letters=LetterTexts(moved="Mine")))
    with answering(lambda dialog: (press(dialog, "Use the standard text"), press(dialog, "Close"))):
        choose(moved, TELL)
    assert moved.document.project.letters == LetterTexts()


def test_faults_are_pointed_out_from_either_tab(moved):
    def edit(dialog):
        write(dialog, "Dear {nmae} }")
        assert [it.cursor.selectedText() for it in field(dialog, "Letter for a move").extraSelections()] == [
            "{nmae}",
            "}",
        ]
        assert "{nmae} is not a placeholder" in said(dialog) and '"}" stands alone' in said(dialog)
        dialog.findChild(QTabWidget).setCurrentIndex(1)
        assert "Letter for a move: {nmae}" in said(dialog)
        press(dialog, "Close")

    with answering(edit):
        choose(moved, TELL)


def test_the_preview_follows_the_text_and_the_customer(moved, qtbot):
    def look(dialog):
        picture, seen = field(dialog, "Preview of the letter"), []
        for change in (
            lambda: None,
            lambda: write(dialog, "Hi"),
            lambda: pick(field(dialog, "Letter to"), "Down · B3"),
        ):
            change()
            qtbot.waitUntil(lambda: not picture.pixmap().isNull() and picture.pixmap().toImage() not in seen)
            seen.append(picture.pixmap().toImage())
        press(dialog, "Close")

    with answering(look):
        choose(moved, TELL)


def test_everything_is_saved_with_the_text_as_typed_and_with_names(moved, tmp_path):
    def save(dialog):
        write(dialog, "Hello {name}")
        for text in (
            "Save the letters as PDF…",
            "Save the list of moves as PDF…",
            "For Excel…",
            "Save a mail merge as CSV…",
        ):
            from_menu(dialog, text)
        assert "merge.csv" in said(dialog)
        press(dialog, "Close")

    remember(ExportOptions(names=False))
    with answering(save, *(tmp_path / name for name in ("letters", "moves", "seats", "merge"))):
        choose(moved, TELL)
    assert "Hello Shift" in text_of(pages_of(tmp_path / "letters.pdf")[0])
    assert "Parties that move" in text_of(pages_of(tmp_path / "moves.pdf")[0])
    assert (tmp_path / "seats.xlsx").read_bytes().startswith(b"PK")
    assert next(csv.DictReader((tmp_path / "merge.csv").read_text("utf-8-sig").splitlines()))["letter"] == "Hello Shift"


def test_the_letters_are_printed(moved, a_printer, tmp_path):
    def to_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        dialog.done(1)

    with answering(lambda dialog: (press(dialog, "Print the letters…"), press(dialog, "Close")), to_file):
        choose(moved, TELL)
    assert len(pages_of(tmp_path / "printed.pdf")) == 3


def test_a_text_that_is_too_long_is_not_lost_without_a_question(moved):
    def paste(dialog):
        QApplication.clipboard().setText("word " * MAX_LETTER_LENGTH)
        field(dialog, "Letter for a move").paste()
        assert "at most 20,000" in said(dialog)
        press(dialog, "Close")
        assert dialog.isVisible()
        press(dialog, "Close")

    with answering(paste, "Go on editing", "Discard my changes"):
        choose(moved, TELL)
    assert moved.document.project == reseated()


def test_each_step_leads_to_the_next_and_the_last_marks_everyone(moved, tmp_path):
    def follow(dialog):
        assert next_step(dialog) == "Print the letters…"
        from_menu(dialog, "Save the letters as PDF…")
        assert next_step(dialog) == "Save the seat changes"
        from_menu(dialog, "As CSV…")
        assert next_step(dialog) == "Mark all as told"
        press(dialog, "Mark all as told")

    with answering(follow, tmp_path / "letters", tmp_path / "seats"):
        choose(moved, TELL)
    assert moved.document.project == ALL_TOLD


def test_marking_before_the_other_steps_asks_first(moved):
    def skip(dialog):
        press(dialog, "Mark all as told")
        assert moved.document.project == reseated()
        press(dialog, "Mark all as told")

    with answering(skip, "Cancel", "Mark all as told") as seen:
        choose(moved, TELL)
    assert "No letters have been printed" in seen[0] and "ticketing system has not been saved" in seen[0]
    assert moved.document.project == ALL_TOLD


def test_every_part_of_the_dialog_has_its_help_on_the_page_on_letters(moved):
    parts = LettersDialog(moved, moved.document).findChildren(QWidget)
    assert {topic_of(type(each)) for each in parts} == {None, "letters.md"}


@pytest.mark.parametrize(("spare", "words"), [(0, ", and no plan keeps more."), (1, ".")])
def test_the_summary_names_a_limit_only_if_it_is_met(moved, monkeypatch, spare, words):
    project = moved.document.project
    kept = len(keeping(project))
    monkeypatch.setattr(move_lists, "standing_proof", lambda _project: SimpleNamespace(kept_bound=kept + spare))
    assert f"where it is{words}" in move_lists.moves_summary(project)
