"""What the right panel shows when nothing is selected: the venue as a whole."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QColor, QIcon, QPixmap
from PySide6.QtWidgets import (
    QColorDialog,
    QFormLayout,
    QHBoxLayout,
    QListWidget,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from seatdesk.chart.money import format_money
from seatdesk.files.venues.pictures import PATTERNS
from seatdesk.language import _
from seatdesk.model import InputError
from seatdesk.model.drafting import organising
from seatdesk.model.drafting.adding import unused_name
from seatdesk.model.drafting.changes import change_venue
from seatdesk.model.drafting.selection import everything
from seatdesk.model.errors import MAX_PRICE
from seatdesk.model.hall.spacing import spacing_caveat
from seatdesk.model.hall.wording import describe_level
from seatdesk.model.units import format_length
from seatdesk.model.venue import Category
from seatdesk.ui.venue import floor_plan
from seatdesk.ui.venue.editor import VenueEditor
from seatdesk.ui.venue.pointing import MoveFloorPlan, PointingGesture, ScaleFloorPlan, SetFocalPoint
from seatdesk.ui.venue.spacing_dialog import ask_spacing
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.boxes import DecimalBox, add_field, show_value
from seatdesk.ui.widgets.file_prompts import file_to_open
from seatdesk.ui.widgets.inputs import TextInput
from seatdesk.ui.widgets.parts import button, label
from seatdesk.ui.widgets.prompts import ask_name

_MOST_LINES = 4


class _PanelSection(QWidget):
    """A heading, something to look at, and a line of buttons."""

    def __init__(self, editor: VenueEditor, title: str, body: QWidget | None = None) -> None:
        super().__init__()
        self.editor = editor
        self._buttons = QHBoxLayout()
        self.column = layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(label(title, "heading"))
        if body:
            layout.addWidget(body)
        layout.addLayout(self._buttons)

    def add_button(self, text: str, full_name: str, clicked: Callable[[], object]) -> QPushButton:
        made = button(text, clicked)
        made.setAccessibleName(full_name)
        made.setToolTip(full_name)
        made.setMinimumWidth(made.fontMetrics().horizontalAdvance(text) + 12)
        self._buttons.addWidget(made)
        return made

    def refresh(self) -> None: ...


def _short_list(name: str) -> QListWidget:
    made = QListWidget()
    made.setAccessibleName(name)
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return made


def _fill(shown: QListWidget, entries: Sequence[tuple[QIcon, str]], current: int) -> None:
    """In place, because a click on an entry can be what led here."""
    with QSignalBlocker(shown):
        while shown.count() > len(entries):
            shown.takeItem(shown.count() - 1)
        shown.addItems([""] * (len(entries) - shown.count()))
        for at, (picture, text) in enumerate(entries):
            shown.item(at).setIcon(picture)
            shown.item(at).setText(text)
        shown.setCurrentRow(min(max(current, 0), len(entries) - 1))
    shown.setFixedHeight(max(shown.sizeHintForRow(0), 0) * min(len(entries), _MOST_LINES) + 2 * shown.frameWidth() + 2)
    shown.setVisible(bool(entries))


class _Levels(_PanelSection):
    def __init__(self, editor: VenueEditor) -> None:
        self._list = _short_list(_("Levels"))
        super().__init__(editor, _("Levels"), self._list)
        self._list.currentRowChanged.connect(self._show)
        self._list.itemDoubleClicked.connect(self._rename)
        self.add_button(_("Add"), _("Add a level"), self.add)
        self.add_button(_("Rename"), _("Rename the level"), self._rename)
        self._remove = self.add_button(_("Remove"), _("Remove the level"), self._ask_remove)

    def refresh(self) -> None:
        names, level = self.editor.project.venue.level_names(), self.editor.canvas.level
        current = names.index(level) if level in names else 0
        _fill(self._list, [(QIcon(), describe_level(name)) for name in names], current)
        self._remove.setEnabled(len(names) > 1)

    def _show(self, at: int) -> None:
        self.editor.canvas.show_level(self.editor.project.venue.level_names()[at])

    def add(self) -> None:
        name = ask_name(self, _("Add a level"), unused_name(_("Balcony"), self.editor.project.venue.level_names()))
        if name is not None and self.editor.edit(_("Add a level"), partial(organising.add_level, name=name)):
            self.editor.canvas.show_level(name)

    def _rename(self) -> None:
        old = self.editor.canvas.level
        name = ask_name(self, _("Rename the level"), describe_level(old))
        change = partial(organising.rename_level, old=old, name=name or "")
        if name is not None and self.editor.edit(_("Rename the level"), change):
            self.editor.canvas.show_level(name)

    def _ask_remove(self) -> None:
        level = self.editor.canvas.level
        headline = _("Remove {0} with everything on it?").format(describe_level(level))
        if not everything(self.editor.project.venue, level) or prompts.ask(self, headline, "", [_("Remove")]) == 0:
            self.editor.edit(_("Remove the level"), partial(organising.remove_level, level=level))


class _Categories(_PanelSection):
    def __init__(self, editor: VenueEditor) -> None:
        self._list = _short_list(_("Categories"))
        super().__init__(editor, _("Categories and prices"), self._list)
        self._list.itemDoubleClicked.connect(self._rename)
        self.add_button(_("Add"), _("Add a category"), self._add)
        self._need_one = [
            self.add_button(_("Rename"), _("Rename the category"), self._rename),
            self.add_button(_("Colour"), _("Change the category's colour"), self._recolour),
            self.add_button(_("Remove"), _("Remove the category"), self._remove),
        ]
        self._price, self._price_form = DecimalBox(0, MAX_PRICE, decimals=2), QFormLayout()
        self._price.setSpecialValueText(_("None"))
        add_field(self._price_form, _("Price of a seat"), self._price)
        self.column.addLayout(self._price_form)
        self._price.valueChanged.connect(self._set_price)
        self._list.currentRowChanged.connect(self._show_price)

    @property
    def _current(self) -> Category:
        return self.editor.project.venue.categories[self._list.currentRow()]

    def refresh(self) -> None:
        categories = self.editor.project.venue.categories
        _fill(self._list, [(_swatch(x.colour), _with_price(x)) for x in categories], self._list.currentRow())
        for each in self._need_one:
            each.setVisible(bool(categories))
        self._show_price()

    def _show_price(self) -> None:
        is_chosen = 0 <= self._list.currentRow() < len(self.editor.project.venue.categories)
        self._price_form.setRowVisible(self._price, is_chosen)
        if is_chosen:
            show_value(self._price, self._current.price)

    def _set_price(self, price: float) -> None:
        self.editor.edit(_("Set a price"), partial(organising.price_category, name=self._current.name, price=price))

    def _add(self) -> None:
        name = ask_name(self, _("Add a category"))
        if name is not None and self.editor.edit(_("Add a category"), partial(organising.add_category, name=name)):
            self._list.setCurrentRow(self._list.count() - 1)

    def _rename(self) -> None:
        old = self._current.name
        if (name := ask_name(self, _("Rename the category"), old)) is not None:
            self.editor.edit(_("Rename the category"), partial(organising.rename_category, old=old, name=name))

    def _recolour(self) -> None:
        name = self._current.name
        if (colour := QColorDialog.getColor(QColor(self._current.colour), self)).isValid():
            self.editor.edit(_("Change a colour"), partial(organising.colour_category, name=name, colour=colour.name()))

    def _remove(self) -> None:
        name = self._current.name
        asking = sum(booking.category.casefold() == name.casefold() for booking in self.editor.project.bookings)
        if self.editor.edit(_("Remove the category"), partial(organising.remove_category, name=name)) and asking:
            message = _("Bookings that asked for {0} can now take any seat ({1:,} in all).")
            self.editor.document.remarked.emit(message.format(name, asking))


def _with_price(category: Category) -> str:
    return f"{category.name} · {format_money(Decimal(repr(category.price)))}" if category.price else category.name


def _swatch(colour: str) -> QIcon:
    patch = QPixmap(14, 14)
    patch.fill(QColor(colour))
    made = QIcon(patch)
    made.addPixmap(patch, QIcon.Mode.Selected)
    return made


class _FocalPoint(_PanelSection):
    def __init__(self, editor: VenueEditor, point_with: Callable[[PointingGesture], None]) -> None:
        self._says = label(look="hint")
        super().__init__(editor, _("Focal point"), self._says)
        self.add_button(_("Set on the chart"), _("Set the focal point"), lambda: point_with(SetFocalPoint(editor)))
        clear = partial(editor.edit, _("Clear the focal point"), partial(change_venue, focal_point=None))
        self._clear = self.add_button(_("Clear"), _("Clear the focal point"), clear)

    def refresh(self) -> None:
        project = self.editor.project
        focus = project.venue.focal_point
        where = ", ".join(format_length(value, project.units) for value in focus or ())
        unset = _("The best seats are nearest to the stage.")
        self._says.setText(_("The best seats are nearest to {0}.").format(where) if focus else unset)
        self._clear.setVisible(focus is not None)


class _Spacing(_PanelSection):
    def __init__(self, editor: VenueEditor) -> None:
        self._says = label(look="hint")
        super().__init__(editor, _("Spacing"), self._says)
        self.add_button(_("Confirm the spacing…"), _("Confirm the spacing"), lambda: ask_spacing(self, editor.document))

    def refresh(self) -> None:
        caveat = spacing_caveat(self.editor.project, in_metres=True)
        self._says.setText(f"{caveat}.")
        self.setVisible(bool(caveat))


class _FloorPlan(_PanelSection):
    def __init__(self, editor: VenueEditor, point_with: Callable[[PointingGesture], None]) -> None:
        says = _("A PDF, SVG, PNG or JPEG to trace this level over, up to {0} MB and {1} megapixels.")
        says = says.format(floor_plan.MAX_MEGABYTES, floor_plan.MAX_MEGAPIXELS)
        super().__init__(editor, _("Floor plan"))
        self._point_with = point_with
        self._choose = self.add_button(_("Image…"), _("Choose a floor plan image"), self.choose)
        self._choose.setToolTip(says)
        self._need_one = [
            self.add_button(_("Scale"), _("Scale the floor plan"), lambda: point_with(ScaleFloorPlan(editor))),
            self.add_button(_("Move"), _("Move the floor plan"), lambda: point_with(MoveFloorPlan(editor))),
            self.add_button(_("Remove"), _("Remove the floor plan"), self._remove),
        ]

    def refresh(self) -> None:
        has_one = organising.backdrop_on(self.editor.project, self.editor.canvas.level) is not None
        self._choose.setText(_("Image…") if has_one else _("Trace over a floor plan…"))
        for each in self._need_one:
            each.setVisible(has_one)

    def choose(self) -> None:
        if path := file_to_open(self, _("Choose a floor plan image"), _("Plans and images ({0})").format(PATTERNS)):
            self.trace(path)

    def trace(self, path: Path) -> None:
        editor, canvas = self.editor, self.editor.canvas
        try:
            file = floor_plan.FloorPlanFile(path)
            if (page := self._choose_page(file)) is None:
                return
            backdrop = file.backdrop(canvas.exposed, page)
        except InputError as error:
            prompts.complain(self, _("The floor plan could not be read."), str(error))
            return
        editor.edit(_("Add a floor plan"), partial(organising.with_backdrop, level=canvas.level, backdrop=backdrop))
        self._point_with(ScaleFloorPlan(editor))
        remark = _("Now set the scale: click two points whose real distance you know.")
        if file.links:
            remark = f"{_('The drawing links to other files, which are left out.')} {remark}"
        editor.document.remarked.emit(remark)

    def _choose_page(self, file: floor_plan.FloorPlanFile) -> int | None:
        if len(file.pages) < 2:
            return 0
        return prompts.choose_line(
            self,
            title=_("Choose a page"),
            text=_("Which page has the floor plan of this level?"),
            headers=(_("Page"), _("Size"), _("First words")),
            lines=file.pages,
            accept=_("Trace this page"),
        )

    def _remove(self) -> None:
        change = partial(organising.with_backdrop, level=self.editor.canvas.level, backdrop=None)
        self.editor.edit(_("Remove the floor plan"), change)


class VenuePanel(QWidget):
    def __init__(self, editor: VenueEditor, point_with: Callable[[PointingGesture], None]) -> None:
        super().__init__()
        self._editor = editor
        self._name = TextInput(_("Such as Town hall"))
        self._name.entered.connect(self._rename)
        self.levels, self.floor_plan = _Levels(editor), _FloorPlan(editor, point_with)
        self._parts = [
            _Spacing(editor),
            self.levels,
            _Categories(editor),
            _FocalPoint(editor, point_with),
            self.floor_plan,
        ]
        form, layout = QFormLayout(), QVBoxLayout(self)
        add_field(form, _("Venue name"), self._name.widget)
        layout.addLayout(form)
        for part in self._parts:
            layout.addWidget(part)
        layout.addStretch()

    def refresh(self) -> None:
        self._name.show([self._editor.project.venue.name], self._editor.project)
        for part in self._parts:
            part.refresh()

    def _rename(self, name: str) -> None:
        self._editor.edit(_("Rename the venue"), partial(change_venue, name=name))
