"""A comparison of rules: what is asked, and what each rule gives."""

from collections import Counter

from msgspec import Struct
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.demand import Mix
from seatdesk.model.errors import InputError
from seatdesk.model.hall.wording import rule_name
from seatdesk.model.plan.exposure import RADIUS, Exposure, exposure_of
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.model.rules import FrontBack, Rules
from seatdesk.model.venue import Category

TOLERANCE = 0.02
SECONDS_A_RULE = 3.0
_USUAL = (
    Rules(gap=1),
    Rules(gap=2),
    Rules(gap=1, front_back=FrontBack.DIRECT),
    Rules(gap=2, front_back=FrontBack.DIAGONAL),
    Rules(distance=1.0),
    Rules(distance=1.5),
    Rules(distance=2.0),
)


class RuleResult(Struct, frozen=True, kw_only=True):
    """One rule's best plan."""

    project: Project
    bound: int
    order_proved: bool = True

    @property
    def optimal(self) -> bool:
        return self.order_proved and self.people == self.bound

    @property
    def name(self) -> str:
        return rule_name(self.project.rules, self.project.units)

    @property
    def people(self) -> int:
        return sum(len(each.seats) for each in self.project.plan)

    @property
    def share(self) -> float:
        return self.people / max(occupancy_of(self.project).house.capacity, 1)

    @property
    def parties(self) -> dict[int, int]:
        """How many of each size are seated."""
        return dict(sorted(Counter(len(each.seats) for each in self.project.plan).items()))

    def takings(self, categories: tuple[Category, ...]) -> float:
        price, occupancy = {each.name: each.price for each in categories}, occupancy_of(self.project)
        return sum(price.get(occupancy.geometry.seats[seat].category, 0.0) for seat in occupancy.plan_seats.tolist())


class Study(Struct, frozen=True, kw_only=True):
    project: Project
    mix: Mix | None = None
    """None seats the project's bookings."""
    tolerance: float = TOLERANCE
    radius: float = RADIUS
    points: tuple[RuleResult, ...] = ()

    def __post_init__(self) -> None:
        if not 0 <= self.tolerance <= 1:
            raise InputError(_("The tolerance must be 0 to 100 points."))

    @property
    def priced(self) -> bool:
        return any(category.price for category in self.project.venue.categories)

    def exposure(self, point: RuleResult) -> Exposure:
        return exposure_of(point.project, self.radius)

    def with_point(self, point: RuleResult) -> "Study":
        """The point comes last, in place of any other for its rule."""
        others = (each for each in self.points if each.project.rules != point.project.rules)
        return replace(self, points=(*others, point))

    def best_tradeoffs(self) -> list[RuleResult]:
        """The points that no other beats on both people and mean exposure, by rising exposure."""
        best: list[RuleResult] = []
        for point in sorted(self.points, key=lambda each: (self.exposure(each).mean, -each.people)):
            if not best or point.people > best[-1].people:
                best.append(point)
        return best

    def describe_demand(self) -> str:
        if self.mix is None:
            people = sum(booking.size for booking in self.project.bookings)
            return _("{0:,} bookings of {1:,} people").format(len(self.project.bookings), people)
        shares = ", ".join(_("{share:.0%} of {size}").format(share=x, size=n) for n, x in enumerate(self.mix, 1) if x)
        return _("Parties: {shares}, each within {points:g}%").format(shares=shares, points=100 * self.tolerance)


def with_distancing(rules: Rules, other: Rules) -> Rules:
    """The rules with another's distancing, and its largest party if it has one. Bubbles belong to the old rule."""
    distancing = {"gap": other.gap, "front_back": other.front_back, "distance": other.distance}
    return replace(rules, **distancing, max_group=other.max_group or rules.max_group, bubbles=())


def usual_rules(project: Project, mix: Mix | None) -> list[Rules]:
    """The project's own rule if it has one, then common ones, one of which limits the size of a party."""
    sizes = [size for size, share in enumerate(mix, 1) if share] if mix else [each.size for each in project.bookings]
    limited = [Rules(distance=1.5, max_group=size) for size in (4, 2) if size < max(sizes, default=0)][:1]
    own = project.rules
    has_own = own.gap or own.distance or own.front_back is not FrontBack.OFF
    return list(dict.fromkeys(with_distancing(own, each) for each in (*([own] if has_own else []), *_USUAL, *limited)))
