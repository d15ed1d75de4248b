"""What an offer costs, in a box office's words."""

from seatdesk.language import _
from seatdesk.seating.selling.seller import Offer

CLOSE_CALL = 0.1


def advice(offer: Offer, best: Offer) -> str:
    """Empty if there is nothing to say against the offer. `best` is the first one for the same party."""
    size = len(offer.seats)
    if offer.worthwhile:
        if offer.cost - best.cost < CLOSE_CALL:
            return ""
        return _("This place is expected to cost {0:.1f} more people than A.").format(offer.cost - best.cost)
    if offer.cost - size < CLOSE_CALL:
        message = _("A close call: this sale seats {size}, and is expected to cost {cost:.2f} people who come later.")
    elif best.worthwhile:
        message = _(
            "Here the sale seats {size}, but is expected to cost {cost:.1f} people who come later. A is better."
        )
    else:
        message = _(
            "This sale seats {size}, but is expected to cost {cost:.1f} people who come later."
            " Turning the party away would fill the house better. You decide."
        )
    return message.format(size=size, cost=offer.cost)
