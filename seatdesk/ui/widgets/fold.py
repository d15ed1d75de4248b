"""Parts of a panel that fold away."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QToolButton, QVBoxLayout, QWidget

from seatdesk.language import _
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


class Fold(QWidget):
    """Controls that few need. It opens once one is set, and its button counts those, so that none acts unseen."""

    def __init__(self, title: str, content: QWidget) -> None:
        super().__init__()
        self._unfold, self._set = QAction(title, self), 0
        self._button = FoldButton(self._unfold, content)
        self._button.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # its action is in no menu
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self._button)
        layout.addWidget(content)

    def show_set(self, count: int) -> None:
        """How many of its controls are not at their defaults."""
        if count and not self._set:
            self._unfold.setChecked(True)
        self._set, title = count, self._unfold.text()
        self._button.setText(_("{0} ({1} set)").format(title, count) if count else title)
