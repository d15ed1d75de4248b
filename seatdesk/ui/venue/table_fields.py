"""What the inspector shows of the selected tables."""

from collections.abc import Callable
from functools import partial

from seatdesk.language import _
from seatdesk.model.drafting import tables
from seatdesk.model.venue import TableTop
from seatdesk.ui.venue.fields import InspectorField
from seatdesk.ui.widgets.inputs import PropertyInput, TickInput, count, length


def _of_tables(
    name: str, make: Callable[[], PropertyInput], key: str, has: Callable[[TableTop], bool] = bool
) -> InspectorField:
    return InspectorField(
        name,
        make,
        lambda chosen, _project: (getattr(row.table, key) for row in chosen.tables if row.table and has(row.table)),
        lambda project, selection, value: tables.change_tables(project, selection, **{key: value}),
    )


TABLES = (
    InspectorField(
        _("Chairs"),
        partial(count, 1, tables.MAX_CHAIRS),
        lambda chosen, _project: (len(row.seats) for row in chosen.tables),
        tables.set_chairs,
    ),
    _of_tables(_("Table width"), partial(length, 0.3, 50), "width"),
    _of_tables(_("Table depth"), partial(length, 0.3, 50), "depth", lambda table: not table.round),
    _of_tables(_("Chairs on one side"), TickInput, "one_side")._replace(
        write=tables.set_one_side, tip=_("As at a top table: the chairs stand in a line, and face the room.")
    ),
    _of_tables(_("One party a table"), TickInput, "one_party"),
)
