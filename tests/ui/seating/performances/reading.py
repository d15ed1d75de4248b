"""Reading and clicking the lists of performances."""

from PySide6.QtTest import QTest

from seatdesk.model.series import performances
from tests.ui.driving import LEFT, field, pick

FRI, SAT, SUN = "Fri · Fri 8 Jan 2027, 19:30", "Sat · Sat 9 Jan 2027, 19:30", "Sun · Sun 10 Jan 2027, 19:30"


def go_to(window, title):
    pick(field(window, "Performance"), title)
    window.activateWindow()


def lines(view):
    model = view.model()
    columns = range(view.columnCount() if hasattr(view, "columnCount") else 1)
    return [[model.index(line, column).data() for column in columns] for line in range(model.rowCount())]


def click_line(view, line):
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(view.model().index(line, 0)).center())


def plans(document):
    return [{it.booking: it.seats for it in each.plan} for each in performances(document.project)]
