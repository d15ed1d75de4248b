"""What a list would bring: its bookings, what changes, what was dropped, and the file itself."""

from collections.abc import Sequence

from PySide6.QtWidgets import QTabWidget

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.fields import BookingField, field_titles
from seatdesk.files.bookings.list_update import ListUpdate
from seatdesk.files.bookings.listed_performances import Naming, Wish
from seatdesk.files.bookings.seats.problems import problem_titles
from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.series import describe_start
from seatdesk.ui.importing.change_lines import SHOWN, ChangeLines, booking_titles, cell_text, promised_text
from seatdesk.ui.importing.lines_view import LinesView

_ALWAYS = (BookingField.REF, BookingField.NAME, BookingField.SIZE)
_RARE = 0.25
"""Fields that at most this share of the bookings have go together in one column."""


class BookingTabs(QTabWidget):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self.setAccessibleName(_("What the list brings"))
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
            names = _performance_names(listing)
            head[BookingField.PERFORMANCE] = [_wish_text(names, each.wish) for each in entries]
        columns = {**head, BookingField.SEAT: [promised_text(self._geometry, each) for each in bookings], **columns}
        columns[BookingField.REF] = [each.booking.ref if each.has_ref else automatic for each in entries]
        columns[BookingField.ROWS] = ["" if rows == "1" else rows for rows in columns[BookingField.ROWS]]
        filled = {field: sum(map(bool, cells)) for field, cells in columns.items()}
        few = dict.fromkeys(columns, len(bookings) * _RARE) | {BookingField.SEAT: 0}
        own = [field for field in columns if field in _ALWAYS or filled[field] > few[field]]
        titles = booking_titles()
        shown = {titles[field]: columns[field] for field in own}
        if rare := [field for field in columns if filled[field] and field not in own]:
            shown[_("Also")] = [
                "; ".join(f"{titles[field]}: {columns[field][at]}" for field in rare if columns[field][at])
                for at in range(len(bookings))
            ]
        self._bookings.show_lines(list(shown), list(zip(*shown.values(), strict=True)))
        self._count(self._bookings, len(bookings))

    def show_update(self, update: ListUpdate | None) -> None:
        """None while questions are open. Changes come to the front once there are none."""
        self._show_problems(update)
        changes = ChangeLines(update) if update and update.had_bookings else None
        lines = list(changes.lines()) if changes else []
        self._changes.show_lines(changes.header() if changes else [], lines)
        self._count(self._changes, len(lines))
        if (visible := changes is not None) != self.isTabVisible(0):
            self.setTabVisible(0, visible)
            self.setCurrentIndex(0 if visible else 1)

    def _show_problems(self, update: ListUpdate | None) -> None:
        """A line for each booking. The tab is there only while it has something to show."""
        troubled = update.troubled() if update else []
        if update:
            titles, lines, several = problem_titles(), [], bool(update.project.others)
            for to, problems in troubled:
                kinds, booking = ", ".join(dict.fromkeys(titles[each.kind] for each in problems)), problems[0].booking
                details = "; ".join(each.detail for each in problems)
                lines.append([kinds, *[update.names[to]] * several, booking.ref, booking.name, details])
            header = [_("Problem"), *[_("Performance")] * several, _("Reference"), _("Name"), _("Details")]
            numbers = [update.listing.table.numbers[problems[0].line] for _to, problems in troubled]
            self._problems.show_lines(header, lines, numbers)
        self._count(self._problems, len(troubled))
        if not troubled and self.currentWidget() is self._problems:
            self.setCurrentWidget(self._bookings)
        self.setTabVisible(self.indexOf(self._problems), bool(troubled))

    def _count(self, view: LinesView, count: int) -> None:
        self.setTabText(self.indexOf(view), f"{view.accessibleName()} ({count:,})")


def _performance_names(listing: BookingImport) -> list[str]:
    """Of a run of one event, the starts alone."""
    listed = listing.sifting.listed.all
    if len({each.event for each in listed}) == 1 and all(each.occasion.starts for each in listed):
        return [describe_start(Project(starts=each.occasion.starts)) for each in listed]
    return [each.label for each in listed]


def _wish_text(names: Sequence[str], wish: Wish) -> str:
    return _("Any") if wish.naming is Naming.ANY else _(" or ").join(names[at] for at in wish.among)
