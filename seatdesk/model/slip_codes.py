"""The code on a slip. It is all digits, so that a scanner can type it whatever the keyboard's layout.

In order: the length of the performance's id, that id, the party's number, four digits for the occasion, and two check
digits. Ids and numbers start from 1 in every file, so the occasion is what tells tonight's slips from last week's.
"""

from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple
from zlib import crc32

from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.plan.party_numbers import party_numbers
from seatdesk.model.project import Project
from seatdesk.model.series import performance_titles, performances, switched

_SHORTEST, _LONGEST = 12, 27
_UNSHIFTED_DIGITS = ("à&é\"'(-è_ç", "à&é\"'(§è!ç", "é+ěščřžýáí", "é+ľščťžýáí")
"""What the keys 0 to 9 give on French, Belgian, Czech and Slovak keyboards, whose digits need Shift."""


class SlipStanding(Enum):
    HERE = auto()
    """For a booking of the performance that the project shows."""
    OTHER_PERFORMANCE = auto()
    """For a booking of another performance of this project."""
    GONE = auto()
    """Its booking has been cancelled, or moved to another performance."""
    OTHER_OCCASION = auto()
    """From another project, or from before the performance's start or name was changed."""


class ScannedSlip(NamedTuple):
    standing: SlipStanding
    performance_id: int | None = None
    party: int | None = None
    """The booking's position in that performance."""
    message: str = ""
    """Why it does not admit anyone here; "" if it does."""


def slip_code(project: Project, booking: Booking) -> str:
    """For a booking of the performance that the project shows."""
    performance = str(project.performance_id)
    if len(performance) == 9:  # python-barcode drops a leading 99
        performance = f"0{performance}"
    digits = f"{len(performance) % 10}{performance}{_numbers(project)[booking.ref]:04}{_occasion(project)}"
    return f"{digits}{98 - int(digits) * 100 % 97:02}"


def spaced(code: str) -> str:
    """In fours, to be read out or typed."""
    return " ".join(code[at : at + 4] for at in range(0, len(code), 4))


def booking_of_code(project: Project, text: str) -> ScannedSlip | None:
    """None if the text is no slip's code."""
    if not (code := _code_in(text)):
        return None
    end = 1 + (int(code[0]) or 10)
    performance_id, number = int(code[1:end]), int(code[end:-6])
    is_known = any(each.performance_id == performance_id for each in performances(project))
    if not is_known or _occasion(show := switched(project, performance_id)) != code[-6:-2]:
        message = _("This slip was printed for another performance. Check it, and search by name if it is right.")
        return ScannedSlip(SlipStanding.OTHER_OCCASION, message=message)
    if number not in (numbers := party_numbers(show)):
        message = _("This slip is for party {0}, whose booking has been cancelled or moved to another performance.")
        return ScannedSlip(SlipStanding.GONE, performance_id, message=message.format(number))
    party = numbers.index(number)
    if performance_id == project.performance_id:
        return ScannedSlip(SlipStanding.HERE, performance_id, party)
    message = _("This slip is for another performance: {0}.").format(performance_titles(project)[performance_id])
    return ScannedSlip(SlipStanding.OTHER_PERFORMANCE, performance_id, party, message)


@lru_cache(maxsize=2)
def _numbers(project: Project) -> dict[str, int]:
    return dict(zip((booking.ref for booking in project.bookings), party_numbers(project), strict=True))


def _occasion(project: Project) -> str:
    """A venue and a time of day leave no doubt, so the event may then be renamed."""
    when = project.starts if "T" in project.starts else f"{project.starts or project.date}{project.event}"
    letters = "".join(filter(str.isalnum, f"{project.venue.name}{when}".casefold()))
    return f"{crc32(letters.encode()) % 10_000:04}"


def _code_in(text: str) -> str:
    typed = "".join(text.split()).lower()
    readings = (typed.translate(str.maketrans(keys, "0123456789")) for keys in _UNSHIFTED_DIGITS)
    return next(filter(_is_code, (typed.replace("-", ""), *readings)), "")


def _is_code(digits: str) -> bool:
    if not (digits.isascii() and digits.isdecimal() and _SHORTEST <= len(digits) <= _LONGEST):
        return False
    return int(digits) % 97 == 1 and len(digits) >= _SHORTEST - 1 + (int(digits[0]) or 10)
