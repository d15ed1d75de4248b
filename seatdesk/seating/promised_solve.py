"""One solve of a house with promised seats: the holders first, and then all others around them."""

import time
from collections.abc import Collection

from msgspec.structs import replace

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import keeping
from seatdesk.model.plan.proof import prove
from seatdesk.model.project import Project
from seatdesk.seating.arranging.nudging import Seating
from seatdesk.seating.core.builder import ProblemBuilder, checked
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.haste import in_haste
from seatdesk.seating.goals.incumbent import count_of
from seatdesk.seating.most_people.methods import best_within
from seatdesk.seating.options import Goal, HistoryPoint, OnProgress, Options, Result, Scope
from seatdesk.seating.plain_solve import PlainSolve
from seatdesk.seating.progress import Reporter
from seatdesk.seating.reseating.holders import Holders
from seatdesk.seating.reseating.matching import matched
from seatdesk.seating.reseating.search import KeptSearch, Settlement
from seatdesk.seating.reseating.short_moves import with_short_moves

_HOLDERS_SHARE = 0.9
_HOLDERS_SHARE_WITH_OTHERS = 0.55
_SMALL_HALL_SHARE = 0.5
_MOVES_SHARE = 0.2
_MOST_MOVES_SECONDS = 3
_AROUND_MOVERS_SHARE = 0.4
_BOUND_SHARE = 0.15


class PromisedSolve:
    """Everyone who is not pinned may move."""

    def __init__(self, project: Project, options: Options, budget: Budget, on_progress: OnProgress | None) -> None:
        self._started = time.monotonic()
        self._options = options
        self._on_progress = on_progress
        self._reporter = Reporter(self._send)
        self._given = budget
        self._budget = budget.part(on_poll=self._reporter.poll)
        self._holders = Holders(project)
        self._staying_people = sum(len(each.seats) for each in self._holders.stay.values())
        self._staying_kept = len(keeping(project) & self._holders.stay.keys())
        self._history: list[HistoryPoint] = []
        self._bound = self._people(self._holders.tier)
        """On the people who are not pinned."""
        self._later_proved = not self._holders.later
        self._rest: Result | None = None
        """The solve of the other parties, with the keepers pinned."""

    def run(self) -> Result:
        holders, budget = self._holders, self._budget
        has_rest = len(holders.of) < len(holders.tier) or self._options.goal is not Goal.MOST_PEOPLE
        search = KeptSearch(holders, self._report)
        settled = search.run(budget.part((_HOLDERS_SHARE_WITH_OTHERS if has_rest else _HOLDERS_SHARE) * budget.left))
        self._bound = settled.people_bound + self._people(holders.later)
        seating = self._completed(settled)
        seating = self._shortened(seating, _MOVES_SHARE if has_rest else 1)
        if has_rest:
            seating = self._with_the_rest(seating, settled, search)
        self._reporter.drop_news()
        return self._final(self._unless_no_better(seating), settled)

    def _people(self, parties: Collection[int]) -> int:
        return sum(self._holders.project.bookings[party].size for party in parties)

    def _movers(self, seating: Seating) -> set[int]:
        return (seating.keys() & self._holders.of.keys()).difference(self._holders.keepers(seating))

    def _completed(self, settled: Settlement) -> Seating:
        if not settled.seating or (settled.is_only_way and not self._movers(settled.seating)) or self._budget.is_set():
            return settled.seating
        from seatdesk.seating.reseating.small_halls import completed, is_small  # loads OR-Tools

        if not is_small(self._holders):
            return settled.seating
        seating, is_proved = completed(self._holders, settled, self._budget.part(_SMALL_HALL_SHARE * self._budget.left))
        if is_proved and self._holders.later and self._is_proved(settled, seating):
            self._later_proved = True
            self._bound = self._people(seating)
        return seating

    def _shortened(self, seating: Seating, share: float) -> Seating:
        if not self._movers(seating):
            return seating
        budget = self._budget.part(min(share * self._budget.left, _MOST_MOVES_SECONDS))
        seating = with_short_moves(self._holders, seating, budget, self._budget)
        self._report(seating)
        return seating

    def _with_the_rest(self, seating: Seating, settled: Settlement, search: KeptSearch) -> Seating:
        """The holders who move keep their new places, unless giving them up lets others in or serves the goal."""
        holders, budget, for_people = self._holders, self._budget, self._options.goal is Goal.MOST_PEOPLE
        if self._movers(seating) and for_people:
            share = 1 if self._later_proved else _AROUND_MOVERS_SHARE
            seating = self._solved(seating, seating.keys() & holders.of.keys(), budget.part(share * budget.left))[0]
            if self._later_proved or len(seating) == len(holders.tier):
                return seating
        if not settled.is_only_way and not self._later_proved:
            self._bound_by_relaxation(search)
        keepers = holders.keepers(seating)
        share = 1 - _MOVES_SHARE if self._movers(seating) else 1
        freed, self._rest = self._solved(seating, keepers, budget.part(share * budget.left))
        if settled.is_only_way:
            self._later_proved = self._rest.order_proved
            self._bound = self._rest.bound - self._staying_people
        if not for_people:
            return matched(holders, freed, budget)
        is_no_better = self._movers(seating) and holders.rank(freed) <= holders.rank(seating)
        return seating if is_no_better else self._shortened(freed, 1)

    def _solved(self, seating: Seating, pinned: Collection[int], budget: Budget) -> tuple[Seating, Result]:
        """A solve of all who are not among the `pinned`. Its seating is used only if it does no worse."""
        holders, options = self._holders, self._options
        if options.scope is Scope.IMPROVE and seating.items() <= holders.present.items():
            seating = holders.present

        def report(result: Result) -> None:
            self._report(matched(holders, holders.seating_in(result.project, holders.tier), self._given))

        project = holders.project_with(seating, pinned)
        result = PlainSolve(project, options, budget, self._on_progress and report, holders.needs_in(seating)).run()
        found = holders.seating_in(result.project, holders.tier)
        return (found if holders.rank(found) >= holders.rank(seating) else seating), result

    def _bound_by_relaxation(self, search: KeptSearch) -> None:
        """The most people if no promise counted."""
        needs, is_whole = search.free_needs(in_category=False)
        if is_whole:
            problem = ProblemBuilder(self._holders.project, Scope.EVERYONE, special_needs=needs).problem
            budget = self._budget.part(_BOUND_SHARE * self._budget.left)
            self._bound = min(self._bound, best_within(problem, first_fit(problem), budget).bound)

    def _unless_no_better(self, seating: Seating) -> Seating:
        """Improving moves nobody for nothing."""
        holders, options = self._holders, self._options
        may_stay = options.scope is Scope.IMPROVE and options.goal is Goal.MOST_PEOPLE and not breaches(holders.project)
        return holders.present if may_stay and holders.rank(holders.present) >= holders.rank(seating) else seating

    def _is_proved(self, settled: Settlement, seating: Seating) -> bool:
        """Whether no seating does better on the early parties and their promises."""
        early = [party for party in self._holders.early if party in seating]
        is_full = settled.order_proved and self._people(early) >= settled.people_bound
        return is_full and settled.downgrades_proved and len(self._holders.keepers(seating)) >= settled.kept_bound

    def _report(self, seating: Seating) -> None:
        point = HistoryPoint(time.monotonic() - self._started, *self._people_and_bound(seating))
        if not self._history or point[1:] != self._history[-1][1:]:
            self._history.append(point)
        self._reporter.report(seating)

    def _people_and_bound(self, seating: Seating) -> tuple[int, int]:
        return self._people(seating) + self._staying_people, self._bound + self._staying_people

    def _send(self, seating: Seating) -> None:
        if self._on_progress and not in_haste(self._holders.house.geometry.count, self._given):
            self._on_progress(self._result(seating, len(self._holders.keepable), order_proved=False))

    def _result(self, seating: Seating, kept_bound: int, *, order_proved: bool) -> Result:
        project = checked(self._holders.project_with(seating), self._holders.stay)
        occupancy, goal = occupancy_of(project), self._options.goal
        people, bound = self._people_and_bound(seating)
        kept = len(keeping(project))
        return Result(
            project=project,
            people=people,
            bound=bound,
            seconds=time.monotonic() - self._started,
            method=self._rest.method if self._rest else _("Keeping promised seats"),
            valid=not breaches(project),
            must_seat_left_out=tuple(party for party in occupancy.unseated if project.bookings[party].must_seat),
            order_proved=order_proved,
            kept=kept,
            kept_bound=max(kept_bound + self._staying_kept, kept),
            goal=goal,
            count=0 if goal is Goal.MOST_PEOPLE else count_of(goal, occupancy.geometry, occupancy.owner),
        )

    def _final(self, seating: Seating, settled: Settlement) -> Result:
        holders, rest = self._holders, self._rest
        all_later = all(party in seating for party in holders.later)
        if holders.later:
            order_proved = self._is_proved(settled, seating) and (self._later_proved or all_later)
        else:
            order_proved = settled.order_proved
        result = self._result(seating, settled.kept_bound, order_proved=order_proved)
        refusals = settled.refusals_proved
        if rest:
            count_bound = min(rest.count_bound, result.count) * settled.is_only_way
            result = replace(result, count_bound=count_bound, goal_methods=rest.goal_methods, more_rows=rest.more_rows)
            refusals = rest.project.proof.refusals_proved if rest.project.proof and settled.is_only_way else refusals
        if result.valid:
            proof = prove(
                result.project,
                result.bound,
                order_proved=order_proved,
                refusals_proved=refusals,
                kept_bound=result.kept_bound,
            )
            result = replace(result, project=replace(result.project, proof=proof))
        last = HistoryPoint(result.seconds, result.people, result.bound)
        return replace(result, history=(*self._history, last))
