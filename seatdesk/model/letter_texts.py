"""What staff write to the customers who move, lose their place or get one."""

from msgspec import Struct

from seatdesk.language import _
from seatdesk.model.errors import MAX_LETTER_LENGTH, InputError


class LetterTexts(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """Each may hold placeholders such as {name}. An empty one stands for the standard text."""

    moved: str = ""
    lost: str = ""
    found: str = ""

    def __post_init__(self) -> None:
        if (length := max(len(self.moved), len(self.lost), len(self.found))) > MAX_LETTER_LENGTH:
            message = _("The text of a letter has {length:,} characters; seatdesk takes at most {limit:,}.")
            raise InputError(message.format(length=length, limit=MAX_LETTER_LENGTH))
