"""What a list would bring: its bookings, what changes, what was dropped, and the file itself."""

from collections.abc import Sequence

from PySide6.QtWidgets import QTabWidget

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.fields import BookingField, field_titles
from seatdesk.files.bookings.list_update import ListUpdate
from seatdesk.files.bookings.listed_performances import Naming, Wish
from seatdesk.files.bookings.seats.problems import SeatProblem, problem_titles
from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.ui.importing.change_lines import SHOWN, ChangeLines, booking_titles, cell_text, promised_text
from seatdesk.ui.importing.lines_view import LinesView

_ALWAYS = (BookingField.REF, BookingField.NAME, BookingField.SIZE)


class BookingTabs(QTabWidget):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self._geometry = geometry_of(project.venue)
        names = (_("Changes"), _("Bookings"), _("Seat problems"), _("Dropped lines"), _("File"))
        views = [LinesView(name) for name in names]
        self._changes, self._bookings, self._problems, self._dropped, self._file = views
        for view in views:
            self.addTab(view, view.accessibleName())
        self.setTabVisible(0, False)
        self.setTabVisible(self.indexOf(self._problems), False)

    def show_listing(self, booking_import: BookingImport) -> None:
        table, dropped = booking_import.table, booking_import.sifting.dropped
        roles = {at: field_titles()[role] for at, role in booking_import.columns.roles.items()}
        roles |= dict.fromkeys(booking_import.columns.doubts, "?")
        titles = [f"{table.title(at)}\n({roles.get(at, _('Ignored'))})" for at in range(table.width)]
        self._file.show_lines(titles, table.lines, table.numbers)
        lines = [(why, ", ".join(filter(None, table.lines[at]))) for at, why in dropped.items()]
        self._dropped.show_lines([_("Why"), _("Line")], lines, [table.numbers[at] for at in dropped])
        self._count(self._dropped, len(lines))
        self._show_bookings(booking_import)

    def _show_bookings(self, listing: BookingImport) -> None:
        entries, bookings, automatic = listing.parties.entries, listing.parties.bookings, _("automatic")
        columns = {field: [cell_text(getattr(each, name)) for each in bookings] for field, name in SHOWN.items()}
        head = {field: columns.pop(field) for field in _ALWAYS}
        if len(listing.sifting.performances) > 1:
            head[BookingField.PERFORMANCE] = [_wish_text(listing, each.wish) for each in entries]
        columns = {**head, BookingField.SEAT: [promised_text(self._geometry, each) for each in bookings], **columns}
        columns[BookingField.REF] = [each.booking.ref if each.has_ref else automatic for each in entries]
        columns[BookingField.ROWS] = ["" if rows == "1" else rows for rows in columns[BookingField.ROWS]]
        used = [field for field, cells in columns.items() if field in _ALWAYS or any(cells)]
        lines = list(zip(*(columns[field] for field in used), strict=True))
        self._bookings.show_lines([booking_titles()[field] for field in used], lines)
        self._count(self._bookings, len(lines))

    def show_problems(self, problems: Sequence[SeatProblem], numbers: Sequence[int]) -> None:
        """`numbers` are those of the list's lines. The tab is there only while it has something to show."""
        titles = problem_titles()
        lines = [(titles[each.kind], each.booking.ref, each.booking.name, each.detail) for each in problems]
        header = [_("Problem"), _("Reference"), _("Name"), _("Details")]
        self._problems.show_lines(header, lines, [numbers[each.line] for each in problems])
        self._count(self._problems, len(lines))
        if not lines and self.currentWidget() is self._problems:
            self.setCurrentWidget(self._bookings)
        self.setTabVisible(self.indexOf(self._problems), bool(lines))

    def show_update(self, update: ListUpdate | None) -> None:
        """None while questions are open. Changes come to the front once there are none."""
        changes = ChangeLines(update) if update and update.had_bookings else None
        lines = list(changes.lines()) if changes else []
        self._changes.show_lines(changes.header() if changes else [], lines)
        self._count(self._changes, len(lines))
        if (visible := changes is not None) != self.isTabVisible(0):
            self.setTabVisible(0, visible)
            self.setCurrentIndex(0 if visible else 1)

    def _count(self, view: LinesView, count: int) -> None:
        self.setTabText(self.indexOf(view), f"{view.accessibleName()} ({count:,})")


def _wish_text(listing: BookingImport, wish: Wish) -> str:
    if wish.naming is Naming.ANY:
        return _("Any")
    return _(" or ").join(listing.sifting.listed.all[at].label for at in wish.among)
