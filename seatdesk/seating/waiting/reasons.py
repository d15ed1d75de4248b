"""Why each party has no seats: the rule that keeps it out, and the choice that gave the room to others."""

from functools import lru_cache

from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import keeping
from seatdesk.model.plan.proof import standing_proof
from seatdesk.model.priority import Tier, Who
from seatdesk.model.project import Project
from seatdesk.model.promise import Heard
from seatdesk.seating.waiting.obstacles import lasting_obstacle, obstacle
from seatdesk.seating.waiting.waiting_list import OFFERS_AT_ONCE, offers, waiting_list, was_attempted, with_room


@lru_cache(maxsize=4)
def reasons_left_out(project: Project) -> dict[int, str]:
    """A sentence or two for each party without seats, by its position in `project.bookings`, in order of booking."""
    try:
        reasons = _reasons(project)
    except InputError as error:
        return dict.fromkeys(occupancy_of(project).unseated, str(error))
    return dict(sorted(reasons.items()))


def _reasons(project: Project) -> dict[int, str]:
    occupancy, waiting = occupancy_of(project), waiting_list(project)
    different, position = occupancy.columns.needs
    needs = position.tolist()
    lasting = {at: lasting_obstacle(occupancy.house, different[at]) for at in {needs[party] for party in waiting}}
    if not was_attempted(project):
        return {party: lasting[needs[party]] or _("Not seated yet.") for party in waiting}
    obstacles = {at: obstacle(occupancy, different[at]) for at in lasting}
    reasons = dict.fromkeys(with_room(project), _("Not seated yet."))
    for party in with_room(project)[:OFFERS_AT_ONCE]:
        reasons[party] = _("The room that is left goes to others on the waiting list.")
    reasons |= dict.fromkeys(offers(project), _("Not seated yet; there is room."))
    choices = _Choices(project)
    for party, place in waiting.items():
        if words := obstacles[needs[party]]:
            reasons[party] = lasting[needs[party]] or f"{words} {choices.behind(party, place)}".rstrip()
    return reasons


class _Choices:
    """Says only what can be read off the plan, the project's priority and a proof that still stands."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._proof = standing_proof(project)
        placed = occupancy_of(project).placement
        self._has_keepers = any(not placed[party].pinned for party in keeping(project))
        self._latest = max(placed, default=-1)
        unpinned = (party for party in sorted(placed) if not placed[party].pinned)
        self._tiers = occupancy_of(project).columns.tier(project.priority).tolist()
        self._latest_in = {self._tiers[party]: party for party in unpinned}

    def behind(self, party: int, place: int) -> str:
        """The choice that put others before the party at this place in the waiting list; "" if none is known."""
        project, proof = self._project, self._proof
        booking = project.bookings[party]
        tier = self._tiers[party]
        if booking.heard is Heard.LOST and not booking.promise:
            return _("It lost its promised seats when the seating changed, and has been told.")
        if self._has_keepers and tier > Tier.PROMISED:
            return _("Promised seats go first.")
        if project.priority.who is Who.FIRST_COME and proof:
            if proof.order_proved or place <= proof.refusals_proved:
                return _("First come, first served: it cannot fit together with the parties ahead of it.")
            return _("First come, first served: no way was found to fit it in with the parties ahead of it.")
        if 0 <= self._latest < party:
            return _("Everyone seated booked earlier.")
        if booking.wheelchairs and not project.priority.wheelchairs_first and project.proof:
            return _("Wheelchair parties are not put first.")
        if project.priority.who is Who.MOST_PEOPLE and self._latest_in.get(tier, -1) > party:
            if booking.promise and project.proof:
                return _('"Most people" puts a fuller house, and then fewer moves, before the order of booking.')
            return _('"Most people" puts a fuller house before the order of booking.') * bool(project.proof)
        ahead = {
            Tier.MUST_SEAT: _("Must-be-seated parties go first."),
            Tier.PROMISED_WHEELCHAIR: _("Wheelchairs go first."),
            Tier.PROMISED: _("Promised seats go first."),
            Tier.WHEELCHAIR: _("Wheelchairs go first."),
        }
        later_in = (each for each in ahead if each < tier and self._latest_in.get(each, -1) > party and project.proof)
        return " ".join(dict.fromkeys(ahead[each] for each in later_in))
