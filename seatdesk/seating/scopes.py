"""Each scope in a house with promises, as one or more solves of a project in which those who must stay are pinned."""

from collections.abc import Callable, Collection

from msgspec.structs import replace

from seatdesk.budget import Budget
from seatdesk.model.bookings import Booking, Needs
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import seat_fault
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import category_of, keeping, seat_records, with_seats_as_promises
from seatdesk.model.priority import Tier
from seatdesk.model.project import Project
from seatdesk.seating.core.builder import needs_of
from seatdesk.seating.options import Goal, OnProgress, Options, Result, Scope
from seatdesk.seating.plain_solve import PlainSolve
from seatdesk.seating.promised_solve import PromisedSolve

_Solver = Callable[[Project, Options, Budget, OnProgress | None], Result]


def solve_in_scope(project: Project, options: Options, budget: Budget, on_progress: OnProgress | None) -> Result:
    runs: dict[Scope, _Solver] = {Scope.NEW_ONLY: _new_only, Scope.MAKE_ROOM: _make_room, Scope.RESEAT: _reseat}
    return runs.get(options.scope, _everyone)(project, options, budget, on_progress)


def _everyone(project: Project, options: Options, budget: Budget, on_progress: OnProgress | None) -> Result:
    pinned = {each.booking for each in project.plan if each.pinned}
    has_holders = any(booking.promise and booking.ref not in pinned for booking in project.bookings)
    return (PromisedSolve if has_holders else PlainSolve)(project, options, budget, on_progress).run()


def _new_only(project: Project, options: Options, budget: Budget, on_progress: OnProgress | None) -> Result:
    if not _waiting_holders(project):
        return PlainSolve(project, options, budget, on_progress).run()
    stand_in = _pinned(project, occupancy_of(project).placement)
    return _in_place_of(project, stand_in, _everyone, replace(options, scope=Scope.EVERYONE), budget, on_progress)


def _make_room(project: Project, options: Options, budget: Budget, on_progress: OnProgress | None) -> Result:
    """A party on its promised seats moves only for one that comes earlier in the order."""
    if _waiting_holders(project):
        only_new = replace(options, scope=Scope.NEW_ONLY, goal=Goal.MOST_PEOPLE)
        project = _new_only(project, only_new, budget.part(budget.left / 4), None).project
    if not (kept := keeping(project)):
        return _few_moves(project, options, budget, on_progress)
    placed = occupancy_of(project).placement
    early = [it for at, it in enumerate(project.bookings) if at in placed or project.priority.tier(it) <= Tier.PROMISED]
    if len(early) > len(placed):
        for staying in (kept, _sold_apart(project, kept)):
            stand_in = replace(_pinned(project, staying), bookings=tuple(early))
            found = _in_place_of(project, stand_in, _few_moves, options, budget.part(budget.left / 3), None).project
            project = found if len(found.plan) > len(project.plan) else project
    return _in_place_of(project, _pinned(project, keeping(project)), _few_moves, options, budget, on_progress)


def _few_moves(project: Project, options: Options, budget: Budget, on_progress: OnProgress | None) -> Result:
    """Whoever moves stays in their category, or goes to a dearer one."""
    occupancy = occupancy_of(project)
    needs: dict[int, Needs] = {}
    if len({seat.category.casefold() for seat in occupancy.geometry.seats}) > 1:
        for party, placement in occupancy.placement.items():
            seats = seat_records(occupancy.geometry, placement.seats)
            category = (category_of(occupancy.geometry, seats) or "").casefold()
            if occupancy.house.as_good_as(category)[occupancy.seats_of(party)].all():
                needs[party] = needs_of(project.bookings[party])._replace(least_category=category)
    return PlainSolve(project, options, budget, on_progress, needs).run()


def _reseat(project: Project, options: Options, budget: Budget, on_progress: OnProgress | None) -> Result:
    """Those who were told their seats come before those who merely had some."""
    options = replace(options, scope=Scope.EVERYONE, goal=Goal.MOST_PEOPLE)
    everyone = with_seats_as_promises(project)
    stand_in = replace(everyone, bookings=tuple(booking for booking in everyone.bookings if booking.promise))
    told = {booking.ref for booking in project.bookings if booking.promise}
    pinned = {each.booking for each in project.plan if each.pinned}
    if told - pinned and any(each.ref not in told | pinned for each in stand_in.bookings):
        first = [each for each in stand_in.bookings if each.ref in told | pinned or each.must_seat]
        settled = _everyone(edits.with_bookings(stand_in, first), options, budget.part(budget.left / 2), None).project
        stand_in = _after(settled, stand_in)
    return _in_place_of(project, stand_in, _everyone, options, budget, on_progress)


def _after(settled: Project, project: Project) -> Project:
    """The project in which the parties of a first solve can lose nothing that they got there."""
    occupancy, known = occupancy_of(settled), {each.ref for each in settled.bookings}
    may_trade = len({seat.category for seat in occupancy.geometry.seats}) == 1
    plan = _pinned(settled, keeping(settled) if may_trade else occupancy.placement).plan
    seated = {each.booking for each in plan}

    def ranked(booking: Booking) -> Booking:
        return replace(booking, must_seat=booking.ref in seated)

    bookings = (ranked(each) for each in project.bookings if each.ref in seated or each.ref not in known)
    return replace(project, bookings=tuple(bookings), plan=plan)


def _in_place_of(
    project: Project, stand_in: Project, run: _Solver, options: Options, budget: Budget, on_progress: OnProgress | None
) -> Result:
    """Solve a stand-in that has some of the project's bookings, and give its plan to the project.

    The proof goes along, and lapses unless the two ask the same question.
    """
    pinned = {each.booking for each in project.plan if each.pinned}

    def translated(result: Result) -> Result:
        plan = tuple(replace(each, pinned=each.booking in pinned) for each in result.project.plan)
        solved = replace(project, plan=plan, proof=result.project.proof or project.proof)
        left_out = tuple(party for party in occupancy_of(solved).unseated if solved.bookings[party].must_seat)
        return replace(result, project=solved, must_seat_left_out=left_out)

    return translated(run(stand_in, options, budget, on_progress and (lambda result: on_progress(translated(result)))))


def _waiting_holders(project: Project) -> bool:
    return any(project.bookings[party].promise for party in occupancy_of(project).unseated)


def _sold_apart(project: Project, parties: Collection[int]) -> list[int]:
    """Those whose seats would be no spot for them but for the promise."""
    occupancy, bookings = occupancy_of(project), project.bookings
    return [
        it for it in parties if seat_fault(occupancy.house, replace(bookings[it], promise=None), occupancy.seats_of(it))
    ]


def _pinned(project: Project, parties: Collection[int]) -> Project:
    return edits.pin(project, [project.bookings[party].ref for party in parties], True)
