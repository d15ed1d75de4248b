import pytest
from PySide6.QtWidgets import QWidget

from seatdesk.ui.document import Document
from tests.files.conftest import saved

__all__ = ["saved"]


@pytest.fixture
def window(qtbot):
    """All that the dialogs need of the main window, which is slow to build."""
    parent = QWidget()
    parent.document = Document(parent)
    qtbot.addWidget(parent)
    parent.show()
    return parent
