"""What staff are told of where a list's bookings go."""

from collections import Counter
from collections.abc import Iterator

from seatdesk.files.bookings.choices import NEW_PERFORMANCE
from seatdesk.files.bookings.list_update import ListUpdate
from seatdesk.files.bookings.listed_performances import Naming
from seatdesk.files.bookings.report import some
from seatdesk.language import _
from seatdesk.model.series import describe_start, performances
from seatdesk.model.shortening import shortened


def performance_notes(made: ListUpdate) -> Iterator[str]:
    listed = made.listing.sifting.listed
    if made.project.others:
        yield from _destinations(made)
        yield from _parties(made)
    elif (made.project.event, made.project.starts) != (made.before.event, made.before.starts):
        name = ", ".join(filter(None, (made.project.event, describe_start(made.project))))
        yield _('The performance is named from the list: "{0}".').format(shortened(name, 80))
    if listed.has_two_readings and made.destinations.filled:
        example = _("4 March") if listed.month_first else _("3 April")
        yield _("The performances' dates can be read in two ways. A date such as 03/04 was taken as {0}.").format(
            example
        )


def _destinations(made: ListUpdate) -> Iterator[str]:
    destinations, listed = made.destinations, made.listing.sifting.listed.all
    names = made.names
    if len(destinations.filled) > 1:
        counts = Counter(route.to for route in made.routes)
        each_one = [f'"{name}" ({counts[to]:,})' for to, name in names.items() if to in destinations.covered]
        yield _("The list has {0:,} performances, and its bookings go to: {1}.").format(
            len(destinations.filled), some(each_one)
        )
    else:
        to = destinations.ids[destinations.filled[0]] if destinations.filled else min(destinations.covered)
        yield _('The list goes to the performance "{0}".').format(names[to])
    events = {each.performance_id: (each.event, each.starts) for each in performances(made.project)}
    if renamed := [
        f'"{shortened(listed[at].label, 80)}" → "{names[to]}"'
        for at in destinations.filled
        if events[to := destinations.ids[at]]
        != (listed[at].event or events[to][0], listed[at].occasion.starts or events[to][1])
    ]:
        yield _("The project has another name or start for: {0}.").format(some(renamed))
    new = [names[destinations.ids[at]] for at, to in destinations.choices.items() if to == NEW_PERFORMANCE]
    if new and (made.had_bookings or made.before.others):
        yield _("Performances added: {0}.").format(some(new))
    if untouched := [name for to, name in names.items() if to not in made.updates]:
        yield _("Performances left as they are: {0}.").format(some(untouched))


def _parties(made: ListUpdate) -> Iterator[str]:
    if flexible := [each.entry.booking.title for each in made.routes if each.entry.wish.is_flexible]:
        message = _("These parties would take one of several performances, and solving them all decides which: {0}.")
        yield message.format(some(flexible))
    unsaid = [each for each in made.routes if each.entry.wish.naming is Naming.UNSAID and each.allowed[1:]]
    if placed := [f"{each.entry.booking.title} ({made.names[each.to]})" for each in unsaid if not each.old]:
        yield _("These parties name no single performance, and were put in the first: {0}.").format(some(placed))
    if away := [f"{each.entry.booking.title} ({made.names[each.to]})" for each in made.routes if each.is_away]:
        message = _("These parties stay in the performance that they were moved to, whatever the list has: {0}.")
        yield message.format(some(away))
    if moved := [f"{each.old.booking.title} ({made.names[each.to]})" for each in made.transfers]:
        yield _("The list moves these parties to another performance: {0}.").format(some(moved))
