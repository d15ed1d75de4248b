"""What a list would bring: its bookings, what changes, what was dropped, and the file itself."""

from collections.abc import Iterable, Iterator, Sequence

from PySide6.QtWidgets import QTabWidget

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.fields import BookingField, field_titles
from seatdesk.files.bookings.seats.problems import SeatProblem, problem_titles
from seatdesk.files.bookings.update import BookingUpdate
from seatdesk.language import _
from seatdesk.model import Booking, Project
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.wording import describe_seats
from seatdesk.model.plan.promises import promised_records
from seatdesk.model.plan.relocation import describe_place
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
        self._seated = {placement.booking: placement.seats for placement in project.plan}
        self._geometry = geometry_of(project.venue)
        names = (_("Changes"), _("Bookings"), _("Seat problems"), _("Dropped lines"), _("File"))
        views = [LinesView(name) for name in names]
        self._changes, self._bookings, self._problems, self._dropped, self._file = views
        for view in views:
            self.addTab(view, view.accessibleName())
        self._has_list = bool(project.bookings)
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
        self._show_bookings(booking_import.parties.bookings, booking_import.grouping.made_up)

    def _show_bookings(self, bookings: Sequence[Booking], made_up: set[str]) -> None:
        columns = {field: [_text(getattr(each, name)) for each in bookings] for field, name in _SHOWN.items()}
        head = {field: columns.pop(field) for field in _ALWAYS}
        columns = {**head, BookingField.SEAT: [self._promised(each) for each in bookings], **columns}
        automatic = _("automatic")
        columns[BookingField.REF] = [automatic if ref in made_up else ref for ref in columns[BookingField.REF]]
        columns[BookingField.ROWS] = ["" if rows == "1" else rows for rows in columns[BookingField.ROWS]]
        used = [field for field, cells in columns.items() if field in _ALWAYS or any(cells)]
        lines = list(zip(*(columns[field] for field in used), strict=True))
        self._bookings.show_lines([_titles()[field] for field in used], lines)
        self._count(self._bookings, len(lines))

    def _promised(self, booking: Booking) -> str:
        if not booking.promise:
            return ""
        if not booking.promise.missing:
            return self._place(booking.promise.seats)
        return describe_place(self._geometry, promised_records(self._geometry, booking.promise))

    def _place(self, seats: Iterable[int]) -> str:
        return describe_seats(self._geometry, self._geometry.indices(seats))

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
        placed, names = {each.booking for each in update.seats.placements}, {it.ref: it for it in update.bookings}
        for ref, rival in update.seats.ousted.items():
            detail = _("The list promises its seats to {0}").format(names[rival].title)
            yield _("Unseated"), ref, names[ref].name, _("Lost"), detail
        for old, new in update.changed:
            values = ((titles[field], getattr(old, name), getattr(new, name)) for field, name in _SHOWN.items())
            details = [
                f"{title}: {_text(was) or '—'} → {_text(now) or '—'}" for title, was, now in values if was != now
            ]
            seats = too_few if new.ref in cramped else kept if old.ref in self._seated else ""
            if new.ref in placed or new.ref in update.seats.vacating:
                seats = _("New") if new.ref in placed else _("Lost")
            if old.promise != new.promise:
                before = self._promised(old) or self._place(self._seated.get(old.ref, ())) or "—"
                after = self._promised(new)
                details.insert(0, _("Now promised: {0}").format(after) if before == after else f"{before} → {after}")
            yield changed, new.ref, new.name, seats, "; ".join(details)
        for each in update.added:
            details = [party.format(each.size), self._promised(each)]
            seats = _("New") if each.ref in placed else _("None") if each.promise else ""
            yield added, each.ref, each.name, seats, "; ".join(filter(None, details))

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
