import pytest
from msgspec.structs import replace
from PySide6.QtWidgets import QApplication

from seatdesk.model.series import performance_of, with_performances


@pytest.fixture
def open_run(window, qtbot):
    """Opens projects of one venue as the performances Fri, Sat and Sun, showing the first."""

    def begin(*projects, **shared):
        nights = (
            replace(performance_of(each), performance_id=at + 1, event=name, starts=f"2027-01-{8 + at:02}T19:30")
            for at, (name, each) in enumerate(zip(("Fri", "Sat", "Sun"), projects, strict=False))
        )
        window.document.open(replace(with_performances(projects[0], nights, 1), **shared))
        window.seating_mode.standings.count()
        qtbot.waitUntil(lambda: not window.seating_mode.standings.busy)
        QApplication.processEvents()
        return window.document

    return begin
