"""Reading seats from one text, such as "Stalls, Row J, Seats 1-4". The venue's own names settle what is unclear."""

import re
from collections.abc import Callable, Iterator

from seatdesk.files.bookings.seats.directory import SeatDirectory
from seatdesk.files.bookings.seats.labels import (
    AREA_WORDS,
    ROW_WORDS,
    SEAT_WORDS,
    SEPARATORS,
    TABLE_WORDS,
    SeatName,
    bare_label,
    spelling,
    words_of,
)

Span = Callable[[SeatDirectory, SeatName, SeatName], list[SeatName]]

_AND = (*SEPARATORS, "and", "und", "en", "et")
_TO = ("-", "to", "thru", "through", "bis", "tot", "al")
_KEYWORDS = frozenset((*_AND, *_TO, *ROW_WORDS, *SEAT_WORDS, *AREA_WORDS))
_LIKE_A_LABEL = re.compile(r".*\d.*|\w{1,2}(-\w{1,2})?")
_ROW_AND_SEAT = re.compile(r"([^\W\d_]{1,3})[-._]?(\d.*)|(\d+)[-._]?([^\W\d_])|(\w+)[-._](\w+)")
_BRACKETED = re.compile(r"\(([^()\d]*)\)")
_LONGEST_LABEL = 60


class SeatText:
    """`names` has the seats that a text names. `given` is what the line's other columns say of them."""

    def __init__(self, directory: SeatDirectory, text: str, given: SeatName, span: Span) -> None:
        self._directory, self._given, self._span = directory, given, span
        self._words = words_of(_BRACKETED.sub(lambda found: found[0] * directory.is_area(found[1]), text))
        self._keys = [*map(spelling, self._words), "", ""]
        self._at = 0
        self._here = given
        """The area and row that the words so far have led to."""
        self._is_new_area = True
        self.names: list[SeatName] = []
        while self._at < len(self._words):
            self._step()
        if not self._is_new_area:  # as in "J12 Stalls"
            self.names = [it._replace(areas=self._here.areas) if it.areas == given.areas else it for it in self.names]

    def _step(self) -> None:
        key, directory = self._keys[self._at], self._directory
        if length := self._area_length():
            self._enter_area(self._take(length))
        elif key in ROW_WORDS and self._keys[self._at + 1]:
            self._at += 1
            self._enter_row(self._take(self._length(directory.is_row) or 1), at_table=key in TABLE_WORDS)
        elif key in SEAT_WORDS and self._keys[self._at + 1] not in ("", *SEAT_WORDS):
            self._at += 1
            self._add_seats()
        elif key in AREA_WORDS and self._keys[self._at + 1]:
            self._enter_area(self._take(2))
        elif key in _TO and self.names and self._is_new_area and self._is_label(self._at + 1):
            self._at += 1
            self._extend_to(self._take(self._length(directory.is_label) or 1))
        elif key in _KEYWORDS and not directory.is_row(key):
            self._at += 1
        elif length := self._row_length():
            self._enter_row(self._take(length))
        elif self._is_label(self._at) or self._length(directory.is_label):
            self._add_seats()
        else:
            length = 1
            while self._keys[self._at + length] not in ("", *_KEYWORDS) and not self._is_label(self._at + length):
                length += 1
            self._enter_area(self._take(length))

    def _take(self, length: int) -> str:
        self._at += length
        return " ".join(self._words[self._at - length : self._at])

    def _length(self, is_known: Callable[[str], bool]) -> int:
        """Of the longest name that begins here, in words."""
        words = self._words[self._at : self._at + self._directory.most_words]
        return next((length for length in range(len(words), 0, -1) if is_known(" ".join(words[:length]))), 0)

    def _is_label(self, at: int) -> bool:
        key = self._keys[at]
        return key not in _KEYWORDS and bool(_LIKE_A_LABEL.fullmatch(key) or self._directory.is_label(key))

    def _after(self, length: int) -> int:
        """Where the next word but a separator is."""
        return self._at + length + (self._keys[self._at + length] in (*SEPARATORS, "-"))

    def _area_length(self) -> int:
        """A section called "A" or "101" is one only at the start, and before a row."""
        length = self._length(self._directory.is_area)
        if length != 1 or not _LIKE_A_LABEL.fullmatch(self._keys[self._at]):
            return length
        after = self._after(1)
        is_first = not self._at or self._keys[self._at - 1] == ";" or not self._is_new_area
        is_before_row = self._keys[after] in ROW_WORDS or (
            not self._here.row
            and self._directory.is_row(self._keys[after])
            and self._is_label(self._after(after - self._at + 1))
        )
        is_no_row = not self._directory.is_row(self._keys[self._at]) and not self._here.row and self._keys[after]
        return int(bool(is_first and (is_before_row or is_no_row)))

    def _row_length(self) -> int:
        """For a row that comes without the word, as in "J 12"; 0 if none does."""
        key, directory, here = self._keys[self._at], self._directory, self._here
        length = self._length(directory.is_row) or int((key.isalpha() and len(key) <= 2) or key.isdecimal())
        after = self._after(length)
        if not length or self._keys[after] in SEAT_WORDS:
            return length
        found = directory.find(here._replace(label=key))
        if not self._is_label(after) or (len(found) == 1 and self._keys[after][0].isdecimal() == key[0].isdecimal()):
            return 0
        if key.isdecimal():
            is_listed = self._keys[after - 1] in (",", ";", "&", "+") and self._is_new_area
            return int(not here.row and not is_listed)
        return length if self._keys[after][0].isdecimal() or not here.row else 0

    def _enter_area(self, name: str) -> None:
        areas = self._given.areas if self._is_new_area else self._here.areas
        row = self._here.row if not self.names else self._given.row
        self._here = self._here._replace(areas=(*areas, name), row=row)
        self._is_new_area = False

    def _enter_row(self, label: str, *, at_table: bool = False) -> None:
        self._here = self._here._replace(row=label, at_table=at_table)
        self.names = [it if it.row else it._replace(row=label, at_table=at_table) for it in self.names]

    def _add_seats(self) -> None:
        word = self._take(self._length(self._directory.is_label) or 1)
        names = self._seats_in(word)
        if not any(map(self._directory.find, names)) and self._is_joined_up(word):
            self._at -= 1
            self._words[self._at : self._at + 1] = parts = re.findall("[^-_]+", word)
            self._keys[self._at : self._at + 1] = map(spelling, parts)
            return
        self.names += names
        self._here = names[-1]._replace(label="")
        self._is_new_area = True

    def _is_joined_up(self, word: str) -> bool:
        """As "Stalls-J-12" is."""
        first, *rest = re.split("[-_]", word)
        return bool(rest) and not self._here.row and " " not in word and self._directory.is_area(first)

    def _seats_in(self, word: str) -> list[SeatName]:
        directory, here = self._directory, self._here
        if "-" not in word or len(word) > _LONGEST_LABEL or directory.find(here._replace(label=word)):
            return [self._seat(word, here)]
        ranges = []
        for hyphen in re.finditer("-", word):
            first = self._seat(word[: hyphen.start()], here)
            last = self._seat(word[hyphen.end() :], first)
            if names := self._span(directory, first, last):
                if len(directory.find(first)) == len(directory.find(last)) == 1:
                    return names
                ranges += [names] * bool(first.row or not directory.is_row(first.label))
        whole = self._seat(word, here)
        return [whole] if directory.find(whole) or not ranges else ranges[0]

    def _extend_to(self, word: str) -> None:
        first = self.names.pop()
        whole = first._replace(label=f"{first.label}-{word}")
        self.names += self._span(self._directory, first, self._seat(word, first)) or [whole]

    def _seat(self, word: str, here: SeatName) -> SeatName:
        readings = list(self._readings(word, here))
        return next(filter(self._directory.find, readings), readings[0])

    def _readings(self, word: str, here: SeatName) -> Iterator[SeatName]:
        """The likeliest first. A row that the line gives in a column of its own holds for all its seats."""
        whole, found = here._replace(label=word), _ROW_AND_SEAT.fullmatch(word)
        if not found or (here.row and (self._directory.find(whole) or (not found[1] and not found[3]))):
            yield whole
            return
        row, label = filter(None, found.groups())
        if not self._directory.is_row(self._given.row) or bare_label(row) == bare_label(self._given.row):
            yield here._replace(row=row, label=label)
        yield whole
        if not self._given.row:
            yield here._replace(row="", label=word)
            if found[3]:  # "12J" for seat 12 of row J
                yield here._replace(row=label, label=row)
