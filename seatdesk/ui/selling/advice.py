"""What an offer costs, in a box office's words."""

from seatdesk.language import _, ngettext
from seatdesk.seating.selling.seller import Offer

CLOSE_CALL = 0.1


def advice(offer: Offer, best: Offer) -> str:
    """Empty if there is nothing to say against the offer. `best` is the first one for the same party."""
    size = len(offer.seats)
    if offer.worthwhile:
        if offer.cost - best.cost < CLOSE_CALL:
            return ""
        if (people := round(offer.cost - best.cost)) < 1:
            return _("Offer A would leave a little more room for later customers.")
        return ngettext(
            "Offer A would leave room for about {0} more person later.",
            "Offer A would leave room for about {0} more people later.",
            people,
        ).format(people)
    if offer.cost - size < CLOSE_CALL:
        message = _("A close call: this sale seats {size}, and takes the room of about as many who come later.")
    elif best.worthwhile:
        message = _(
            "Here the sale seats {size}, but on average takes the room of {cost:.1f} people who come later."
            " Offer A is better."
        )
    else:
        message = _(
            "This sale seats {size}, but on average takes the room of {cost:.1f} people who come later."
            " Turning the party away would fill the house better. You decide."
        )
    return message.format(size=size, cost=offer.cost)
