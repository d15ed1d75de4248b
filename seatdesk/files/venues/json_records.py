"""A JSON list with an object for each seat or row, as the sheet that it amounts to."""

from typing import Any

import msgspec

from seatdesk.files.tables.decoding import Decoded
from seatdesk.files.tables.sheet import Sheet, check_extent
from seatdesk.files.venues.pretix_format import text_of


def records_sheet(source: str, decoded: Decoded) -> Sheet | None:
    """The list may stand alone or under the key "seats". None if the text is anything else."""
    try:
        records = msgspec.json.decode(decoded.text.encode(errors="replace"))
    except (msgspec.MsgspecError, RecursionError):
        return None
    records = records.get("seats") if isinstance(records, dict) else records
    if not isinstance(records, list) or not records or not all(isinstance(each, dict) and each for each in records):
        return None
    flat = [_flattened(record) for record in records]
    header = tuple(dict.fromkeys(key for record in flat for key in record))
    check_extent(source, len(flat), len(header))
    lines = [line for line in (header, *(tuple(each.get(key, "") for key in header) for each in flat)) if any(line)]
    return Sheet(source, lines, range(len(lines)), code_page=decoded.guess) if lines else None


def _flattened(record: dict[str, Any]) -> dict[str, str]:
    """The x of a "position" goes under "position x"."""
    flat = {}
    for key, value in record.items():
        for name, part in value.items() if isinstance(value, dict) else [("", value)]:
            flat[text_of(f"{key} {name}")] = _cell(part)
    return flat


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return text_of(", ".join(str(each) for each in value if isinstance(each, str | int)))
    return text_of(value) if isinstance(value, str | int) else repr(value) if isinstance(value, float) else ""
