"""How good a plan is, and why parties were left out of it."""

from functools import lru_cache

from seatdesk.language import _, ngettext
from seatdesk.model.bookings import Needs
from seatdesk.model.errors import InputError
from seatdesk.model.hall.block_shapes import shapes
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.large_parties import largest_block
from seatdesk.model.plan.occupancy import Occupancy, occupancy_of
from seatdesk.model.plan.proof import proved_bound
from seatdesk.model.project import Project


def summary(project: Project) -> str:
    """ "412 of 430 people seated · 39% of seats · No plan seats more"."""
    occupancy = occupancy_of(project)
    booked = sum(booking.size for booking in project.bookings)
    capacity = occupancy.house.capacity
    if not booked:
        return ngettext("{0:,} seat · No bookings yet", "{0:,} seats · No bookings yet", capacity).format(capacity)
    seated = ngettext("{0:,} of {1:,} person seated", "{0:,} of {1:,} people seated", booked)
    parts = [seated.format(occupancy.people, booked), _("{0:.0%} of seats").format(occupancy.people / max(capacity, 1))]
    if count := len(breaches(project)):
        parts.append(ngettext("{0:,} breach of the rules", "{0:,} breaches of the rules", count).format(count))
    elif occupancy.people == booked:
        parts.append(_("Everyone has a seat"))
    elif (bound := proved_bound(project)) is not None and bound >= occupancy.people:
        more = bound - occupancy.people
        parts.append(_("At most {0:,} more could fit").format(more) if more else _("No plan seats more"))
    return " · ".join(parts)


@lru_cache(maxsize=4)
def reasons_left_out(project: Project) -> dict[int, str]:
    """A sentence for each party without seats, by its position in `project.bookings`."""
    occupancy = occupancy_of(project)
    needs = {party: project.bookings[party].needs for party in occupancy.unseated}
    try:
        reasons = {each: _reason(occupancy, each) for each in set(needs.values())}
    except InputError as error:
        return dict.fromkeys(needs, str(error))
    return {party: reasons[each] for party, each in needs.items()}


def _reason(occupancy: Occupancy, needs: Needs) -> str:
    house = occupancy.house
    if house.is_too_large(needs.size):
        return _("The largest party allowed is {limit}.").format(limit=house.rules.max_group)
    if not house.has_spot(needs):
        return _why_it_never_fits(occupancy, needs)
    if house.most_people is not None and occupancy.people + needs.size > house.most_people:
        return _("The limit is {limit:,} people.").format(limit=house.most_people)
    if len(occupancy.free_spots(needs)):
        return _("Not seated yet; there is room.")
    if needs.wheelchairs:
        return _("No suitable wheelchair bay is left.")
    if wanted := needs.place:
        return _("No room is left in {wanted} for a party of {size}.").format(wanted=wanted, size=needs.size)
    return _("No room is left for a party of {size}.").format(size=needs.size)


def _why_it_never_fits(occupancy: Occupancy, needs: Needs) -> str:
    house = occupancy.house
    if not house.allowed(needs).any():
        wanted = needs.place
        return _("{wanted} has no open seats.").format(wanted=wanted) if wanted else _("There are no open seats.")
    if house.rules.bubbles:
        return _("No bubble suits a party of {size} with these needs.").format(size=needs.size)
    if needs.is_block and not shapes(needs) and (needs.width or house.longest_run(needs) < needs.size):
        return _("That shape would leave someone alone in a row.")
    if needs.is_block and not len(house.shaped(needs, house.allowed(needs))):
        rows, width = largest_block(house, needs)
        message = ngettext(
            "The shape fits nowhere. The largest block that would is {0} row of {1}.",
            "The shape fits nowhere. The largest block that would is {0} rows of {1}.",
            rows,
        )
        return message.format(rows, width)
    if not needs.is_block and (longest := house.longest_run(needs)) < needs.size:
        return ngettext("The longest run has {0} seat.", "The longest run has {0} seats.", longest).format(longest)
    message = ngettext(
        "No run has {bays} wheelchair bay among {size} open seats.",
        "No run has {bays} wheelchair bays among {size} open seats.",
        needs.wheelchairs,
    )
    return message.format(bays=needs.wheelchairs, size=needs.size)
