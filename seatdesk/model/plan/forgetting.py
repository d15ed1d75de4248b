"""Taking out of a performance all that says who its customers were."""

import re
from collections.abc import Callable
from functools import partial

from msgspec.structs import replace

from seatdesk.model.bookings import Booking
from seatdesk.model.plan.edits import new_refs
from seatdesk.model.project import Hold, Project
from seatdesk.model.series import changed_in, performances

_WORD = re.compile(r"[^\W\d_]{3,}")
_PHONE = re.compile(r"\+[\d ()./-]{7,}|\(?0\d+\)?[ ./-][\d ./-]{6,}")
_FEWEST_PHONE_DIGITS = 7

_Customer = tuple[str, str, tuple[str, ...]]


def anonymous(booking: Booking) -> Booking:
    return replace(booking, name="", surname="", guests=(), contact="", notes="")


def forgotten(project: Project) -> Project:
    """The performance that is shown, without names, guests, contacts, notes and cancelled bookings."""
    project = _without_details(lambda _booking: True, project)
    return replace(project, cancelled=(), holds=tuple(Hold(seat=each.seat) for each in project.holds))


def forgotten_in_copy(copy: Project, project: Project) -> Project:
    """An earlier state of a project, without the customers of the performance that the project shows.

    That includes bookings that were then in another performance, and have been moved since.
    """
    ours = _customers((*project.bookings, *project.cancelled))
    now = {each.performance_id: each.bookings for each in project.others}
    for each in performances(copy):
        if each.performance_id == project.performance_id:
            copy = changed_in(copy, each.performance_id, forgotten)
        elif moved := (ours & _customers(each.bookings)) - _customers(now.get(each.performance_id, ())):
            copy = changed_in(copy, each.performance_id, partial(_without_details, partial(_is_among, moved)))
    return copy


def has_same_performance(other: Project, project: Project) -> bool:
    """Whether a project of unknown origin holds the performance that is shown, with some of the same customers."""
    return any(
        (each.performance_id, each.event, each.starts, each.date)
        == (project.performance_id, project.event, project.starts, project.date)
        and _customers(each.bookings) & _customers(project.bookings)
        for each in performances(other)
    )


def _customers(bookings: tuple[Booking, ...]) -> set[_Customer]:
    return set(map(_customer, bookings)) - {("", "", ())}


def _customer(booking: Booking) -> _Customer:
    return booking.name or booking.ref * _is_personal(booking), booking.contact, booking.guests


def _is_among(customers: set[_Customer], booking: Booking) -> bool:
    return _customer(booking) in customers


def _without_details(is_chosen: Callable[[Booking], bool], project: Project) -> Project:
    personal = [each.ref for each in project.bookings if is_chosen(each) and _is_personal(each)]
    refs = {each.ref: each.ref for each in project.bookings}
    refs |= zip(personal, new_refs(project, len(personal)), strict=True)

    def cleaned(booking: Booking) -> Booking:
        if not is_chosen(booking):
            return replace(booking, near=refs.get(booking.near, booking.near))
        ref, near = refs[booking.ref], refs.get(booking.near, "")
        return replace(anonymous(booking), ref=ref, near=near)

    plan = tuple(replace(each, booking=refs[each.booking]) for each in project.plan)
    return replace(project, bookings=tuple(map(cleaned, project.bookings)), plan=plan)


def _is_personal(booking: Booking) -> bool:
    """Whether the reference is an email address, a phone number or a name, and no mere code."""
    ref, digits = booking.ref, re.sub(r"\D", "", booking.ref)
    words = set(_WORD.findall(ref.casefold()))
    names = _WORD.findall(" ".join((booking.name, booking.surname, *booking.guests)).casefold())
    is_code = bool(digits) or (ref.isupper() and " " not in ref)
    return (
        "@" in ref
        or bool(_PHONE.fullmatch(ref))
        or (len(digits) >= _FEWEST_PHONE_DIGITS and digits.lstrip("0") in re.sub(r"\D", "", booking.contact))
        or any(name in word if len(name) > 3 else name == word for name in names for word in words)
        or ref.casefold() == booking.name.casefold()
        or (bool(words) and not is_code)
    )
