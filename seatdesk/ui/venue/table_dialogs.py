"""Adding many tables at once, and numbering tables afresh."""

from PySide6.QtWidgets import QCheckBox

from seatdesk.language import _, ngettext
from seatdesk.model import Project
from seatdesk.model.drafting.seats import relabelled_by
from seatdesk.model.drafting.table_grid import MAX_GRID_CHAIRS, MAX_TABLES, TableGrid, add_tables, lands_outside
from seatdesk.model.drafting.table_order import TableOrder, changed_labels, renumber_tables, told_old_labels
from seatdesk.ui.unseating import affected
from seatdesk.ui.venue.editor import VenueEditor
from seatdesk.ui.venue.sketch_dialog import SketchDialog
from seatdesk.ui.widgets.boxes import LengthBox, choice_box, count_box

_ORDERS = {
    TableOrder.ACROSS: _("Across, line by line"),
    TableOrder.DOWN: _("Down, column by column"),
    TableOrder.SNAKING: _("Snaking"),
    TableOrder.FROM_STAGE: _("Nearest the stage first"),
}
_MOST_CHANGES = 6
_MOST_NAMES = 4


def add_many_tables(editor: VenueEditor) -> None:
    editor.document.finish_typing()
    if not editor.document.may_edit():
        return
    title, level, usual = _("Add many tables"), editor.canvas.level, TableGrid()
    hint = _("The clear distance is from the back of a chair to the back of one at the next table.")
    dialog = SketchDialog(editor.canvas, title, _("Add the tables"), hint, level)
    tables, chairs = count_box(1, MAX_TABLES), count_box(1, MAX_GRID_CHAIRS)
    across, top = count_box(0, MAX_TABLES, _("Automatic")), count_box(0, MAX_GRID_CHAIRS, _("No top table"))
    shape, order = choice_box({"round": _("Round"), "long": _("Long")}), choice_box(_ORDERS)
    clear, staggered = LengthBox(0.2, 10, 0.1), QCheckBox()
    tables.setValue(usual.tables)
    chairs.setValue(usual.chairs)
    clear.set_units(editor.project.units)
    clear.setValue(usual.clear)
    dialog.add(_("Tables"), tables)
    dialog.add(_("Chairs each"), chairs)
    dialog.add(_("Shape"), shape)
    dialog.add(_("Tables across"), across)
    dialog.add(_("Staggered"), staggered)
    dialog.add(_("Clear distance"), clear)
    dialog.add(_("Numbering"), order)
    dialog.add(_("Top table chairs"), top)

    def added(project: Project) -> Project:
        grid = TableGrid(
            tables=tables.value(),
            chairs=chairs.value(),
            is_round=shape.currentData() == "round",
            across=across.value(),
            staggered=staggered.isChecked(),
            clear=clear.value(),
            order=TableOrder(order.currentData()),
            top_chairs=top.value(),
        )
        return add_tables(project, grid, level)

    def outcome() -> tuple[Project, str]:
        after = added(editor.project)
        count = after.venue.seat_count() - editor.project.venue.seat_count()
        paragraphs = [ngettext("This adds {0:,} chair.", "This adds {0:,} chairs.", count).format(count)]
        if lands_outside(editor.project.venue, after.venue, level):
            paragraphs.append(_("There is no room for these tables inside the outline, so they stand beside it."))
        return after, "\n\n".join(paragraphs)

    if dialog.ask(outcome):
        editor.canvas.tool.cancel()
        editor.edit(title, added, only_new=True)
        editor.keep_in_view()
        editor.canvas.setFocus()


def sections_to_renumber(editor: VenueEditor) -> set[int]:
    """Those of the selected tables; with none selected, all on the level shown that have tables."""
    selected = editor.chosen.sections if editor.selection and editor.chosen.tables else editor.project.venue.sections
    return {each.id for each in selected if each.level == editor.canvas.level and any(row.table for row in each.rows)}


def ask_table_order(editor: VenueEditor) -> None:
    editor.document.finish_typing()
    if not editor.document.may_edit():
        return
    title, sections = _("Renumber tables"), sections_to_renumber(editor)
    hint = _("Every party keeps its chairs, and a table that has a name keeps it.")
    dialog = SketchDialog(editor.canvas, title, _("Renumber"), hint, editor.canvas.level)
    box = choice_box(_ORDERS)
    dialog.add(_("Numbering"), box)

    def outcome() -> tuple[Project, str]:
        after = renumber_tables(editor.project, sections, TableOrder(box.currentData()))
        return after, _describe_renumbering(editor.project, after)

    if dialog.ask(outcome):
        order = TableOrder(box.currentData())
        editor.edit(title, lambda project: renumber_tables(project, sections, order))


def _describe_renumbering(before: Project, after: Project) -> str:
    changes = [_("{0} becomes {1}").format(row.label, new) for row, new in changed_labels(before.venue, after.venue)]
    if not changes:
        return _("The tables are numbered in this order already.")
    text = ngettext("{0:,} table changes its number: {1}", "{0:,} tables change their numbers: {1}", len(changes))
    listed = ", ".join(changes[:_MOST_CHANGES]) + (_(", and so on.") if len(changes) > _MOST_CHANGES else ".")
    paragraphs = [text.format(len(changes), listed)]
    if count := (seated := affected(before, after, relabelled_by)).total:
        text = ngettext("{0:,} party sits at them: {1}", "{0:,} parties sit at them: {1}", count)
        paragraphs.append(text.format(count, seated.in_brief(_MOST_NAMES)))
    if count := (told := affected(before, after, told_old_labels)).total:
        text = ngettext(
            "{0:,} party has been told the old number, and needs to hear the new one: {1}",
            "{0:,} parties have been told the old numbers, and need to hear the new ones: {1}",
            count,
        )
        paragraphs.append(text.format(count, told.in_brief(_MOST_NAMES)))
    return "\n\n".join(paragraphs)
