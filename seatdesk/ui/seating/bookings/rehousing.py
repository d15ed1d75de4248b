"""Asks what to do with a party that no longer fits where it sits. Nothing changes until staff have chosen."""

from PySide6.QtWidgets import QWidget

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.hall.wording import say_place
from seatdesk.model.plan import edits
from seatdesk.model.plan.changes import metres_moved
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.proposal import Proposal
from seatdesk.model.units import format_length
from seatdesk.seating.rehousing import in_nearest_place, with_few_moves
from seatdesk.seating.waiting.obstacles import obstacle
from seatdesk.ui.seating.moves.proposal_dialog import review
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.progress import run_with_progress


def ask_where_to_sit(parent: QWidget, project: Project, party: int) -> Project | None:
    """The project with the party in a new place or on the waiting list; None if staff cancel."""
    occupancy, booking = occupancy_of(project), project.bookings[party]
    where = say_place(occupancy.geometry, occupancy.seats_of(party))
    headline = _("As a party of {size}, {name} does not fit at {where}.")
    headline = headline.format(size=booking.size, name=booking.title, where=where)
    waiting = edits.unseat(project, [booking.ref])
    give_up = _("Put on the waiting list")
    if nearest := in_nearest_place(project, party):
        seats = occupancy_of(nearest).seats_of(party)
        metres = metres_moved(occupancy.geometry, occupancy.seats_of(party), seats)
        detail = _("The nearest place is {0}, {1} away. Nobody else moves.")
        detail = detail.format(say_place(occupancy.geometry, seats), format_length(metres, project.units))
        answer = prompts.ask(parent, headline, detail, [_("Move there"), give_up])
        return None if answer is None else (nearest, waiting)[answer]
    why = obstacle(occupancy_of(waiting), booking.needs) or ""
    answer = prompts.ask(parent, headline, why, [_("Find the fewest moves"), give_up])
    if answer == 0:
        return _after_moves(parent, project, party, waiting)
    return None if answer is None else waiting


def _after_moves(parent: QWidget, project: Project, party: int, waiting: Project) -> Project | None:
    found: list[Project | None] = []
    headline = _("No way was found to fit {0} in without unseating someone.").format(project.bookings[party].title)

    def attempt(asked: Project, budget: Budget) -> Proposal:
        if moved := with_few_moves(asked, party, budget):
            return Proposal(asked, moved)
        raise InputError(headline)

    def search(budget: Budget, _report: object) -> bool:
        found.append(with_few_moves(project, party, budget))
        return not budget.is_set()

    if not run_with_progress(parent, _("Looking for the fewest moves…"), _("No place was found."), search):
        return None
    if moved := found[0]:
        return review(parent, _("The fewest moves"), Proposal(project, moved), attempt)
    detail = _("On the waiting list, the party gives up the seats that it has.")
    return None if prompts.ask(parent, headline, detail, [_("Put on the waiting list")]) is None else waiting
