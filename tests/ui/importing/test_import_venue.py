import pytest

from seatdesk.model.hall.cautions import overlapping_seats
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.ui.importing.venue import import_venue
from tests.files.venues.plans import plan, zone
from tests.files.workbooks import xlsx
from tests.halls import project_of, rows_of
from tests.ui.driving import answering, field, pick, press, type_into


def imported(window, path, *steps):
    def answer(dialog):
        for step in steps:
            step(dialog)
        press(dialog, "Import")

    with answering(answer):
        assert import_venue(window, window.document, path)
    return geometry_of(window.document.project.venue)


def typing(name, text):
    return lambda dialog: type_into(field(dialog, name), text)


def picking(name, text):
    return lambda dialog: pick(field(dialog, name), text)


def test_a_plan_takes_the_pitch_that_is_typed_in_one_undo_step(window, saved):
    geometry = imported(window, saved(plan(zone("Stalls"))), typing("Seat to seat", "60cm"))
    assert geometry.pitch == pytest.approx([0.6] * 8)
    window.document.history.undo()
    assert not window.document.project.venue.sections


def test_the_likeliest_unit_is_offered_and_can_be_changed(window, saved):
    path = saved("x,y\n0,0\n24,0\n48,0")
    assert imported(window, path).point[1] == pytest.approx(0.6096)
    assert imported(window, path, picking("The file is in", "centimetres")).point[1] == pytest.approx(0.24)


@pytest.mark.parametrize(
    ("choice", "levels", "overlapping"),
    [("Pull them apart", 1, 0), ("Put them on separate levels", 2, 0), ("Leave them as they are", 1, 8)],
)
def test_overlapping_zones_are_dealt_with_as_chosen(window, saved, choice, levels, overlapping):
    geometry = imported(window, saved(plan(zone("A"), zone("B", 60))), lambda dialog: press(dialog, choice))
    assert (len(geometry.levels), len(overlapping_seats(geometry))) == (levels, overlapping)


def test_columns_under_unknown_headings_are_chosen(window, saved):
    path = saved("Line,Sideways,Back\nK,0.25,1.5\nK,0.75,1.5")
    steps = picking("Column: Sideways", "Across (x)"), picking("Column: Back", "Down (y)")
    geometry = imported(window, path, *steps)
    assert (geometry.point.tolist(), geometry.rows[0].label) == ([0.25 + 1.5j, 0.75 + 1.5j], "K")


def test_a_column_that_may_matter_is_asked_about_once(window, saved):
    def answer(dialog):
        assert not dialog.import_button.isEnabled()
        assert '"Stuk"' in dialog.warning.text()
        pick(field(dialog, "Column: Stuk"), "Blocked")

    assert imported(window, saved("Row,Seat,Stuk\nA,1,no\nA,2,yes"), answer).blocked.tolist() == [False, True]
    assert imported(window, saved("Row,Seat,Stuk\nB,1,yes\nB,2,no")).blocked.tolist() == [True, False]


def test_a_manifest_is_assumed_unless_it_was_measured(window, saved):
    path = saved("Row,Seats\nA,3\nB,3")
    assert imported(window, path, typing("Row to row", "1")).venue.assumed_spacing
    geometry = imported(window, path, lambda dialog: press(dialog, "These were measured in the venue"))
    assert not geometry.venue.assumed_spacing


def test_a_drawn_hall_takes_its_sheet_and_both_spacings(window, saved):
    path = saved(xlsx({"Studio": [["x"] * 5], "Hall": [["x"] * 3] * 2}))
    steps = picking("Sheet", "Hall"), typing("Seat to seat", "0.6"), typing("Row to row", "1.1")
    assert imported(window, path, *steps).point[-1] == pytest.approx(1.2 + 1.1j)


def test_replacing_a_venue_says_first_who_loses_seats(window, saved):
    window.document.open(project := project_of(rows_of(4), [2, 1], {"B1": [1, 2]}))
    path = saved(plan(zone("Stalls")))
    with answering("Import", "Cancel", "Import", "Replace the venue") as seen:
        assert not import_venue(window, window.document, path)
        assert window.document.project == project
        assert import_venue(window, window.document, path)
    assert "1 party loses its seats.\n\nParty 1." in seen[0]
    assert (window.document.project.bookings, window.document.project.plan) == (project.bookings, ())


def test_a_bad_file_is_named_and_changes_nothing(window, saved):
    with answering(saved("x,y\n0,0\n1,nan", "hall.csv"), "OK") as seen:
        assert not import_venue(window, window.document)
    assert 'hall.csv, line 3: "nan" under y is not a position' in seen[0]
    assert not window.document.modified
