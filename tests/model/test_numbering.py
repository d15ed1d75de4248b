from itertools import islice

import pytest

from seatdesk.model import InputError
from seatdesk.model.numbering import Numbering, SeatOrder, SeatSeries
from seatdesk.model.sorting import natural_key


@pytest.mark.parametrize(
    ("scheme", "labels"),
    [
        ({}, "A B C D"),
        ({"first_row": "G", "skipped_rows": ("I", "O")}, "G H J K"),
        ({"first_row": "Y"}, "Y Z AA AB"),
        ({"first_row": "Y", "doubled_letters": True}, "Y Z AA BB"),
        ({"first_row": "AG", "skipped_rows": ("I",)}, "AG AH AJ AK"),
        ({"first_row": "I", "skipped_rows": ("I",)}, "J K L M"),
        ({"first_row": "11", "skipped_rows": ("13",)}, "11 12 14 15"),
        ({"first_row": "0"}, "0 1 2 3"),
    ],
)
def test_row_labels(scheme, labels):
    assert list(islice(Numbering(**scheme).row_labels(), 4)) == labels.split()


@pytest.mark.parametrize(
    ("scheme", "labels"),
    [
        ({}, "1 2 3 4"),
        ({"seat_order": SeatOrder.FROM_RIGHT, "first_seat": 101}, "104 103 102 101"),
        ({"seat_series": SeatSeries.ODD}, "1 3 5 7"),
        ({"seat_series": SeatSeries.EVEN, "seat_order": SeatOrder.FROM_RIGHT}, "8 6 4 2"),
        ({"seat_series": SeatSeries.ODD, "first_seat": 10}, "11 13 15"),
        ({"seat_order": SeatOrder.CENTRE_ODD_LEFT}, "5 3 1 2 4 6"),
        ({"seat_order": SeatOrder.CENTRE_ODD_RIGHT}, "4 2 1 3 5"),
    ],
)
def test_seat_labels(scheme, labels):
    assert Numbering(**scheme).seat_labels(len(labels.split())) == labels.split()


def test_row_labels_are_in_natural_order():
    labels = list(islice(Numbering().row_labels(), 500))
    assert sorted(labels, key=natural_key) == labels


@pytest.mark.parametrize(
    "scheme",
    [{"first_row": ""}, {"first_row": "A1"}, {"first_seat": -1}, {"skipped_rows": tuple(map(chr, range(65, 91)))}],
)
def test_a_scheme_that_cannot_label_is_refused(scheme):
    with pytest.raises(InputError):
        Numbering(**scheme)
