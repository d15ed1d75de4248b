import pytest
from PySide6.QtWidgets import QApplication


@pytest.fixture
def selling(window, tmp_path):
    def begin(project, saved=True):
        window.document.open(project)
        if saved:
            window.document.save(tmp_path / "event.seatdesk")
        window.show_mode(window.sell_mode)
        QApplication.processEvents()
        return window.sell_mode

    return begin
