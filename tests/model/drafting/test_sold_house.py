from msgspec.structs import replace

from seatdesk.model.drafting.changes import with_sections
from seatdesk.model.drafting.seats import delete
from seatdesk.model.drafting.selection import VenueSelection
from seatdesk.model.numbering import Numbering
from seatdesk.model.plan import edits
from tests.halls import project_of, rows_of


def test_deleting_a_row_relabels_the_others_only_if_no_ticket_names_them():
    empty = project_of(rows_of(2, 2, 2), [2])
    empty = with_sections(empty, [replace(empty.venue.sections[0], numbering=Numbering())])
    for project, labels in ((empty, ["A", "B"]), (edits.seat(empty, "B1", [5, 6]), ["B", "C"])):
        assert [row.label for row in delete(project, VenueSelection(frozenset({1, 2}))).venue.rows()] == labels
