import pytest
from msgspec.structs import replace

from seatdesk.export import export
from seatdesk.files.bookings.reading import with_list
from seatdesk.files.bookings.seating_wishes import wishes_in
from seatdesk.model import Project
from seatdesk.model.sale import Sale
from tests.halls import project_of, rows_of


@pytest.fixture
def imported(tmp_path):
    def read(text, project=None):
        (tmp_path / "list.csv").write_text(text, encoding="utf-8")
        project, notes = with_list(project or Project(), tmp_path / "list.csv")
        return project, " ".join(notes)

    return read


@pytest.mark.parametrize(
    ("wish", "cells"),
    [
        ("front", "Front row please|ganz vorne|à l'avant|vooraan|delante|davanti"),
        ("back", "at the back|hinten|au fond|achterin|atrás|in fondo"),
        ("exit", "Near an exit|nahe am Ausgang|près de la sortie|bij de uitgang|cerca de la salida|vicino all'uscita"),
        ("aisle", "Aisle seat|am Gang|côté allée|aan het gangpad|pasillo|corridoio"),
        ("", "No preference|egal|-|n/a"),
    ],
)
def test_wishes_are_known_in_six_languages(wish, cells):
    expected = ("", True, "", ()) if wish == "aisle" else (wish, False, "", ())
    assert {wishes_in([cell]) for cell in cells.split("|")} == {expected}


@pytest.mark.parametrize("cell", ["not at the front", "front or back", "front, back", "avoid stairs, front", "Wheee"])
def test_an_unclear_wish_is_not_guessed(cell):
    assert wishes_in([cell]) == ("", False, "", (cell,))


@pytest.mark.parametrize(
    "headings",
    ["Seating preference,Sit near/with", "Platzwunsch,Neben", "Where would you like to sit?,Who would you sit with?"],
)
def test_a_list_brings_wishes(imported, headings):
    project, notes = imported(
        f"Ref,First name,Last name,Size,{headings}\n"
        'A1,Ann,Fir,2,"back, aisle",a2\nA2,Bo,van Elm,2,in the warm,"Fir, Ann"\nA3,Cy,Gum,1,,Nobody\n'
        "A4,Di,Gum,1,next to the Firs,\nA5,Ed,Oak,3,front,Gum family\n"
    )
    assert [(it.surname, it.wish, it.aisle, it.near, it.notes) for it in project.bookings] == [
        ("Fir", "back", True, "A2", ""),
        ("van Elm", "", False, "A1", "Wish: in the warm"),
        ("Gum", "", False, "", "Sit near: Nobody"),
        ("Gum", "", False, "A1", ""),
        ("Oak", "front", False, "", "Sit near: Gum family"),
    ]
    assert 'Cy Gum ("Nobody"), Ed Oak ("Gum family")' in notes and "in their notes: Bo van Elm." in notes


def test_near_follows_a_reference_that_is_made_up_and_a_second_import_changes_nothing(imported):
    text = "Name,Size,Sit with\nAsh,2,Birch\nBirch,1,Nobody\n"
    project, _notes = imported(text, project_of(rows_of(9), [{"size": 1, "sold_here": True}]))
    assert project.bookings[1].near == project.bookings[2].ref
    assert "Bookings: no change." in imported(text, project)[1]


def test_a_newer_list_leaves_what_it_does_not_speak_of(imported):
    kept = {"surname": "Fir", "aisle": True, "near": "B2", "arrived": 1, "sale": Sale(at="2027-01-02T10:00")}
    before = project_of(rows_of(9), [{"size": 2, "name": "Ann Fir", "wish": "back", **kept}, 1])
    after, _notes = imported("Ref,Name,Size\nB1,Ann Fir,3\nB2,Party 2,1\n", before)
    assert after.bookings[0] == replace(before.bookings[0], size=3)
    after, _notes = imported("Ref,Name,Size,Wish\nB1,Ann Fir,2,front\nB2,Party 2,1,\n", before)
    assert after.bookings[0] == replace(before.bookings[0], wish="front")


def test_the_table_of_bookings_brings_wishes_back(imported, tmp_path):
    project = project_of(rows_of(9), [{"size": 2, "wish": "exit", "near": "B2"}, {"size": 1, "aisle": True}])
    export(project, tmp_path / "out.csv")
    text = (tmp_path / "out.csv").read_text(encoding="utf-8-sig")
    assert text.splitlines()[0].endswith(",wish,near")
    assert imported(text, Project(venue=project.venue))[0].bookings == project.bookings


def test_preferences_about_something_else_are_notes(imported):
    project, _notes = imported(
        "Ref,Size,Preference\nB1,2,vegan\n", project_of(rows_of(9), [{"size": 2, "wish": "back"}])
    )
    assert (project.bookings[0].wish, project.bookings[0].notes) == ("back", "Preference: vegan")
