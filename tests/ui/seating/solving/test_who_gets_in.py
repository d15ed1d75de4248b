from seatdesk.model import Who
from tests.halls import grid, project_of, rows_of
from tests.ui.driving import LEFT, field, pick, press, show_tab
from tests.ui.seating.reading import plan_of, wait_for_solve


def solve(qtbot, window):
    press(window, "Solve")
    wait_for_solve(qtbot, window)
    return set(plan_of(window))


def test_first_come_is_chosen_in_the_options(qtbot, window):
    window.document.open(project_of(rows_of(4), [1, 4, 2]))
    show_tab(window, "Options")
    pick(field(window, "Who gets in"), "First come, first served")
    assert solve(qtbot, window) == {"B1", "B3"}
    assert window.summary.text.text().endswith("Nobody else fits in order of booking")


def test_wheelchairs_go_first_until_the_box_is_cleared(qtbot, window):
    window.document.open(project_of(grid("Wcoooo"), [4, {"size": 2, "wheelchairs": 1}], gap=1))
    assert solve(qtbot, window) == {"B2"}
    show_tab(window, "Options")
    press(window, "Wheelchair parties first")
    assert solve(qtbot, window) == {"B1"}


def test_the_two_ways_are_compared_and_either_can_be_used(qtbot, window):
    window.document.open(project_of(rows_of(4), [1, 4, 2]))
    solve(qtbot, window)
    show_tab(window, "Options")
    press(window, "Compare the two…")
    use = field(window, "Use the plan for: First come, first served")
    qtbot.waitUntil(use.isEnabled, timeout=30_000)
    ways, lines = ("Most people", "First come, first served"), ("People seated", "Earliest booking refused")
    seen = [field(window, f"{way}: {line}").text() for way in ways for line in lines]
    qtbot.mouseClick(use, LEFT)
    assert seen == ["4", "No. 1: Party 1, party of 1", "3", "No. 2: Party 2, party of 4"]
    assert (set(plan_of(window)), window.document.project.priority.who) == ({"B1", "B3"}, Who.FIRST_COME)
