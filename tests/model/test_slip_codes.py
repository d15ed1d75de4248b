import pytest
from msgspec.structs import replace

from seatdesk.model.plan.edits import with_bookings
from seatdesk.model.series import added, switched
from seatdesk.model.slip_codes import SlipStanding, booking_of_code, slip_code, spaced
from tests.halls import project_of, rows_of

SHOW = replace(project_of(rows_of(9), [1, 2, 3]), event="Hamlet", starts="2027-01-08T19:30")
CODE = slip_code(SHOW, SHOW.bookings[1])
AZERTY = str.maketrans("1234567890", "&é\"'(-è_çà")


@pytest.mark.parametrize("typed", [CODE, f" {spaced(CODE)}\r", CODE.translate(AZERTY)])
def test_a_code_finds_its_party_on_any_keyboard(typed):
    assert CODE.isdecimal() and len(CODE) == 12
    assert booking_of_code(SHOW, typed) == (SlipStanding.HERE, 1, 1, "")


def test_a_code_outlasts_renaming_and_cancellations_of_others():
    later = with_bookings(SHOW, SHOW.bookings[1:])
    renamed = replace(later.bookings[0], ref="X9", name="Another")
    later = replace(later, event="Hamlet, Prince of Denmark", bookings=(renamed, later.bookings[1]))
    assert slip_code(later, renamed) == CODE
    assert booking_of_code(later, CODE).party == 0


def test_a_cancelled_booking_is_gone_even_when_its_reference_is_used_again():
    later = with_bookings(SHOW, SHOW.bookings[::2])
    assert booking_of_code(with_bookings(later, SHOW.bookings), CODE).standing is SlipStanding.GONE


def test_a_slip_of_another_performance_or_project_admits_nobody():
    both = added(SHOW, "Lear", "2027-01-09T19:30", copy_bookings=True)
    assert booking_of_code(both, CODE)[:3] == (SlipStanding.OTHER_PERFORMANCE, 1, 1)
    assert "Hamlet" in booking_of_code(both, CODE).message
    assert booking_of_code(switched(both, 1), CODE).standing is SlipStanding.HERE
    assert booking_of_code(SHOW, slip_code(both, both.bookings[0])).standing is SlipStanding.OTHER_OCCASION
    assert booking_of_code(replace(SHOW, starts="2027-01-15T19:30"), CODE).standing is SlipStanding.OTHER_OCCASION


def test_a_wrong_digit_or_a_swap_is_no_code():
    wrong = {CODE[:at] + digit + CODE[at + 1 :] for at in range(12) for digit in "0123456789"}
    wrong |= {CODE[:at] + CODE[at + 1] + CODE[at] + CODE[at + 2 :] for at in range(11)}
    assert not any(booking_of_code(SHOW, text) for text in (wrong - {CODE}) | {"", "Smith", "9" * 9000, "0" * 11 + "1"})
