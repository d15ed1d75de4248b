"""What staff answered about a file, kept in the settings for the next file with the same headings."""

import hashlib

import msgspec

from seatdesk.files.tables.answers import Answers
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import plain
from seatdesk.ui.settings import settings


def remembered(table: HeadedSheet) -> Answers:
    try:
        return msgspec.json.decode(str(settings().value(_key(table), "{}")), type=Answers)
    except msgspec.MsgspecError:  # the settings were edited, so the preview asks again
        return Answers()


def remember(table: HeadedSheet, answers: Answers) -> None:
    if table.header_at is not None:
        settings().setValue(_key(table), msgspec.json.encode(answers).decode())


def _key(table: HeadedSheet) -> str:
    headings = "\n".join(map(plain, table.header))
    return f"imports/{hashlib.blake2b(headings.encode(), digest_size=10).hexdigest()}"
