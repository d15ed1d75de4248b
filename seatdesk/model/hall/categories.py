"""What seats cost, and which category a party may be moved to."""

from collections.abc import Iterable
from decimal import Decimal

from seatdesk.model.venue import Venue


class CategoryPrices:
    """Names match in any letter case. A seat with no category, or an unlisted one, costs nothing."""

    def __init__(self, venue: Venue) -> None:
        self._prices = {each.name.casefold(): each.price for each in venue.categories}

    def price(self, category: str) -> float:
        return self._prices.get(category.casefold(), 0.0)

    def total(self, categories: Iterable[str]) -> Decimal:
        """Exactly, for a seat of each."""
        return sum((Decimal(repr(self.price(name))) for name in categories), Decimal(0))

    @property
    def are_given(self) -> bool:
        return any(self._prices.values())

    def dearest(self, categories: Iterable[str]) -> str:
        """Among equals, the one with the most seats, and then the first. There is at least one."""
        names = list(categories)
        return max(names, key=lambda name: (self.price(name), names.count(name)))

    def is_as_good(self, category: str, as_category: str) -> bool:
        """Whether it is the same one, or a dearer one. Of two at one price, neither stands in for the other."""
        return category.casefold() == as_category.casefold() or self.price(category) > self.price(as_category)
