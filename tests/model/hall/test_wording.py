import pytest

from seatdesk.model import FrontBack, InputError, Rules
from seatdesk.model.hall.wording import describe_numbers, describe_rules
from seatdesk.model.sorting import natural_key
from seatdesk.model.units import Units, parse_length


@pytest.mark.parametrize(
    ("labels", "words"),
    [
        ("8 7 6 5", "5-8"),
        ("5 3 1", "1, 3, 5"),
        ("3 1 2 4 9", "1-4, 9"),
        ("10 9", "9-10"),
        ("1-2 1-1 1-3 2-4", "1-1 to 1-3, 2-4"),
    ],
)
def test_seats_read_as_people_say_them(labels, words):
    assert describe_numbers(labels.split()) == words


@pytest.mark.parametrize("labels", ["1 2 10 11", "A B Z AA AB", "A1 A2 A10", "1 1a 2"])
def test_labels_sort_naturally(labels):
    backwards = labels.split()[::-1]
    assert sorted(backwards, key=natural_key) == labels.split()


@pytest.mark.parametrize(("text", "metres"), [("1.5", 1.5), ("1,5", 1.5), ("150cm", 1.5), (" 6 FT ", 1.8288)])
def test_lengths_read_in_any_unit(text, metres):
    assert parse_length(text) == pytest.approx(metres)


@pytest.mark.parametrize("text", ["", "far", "nan", "1.5 furlongs", "1.2.3"])
def test_what_is_no_length_is_refused(text):
    with pytest.raises(InputError, match="not a length"):
        parse_length(text)


def test_rules_read_as_a_sentence():
    assert describe_rules(Rules(gap=2, front_back=FrontBack.DIRECT, distance=1.8288), Units.FEET) == (
        "2 empty seats between parties; nobody directly in front or behind; 6 ft between parties in every direction"
    )
