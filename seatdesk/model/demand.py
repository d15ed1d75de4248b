"""What parties are expected, before they have booked."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from msgspec import Struct

from seatdesk.language import _
from seatdesk.model.errors import MAX_BOOKINGS, MAX_PARTY, InputError

Mix = tuple[float, ...]
"""The shares of parties of 1, 2 and so on. They add up to 1, and the last is not 0."""

MAX_REQUESTS = MAX_BOOKINGS


def normalised(weights: Sequence[float]) -> Mix:
    """The mix in which parties of 1, 2 and so on come in these proportions."""
    if len(weights) > MAX_PARTY:
        raise InputError(
            _("The mix has {0:,} shares; a party has at most {1:,} people.").format(len(weights), MAX_PARTY)
        )
    for size, weight in enumerate(weights, 1):
        if not 0 <= weight < math.inf:
            raise InputError(_("The share of parties of {0} is {1:g}; it must be 0 or more.").format(size, weight))
    if not any(weights):
        raise InputError(_("The mix has no parties: at least one share must be over 0."))
    largest, top = max(size for size, weight in enumerate(weights, 1) if weight), max(weights)
    total = math.fsum(weight / top for weight in weights)
    return tuple(round(weight / top / total, 12) for weight in weights[:largest])


def parse_mix(text: str) -> Mix:
    """Shares, percentages or counts: "0.2,0.8", "20% 80%", "1 4", or with decimal commas "0,2 0,8" and "0,2; 0,8"."""
    text = re.sub(r"\s*%", "", text).strip().rstrip(",;")
    if not text:
        raise InputError(_("Give the shares of parties of 1, 2, 3 and so on, such as 20, 60, 10, 10."))
    decimal_commas = ";" in text or re.fullmatch(r"-?\d+(,\d+)?(\s+-?\d+(,\d+)?)+", text)
    weights = []
    for word in re.split(r"\s*[,;]\s*|\s+", text.replace(",", ".") if decimal_commas else text):
        try:
            weights.append(float(word))
        except ValueError:
            weights.append(math.nan)
        if not math.isfinite(weights[-1]):
            message = _('The share of parties of {0} is "{1}", which is not a number.')
            raise InputError(message.format(len(weights), word[:20]))
    return normalised(weights)


def format_mix(mix: Mix) -> str:
    """As percentages, which `parse_mix` reads."""
    return ", ".join(f"{100 * share:.{3 if share >= 0.1 else 2}g}" for share in mix)


def mix_of(sizes: Iterable[int]) -> Mix:
    """The mix of these parties. There must be one at least."""
    counts = Counter(sizes)
    return normalised([counts[size] for size in range(1, max(counts, default=0) + 1)])


def mean_size(mix: Mix) -> float:
    return sum(size * share for size, share in enumerate(mix, 1))


MIX_PRESETS: dict[str, Mix] = {
    _("Mostly couples"): normalised((20, 60, 10, 7, 2, 1)),
    _("Many on their own"): normalised((55, 35, 7, 3)),
    _("Families"): normalised((5, 25, 25, 30, 10, 5)),
    _("Groups"): normalised((5, 25, 10, 25, 10, 15, 3, 7)),
}
USUAL_MIX = next(iter(MIX_PRESETS.values()))


class Demand(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """What Sell mode expects of the requests still to come."""

    mix: Mix = ()
    """Empty until one is chosen. The bookings' own sizes then serve, or with few bookings `USUAL_MIX`."""
    learn: bool = True
    """Whether the requests made at the window so far correct the mix."""
    requests: int | None = None
    """How many more parties will ask, counted down as they do. None if nobody has said."""
    refusals: bool = True
    """Whether to advise against a sale that is expected to cost more people than it seats."""
    turned_away: tuple[int, ...] = ()
    """The sizes of the parties that asked and got no seats. Sales alone would give a skewed mix."""

    def __post_init__(self) -> None:
        if self.mix:
            normalised(self.mix)
        if self.requests is not None and not 0 <= self.requests <= MAX_REQUESTS:
            message = _("The number of requests is {0:,}; it must be 0 to {1:,}.")
            raise InputError(message.format(self.requests, MAX_REQUESTS))
        if not all(1 <= size <= MAX_PARTY for size in self.turned_away):
            raise InputError(_("A party has 1 to {0:,} people.").format(MAX_PARTY))
