from itertools import pairwise

from seatdesk.model.sorting import name_key, natural_key


def test_names_go_by_their_letters_and_then_their_numbers():
    names = ["", "9", "10", "ann", "Ann2", "Ann10", "Ann10b", "Ann 2", "ann 010", "Ann Lee", "Anna", "Bo"]
    assert all(name_key(first) < name_key(second) for first, second in pairwise(names))


def test_single_letters_come_before_pairs():
    labels = ["2", "10", "A", "b", "Z", "AA", "ab", "ZZ", "Box 2", "Box 10"]
    assert all(natural_key(first) < natural_key(second) for first, second in pairwise(labels))
