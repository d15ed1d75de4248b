"""What a list would bring: its bookings, what changes, what was dropped, and the file itself."""

from collections.abc import Iterator, Sequence

from PySide6.QtWidgets import QTabWidget

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.fields import BookingField, field_titles
from seatdesk.files.bookings.update import BookingUpdate
from seatdesk.language import _
from seatdesk.model import Booking, Project
from seatdesk.ui.importing.lines_view import LinesView

_SHOWN = {
    BookingField.REF: "ref",
    BookingField.NAME: "name",
    BookingField.SIZE: "size",
    BookingField.WHEELCHAIRS: "wheelchairs",
    BookingField.ROWS: "rows",
    BookingField.WIDTH: "width",
    BookingField.SECTION: "section",
    BookingField.CATEGORY: "category",
    BookingField.AISLE: "aisle",
    BookingField.MUST_SEAT: "must_seat",
    BookingField.GUEST: "guests",
    BookingField.CONTACT: "contact",
    BookingField.NOTES: "notes",
}
_ALWAYS = (BookingField.REF, BookingField.NAME, BookingField.SIZE)


class BookingTabs(QTabWidget):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self._seated = {placement.booking for placement in project.plan}
        names = (_("Changes"), _("Bookings"), _("Dropped lines"), _("File"))
        self._changes, self._bookings, self._dropped, self._file = views = [LinesView(name) for name in names]
        for view in views:
            self.addTab(view, view.accessibleName())
        self._has_list = bool(project.bookings)
        self.setTabVisible(0, False)

    def show_listing(self, booking_import: BookingImport) -> None:
        table, dropped = booking_import.table, booking_import.sifting.dropped
        roles = {at: field_titles()[role] for at, role in booking_import.columns.roles.items()}
        roles |= dict.fromkeys(booking_import.columns.doubts, "?")
        titles = [f"{table.title(at)}\n({roles.get(at, _('Ignored'))})" for at in range(table.width)]
        self._file.show_lines(titles, table.lines, table.numbers)
        lines = [(why, ", ".join(filter(None, table.lines[at]))) for at, why in dropped.items()]
        self._dropped.show_lines([_("Why"), _("Line")], lines, [table.numbers[at] for at in dropped])
        self._count(self._dropped, len(lines))
        self._show_bookings(booking_import.parties.bookings, booking_import.grouping.made_up)

    def _show_bookings(self, bookings: Sequence[Booking], made_up: set[str]) -> None:
        columns = {field: [_text(getattr(each, name)) for each in bookings] for field, name in _SHOWN.items()}
        automatic = _("automatic")
        columns[BookingField.REF] = [automatic if ref in made_up else ref for ref in columns[BookingField.REF]]
        columns[BookingField.ROWS] = ["" if rows == "1" else rows for rows in columns[BookingField.ROWS]]
        used = [field for field, cells in columns.items() if field in _ALWAYS or any(cells)]
        lines = list(zip(*(columns[field] for field in used), strict=True))
        self._bookings.show_lines([_titles()[field] for field in used], lines)
        self._count(self._bookings, len(lines))

    def show_update(self, update: BookingUpdate | None, cramped: set[str]) -> None:
        """None while questions are open. Changes come to the front once there are none."""
        lines = list(self._change_lines(update, cramped)) if update else []
        self._changes.show_lines([_("Change"), _("Reference"), _("Name"), _("Seats"), _("Details")], lines)
        self._count(self._changes, len(lines))
        if (visible := self._has_list and update is not None) != self.isTabVisible(0):
            self.setTabVisible(0, visible)
            self.setCurrentIndex(0 if visible else 1)

    def _change_lines(self, update: BookingUpdate, cramped: set[str]) -> Iterator[tuple[str, ...]]:
        party, titles = _("Party of {0}"), _titles()
        cancelled, changed, added = _("Cancelled"), _("Changed"), _("Added")
        freed, too_few, kept = _("Freed"), _("Too few"), _("Kept")
        for each in update.cancelled:
            seats = freed if each.ref in self._seated else ""
            yield cancelled, each.ref, each.name, seats, party.format(each.size)
        for old, new in update.changed:
            values = ((titles[field], getattr(old, name), getattr(new, name)) for field, name in _SHOWN.items())
            details = (
                f"{title}: {_text(was) or '—'} → {_text(now) or '—'}" for title, was, now in values if was != now
            )
            seats = too_few if new.ref in cramped else kept if old.ref in self._seated else ""
            yield changed, new.ref, new.name, seats, "; ".join(details)
        for each in update.added:
            yield added, each.ref, each.name, "", party.format(each.size)

    def _count(self, view: LinesView, count: int) -> None:
        self.setTabText(self.indexOf(view), f"{view.accessibleName()} ({count:,})")


def _titles() -> dict[BookingField, str]:
    return field_titles() | {
        BookingField.SIZE: _("Party size"),
        BookingField.SECTION: _("Section"),
        BookingField.GUEST: _("Guests"),
        BookingField.NOTES: _("Notes"),
    }


def _text(value: str | int | tuple[str, ...]) -> str:
    if isinstance(value, tuple):
        return ", ".join(value)
    return _("yes") if value is True else str(value or "")
