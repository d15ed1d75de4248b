import pytest
from msgspec.structs import replace

from seatdesk.export.guests import table_list
from seatdesk.export.lists import tape_list
from seatdesk.export.poster import poster_entries
from seatdesk.model.plan.occupancy import occupancy_of
from tests.chart.halls import church, gala, in_order
from tests.export.reading import printed
from tests.halls import listed_backwards, project_of, rows_of

pytestmark = pytest.mark.usefixtures("qapp")


def guests_of(project):
    return [guest for booking in project.bookings for guest in booking.guests]


def test_a_small_table_plan_has_every_guest_on_its_one_page(tmp_path):
    project = in_order(gala(2, apart=6), [4, 6], named=True)
    (page,) = printed(tmp_path, project, parts=("chart",))
    assert all(guest.replace(" ", "") in page.replace(" ", "") for guest in guests_of(project))


def test_a_crowded_table_plan_has_every_guest_on_further_pages(tmp_path):
    project = in_order(gala(12, apart=3.4), [4, 6], named=True)
    first, *further = printed(tmp_path, project, parts=("chart",))
    assert "from page 2" in first
    assert all(guest.replace(" ", "") in "".join(further).replace(" ", "") for guest in guests_of(project))


def test_without_names_no_part_about_tables_has_one(tmp_path):
    project = in_order(gala(1), [10, 8], named=True)
    text = " ".join(printed(tmp_path, project, parts=("chart", "tables", "poster"), names=False))
    assert "Booking B1 Table 1" in text
    assert not any(word in text for guest in guests_of(project) for word in guest.split())


def test_the_poster_has_guests_by_surname_and_parties_whose_people_are_not_named():
    parties = [
        {"size": 3, "name": "Zed Ltd", "guests": ("Ann Yew Jr", "Élm, Bo")},
        {"size": 2, "name": "Cy van Oak", "surname": "van Oak", "guests": ("Cy van Oak", "Dr Di Alder")},
        {"size": 12, "name": "The Choir", "rows": 2},
        {"size": 1, "name": "Not seated"},
    ]
    project = project_of(gala(3), parties, {"B1": [1, 2, 3], "B2": [31, 32], "B3": range(15, 27)})
    assert poster_entries(occupancy_of(project)) == [
        ("A", "Alder, Dr Di", "Top table"),
        ("C", "The Choir", "Table 2, Table 3"),
        ("E", "Élm, Bo", "Table 1"),
        ("V", "van Oak, Cy", "Top table"),
        ("Y", "Yew, Ann Jr", "Table 1"),
        ("Z", "Zed Ltd", "Table 1"),
    ]


def test_the_list_by_table_shares_out_a_party_at_two_tables_and_drops_no_guest():
    party = {"size": 4, "rows": 2, "guests": tuple("ABCDE")}
    listed = table_list(occupancy_of(project_of(gala(2), [party], {"B1": [1, 2, 15, 16]})))
    assert [(line[0], *line[5:8]) for line in listed.lines] == [
        ("Table 1", "2", "A; B", "Table 2"),
        ("Table 2", "2", "C; D; E", "Table 1"),
    ]
    assert "order of the booking" in listed.lead


def test_without_tables_their_parts_say_so(tmp_path):
    pages = printed(tmp_path, project_of(rows_of(3), [1], {"B1": [1]}), parts=("tables", "poster"))
    assert ["Nobody is seated at a table." in page for page in pages] == [True, True]


@pytest.mark.parametrize("listed", [lambda venue: venue, listed_backwards])
@pytest.mark.parametrize(("front", "tape"), [(-3, "0 m to 0.5 m, 1.5 m to 2 m"), (3, "2 m to 2.5 m, 3.5 m to 4 m")])
def test_tape_is_measured_from_the_left_of_those_who_sit_on_the_bench(listed, front, tape):
    venue = replace(listed(church(1)), focal_point=(4, front))
    (line,) = tape_list(occupancy_of(project_of(venue, [2], {"B1": [2, 3]}, gap=1))).lines
    assert line[2].startswith("Bench 1") and line[2].endswith(f"8: {tape}")
