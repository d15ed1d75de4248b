"""Reading what Seating mode shows."""


def plan_of(window):
    return {placement.booking: list(placement.seats) for placement in window.document.project.plan}


def lines_of(widget):
    return [widget.item(line).text() for line in range(widget.count())]


def cell(view, line, column):
    return view.visualRect(view.model().index(line, column)).center()


def column_of(view, column):
    return [view.model().index(line, column).data() for line in range(view.model().rowCount())]


def wait_for_solve(qtbot, window):
    qtbot.waitUntil(lambda: not window.seating_mode.solver.running, timeout=60_000)
