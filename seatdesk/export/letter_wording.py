"""The words of a letter: the standard texts, the placeholders in them, and what is wrong with a text."""

import re
from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from seatdesk.language import _
from seatdesk.model.hall.geometry import Geometry, geometry_of
from seatdesk.model.hall.wording import describe_people, listed, say_records
from seatdesk.model.letter_texts import LetterTexts
from seatdesk.model.plan.promises import category_of
from seatdesk.model.plan.relocation import CategoryChange, Relocation
from seatdesk.model.project import Project
from seatdesk.model.promise import Heard
from seatdesk.model.series import describe_start

_BRACES = re.compile(r"\{([^{}\n]{0,40})\}|[{}]")
_CATEGORY = "category change"
_PERFORMANCE = "performance change"


class Outcome(StrEnum):
    """The values are the fields of `LetterTexts`."""

    MOVED = "moved"
    LOST = "lost"
    FOUND = "found"


class TextFault(NamedTuple):
    start: int
    end: int
    message: str


def outcome_of(move: Relocation) -> Outcome:
    if not move.after:
        return Outcome.LOST
    return Outcome.MOVED if move.before else Outcome.FOUND


def placeholders() -> dict[str, str]:
    """What each stands for. They are stored in projects, so are not translated."""
    return {
        "name": _("The customer's name"),
        "reference": _("The booking's reference"),
        "contact": _("The customer's contact"),
        "people": _("The size of the party"),
        "event": _("The performance's name"),
        "date": _("The performance's date"),
        "venue": _("The venue's name"),
        "old seats": _("The seats that were promised"),
        "new seats": _("The seats that the party has now"),
        _CATEGORY: _("A sentence, if the category is another"),
        _PERFORMANCE: _("A sentence, if the performance is another"),
    }


def standard_text(project: Project, outcome: Outcome) -> str:
    """It speaks of the event and the date only if the project has them."""
    occasion = _("for {event}") if project.event.strip() else ""
    occasion = " ".join(
        filter(None, (_("your booking {reference}"), occasion, describe_start(project) and _("on {date}")))
    )
    transfer = ("{performance change}",) * bool(project.others)
    middle: tuple[str, ...]
    if outcome is Outcome.MOVED:
        middle = (
            _("We have had to change the seating, and this affects {0}. We are sorry to have to move you."),
            _("Your new place is {new seats}, instead of {old seats}."),
            "{category change}",
            _("Please bring this letter with you. If the new place does not suit you, do get in touch."),
        )
    elif outcome is Outcome.FOUND:
        middle = (
            _("We are glad to say that we have found a place for {0}."),
            *transfer,
            _("Your place is {new seats}."),
            _("Please bring this letter with you. If the place does not suit you, do get in touch."),
        )
    else:
        middle = (
            _("We have had to change the seating, and this affects {0}."),
            *transfer,
            _("We are very sorry that we can no longer offer you your seats ({old seats}), or others in their place."),
            _("Please get in touch with us, so that we can agree what to do about your tickets."),
        )
    paragraphs = (_("Dear {name},"), middle[0].format(occasion), *middle[1:], _("Yours sincerely,\nThe box office"))
    return "\n\n".join(paragraphs)


def text_for(project: Project, outcome: Outcome, texts: LetterTexts) -> str:
    own: str = getattr(texts, outcome)
    return own if own.strip() else standard_text(project, outcome)


def finished_text(project: Project, move: Relocation, texts: LetterTexts) -> str:
    """Braces that hold no placeholder stay as typed. A worse category, or another performance, is always told."""
    values, text = _values(project, move), text_for(project, outcome_of(move), texts)
    for key, is_due in ((_CATEGORY, move.is_downgrade), (_PERFORMANCE, values[_PERFORMANCE])):
        if is_due and key not in map(_key, _BRACES.finditer(text)):
            text = f"{text.rstrip()}\n\n{{{key}}}"
    lines: list[str] = []
    emptied = False
    for typed in text.splitlines():
        line = _BRACES.sub(lambda found: values.get(_key(found), found[0]), typed).rstrip()
        if line or not (typed.strip() or (emptied and lines[-1:] == [""])):  # an emptied line leaves no gap
            lines.append(line)
        emptied = bool(typed.strip()) and not line
    return "\n".join(lines).strip("\n")


def text_faults(project: Project, outcome: Outcome, text: str) -> Iterator[TextFault]:
    known = placeholders()
    empty = {key for key, value in _of_event(project).items() if not value}
    for found in _BRACES.finditer(text):
        if found[1] is None:
            message = _('A "{0}" stands alone, and will be printed as it is.')
        elif _key(found) not in known:
            message = _("{0} is not a placeholder, and will be printed as it is.")
        elif _key(found) in empty:
            message = _("{0} will be left blank, because the project does not have it yet.")
        elif _key(found) == "new seats" and outcome is Outcome.LOST:
            message = _('{0} will read "no seats", because these customers have none.')
        elif _key(found) == "old seats" and outcome is Outcome.FOUND:
            message = _('{0} will read "no seats", or "at another performance", because these customers had none here.')
        else:
            continue
        yield TextFault(found.start(), found.end(), message.format(found[0]))


def describe_categories(geometry: Geometry, move: Relocation) -> str:
    """ "Standard instead of Premium", or "" if the category is the same."""
    if move.category is CategoryChange.SAME:
        return ""
    old, unnamed = category_of(geometry, move.before) or "", _("no category")
    names = dict.fromkeys(seat.category for seat in move.after)
    new = [name or unnamed for name in names if name.casefold() != old.casefold()]
    words = _("{new} instead of {old}") if len(new) == len(names) else _("partly {new} instead of {old}")
    return words.format(new=listed(new), old=old or unnamed)


def _category_sentence(geometry: Geometry, move: Relocation) -> str:
    sentences = {
        CategoryChange.SAME: "",
        CategoryChange.CHEAPER: _("Please note that your new seats are in a cheaper category: {0}."),
        CategoryChange.DEARER: _("Your new seats are in a higher category: {0}."),
        CategoryChange.OTHER: _("Please note that your new seats are in another category: {0}."),
    }
    return sentences[move.category].format(describe_categories(geometry, move))


def _key(found: re.Match[str]) -> str:
    return " ".join((found[1] or "").replace("_", " ").casefold().split())


def _of_event(project: Project) -> dict[str, str]:
    return {"event": project.event.strip(), "date": describe_start(project), "venue": project.venue.name.strip()}


def _values(project: Project, move: Relocation) -> dict[str, str]:
    booking, geometry = project.bookings[move.party], geometry_of(project.venue)
    is_transferred = booking.heard is Heard.OTHER_PERFORMANCE
    values = {
        "name": booking.name.strip() or _("customer"),
        "reference": booking.ref,
        "contact": booking.contact,
        "people": describe_people(booking.size),
        "old seats": say_records(geometry, move.before)
        or (_("at another performance") if is_transferred else _("no seats")),
        "new seats": say_records(geometry, move.after) or _("no seats"),
        _CATEGORY: _category_sentence(geometry, move),
        _PERFORMANCE: _("Please note that your booking has been moved to this performance from another.")
        * is_transferred,
    }
    return {key: " ".join(value.split()) for key, value in (values | _of_event(project)).items()}
