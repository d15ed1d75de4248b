"""The printed lists of who moves, who loses their place and who gets one."""

from seatdesk.export.letter_wording import describe_categories
from seatdesk.export.lists import ListColumn, PrintedList, who, who_columns
from seatdesk.language import _, ngettext
from seatdesk.model.hall.wording import describe_place
from seatdesk.model.plan.occupancy import Occupancy
from seatdesk.model.plan.promises import keeping
from seatdesk.model.plan.proof import standing_proof
from seatdesk.model.plan.relocation import (
    CategoryChange,
    Relocation,
    came_from,
    describe_relocations,
    moves_to_tell,
)
from seatdesk.model.project import Project
from seatdesk.model.units import format_length
from seatdesk.seating.waiting.reasons import reasons_left_out


def moves_summary(project: Project) -> str:
    moves = moves_to_tell(project)
    if not (new := sum(not move.before for move in moves)):
        return _describe_promised(project)
    news = ngettext(
        "{0:,} party comes from the waiting list or another performance.",
        "{0:,} parties come from the waiting list or another performance.",
        new,
    ).format(new)
    return f"{_describe_promised(project)} {news}" if new < len(moves) else news


def _describe_promised(project: Project) -> str:
    holders = sum(bool(booking.promise) and not booking.heard for booking in project.bookings)
    if not any(booking.promise for booking in project.bookings):
        return _("There are no moves and no letters, because no party has been promised seats.")
    if not (moves := [move for move in moves_to_tell(project) if move.before]):
        return _("There are no moves and no letters, because every party has the seats that it was promised.")
    proof, kept = standing_proof(project), holders - len(moves)
    # a limit that is not met is no help in telling a customer
    is_fewest = proof and proof.kept_bound == len(keeping(project)) == kept
    return describe_relocations(project, moves, holders, kept if is_fewest else None)


def move_lists(occupancy: Occupancy) -> list[PrintedList]:
    """Those who lose their place come first, since they need a call soonest. The summary heads the first list."""
    project, geometry = occupancy.project, occupancy.geometry
    moves = moves_to_tell(project)
    reasons = {} if all(move.after for move in moves) else reasons_left_out(project)

    def start(move: Relocation) -> tuple[str, ...]:
        booking = project.bookings[move.party]
        return *who(occupancy, move.party), booking.contact, describe_place(geometry, move.before) or came_from(booking)

    lost = [(*start(move), reasons[move.party]) for move in moves if not move.after]
    moved = [
        (*start(move), describe_place(geometry, move.after), _distance(project, move), _note(occupancy, move))
        for move in moves
        if move.after and move.before
    ]
    found = [(*start(move), describe_place(geometry, move.after)) for move in moves if move.after and not move.before]
    columns = (*who_columns(), ListColumn(_("Contact")), ListColumn(_("Old seats")))
    of_move = (ListColumn(_("New seats"), bold=True), ListColumn(_("Distance"), number=True), ListColumn(_("Note")))
    lists = [
        PrintedList(_("Parties that lose their place"), (*columns, ListColumn(_("Reason"))), lost, ""),
        PrintedList(_("Parties that move"), (*columns, *of_move), moved, ""),
        PrintedList(_("Parties that get a place"), (*columns, of_move[0]), found, ""),
    ]
    first, *others = [each for each in lists if each.lines] or [PrintedList(_("Moves"), (), (), "")]
    return [first._replace(lead=moves_summary(project)), *others]


def _distance(project: Project, move: Relocation) -> str:
    if move.metres is None:
        return ""
    units = project.units
    return format_length(round(move.metres / units.metres, 1) * units.metres, units)


def _note(occupancy: Occupancy, move: Relocation) -> str:
    """The distance is as seen from above, so a change of level needs saying."""
    words = {CategoryChange.CHEAPER: _("CHEAPER: {0}"), CategoryChange.DEARER: _("Higher: {0}")}
    category = words.get(move.category, "{0}").format(describe_categories(occupancy.geometry, move))
    old, new = ({seat.level for seat in place if seat.point} for place in (move.before, move.after))
    return ". ".join(filter(None, (category, _("On another level") if old and new - old else "")))
