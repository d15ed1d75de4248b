"""A comparison of rules on one page: the plot, the table and the chosen chart."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter

from seatdesk.chart.chart import Chart
from seatdesk.chart.fonts import elided, ems
from seatdesk.chart.plot import Dot, Plot
from seatdesk.export.heading import MARGIN, title_of
from seatdesk.export.options import ExportOptions, Paper
from seatdesk.export.page_painter import LEADING, PagePainter, wrapped
from seatdesk.export.paper import page_size, work_in_points, write_pdf
from seatdesk.export.study_table import as_table
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.hall.house import house_of
from seatdesk.model.hall.spacing import spacing_caveat
from seatdesk.model.hall.wording import describe_level, describe_rules
from seatdesk.model.plan.exposure import DISCLAIMER
from seatdesk.model.units import format_length
from seatdesk.seating.planning.study import RuleResult, Study

_TEXT = 8
_PLOT_SHARE = 0.27


def plot_of(study: Study, box: QRectF, size: int) -> Plot:
    best = study.best_tradeoffs()
    dots = [Dot(100 * study.exposure(each).mean, each.people, each.name, each in best) for each in study.points]
    return Plot(dots, box, size, (_("Exposure (100% with every seat taken)"), _("People seated")))


def report_bytes(study: Study, chosen: RuleResult, options: ExportOptions) -> bytes:
    if options.paper is Paper.ROLL:
        raise InputError(_("Only slips go on a roll. Choose another paper."))
    paper = page_size(options.paper)

    def paint(writer: QPdfWriter) -> None:
        with QPainter(writer) as painter:
            work_in_points(painter)
            page = paper.rect(QPageSize.Unit.Point).adjusted(MARGIN, MARGIN, -MARGIN, -MARGIN)
            _Report(PagePainter(painter, options), page, study).paint(chosen)

    return write_pdf(title_of(study.project), paper, paint)


class _Report:
    """Each part takes its height off the top of what is left of the page."""

    def __init__(self, sheet: PagePainter, page: QRectF, study: Study) -> None:
        self._sheet, self._left, self._study = sheet, page, study

    def paint(self, chosen: RuleResult) -> None:
        study, project = self._study, self._study.project
        self._say(_("{0}: rules compared").format(project.venue.name or title_of(project)), 14, bold=True)
        seats = _("{0:,} seats").format(house_of(project).capacity)
        self._say(
            " · ".join(filter(None, (seats, study.describe_demand(), spacing_caveat(project, in_metres=True)))), _TEXT
        )
        plot = self._take(_PLOT_SHARE * self._left.height()).adjusted(0, 6, 0, -6)
        plot_of(study, plot, _TEXT).paint(self._sheet.painter, self._sheet.palette, study.points.index(chosen))
        self._table(chosen)
        explanation = _(
            'The line joins the best trade-offs. No plan seats more than "At most". '
            "A person's exposure is the sum of 1 / distance² over strangers within {radius}; the average and the worst "
            "are relative to a house with every seat taken."
        )
        self._say(f"{explanation.format(radius=format_length(study.radius, project.units))} {DISCLAIMER}", 7)
        self._take(10)
        rule = describe_rules(chosen.project.rules, project.units)
        self._say(_("{rule}: {people:,} people").format(rule=rule, people=chosen.people), 10, bold=True)
        self._charts(chosen)

    def _take(self, height: float) -> QRectF:
        part = QRectF(self._left.left(), self._left.top(), self._left.width(), height)
        self._left.setTop(part.bottom())
        return part

    def _say(self, text: str, size: int, *, bold: bool = False) -> None:
        for line in wrapped(text, self._left.width(), size, bold=bold, most=3):
            self._sheet.write(line, self._left.left(), self._take(LEADING * size).top(), size, bold=bold)

    def _table(self, chosen: RuleResult) -> None:
        sheet, lines = self._sheet, as_table(self._study)
        widths = [_TEXT * (max(ems(cell, True) for cell in column) + 1.1) for column in zip(*lines, strict=True)]
        widths[-1] = max(self._left.width() - sum(widths[:-1]), 0)
        for number, line in enumerate(lines):
            box, bold = self._take(1.6 * _TEXT), number in (0, self._study.points.index(chosen) + 1)
            x = box.left()
            for column, (cell, width) in enumerate(zip(line, widths, strict=True)):
                figure = 0 < column < len(line) - 1
                text, anchor = elided(cell, width / _TEXT, bold), x + figure * (width - 1.1 * _TEXT)
                sheet.write(text, anchor, box.top() + 1, _TEXT, bold=bold, at=figure)
                x += width
            sheet.rule(box.left(), box.right(), box.bottom(), sheet.palette.faint if number else sheet.palette.ink)
        self._take(4)

    def _charts(self, chosen: RuleResult) -> None:
        """The levels one above the other, at one scale."""
        charts = {level: Chart(chosen.project, level) for level in chosen.project.venue.level_names()}
        charts = {level: chart for level, chart in charts.items() if len(chart.seats)}
        caption, painter = LEADING * _TEXT * (len(charts) > 1), self._sheet.painter
        tall = sum(chart.bounds.height() for chart in charts.values())
        wide = max(chart.bounds.width() for chart in charts.values())
        scale = min(max(self._left.height() - caption * len(charts), 1) / tall, self._left.width() / wide, 40)
        for level, chart in charts.items():
            if caption:
                self._say(describe_level(level), _TEXT)
            painter.save()
            painter.translate(self._take(scale * chart.bounds.height()).center())
            painter.scale(scale, scale)
            painter.translate(-chart.bounds.center())
            chart.paint(painter, chart.bounds, self._sheet.palette, on_page=True)
            painter.restore()
