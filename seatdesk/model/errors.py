"""The one error that users are meant to read, and the limits past which input is refused."""

MAX_SEATS = 100_000
MAX_BOOKINGS = 100_000
MAX_PERFORMANCES = 1_000
MAX_PARTY = 1_000
MAX_PARTY_NUMBER = 1_000_000_000
MAX_ROWS = 50
MAX_GAP = 50
MAX_DISTANCE = 1_000.0
MAX_COORDINATE = 100_000.0
MAX_PRICE = 10_000_000
MAX_LETTER_LENGTH = 20_000
MAX_SEAT_PAIRS = 15_000_000
MAX_SPOT_SEATS = 60_000_000
LARGEST_NUMBER = 2**53


class InputError(ValueError):
    """Input that seatdesk refuses. The message names the cause and is fit to show as it is."""
