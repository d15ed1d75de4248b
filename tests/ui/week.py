"""One week at a box office, through the window. The end-to-end test and the manual's pictures both walk it.

The days up to the crash run in a process of their own, which is killed. Each day asserts what a clerk would check.
"""

import csv
import multiprocessing
import os
import signal
import time

from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrinterInfo
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.promises import displaced
from seatdesk.model.series import performances
from seatdesk.ui.seating.performances.overview import Overview
from seatdesk.ui.shell.window import Window
from seatdesk.ui.widgets.theme import apply_theme
from tests.export.reading import pages_of, text_of
from tests.ui.driving import LEFT, ROOM, answering, choose, drag, field, from_menu, keys, pixel, press, type_into
from tests.week_files import ACCENTED, cancelled_order, orders, write_week

ENTER = Qt.Key.Key_Return
WALK_IN, UNSAVED = "Nora Field", "Orchard choir"


def wait_until(condition, seconds=90):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end
        QApplication.processEvents()
        time.sleep(0.01)  # QTest.qWait would keep the interpreter's lock from the worker


class Clerk:
    """Someone at a new window, with their files in `folder`. With a folder for `pictures`, `look` saves one there."""

    def __init__(self, folder, pictures=None):
        QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
        self.folder, self._pictures, self.window = folder, pictures, Window()
        self.window.showNormal()
        self.window.resize(ROOM)
        self.return_to_window()

    @property
    def project(self):
        return self.window.document.project

    def return_to_window(self):
        self.window.activateWindow()
        wait_until(self.window.isActiveWindow)

    def look(self, name, widget=None):
        if self._pictures:
            shown_at = time.monotonic() + 1.5  # previews are drawn in the background
            wait_until(lambda: time.monotonic() > shown_at)
            assert (widget or self.window).grab().save(str(self._pictures / f"{name}.png"))

    def looking(self, name, button):
        """An answer to a dialog."""

        def answer(dialog):
            self.look(name, dialog)
            press(dialog, button)

        return answer

    def do(self, button, *answers):
        """Press a button of the window, answer what it asks, and wait for any search."""
        with answering(*answers) as seen:
            press(self.window, button)
            wait_until(lambda: not self.window.seating_mode.solver.running)
        self.return_to_window()
        return seen

    def choose(self, entry, *answers):
        with answering(*answers) as seen:
            choose(self.window, entry)
        self.return_to_window()
        return seen

    def reads(self):
        QApplication.processEvents()
        return " ".join(each.text() for each in self.window.findChildren(QLabel) if each.isVisible())

    def select(self, name):
        type_into(field(self.window, "Search the bookings"), name)
        listed = field(self.window, "Bookings")
        wait_until(lambda: listed.model().rowCount() == 1)
        QTest.mouseClick(listed.viewport(), LEFT, pos=listed.visualRect(listed.model().index(0, 1)).center())
        field(self.window, "Search the bookings").clear()

    def booking(self, name):
        (found,) = (each for each in self.project.bookings if each.name == name)
        return found

    def seats_of(self, name):
        return next((each.seats for each in self.project.plan if each.booking == self.booking(name).ref), ())

    def waiting(self):
        seated = {each.booking for each in self.project.plan}
        return [each for each in self.project.bookings if each.ref not in seated]

    def pdf(self, name):
        return [" ".join(text_of(page).split()) for page in pages_of(self.folder / name)]


def bring_in_the_theatre(clerk, seat_list):
    window, canvas = clerk.window, clerk.window.canvas
    clerk.do("Import a venue", seat_list, clerk.looking("import-venue", "Import"))
    assert window.mode is window.venue_mode and clerk.project.venue.assumed_spacing

    def point_of(row, seat):
        found = clerk.project.venue.sections[0].rows[row].seats[seat]
        return complex(found.x, found.y)

    press(window, "Seats")
    QTest.mouseClick(canvas, LEFT, pos=pixel(canvas, point_of(-1, -1)))
    keys(Qt.Key.Key_Delete)
    press(window, "Sections")
    choose(window, "Zoom out")
    stage = field(window.venue_mode.left, "Stage")
    drag(stage, stage.rect().center(), canvas, pixel(canvas, (point_of(0, 0) + point_of(0, -1)) / 2 - 3.5j))
    QTest.keyClick(canvas, Qt.Key.Key_Escape)
    canvas.fit()
    clerk.do("Confirm the spacing…", "Confirm")
    type_into(field(window, "Price of a seat"), 24)
    categories = field(window, "Categories")
    QTest.mouseClick(categories.viewport(), LEFT, pos=categories.visualItemRect(categories.item(1)).center())
    type_into(field(window, "Price of a seat"), 18)
    clerk.do("Save…", clerk.folder / "Winter's Tale.seatdesk")
    window.pane.notice.hide()
    clerk.look("venue")
    venue = clerk.project.venue
    assert geometry_of(venue).count == 383 and len(venue.landmarks) == 1 and not venue.assumed_spacing
    assert [each.price for each in venue.categories] == [24, 18]
    press(window, "Go to seating")


def import_the_tickets(clerk, export):
    clerk.do("Import…", export, clerk.looking("import-bookings", "Import"))
    run = performances(clerk.project)
    assert [each.starts[5:] for each in run] == ["01-15T19:30", "01-16T19:30", "01-17T14:30"]
    assert [len(each.bookings) - len(each.plan) for each in run] == [0, 1, 1]
    paid = {str(order.number): len(order.seats) for order in orders()[0] if order.status == "Paid"}
    assert {booking.ref: booking.size for each in run for booking in each.bookings} == paid
    assert set(ACCENTED) <= {booking.name for each in run for booking in each.bookings}
    assert "Seat problems" in clerk.reads()


def reseat_and_write(clerk):
    window = clerk.window
    window.pane.notice.hide()
    type_into(field(window, "Distance all round"), 1.5)
    clerk.look("rule")
    clerk.do("Use this rule for the others…", "Use the rule")
    for day in ("friday", "saturday", "sunday"):
        is_first = day == "friday"
        clerk.do("Reseat…", clerk.looking("moves", "Make these moves") if is_first else "Make these moves")
        moved = [clerk.project.bookings[party].name for party in displaced(clerk.project)]
        assert moved and not breaches(clerk.project) and bool(clerk.waiting()) == is_first

        def write(dialog, is_first=is_first):
            if is_first:
                clerk.look("letters", dialog)
            from_menu(dialog, "Save the letters as PDF…")
            from_menu(dialog, "As CSV…")
            press(dialog, "Mark all as told")

        clerk.do("Letters and moves…", write, clerk.folder / f"{day}.pdf", clerk.folder / f"{day}.csv")
        letters = clerk.pdf(f"{day}.pdf")
        assert len(letters) == len(moved) and all(any(f"Dear {name}" in each for each in letters) for name in moved)
        assert not displaced(clerk.project)
        if day != "sunday":
            choose(window, "Next performance")
    for _day in range(2):
        choose(window, "Previous performance")


def take_the_changes(clerk, export):
    window, gone = clerk.window, cancelled_order()
    before = {each for each in clerk.project.plan if each.booking != str(gone.number)}
    waiting = len(clerk.waiting())
    clerk.do("Import…", export, clerk.looking("newer-list", "Import"))
    assert set(clerk.project.plan) == before and len(clerk.waiting()) == waiting + 3
    window.pane.notice.hide()
    clerk.look("waiting-list")
    clerk.do("Seat those who fit now")
    assert set(clerk.project.plan) > before
    party = clerk.waiting()[-1]
    clerk.select(party.name)
    clerk.do("Move to another performance…", clerk.looking("move-booking", "Move"))
    friday, saturday, _sunday = performances(clerk.project)
    assert party.ref in {each.booking for each in saturday.plan} - {each.ref for each in friday.bookings}
    press(window, "Overview…")
    clerk.looking("overview", "Close")(window.findChild(Overview))
    clerk.return_to_window()


def sell_at_the_window(clerk):
    window, slips = clerk.window, clerk.folder / "slips"
    choose(window, "Next performance")
    press(window, "Sell")
    window.pane.notice.hide()
    QApplication.processEvents()
    QTest.keyClicks(field(window, "People"), "3f")  # at the front, so that the back is an exchange
    QTest.keyClicks(field(window, "Name"), WALK_IN)
    clerk.look("selling")
    QTest.keyClick(field(window, "Name"), ENTER)
    first = clerk.seats_of(WALK_IN)
    assert len(first) == 3
    slips.mkdir()
    clerk.choose("Print the slip", "Choose the folder…", slips)
    choose(window, "Find a booking")
    keys("nora f", ENTER, "2", "b", ENTER)
    assert len(clerk.seats_of(WALK_IN)) == 2 and not set(clerk.seats_of(WALK_IN)) & set(first)
    clerk.choose("Print the slip")
    assert any(WALK_IN in page and "2 people" in page for slip in slips.iterdir() for page in clerk.pdf(slip))


def up_to_the_crash(folder, pictures):
    QPrinterInfo.availablePrinterNames = list
    apply_theme(QApplication([]), "light")
    clerk, (seat_list, monday, wednesday) = Clerk(folder, pictures), write_week(folder)
    bring_in_the_theatre(clerk, seat_list)
    import_the_tickets(clerk, monday)
    reseat_and_write(clerk)
    take_the_changes(clerk, wednesday)
    sell_at_the_window(clerk)
    press(clerk.window, "Seating")
    type_into(field(clerk.window, "Name of a new booking"), UNSAVED)
    autosaves = folder / "settings" / "autosave"
    wait_until(lambda: any(UNSAVED.encode() in each.read_bytes() for each in autosaves.glob("*.seatdesk")))
    (folder / "killed").touch()
    os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))


def carry_on(clerk):
    with answering(clerk.looking("recovery", "Recover")):
        clerk.window.begin(None)
    clerk.return_to_window()
    assert clerk.project.starts == "2027-01-16T19:30" and not clerk.window.document.read_only
    assert len(clerk.seats_of(WALK_IN)) == 2 and not clerk.seats_of(UNSAVED)
    press(clerk.window, "Seating")
    clerk.do("Seat those who fit now")
    clerk.choose("Save")
    assert clerk.seats_of(UNSAVED) and not breaches(clerk.project)


def work_the_night(clerk):
    window = clerk.window
    press(window, "Door")
    clerk.do(
        "Print the ushers' pages…", clerk.looking("printing", "Print…"), "Save as PDF…", clerk.folder / "ushers.pdf"
    )
    pages = " ".join(clerk.pdf("ushers.pdf"))
    assert all(words in pages for words in ("Seating chart", "Door list", "Seats to tape off", "Nora", UNSAVED))
    field(window, "Who is at the door?").setFocus()
    for booking in clerk.project.bookings[:14]:
        keys(booking.ref, ENTER)
    keys("nora f", ENTER)
    window.pane.notice.hide()
    clerk.look("door")
    assert clerk.booking(WALK_IN).arrived == 2 and sum(each.arrived > 0 for each in clerk.project.bookings) == 15

    def trace(dialog):
        type_into(field(dialog, "Within"), 4)
        clerk.look("tracing", dialog)
        press(dialog, "Save…")
        press(dialog, "Close")

    clerk.do("Who sat near this party?", trace, clerk.folder / "near.csv")
    _header, *near = csv.reader((clerk.folder / "near.csv").read_text("utf-8-sig").splitlines())
    assert near and all(1.5 <= float(line[0]) <= 4 for line in near)


def forget_saturday(clerk):
    plan, on_friday = clerk.project.plan, performances(clerk.project)[0].bookings[0].name
    clerk.do("Forget the customers…", clerk.looking("forgetting", "Forget them for good"))
    kept = [each.read_text("utf-8") for each in clerk.folder.rglob("*.seatdesk") if each.is_file()]
    assert len(kept) > 1 and not any(WALK_IN in each or UNSAVED in each for each in kept)
    assert clerk.project.plan == plan and on_friday in clerk.window.document.path.read_text("utf-8")


def walk(folder, monkeypatch, pictures=None):
    """The whole week. Gives the window as it is at the end."""
    monkeypatch.setenv("SEATDESK_SETTINGS", str(folder / "settings" / "seatdesk.ini"))
    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", list)
    first_days = multiprocessing.get_context("spawn").Process(target=up_to_the_crash, args=(folder, pictures))
    first_days.start()
    first_days.join()
    assert (folder / "killed").exists(), "The first days failed; their traceback is on standard error."
    clerk = Clerk(folder, pictures)
    carry_on(clerk)
    work_the_night(clerk)
    forget_saturday(clerk)
    return clerk.window
