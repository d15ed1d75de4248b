"""Venue mode's commands, in one table."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QActionGroup, QCursor, QKeySequence

from seatdesk.language import _
from seatdesk.model import Project, Venue
from seatdesk.model.drafting import adding, arranging, motion
from seatdesk.model.drafting.aisles import aisle_after, split_at_aisles
from seatdesk.model.drafting.arranging import Edge
from seatdesk.model.drafting.seats import delete
from seatdesk.model.drafting.selection import SelectionUnit, VenueSelection, chosen_in, everything
from seatdesk.ui.venue.editor import VenueEditor
from seatdesk.ui.venue.gestures import add_part
from seatdesk.ui.venue.picking import next_thing
from seatdesk.ui.venue.pointing import (
    AisleGesture,
    AisleOptions,
    MeasureGesture,
    PanGesture,
    PointingGesture,
    ScaleVenue,
)
from seatdesk.ui.venue.snapping import Snapper
from seatdesk.ui.venue.table_dialogs import add_many_tables, ask_table_order, sections_to_renumber
from seatdesk.ui.venue.venue_tool import VenueTool
from seatdesk.ui.widgets.parts import action

_StandardKey = QKeySequence.StandardKey
_OnSelection = Callable[[Project, VenueSelection], Project]


class VenueActions(QObject):
    def __init__(self, editor: VenueEditor, tool: VenueTool) -> None:
        super().__init__(editor)
        self._editor, self._tool = editor, tool
        self._clipboard: Venue | None = None
        self._cursor = VenueSelection()
        """Where stepping by keyboard has got to."""
        self._need_selection: list[QAction] = []
        self.aisle = AisleOptions()
        self._make_editing()
        self._make_arranging()
        self.many_tables = action(self, _("Man&y tables…"), partial(add_many_tables, editor), "T", "dots-hexagon")
        self.renumber_tables = action(self, _("Renumber tables…"), partial(ask_table_order, editor))
        self._make_selecting()
        self._make_tools()
        editor.changed.connect(self._refresh)
        tool.pointing_changed.connect(self._refresh)
        self._refresh()

    def _make_editing(self) -> None:
        needing, canvas = self._needing_selection, self._editor.canvas
        self.cut = needing(_("Cu&t"), self._cut, _StandardKey.Cut, "content-cut")
        self.copy = needing(_("&Copy"), self._copy, _StandardKey.Copy, "content-copy")
        self.paste = action(self, _("&Paste"), self._paste, _StandardKey.Paste, "content-paste")
        self.delete = self._edit(_("&Delete"), delete, "", "delete-outline")
        self.delete.setShortcuts([QKeySequence("Del"), QKeySequence("Backspace")])
        self.duplicate = self._edit(
            _("Dup&licate"),
            lambda project, selection: adding.duplicate(project, selection, canvas.level),
            "Ctrl+D",
            "content-duplicate",
            new=True,
        )
        self.mirrored_copy = self._edit(
            _("&Mirrored copy"),
            lambda project, selection: adding.mirrored_copy(project, selection, canvas.level),
            "Ctrl+M",
            "reflect-horizontal",
            new=True,
        )
        self.aisle_after = self._edit(
            _("Aisle a&fter the selected seats"),
            lambda project, selection: aisle_after(project, selection, self.aisle.width),
            "Shift+A",
        )
        self.split = self._edit(_("Split int&o sections at the aisles"), split_at_aisles, "", "view-column-outline")

    def _make_arranging(self) -> None:
        def moving(make: Callable[[complex], motion.Motion]) -> _OnSelection:
            return lambda project, selection: motion.move(project, selection, make(self._editor.chosen.centre))

        across, down = (
            moving(lambda at: motion.mirror_left_right(at.real)),
            moving(lambda at: motion.mirror_top_bottom(at.imag)),
        )
        self.turns = [
            self._edit(_("Mirror left to rig&ht"), across, "Shift+H", "flip-horizontal"),
            self._edit(_("Mirror top to &bottom"), down, "Shift+V", "flip-vertical"),
            self._edit(_("Rotate a &quarter turn"), moving(lambda at: motion.rotation(at, 90)), "R", "rotate-right"),
        ]
        edges = {
            Edge.LEFT: (_("Align left edges"), "align-horizontal-left"),
            Edge.CENTRE: (_("Align centres"), "align-horizontal-center"),
            Edge.RIGHT: (_("Align right edges"), "align-horizontal-right"),
            Edge.TOP: (_("Align tops"), "align-vertical-top"),
            Edge.MIDDLE: (_("Align middles"), "align-vertical-center"),
            Edge.BOTTOM: (_("Align bottoms"), "align-vertical-bottom"),
        }
        axes = {
            arranging.ACROSS: (_("Distribute across"), "distribute-horizontal-center"),
            arranging.DOWN: (_("Distribute down"), "distribute-vertical-center"),
        }
        self.lining_up = [
            *(self._edit(text, partial(arranging.align, edge=e), "", name) for e, (text, name) in edges.items()),
            *(self._edit(text, partial(arranging.distribute, axis=a), "", name) for a, (text, name) in axes.items()),
        ]

    def _make_selecting(self) -> None:
        editor = self._editor
        names = {
            SelectionUnit.SECTIONS: (_("Sections"), "view-grid-outline"),
            SelectionUnit.ROWS: (_("Rows"), "view-agenda-outline"),
            SelectionUnit.SEATS: (_("Seats"), "seat-outline"),
        }
        self._group = QActionGroup(self)
        self._group.setExclusionPolicy(QActionGroup.ExclusionPolicy.ExclusiveOptional)
        self.grains = {
            grain: self._switch(text, partial(self._select_by, grain), str(grain + 1), name)
            for grain, (text, name) in names.items()
        }
        for switch, text in zip(
            self.grains.values(), (_("Select sect&ions"), _("Select &rows"), _("Select &seats")), strict=True
        ):
            switch.setIconText(switch.text())
            switch.setText(text)
        self.selecting = [
            action(self, _("Select &all"), lambda: editor.select(self._everything()), _StandardKey.SelectAll),
            action(self, _("Select the &next"), partial(self._step, 1, False), "N"),
            action(self, _("Select the pre&vious"), partial(self._step, -1, False), "P"),
            action(self, _("Select the next as &well"), partial(self._step, 1, True), "Shift+N"),
        ]

    def _make_tools(self) -> None:
        editor = self._editor

        def tool(text: str, make: Callable[[VenueEditor], PointingGesture], key: str, name: str) -> QAction:
            return self._switch(text, lambda: self.point_with(make(editor)), key, name)

        self.tools: dict[type[PointingGesture], QAction] = {
            AisleGesture: tool(_("Cut &aisle"), partial(AisleGesture, options=self.aisle), "A", "arrow-split-vertical"),
            MeasureGesture: tool(_("Meas&ure"), MeasureGesture, "M", "ruler"),
            PanGesture: tool(_("Pan"), PanGesture, "H", "hand-back-right-outline"),
        }
        self.scale = action(self, _("Correct the venue's s&cale…"), lambda: self.point_with(ScaleVenue(editor)))
        self.grid = action(self, _("Show the &grid"), self._apply_options, "G", "grid")
        self.snap = action(self, _("S&nap to the grid and to other things"), self._apply_options, "S", "magnet")
        for option in (self.grid, self.snap):
            option.setCheckable(True)
            option.setChecked(True)

    def _switch(self, text: str, chosen: Callable[[], None], key: str, icon_name: str) -> QAction:
        made = action(self._group, text, chosen, key, icon_name)
        made.setCheckable(True)
        return made

    def _needing_selection(
        self, text: str, run: Callable[[], object], key: _StandardKey | str, icon_name: str
    ) -> QAction:
        self._need_selection.append(action(self, text, run, key, icon_name))
        return self._need_selection[-1]

    def _edit(self, text: str, change: _OnSelection, key: str, icon_name: str = "", *, new: bool = False) -> QAction:
        editor = self._editor

        def run() -> None:
            editor.document.finish_typing()
            editor.edit(text.replace("&", ""), lambda project: change(project, editor.selection), only_new=new)
            if new:
                editor.keep_in_view()

        return self._needing_selection(text, run, key, icon_name)

    def point_with(self, pointing: PointingGesture) -> None:
        self._tool.point_with(pointing)
        self._editor.canvas.setFocus()

    def _select_by(self, grain: SelectionUnit) -> None:
        self._tool.stop_pointing()
        self._editor.set_grain(grain)
        self._editor.canvas.setFocus()

    def _everything(self) -> VenueSelection:
        return everything(self._editor.project.venue, self._editor.canvas.level)

    def _step(self, step: int, extend: bool) -> None:
        editor, level = self._editor, self._editor.canvas.level
        start = self._cursor if extend and self._cursor and not self._cursor - editor.selection else editor.selection
        self._cursor = next_thing(editor.project.venue, level, start, editor.grain, step)
        editor.select(editor.selection | self._cursor if extend else self._cursor)
        if self._cursor:
            editor.canvas.reveal(chosen_in(editor.project.venue, self._cursor).centre, level)

    def _copy(self) -> None:
        self._clipboard = adding.copy(self._editor.project.venue, self._editor.selection)
        self._refresh()

    def _cut(self) -> None:
        self._copy()
        self._editor.edit(_("Cut"), partial(delete, selection=self._editor.selection))

    def _paste(self) -> None:
        """Under the pointer if that is on the canvas; otherwise where it came from, or the nearest clear place."""
        editor, canvas, part = self._editor, self._editor.canvas, self._clipboard
        if part:
            pointer = canvas.pointer(self._tool.menu_at or QCursor.pos(), Qt.KeyboardModifier.NoModifier)
            if pointer.on_canvas:
                shift = (
                    Snapper(editor, VenueSelection()).snap(pointer.at, pointer)
                    - chosen_in(part, everything(part)).centre
                )
            else:
                shift = adding.clear_of(editor.project.venue, part, canvas.level, 1)
            add_part(editor, _("Paste"), motion.move_part(part, motion.Motion(shift)))
            editor.keep_in_view()

    def _apply_options(self) -> None:
        self._tool.show_grid, self._editor.snapping = self.grid.isChecked(), self.snap.isChecked()
        self._editor.canvas.redraw()

    def _refresh(self) -> None:
        for each in self._need_selection:
            each.setEnabled(bool(self._editor.selection))
        self.renumber_tables.setEnabled(bool(sections_to_renumber(self._editor)))
        self.paste.setEnabled(self._clipboard is not None)
        pointing = self._tool.pointing
        current = self.tools.get(type(pointing)) if pointing else self.grains[self._editor.grain]
        for each in self._group.actions():
            each.setChecked(each is current)
