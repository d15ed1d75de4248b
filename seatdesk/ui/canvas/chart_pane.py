"""The middle of the window: the canvas, with the levels above it and the legend below."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QTabBar, QToolBar, QVBoxLayout

from seatdesk.language import _
from seatdesk.model.hall.wording import describe_level
from seatdesk.ui.canvas.legend_bar import LegendBar
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.widgets.notice import Notice
from seatdesk.ui.widgets.parts import action
from seatdesk.ui.widgets.project_panel import ProjectPanel

_StandardKey = QKeySequence.StandardKey
_ZOOM_STEP = 1.3


class ChartPane(ProjectPanel):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas.document)
        self._canvas = canvas
        self._names: tuple[str, ...] = ()
        self.levels = QTabBar()
        self.levels.setAccessibleName(_("Level"))
        self.levels.setExpanding(False)
        self.levels.setElideMode(Qt.TextElideMode.ElideRight)
        self.levels.setDrawBase(False)
        self.levels.currentChanged.connect(self._choose_level)
        self.legend = LegendBar(canvas)
        self.notice = Notice(canvas)
        make = partial(action, self)
        self.zoom = [
            make(_("Zoom &out"), lambda: canvas.zoom_by(1 / _ZOOM_STEP), _StandardKey.ZoomOut, "magnify-minus-outline"),
            make(_("Zoom &in"), lambda: canvas.zoom_by(_ZOOM_STEP), _StandardKey.ZoomIn, "magnify-plus-outline"),
            make(_("Show the &whole level"), canvas.fit, "Ctrl+0", "fit-to-screen-outline"),
        ]
        zoom = QToolBar()
        zoom.setIconSize(QSize(18, 18))
        zoom.addActions(self.zoom)
        top = QHBoxLayout()
        top.addWidget(self.levels)
        top.addStretch()
        top.addWidget(zoom)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(top)
        layout.addWidget(canvas, 1)
        layout.addWidget(self.legend)
        canvas.level_changed.connect(self.refresh)
        self.document.changed.connect(self.notice.hide)
        self.document.saved.connect(self.notice.hide)  # it may be asking for just that
        self.document.refused.connect(self.notice.refuse)
        self.document.remarked.connect(self.notice.remark)

    def refresh(self) -> None:
        names = self.document.project.venue.level_names()
        with QSignalBlocker(self.levels):
            if names != self._names:
                self._names = names
                while self.levels.count():
                    self.levels.removeTab(0)
                for name in names:
                    self.levels.addTab(describe_level(name).replace("&", "&&"))
                self.levels.setVisible(len(names) > 1)
            if self._canvas.level in names:
                self.levels.setCurrentIndex(names.index(self._canvas.level))

    def _choose_level(self, index: int) -> None:
        self._canvas.show_level(self._names[index])
        if not self._canvas.chart.bounds.isEmpty():
            self._canvas.fit()
