"""What keeps a party out of the house as it stands, in words that name the rule."""

import numpy as np

from seatdesk.language import _, ngettext
from seatdesk.model.bookings import Needs
from seatdesk.model.hall.block_shapes import shapes
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.model.hall.house import House
from seatdesk.model.hall.wording import describe_rules, listed
from seatdesk.model.plan.large_parties import largest_block
from seatdesk.model.plan.occupancy import Occupancy
from seatdesk.model.rules import Rules


def obstacle(occupancy: Occupancy, needs: Needs) -> str | None:
    """None if the party fits with nobody moved."""
    house = occupancy.house
    if never := lasting_obstacle(house, needs):
        return never
    if house.most_people is not None and occupancy.people + needs.size > house.most_people:
        message = _("The limit is {limit:,} people, and {seated:,} have seats.")
        return message.format(limit=house.most_people, seated=occupancy.people)
    if len(occupancy.free_spots(needs)):
        return None
    empty_spots = house.spots(needs, ~occupancy.taken)
    return _kept_empty(occupancy, needs, empty_spots) if len(empty_spots) else _taken(occupancy, needs)


def lasting_obstacle(house: House, needs: Needs) -> str | None:
    """What would keep the party out of an empty house, if anything."""
    if house.is_too_large(needs.size):
        return _("The largest party allowed is {limit}.").format(limit=house.rules.max_group)
    return None if house.has_spot(needs) else _why_it_never_fits(house, needs)


def _kept_empty(occupancy: Occupancy, needs: Needs, spots: Indices) -> str:
    """For a party whose empty spots are all closed by others."""
    house, geometry, rules = occupancy.house, occupancy.geometry, occupancy.house.rules
    one_party = np.array([bool(row.table and row.table.one_party) for row in geometry.rows])[geometry.row]
    at_taken_table = _touches(spots, one_party & np.isin(geometry.row, geometry.row[occupancy.taken]))
    in_taken_bubble = _touches(spots, (house.bubble >= 0) & np.isin(house.bubble, house.bubble[occupancy.taken]))
    causes = []
    if at_taken_table.any():
        causes.append(_("at a table that is kept for one party"))
    if in_taken_bubble.any():
        causes.append(_("in another party's bubble"))
    if not (at_taken_table | in_taken_bubble).all():
        distancing = Rules(gap=rules.gap, front_back=rules.front_back, distance=rules.distance)
        rule = describe_rules(distancing, occupancy.project.units)
        causes.append(_("too close to another party (the rule: {0})").format(rule[0].lower() + rule[1:]))
    message = (
        _("Every empty wheelchair place for a party of {size}{where} is {causes}.")
        if needs.wheelchairs
        else ngettext(
            "Every empty seat{where} is {causes}.",
            "Every empty place for a party of {size}{where} is {causes}.",
            needs.size,
        )
    )
    return message.format(size=needs.size, where=_where(needs), causes=_(", or ").join(causes))


def _taken(occupancy: Occupancy, needs: Needs) -> str:
    """For a party that has no empty spot."""
    house, geometry = occupancy.house, occupancy.geometry
    words = {"size": needs.size, "where": _where(needs), "bays": needs.wheelchairs}
    if needs.wheelchairs:
        if not (geometry.bay & house.allowed(needs) & ~occupancy.taken).any():
            return _("Every open wheelchair bay{where} is taken.").format(**words)
        return ngettext(
            "No empty wheelchair bay{where} has room for a party of {size} beside it.",
            "No {bays} empty wheelchair bays{where} are together, with room for a party of {size}.",
            needs.wheelchairs,
        ).format(**words)
    barred = house.shaped(needs, house.in_place(needs) & ~occupancy.taken & ~geometry.blocked)
    if len(barred):
        kinds = (
            (house.held, _("held seats")),
            (house.resting, _("seats used in the performance before or after")),
            (house.in_closed_row, _("closed rows")),
            (house.outside_bubbles, _("seats in no bubble")),
            ((geometry.bay | geometry.companion) & (not house.rules.release_accessible), _("wheelchair places")),
        )
        message = _("The only empty places for a party of {size}{where} need what is not on sale: {kinds}.")
        return message.format(kinds=listed([name for seats, name in kinds if seats[barred].any()]), **words)
    if needs.is_block:
        return _("No block of {size} empty seats is left{where}.").format(**words)
    return ngettext("Every seat{where} is taken.", "No {size} empty seats are side by side{where}.", needs.size).format(
        **words
    )


def _where(needs: Needs) -> str:
    return _(" in {0}").format(needs.place) if needs.place else ""


def _touches(spots: Indices, seats: Mask) -> Mask:
    return np.asarray(seats[spots].any(axis=1))


def _why_it_never_fits(house: House, needs: Needs) -> str:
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
