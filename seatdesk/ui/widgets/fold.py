"""The line that opens and closes a part of a panel."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QToolButton, QWidget

from seatdesk.ui.widgets.icons import icon
from seatdesk.ui.widgets.parts import with_keys


class FoldButton(QToolButton):
    """`content` is in sight while `unfold` is checked. The keyboard reaches it through that action."""

    def __init__(self, unfold: QAction, content: QWidget) -> None:
        super().__init__(autoRaise=True)
        self._content = content
        self.setText(with_keys(unfold.text().replace("&", ""), unfold))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.clicked.connect(unfold.trigger)
        unfold.setCheckable(True)
        unfold.toggled.connect(self._show)
        self._show(False)

    def _show(self, is_open: bool) -> None:
        self._content.setVisible(is_open)
        self.setIcon(icon("chevron-down" if is_open else "chevron-right"))
