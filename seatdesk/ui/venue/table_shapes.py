"""The tables of the palette."""

from functools import partial

from seatdesk.language import _
from seatdesk.model.drafting import shapes, tables
from seatdesk.ui.venue.gestures import PaletteShape

TABLE_SHAPES = (
    PaletteShape(_("Round table"), "circle-double", partial(shapes.table, 8, 1.5)),
    PaletteShape(_("Long table"), "table-furniture", partial(shapes.table, 8, 2.4, 0.8)),
    PaletteShape(_("Top table"), "table-chair", lambda: tables.part_of([tables.top_table(8)])),
)
