"""The left panel: the shapes to draw with, and the tools."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QFormLayout, QGridLayout, QSizePolicy, QVBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.model.drafting import shapes
from seatdesk.model.venue import LandmarkKind
from seatdesk.ui.canvas.drag_source import DragSource
from seatdesk.ui.importing.venue import import_venue
from seatdesk.ui.venue.actions import VenueActions
from seatdesk.ui.venue.editor import VenueEditor
from seatdesk.ui.venue.gestures import PaletteShape
from seatdesk.ui.venue.placing import add_in_free_floor
from seatdesk.ui.venue.pointing import AisleGesture
from seatdesk.ui.venue.table_shapes import TABLE_SHAPES
from seatdesk.ui.widgets.boxes import LengthBox, add_field
from seatdesk.ui.widgets.icons import icon
from seatdesk.ui.widgets.parts import Tile, button, label, with_keys

_COLUMNS = 3
SHAPES = (
    PaletteShape(_("Row"), "dots-horizontal", partial(shapes.block, 1, 12)),
    PaletteShape(_("Block"), "dots-grid", partial(shapes.block, 8, 12)),
    PaletteShape(_("Curved block"), "wifi", partial(shapes.block, 8, 18, bend=45)),
    PaletteShape(_("Pews"), "view-sequential", partial(shapes.pews, 8, 4)),
    PaletteShape(_("Ring"), "bullseye", partial(shapes.ring, 4, 3.5, 4)),
    PaletteShape(_("Seat"), "seat-outline", partial(shapes.block, 1, 1)),
    *TABLE_SHAPES,
    PaletteShape(_("Stage"), "drama-masks", partial(shapes.landmark, LandmarkKind.STAGE, 10, 3, _("Stage"))),
    PaletteShape(_("Area"), "rectangle-outline", partial(shapes.landmark, LandmarkKind.AREA, 4, 2, _("Bar"))),
    PaletteShape(_("Text"), "format-text", partial(shapes.landmark, LandmarkKind.TEXT, 3, 0.6, _("Text"))),
    PaletteShape(_("Wall"), "wall", partial(shapes.wall, 8)),
    PaletteShape(_("Outline"), "vector-square", partial(shapes.outline, 16, 14)),
    PaletteShape(_("Door"), "door", partial(shapes.landmark, LandmarkKind.DOOR, 1.4, 0.3, _("Exit"))),
)


class _ToolTile(Tile):
    def __init__(self) -> None:
        super().__init__("tile", 24)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance(_("Measure")) + 6)


class _ShapeTile(_ToolTile):
    def __init__(self, editor: VenueEditor, shape: PaletteShape) -> None:
        super().__init__()
        self.setText(shape.name.replace(" ", "\n"))
        self.setAccessibleName(shape.name)
        self.setIcon(icon(shape.icon))
        self.setToolTip(_("Drag it onto the chart, or click to add it."))
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        self.clicked.connect(lambda: add_in_free_floor(editor, shape))
        DragSource(self, editor.canvas, lambda _position: shape)


class ShapePalette(QWidget):
    def __init__(self, editor: VenueEditor, actions: VenueActions) -> None:
        super().__init__()
        self._editor, self._actions = editor, actions
        self._aisle_width = LengthBox(0.8, 10, 0.1)
        self._aisle_width.setValue(actions.aisle.width)
        self._paired = QCheckBox(_("Same on the other side"))
        self._aisle_width.valueChanged.connect(self._set_aisle_options)
        self._paired.toggled.connect(self._set_aisle_options)
        self._options = QFormLayout()
        add_field(self._options, _("Aisle width"), self._aisle_width)
        self._options.addRow(self._paired)
        layout = QVBoxLayout(self)
        groups: dict[str, Sequence[QWidget]] = {
            _("Drag onto the chart"): [_ShapeTile(editor, shape) for shape in SHAPES],
            _("Select"): [_tool_tile(each) for each in actions.grains.values()],
            _("Tools"): [_tool_tile(each) for each in actions.tools.values()],
        }
        for title, tiles in groups.items():
            layout.addWidget(label(title, "heading"))
            layout.addLayout(_grid(tiles))
            layout.addSpacing(4)
        layout.addLayout(self._options)
        layout.addStretch()
        self._import = button(_("Import a venue…"), lambda: import_venue(self, editor.document), "file-import-outline")
        layout.addWidget(self._import)
        actions.tools[AisleGesture].toggled.connect(self._refresh)
        editor.document.changed.connect(self._refresh)
        self._refresh()

    def _set_aisle_options(self) -> None:
        self._actions.aisle.width, self._actions.aisle.paired = self._aisle_width.value(), self._paired.isChecked()

    def _refresh(self) -> None:
        self._import.setVisible(not self._editor.project.venue.sections)
        self._aisle_width.set_units(self._editor.project.units)
        for row in range(self._options.rowCount()):
            self._options.setRowVisible(row, self._actions.tools[AisleGesture].isChecked())


def _tool_tile(command: QAction) -> _ToolTile:
    tile = _ToolTile()
    command.setToolTip(with_keys(command.text().replace("&", ""), command))
    tile.setDefaultAction(command)
    return tile


def _grid(tiles: Sequence[QWidget]) -> QGridLayout:
    grid = QGridLayout()
    grid.setSpacing(3)
    for at, tile in enumerate(tiles):
        grid.addWidget(tile, *divmod(at, _COLUMNS))
    return grid
