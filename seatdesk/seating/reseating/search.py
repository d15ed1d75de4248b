"""The early steps of the order: who gets seats, in which categories, and how many keep the ones they were promised."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from seatdesk.budget import Budget, Stopped
from seatdesk.model.bookings import Needs
from seatdesk.model.priority import Tier, Who
from seatdesk.seating.admission.incumbent import OrderIncumbent
from seatdesk.seating.admission.search import admit, first_solution
from seatdesk.seating.arranging.nudging import Seating
from seatdesk.seating.core.builder import ProblemBuilder
from seatdesk.seating.core.haste import in_haste
from seatdesk.seating.core.problem import Seated
from seatdesk.seating.options import Scope
from seatdesk.seating.reseating.holders import Holders
from seatdesk.seating.reseating.keepers import keepers_in_turn, most_keepers
from seatdesk.seating.reseating.matching import with_fewest_downgrades

_KEEPERS_SHARE = 0.05
_AROUND_SHARE = 0.04
_AROUND_ALL_SHARE = 0.4
"""For seating the others around the keepers: after a choice among them, and if all can keep their seats."""
_ADMISSION_SHARE = 0.5
_CATEGORY_SHARE = 0.35
_MOST_OWN_TYPES = 24
"""So many holders whose seats were sold apart each get a party type of their own, which every method is slower for."""


@dataclass
class Settlement:
    """A seating of the early parties, and what is proved of it."""

    seating: Seating
    people_bound: int
    kept_bound: int
    order_proved: bool = False
    """Whether no seating does better on the steps before the number of people, as in `OrderIncumbent`."""
    downgrades_proved: bool = False
    refusals_proved: int = 0
    in_category: bool = True
    """False if some holder may have to go to a worse category."""
    is_only_way: bool = False
    """Whether everyone who can is seated and keeps their seats, so that any seating as good has the same keepers."""


class KeptSearch:
    def __init__(self, holders: Holders, on_change: Callable[[Seating], None]) -> None:
        self._holders = holders
        self._on_change = on_change
        bookings = holders.project.bookings
        needs = {party: holders.needs(party, in_category=False) for party in holders.early}
        has_spot = {each: len(holders.house.spots(each, holders.nobody.usable)) > 0 for each in set(needs.values())}
        self._seatable = [party for party in holders.early if has_spot[needs[party]] or party in holders.keepable]
        self._only_apart = [party for party in self._seatable if not has_spot[needs[party]]]
        people = sum(bookings[party].size for party in self._seatable)
        self._found = Settlement({}, people, len(holders.keepable))
        self._budget: Budget | None = None

    def run(self, budget: Budget) -> Settlement:
        self._budget = budget
        holders, found = self._holders, self._found
        found.seating = {party: holders.present[party] for party in holders.early if party in holders.present}
        keepers = keepers_in_turn(holders)
        all_keep = len(keepers) == len(holders.keepable)
        self._seat_around(keepers, budget.part(_AROUND_ALL_SHARE * budget.left * all_keep))
        self._on_change(found.seating)
        if not all_keep and not budget.is_set():
            keepers, found.kept_bound = most_keepers(holders, budget.part(_KEEPERS_SHARE * budget.left))
            if keepers and not self._in_haste:
                self._seat_around(keepers, budget.part(_AROUND_SHARE * budget.left), ties_win=True)
        if len(found.seating) == len(self._seatable) and not self._downgrades:
            found.order_proved = found.downgrades_proved = True
            found.is_only_way = len(holders.keepers(found.seating)) == len(holders.keepable)
        elif not self._in_haste or self._lacks_urgent_party:
            self._admit(budget)
        if found.seating and (len(holders.keepers(found.seating)) < found.kept_bound or not found.downgrades_proved):
            with suppress(Stopped):
                self._keep_more(budget)
        return found

    @property
    def _in_haste(self) -> bool:
        return in_haste(self._holders.house.geometry.count, self._budget)

    @property
    def _lacks_urgent_party(self) -> bool:
        """Whether a party that comes before the ordinary holders has no seats, which not even haste may leave so."""
        return any(self._holders.tier[it] < Tier.PROMISED and it not in self._found.seating for it in self._seatable)

    @property
    def _downgrades(self) -> int:
        return -self._holders.rank(self._found.seating)[1]

    def _offer(self, seating: Seating, *, ties_win: bool = False) -> None:
        new, old = self._holders.rank(seating), self._holders.rank(self._found.seating)
        if new > old or (ties_win and new == old and self._found.seating.items() - self._holders.present.items()):
            self._found.seating = seating
            self._on_change(seating)

    def _seat_around(self, keepers: Seating, budget: Budget, *, ties_win: bool = False) -> None:
        needs = {party: self._holders.needs(party, in_category=True) for party in self._seatable}
        others = {party: each for party, each in needs.items() if party not in keepers}
        self._offer(keepers | self._admitted(others, keepers, budget)[0], ties_win=ties_win)

    def _admitted(self, needs: dict[int, Needs], fixed: Seating, budget: Budget) -> tuple[Seating, OrderIncumbent]:
        """The best choice among these parties, wherever their needs let them sit beside the `fixed` ones."""
        project = self._holders.project_with(fixed, fixed)
        builder = ProblemBuilder(project, Scope.EVERYONE, needs, special_needs=needs)
        known = [
            Seated(kind, self._found.seating[party])
            for kind, queue in enumerate(builder.queues)
            for party in queue
            if not fixed and party in self._found.seating and self._suits(party, needs[party])
        ]
        admitted = OrderIncumbent(builder.problem, builder.order, first_solution(builder.problem, builder.order, known))
        if not admitted.closed and needs:
            admit(admitted, budget)
        queues = [iter(queue) for queue in builder.queues]
        seating = {next(queues[kind]): seats for kind, seats in admitted.best}
        return seating if fixed else with_fewest_downgrades(self._holders, seating, self._budget), admitted

    def _suits(self, party: int, needs: Needs) -> bool:
        """Whether a party's seats in the best seating are a spot for these needs."""
        seats = self._found.seating[party]
        if self._holders.keeps(party, seats) and party in self._holders.sold_apart:
            return bool(needs.sold_apart)
        return bool(self._holders.house.allowed(needs)[list(seats)].all())

    def free_needs(self, *, in_category: bool) -> tuple[dict[int, Needs], bool]:
        """The early parties' needs, and whether they allow every place that was sold apart."""
        holders = self._holders
        needs = {party: holders.needs(party, in_category=in_category) for party in self._seatable}
        is_whole = len(holders.sold_apart) <= _MOST_OWN_TYPES
        for party in holders.sold_apart if is_whole else self._only_apart[:_MOST_OWN_TYPES]:
            needs[party] = needs[party]._replace(sold_apart=holders.keepable[party])
        return needs, is_whole

    def _admit(self, budget: Budget) -> None:
        """Who gets seats if anyone may sit anywhere, and whether they do without a downgrade."""
        holders, found = self._holders, self._found
        needs, is_whole = self.free_needs(in_category=False)
        seating, admitted = self._admitted(needs, {}, budget.part(_ADMISSION_SHARE * budget.left))
        self._offer(seating)
        if is_whole or len(seating) == len(needs):
            found.people_bound = admitted.bound
            found.order_proved = admitted.order_proved
            found.refusals_proved = admitted.refusals_proved
        if self._downgrades:
            needs = self.free_needs(in_category=True)[0]
            if holders.project.priority.who is Who.FIRST_COME:
                needs = {party: needs[party] for party in found.seating}
            self._offer(self._admitted(needs, {}, budget.part(_CATEGORY_SHARE * budget.left))[0])
        found.downgrades_proved = found.in_category = not self._downgrades

    def _keep_more(self, budget: Budget) -> None:
        budget.check()
        from seatdesk.seating.reseating.incumbent import KeptIncumbent  # these load SciPy and OR-Tools
        from seatdesk.seating.reseating.schedule import keep_more
        from seatdesk.seating.reseating.scored_spots import scored_like

        found = self._found
        scored = scored_like(self._holders, found.seating, in_category=found.in_category)

        def changed() -> None:
            found.kept_bound = incumbent.bound
            self._offer(scored.seating(incumbent.best))

        model = scored.model(budget)
        incumbent: KeptIncumbent = KeptIncumbent(
            model, scored.early_steps, scored.plan(found.seating), found.kept_bound, changed
        )
        keep_more(incumbent, budget)
        self._offer(with_fewest_downgrades(self._holders, found.seating, budget))
        found.downgrades_proved = self._downgrades <= incumbent.least_downgrades
