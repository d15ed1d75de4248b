import pytest
from PySide6.QtPrintSupport import QPrinterInfo
from PySide6.QtWidgets import QDialog

from seatdesk.ui.exporting import commands


class PrintDialog(QDialog):
    """Stands in for the system's own, which no test can drive on Windows or macOS."""

    def __init__(self, printer, parent):
        super().__init__(parent)
        self.printer = lambda: printer

    def setMinMax(self, first, last):
        self.pages = first, last


@pytest.fixture
def a_printer(monkeypatch):
    """One seems to be installed. The answer to the print dialog must name a file."""
    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", lambda: ["Office"])
    monkeypatch.setattr(commands, "QPrintDialog", PrintDialog)
