import pytest
from PySide6.QtCore import QLocale

from seatdesk.export.door_list import door_order
from seatdesk.model import Booking
from tests.export.reading import printed
from tests.halls import grid, project_of

pytestmark = pytest.mark.usefixtures("qapp")


def in_order(*names):
    """A surname that a list gave apart follows a bar."""
    bookings = [
        Booking(ref=f"B{at}", size=1, name=name.replace("|", ""), surname=name.partition("|")[2])
        for at, name in enumerate(names)
    ]
    return [names[party] for party in door_order(bookings)]


@pytest.mark.parametrize(
    "names",
    [
        ["Zoe |Ash", "Mr Birch", "Dr. Élm", "Frau Prof. Dr. Fir", "Mr & Mrs Gum", "Sig.ra Olmo", "Abe |Yew"],
        ["Dr Al |Fir", "Bo |Fir", "Al |Fir Tree", "Firth"],
        ["Ash", "", "Drew", "Łuk", "Mrs", "Oak", "O'Brien", "Ødegård", "Party 2", "party 10", "The Quinces", "Rowan"],
    ],
)
def test_names_go_by_surname_without_titles(names):
    assert in_order(*reversed(names)) == names


def test_the_alphabet_is_that_of_the_language():
    usual = QLocale()
    QLocale.setDefault(QLocale("sv_SE"))
    try:
        assert in_order("Åberg", "Berg", "Zorn") == ["Berg", "Zorn", "Åberg"]
    finally:
        QLocale.setDefault(usual)


def test_the_list_shows_surnames_first_with_needs(tmp_path):
    parties = [
        {"size": 1, "name": "Ann Fir", "surname": "Fir", "wheelchairs": 1, "notes": "Access needs: ramp"},
        {"size": 1, "name": ""},
        {"size": 1, "name": "Al Gum", "surname": "Former"},
    ]
    (page,) = printed(tmp_path, project_of(grid("Wooo"), parties, {"B1": [1]}), parts=("door",))
    assert page.index("Al Gum") < page.index("Booking B2") < page.index("Fir, Ann")
    assert "1 wheelchair Access needs: ramp" in page
