"""The start of a performance, as someone types it."""

import re
from contextlib import suppress
from datetime import date

from seatdesk.files.tables.dates import NO_YEAR, moment_in, readings

_DOTTED_CLOCK = re.compile(r"(?<![^\s,])(\d\d?)\.(\d\d)$")
_CLOCK = re.compile(r"\d:\d")
_YEARS_TO_A_LEAP_DAY = 8


def typed_start(text: str, today: date, present: str = "") -> str:
    """As `Project.starts` holds it, or "" if no day can be read.

    A day without a year is the next such day. A time alone is on the day of the `present` start.
    """
    text = _DOTTED_CLOCK.sub(r"\1:\2", text.strip())
    moment = moment_in(text, month_first=next(iter(readings([text]))))
    if moment is None or (moment.clock is None and _CLOCK.search(text)):
        return ""
    day = present[:10] if moment.day is None else _with_year(moment.day, today).isoformat()
    return f"{day}T{moment.clock:%H:%M}" if day and moment.clock is not None else day


def _with_year(day: date, today: date) -> date:
    for year in range(today.year, today.year + _YEARS_TO_A_LEAP_DAY + 1) if day.year == NO_YEAR else ():
        with suppress(ValueError):
            if (dated := day.replace(year=year)) >= today:
                return dated
    return day
