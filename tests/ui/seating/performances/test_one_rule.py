from msgspec.structs import replace

from seatdesk.model import Rules
from seatdesk.model.series import performances
from tests.halls import project_of, rows_of
from tests.ui.driving import answering, choose, field, pick, press
from tests.ui.seating.performances.reading import SAT, SUN, lines

HALL = rows_of(8, 8)
SHARE, OTHERS = "Use this rule for the others…", "The rules of the other performances"


def rules_of(document):
    return [each.rules for each in performances(document.project)]


def test_a_new_rule_says_who_lacks_it_and_goes_to_them_in_one_step(qtbot, window, open_run):
    sold = project_of(HALL, [2, 2], {"B1": [1, 2], "B2": [3, 4]})
    document = open_run(sold, sold, replace(sold, rules=Rules(release_accessible=True)))
    pick(field(window, "Preset"), "1.5 m")
    assert field(window, OTHERS).text() == "2 other performances have no rule."
    with answering("Use the rule"):
        press(window, SHARE)
    assert rules_of(document) == [Rules(distance=1.5)] * 2 + [Rules(distance=1.5, release_accessible=True)]
    assert all(each.plan == sold.plan for each in performances(document.project))
    qtbot.waitUntil(lambda: not window.seating_mode.standings.busy)
    press(window, "2 other performances to reseat")
    assert document.project.event == "Sat" and window.seating_mode.offer.isVisible()
    document.history.undo()
    assert [each.distance for each in rules_of(document)] == [1.5, 0, 0]


def test_a_performance_with_people_checked_in_keeps_its_rule_unless_ticked(window, open_run):
    begun = project_of(HALL, [{"size": 2, "arrived": 2}], {"B1": [1, 2]}, gap=1)
    document = open_run(project_of(HALL, gap=2), begun, project_of(HALL))
    assert field(window, OTHERS).text() == "2 other performances have different rules."

    def read(dialog):
        assert lines(field(dialog, "Performances"))[0] == [
            f"{SAT}\nNow: 1 empty seat between parties. People have been checked in."
        ]
        assert lines(field(dialog, "Performances"))[1] == [f"{SUN}\nNow: No distancing"]
        press(dialog, "Use the rule")

    with answering(read):
        press(window, SHARE)
    assert [each.gap for each in rules_of(document)] == [2, 1, 2]
    choose(window, "Overview…")
    table = field(window, "Performances")
    assert not table.isColumnHidden(5) and lines(table)[1][5] == "1 empty seat between parties"
    table.window().accept()


def test_a_move_to_a_performance_that_needs_reseating_is_warned_of(window, open_run):
    open_run(project_of(HALL, [2]), project_of(HALL, [2, 2], {"B1": [1, 2], "B2": [3, 4]}, gap=1))
    window.seating_mode.selection.choose([0])

    def read(dialog):
        assert "Reseat it first" in field(dialog, "Warning").text()
        press(dialog, "Cancel")

    with answering(read):
        press(window, "Move to another performance…")
