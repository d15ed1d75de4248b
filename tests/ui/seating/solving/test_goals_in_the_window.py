import re

from pypdf import PdfReader
from PySide6.QtWidgets import QApplication, QLabel

from seatdesk.chart.palette import LIGHT
from seatdesk.model.plan import edits
from seatdesk.ui.exporting.preferences import last_options
from tests.halls import project_of, rows_of
from tests.ui.driving import answering, choose, field, pick, press, show_tab, type_into
from tests.ui.seating.reading import plan_of, wait_for_solve


def solve_for(qtbot, window, goal, project):
    window.document.open(project)
    show_tab(window, "Options")
    pick(field(window, "Goal"), goal)
    press(window, "Solve")
    wait_for_solve(qtbot, window)


def opened_by(window, text):
    press(window, text)
    return QApplication.activeModalWidget()


def texts(dialog):
    return [each.text() for each in dialog.findChildren(QLabel)]


def test_the_claim_about_rows_lasts_only_while_the_project_is_as_solved(qtbot, window):
    solve_for(qtbot, window, "Fewest rows", project_of(rows_of(6, 6, 6), [2, 3], gap=1))
    assert max(seat for seats in plan_of(window).values() for seat in seats) == 6
    assert field(window, "Rows or patterns").text() == "1 of 3 rows · No plan needs fewer"
    window.document.edit("Move", lambda project: edits.seat(project, "B1", [7, 8]))
    assert field(window, "Rows or patterns").text() == "2 of 3 rows"
    choose(window, "Undo Move")
    assert field(window, "Rows or patterns").text() == "1 of 3 rows · No plan needs fewer"


def test_how_many_more_rows_of_another_length(qtbot, window):
    solve_for(qtbot, window, "Fewest rows", project_of(rows_of(4, 4), [4, 4, 4, 4]))
    assert field(window, "More rows").text() == "2 more rows of 4 would seat everyone."
    dialog = opened_by(window, "Length…")
    field(dialog, "Seats in each new row").setValue(8)
    qtbot.waitUntil(lambda: field(dialog, "Answer").text() == "1 more row of 8 would seat everyone.", timeout=30_000)
    type_into(field(dialog, "Seats in each new row"), 3)
    qtbot.waitUntil(lambda: "do not suit" in field(dialog, "Answer").text(), timeout=30_000)
    press(dialog, "Close")


def test_patterns_are_listed_and_exported_without_changing_the_usual_parts(qtbot, window, tmp_path):
    solve_for(qtbot, window, "Fewest patterns", project_of(rows_of(6, 6, 6), [3, 3, 1, 1], gap=2))
    assert field(window, "Rows or patterns").text() == "1 pattern · No plan needs fewer"
    usual, dialog = last_options().parts, opened_by(window, "List…")
    assert texts(dialog) == ["1", "Rows: 1-2", "Seats taken: 1-3, 6"]
    (export,) = (each for each in dialog.buttons.buttons() if each.text() == "Export PDF…")
    with answering(lambda options: options.accept(), tmp_path / "patterns.pdf"):
        export.click()
    press(dialog, "Close")
    (page,) = PdfReader(tmp_path / "patterns.pdf").pages
    assert "Row patterns" in " ".join(page.extract_text().split()) and last_options().parts == usual


def test_details_give_the_methods_and_a_plot_for_each_aim(qtbot, window):
    solve_for(qtbot, window, "Fewest rows", project_of(rows_of(6, 6), [2, 2, 2, 2, 2], gap=1))
    dialog = opened_by(window, "How the last solve went…")
    assert {"8 seated. No plan can seat more than 8.", "2 used. No plan needs fewer than 2."} <= set(texts(dialog))
    assert any(text.startswith("The rows do not affect each other") for text in texts(dialog))
    assert not re.search(r"bound|LP|CP-SAT|(?i:cutting stock|optimal)", " ".join(texts(dialog)))
    for name in ("People over time", "Rows over time"):
        image = field(dialog, name).grab().toImage()
        pixels = (image.pixelColor(x, y) for x in range(image.width()) for y in range(40, image.height()))
        assert LIGHT.accent in pixels
    press(dialog, "Close")
