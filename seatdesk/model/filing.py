"""The name under which an usher looks for a party."""

import re

from seatdesk.model.bookings import Booking

_TITLE = (
    r"(?:mr|mrs|ms|miss|mx|dr|prof|professor|rev|revd|sir|dame|the|herrn?|frau|fam|familie"
    r"|mme|mlle|monsieur|madame|mademoiselle|famille|m(?=\.? (?:et|&) )|dhr|mevr|mevrouw|meneer|mw|drs|ir"
    r"|sr|sra|srta|señora?|dra|dña|familia|sig\.ra|sig|signor[ae]?|dott\.ssa|dott|ing|famiglia)"
)
_AND = r"(?:&|and|und|et|en|y|e)"
_TITLES = re.compile(rf"^(?:{_TITLE}(?:\.? |\.)(?:{_AND} (?={_TITLE}\b))?)+(?=\S)", re.IGNORECASE)
_NOT_SPOKEN = re.compile(r"^\W+|['’]")


def without_titles(name: str) -> str:
    """ "Mr and Mrs Fir" gives "Fir". A name that is only a title stays."""
    return _TITLES.sub("", " ".join(name.split()))


def is_part_of(surname: str, name: str) -> bool:
    return bool(surname) and any(f" {surname}{after}" in f" {name} " for after in " ,")


def filed_under(booking: Booking) -> tuple[str, str]:
    """What to sort by, and then what tells namesakes apart. A party without a name goes by its reference."""
    surname, rest = _parted(booking)
    return _NOT_SPOKEN.sub("", without_titles(surname) or booking.ref), without_titles(rest)


def surname_first(booking: Booking) -> str:
    """ "Fir, Dr Ann", or the name as it is if the surname is not known."""
    return ", ".join(filter(None, _parted(booking)))


def _parted(booking: Booking) -> tuple[str, str]:
    """A surname that is no longer in the name, because the party was renamed, does not count."""
    name, surname = booking.name.strip(), booking.surname
    if not is_part_of(surname, name):
        return name, ""
    before, _surname, after = name.rpartition(surname)
    return surname, " ".join(f"{before} {after}".split()).strip(", ")
