"""Lists that have several performances."""

import pytest
from msgspec.structs import replace

from seatdesk.files.bookings.alternatives import alternatives
from seatdesk.files.bookings.reading import with_list
from seatdesk.files.tables.answers import Answers
from seatdesk.model import InputError, Project
from seatdesk.model.plan import edits
from seatdesk.model.plan.transfers import transferred
from seatdesk.model.project import validate
from seatdesk.model.series import added, changed_in, performance_names, performances, removed, switched
from tests.halls import project_of, rows_of

HEAD = "ref,name,size,show\n"
RUN = HEAD + "A,Oak,2,Friday\nB,Elm,3,Saturday\nC,Ash,1,Friday\n"


@pytest.fixture
def load(saved):
    """Imports a text, and keeps the notes."""

    def load(text, project=None, **answers):
        project, notes = with_list(project or Project(venue=rows_of(9, 9)), saved(text), Answers(**answers))
        validate(project)
        load.notes = " ".join(notes)
        return project

    return load


def refs(project):
    names = performance_names(project)
    return {names[each.performance_id]: " ".join(it.ref for it in each.bookings) for each in performances(project)}


def booking(project, ref):
    return next(it for each in performances(project) for it in each.bookings if it.ref == ref)


def test_one_import_fills_them_all_with_the_rules_and_in_the_order_of_booking(load):
    project = load(RUN, project_of(rows_of(9), gap=2))
    assert refs(project) == {"Friday": "A C", "Saturday": "B"}
    assert [booking(project, ref).turn for ref in "ABC"] == [1, 2, 3]
    assert [each.rules.gap for each in performances(project)] == [2, 2]
    assert 'has 2 performances, and its bookings go to: "Friday" (2), "Saturday" (1)' in load.notes
    assert load(RUN, project) == project


@pytest.mark.parametrize(
    ("columns", "first", "second", "expected"),
    [
        ("Event,Event start date", "Gala,2027-01-09 19:00:00", "Gala,2027-01-08 00:00:00", ("Gala", "2027-01-08")),
        ("Event,Show date,Show time", "Gala,8.1.2027,19.30", "Gala,8.1.2027,14.00", ("Gala", "2027-01-08T14:00")),
        ("Show", '"Sat, 9 Jan 2027, 19:00"', '"Sun, 10 Jan 2027, 19:00"', ("", "2027-01-09T19:00")),
        ("Show", '"Be On - Sat, Jan 9, 2027 at 7pm"', "Other 2027-02-01", ("Be On", "2027-01-09T19:00")),
        ("Show", '"Fête (Sa., 6. März 2027 um 19:30 Uhr)"', "Other 2027-04-01", ("Fête", "2027-03-06T19:30")),
        ("Show", "Gala 01/08/2027", "Gala 01/09/2027", ("Gala", "2027-01-08")),
        ("Show", "Gala 08/01/2027", "Gala 09/01/2027", ("Gala", "2027-01-08")),
        ("Pick one", "Friday", "Saturday", ("Friday", "")),
        ("Which service will you attend?", "9:00", "11:00", ("9:00", "")),
        ("Show", "Gala 9 Jan", "Gala 10 Jan", ("Gala 9 Jan", "")),
    ],
)
def test_each_gets_a_name_and_a_real_start(load, columns, first, second, expected):
    one, _other = performances(load(f"ref,size,{columns}\nA,2,{first}\nB,3,{second}"))
    assert (one.event, one.starts) == expected


def test_spellings_of_one_start_are_one_performance(load):
    assert refs(load(HEAD + "A,,1,Gala 2027-01-08 19:00\nB,,1,gala 8 Jan 2027 7pm")) == {"Gala": "A B"}


@pytest.mark.parametrize(
    ("cell", "count"),
    [
        ("Friday, Saturday", 2),
        ("9:00 or 11:00", 2),
        ("9:00;11:00", 2),
        ("9:00/11:00", 2),
        ("Freitag oder Samstag", 2),
        ("Fri, 8 Jan 2027, 19:00, Sat, 9 Jan 2027, 19:00", 2),
        ("Early, Late", 2),
        ("Sat, 9 Jan 2027, 19:00", 1),
        ("Saturday, January 9, 2027, 7:00 PM", 1),
        ("09/01/2027 19:00", 1),
        ("Doors 18:30, curtain 19:00", 1),
        ("Twelfth Night, or What You Will", 1),
        ("Romeo and Juliet", 1),
    ],
)
def test_how_many_performances_a_cell_names(cell, count):
    assert len(alternatives(cell, {"early", "late", cell.casefold()})) == count


@pytest.mark.parametrize("word", ["Any", "Either", "No preference", "egal", "Peu importe", "Cualquiera", "Qualsiasi"])
def test_several_or_any_would_do(load, word):
    project = load(RUN + f'D,Yew,1,"Sat, Sunday"\nE,Fir,1,{word}')
    assert refs(project) == {"Friday": "A C E", "Saturday": "B D", "Sunday": ""}
    assert booking(project, "D").would_do == (2, 3) and booking(project, "E").any_performance


def test_any_time_on_one_day(load):
    lines = "A,1,2027-01-08,14:00\nB,1,2027-01-08,19:00\nC,1,2027-01-09,19:00\nD,1,2027-01-08,Any"
    assert booking(load("ref,size,show date,show time\n" + lines), "D").would_do == (1, 2)


def test_a_flexible_party_stays_where_it_was_put_until_it_names_one(load):
    text = RUN + "D,Yew,1,Any\nE,Fir,1,"
    project = transferred(load(text + "Any"), ["E"], 2)[0]
    assert load(text + "Any", project) == project
    project = load(text + "Friday", project)
    assert refs(project)["Friday"] == "A C D E" and not booking(project, "E").any_performance


def test_an_order_for_two_is_a_booking_in_each_and_a_seat_may_be_sold_on_both_nights(load):
    project = load("Order,Show,Row,Seat\nA,Friday,1,1\nA,Friday,1,2\nA,Saturday,1,1\nB,Saturday,1,2")
    plans = [{it.booking: it.seats for it in each.plan} for each in performances(project)]
    assert plans == [{"A": (1, 2)}, {"A": (1,), "B": (2,)}] and "sold twice" not in load.notes


def test_a_newer_list_finds_renamed_ones_and_leaves_the_unmentioned_alone(load):
    project = replace(load(RUN + "D,Yew,1,Sunday"), event="Opening")
    project = load(HEAD + "A,Oak,2,Friday\nE,Fir,1,Friday\nB,Elm,3,Saturday\nF,Box,1,Monday", project)
    assert refs(project) == {"Opening": "A E", "Saturday": "B", "Sunday": "D", "Monday": "F"}
    assert '"Friday" → "Opening"' in load.notes and "left as they are: Sunday" in load.notes
    assert booking(project, "E").turn > booking(project, "D").turn


def test_the_same_people_on_other_days_are_other_performances(load):
    week = "name,size,service\nOak,2,2027-01-{0} 09:00\nElm,3,2027-01-{0} 11:00"
    project = load(week.format(17), load(week.format(10)))
    assert [len(each.bookings) for each in performances(project)] == [1, 1, 1, 1]


def test_a_performance_whose_bookings_are_all_refunded_is_emptied_but_never_made(load):
    text = "ref,name,size,show,status\nA,Oak,2,Friday,paid\nB,Elm,3,Saturday,refunded\nZ,Yew,1,Monday,refunded"
    assert refs(load(text, load(RUN))) == {"Friday": "A", "Saturday": ""}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (HEAD + "D,Yew,1,Saturday", {"Friday": "A C", "Saturday": "D"}),
        (HEAD + "D,Yew,1,Gala", {"Friday": "D", "Saturday": "B"}),
        ("ref,name,size\nD,Yew,1", {"Friday": "D", "Saturday": "B"}),
    ],
)
def test_a_list_of_one_goes_to_the_one_that_it_names_or_else_to_the_one_shown(load, text, expected):
    assert refs(load(text, load(RUN))) == expected
    assert f'goes to the performance "{next(name for name in expected if expected[name] == "D")}"' in load.notes


def test_bookings_that_were_there_stay_in_the_performance_that_has_them(load):
    project = edits.seat(load("ref,name,size\nB,Elm,3"), "B", [1, 2, 3])
    after = load(RUN, project)
    assert refs(after) == {"Saturday": "B", "Friday": "A C"} and after.plan == project.plan
    assert [booking(after, ref).turn for ref in "ABC"] == [1, 2, 3]
    assert refs(load(RUN, load("ref,name,size\nA,Other,5")))["Performance 1"] == "A"


def test_a_move_made_here_outlasts_the_list_until_that_catches_up_or_cancels(load):
    text = "ref,name,show,row,seat\nB,Elm,Saturday,1,1\nC,Ash,Friday,1,3\n"
    project = load(text + "A,Oak,Friday,1,1")
    project = transferred(switched(project, 2), ["A"], 1)[0]
    after = load(text + "A,Oaks,Friday,1,1", project)
    assert refs(after) == {"Saturday": "B A", "Friday": "C"}
    assert (booking(after, "A").name, booking(after, "A").promise, booking(after, "A").moved_from) == ("Oaks", None, 2)
    assert refs(load("ref,name,size,show\nB,Elm,1,Saturday", project)) == refs(project)
    assert booking(load(text + "A,Oak,Saturday,1,5", project), "A").moved_from == 0
    assert refs(load(text, project))["Saturday"] == "B"


def test_a_moved_booking_is_known_under_the_reference_that_it_got(load):
    text = RUN + "A,Oak,1,Saturday"
    project = transferred(load(text), ["A"], 2)[0]
    assert refs(project)["Saturday"] == "A-2 A B" and load(text, project) == project


def test_those_moved_out_of_a_removed_performance_do_not_come_back_twice(load):
    project = removed(transferred(load(RUN), ["A", "C"], 2)[0], 1)
    assert refs(load(RUN, project)) == {"Saturday": "A B C", "Friday": ""}


def test_one_that_the_ticketing_system_moved_is_moved_with_what_staff_set(load):
    project = edits.change_bookings(edits.seat(load(RUN), "A", [1, 2]), ["A"], {"notes": "late"})
    project = load(RUN.replace("2,Friday", "2,Saturday"), project)
    assert refs(project) == {"Friday": "C", "Saturday": "A B"} and not project.plan
    assert (booking(project, "A").notes, booking(project, "A").moved_from) == ("late", 0)
    assert "Bookings: 1 moved to another performance." in load.notes


def test_just_one_is_chosen_by_the_lists_name_or_the_projects(load):
    assert refs(load(RUN, performance="sat")) == {"Saturday": "B"}
    project = load(RUN, load(RUN, performance="Friday"), performance="Saturday")
    assert project.event == "Saturday" and refs(project) == {"Friday": "A C", "Saturday": "B"}
    project = changed_in(project, 1, lambda show: replace(show, event="Opening"))
    project = load(RUN + "D,Yew,1,Friday\nE,Fir,1,Saturday", project, performance="Opening")
    assert refs(project) == {"Opening": "A C D", "Saturday": "B"}
    with pytest.raises(InputError, match="no bookings for that performance"):
        load(RUN, added(project, "Monday"), performance="Monday")


def test_a_line_that_names_none_is_placed_with_a_word(load):
    assert refs(load(RUN + "D,Yew,1,"))["Friday"] == "A C D" and "put in the first: Yew (Friday)" in load.notes


def test_too_many_are_refused(load):
    with pytest.raises(InputError, match=r"more than 1,000 performances.*ignore=show"):
        load(HEAD + "\n".join(f"B{n},,1,Night {n}" for n in range(1100)))
