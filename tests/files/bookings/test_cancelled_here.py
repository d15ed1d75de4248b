"""A newer list that has not heard of what staff did since the last one."""

import pytest

from seatdesk.files.bookings.reading import with_list
from seatdesk.files.project_file import encode_project
from seatdesk.files.tables.answers import Answers
from seatdesk.model.plan import edits
from seatdesk.model.plan.forgetting import forgotten
from seatdesk.model.plan.transfers import transferred
from seatdesk.model.series import added, changed_in, performances, switched
from tests.halls import project_of, rows_of

LIST = "ref,name,size\nA1,Ann,2\nA2,Ben,2"
TWICE = "ref,name,row,seat\nA1,Ann,1,1\nA2,Ben,1,1"


@pytest.fixture
def read(tmp_path):
    def read(text, project=None, answers=None):
        (path := tmp_path / "list.csv").write_text(text)
        return with_list(project or project_of(rows_of(9), []), path, answers)

    return read


def names(project):
    return [each.name for each in project.bookings]


def without_ben(project):
    return edits.cancel(project, [project.bookings[-1].ref])


@pytest.mark.parametrize("text", [LIST, "name,size\nAnn,2\nBen,2"])
def test_it_stays_cancelled_and_the_notes_say_so(read, text):
    project, notes = read(text.replace("Ben,2", "Ben,3"), without_ben(read(text)[0]))
    assert names(project) == ["Ann"]
    assert "which were cancelled here and stay cancelled: Ben." in notes[0]
    assert "Bookings: 1 left cancelled." in notes


def test_the_flag_that_the_notes_name_brings_it_back(read):
    before = without_ben(read(LIST)[0])
    assert "booking=A2" in read(LIST, before)[1][1]
    answers = Answers(keep=["booking=A2"])
    project, _notes = read(LIST, before, answers)
    assert (names(project), project.cancelled, answers.unused()) == (["Ann", "Ben"], (), [])


def test_another_party_under_its_reference_comes_in(read):
    assert names(read(LIST.replace("Ben", "Cy"), without_ben(read(LIST)[0]))[0]) == ["Ann", "Cy"]


def test_it_stays_cancelled_after_a_move_to_another_performance(read):
    project = switched(added(read(LIST)[0], "Saturday"), 1)
    project = changed_in(transferred(project, ["A2"], 2)[0], 2, without_ben)
    assert [names(each) for each in performances(read(LIST, project)[0])] == [["Ann"], []]


def test_it_is_forgotten_with_the_customers(read):
    project = without_ben(read(LIST.replace("A2", "ben@example.org"))[0])
    assert b"ben@" in encode_project(project)
    assert b"ben" not in encode_project(forgotten(project)).lower()


def test_a_seat_sold_twice_is_reported_until_both_parties_have_seats(read):
    project = read(TWICE)[0]
    assert any("sold twice" in note and "(A2, line 3)" in note for note in read(TWICE, project)[1])
    assert not any("sold twice" in note for note in read(TWICE, edits.seat(project, "A2", [5]))[1])
