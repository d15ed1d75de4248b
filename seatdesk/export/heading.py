"""What tops every page: the event, date, venue, rule and totals, and a warning if the plan breaks the rules."""

from PySide6.QtCore import QRectF, QSizeF

from seatdesk.chart import symbols
from seatdesk.chart.fonts import elided, ems, one_line
from seatdesk.export.job import ExportJob
from seatdesk.export.page_painter import LEADING, PagePainter, wrapped
from seatdesk.language import _, ngettext
from seatdesk.model.hall.spacing import spacing_caveat
from seatdesk.model.hall.wording import describe_rules
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.summary import totals
from seatdesk.model.project import Project
from seatdesk.model.series import describe_start, performance_titles, performances

MARGIN = 28.0
_FOOT = 12.0
_TITLE, _PAGE_TITLE, _DETAIL, _FOOT_TEXT = 14, 10, 8, 7
_BANNER = 18.0


def title_of(project: Project) -> str:
    if project.others and not (project.event.strip() or describe_start(project)):
        return performance_titles(project)[project.performance_id]
    return one_line(project.event) or one_line(project.venue.name) or _("Seating plan")


def title_of_export(job: ExportJob) -> str:
    """For a file or a print job. Several performances go by the name that they share, or else by the venue's."""
    project = job.project
    if not job.is_of_several:
        return title_of(project)
    events = {one_line(each.event) for each in performances(project)}
    return (events.pop() if len(events) == 1 else "") or one_line(project.venue.name) or _("Seating plan")


def occasion_of(project: Project) -> str:
    """The date, and the venue unless that is the title."""
    venue = project.venue.name if title_of(project) != one_line(project.venue.name) or project.event.strip() else ""
    return " · ".join(filter(None, (describe_start(project), venue.strip())))


class Heading:
    def __init__(self, project: Project, where_listed: str) -> None:
        """`where_listed` is a sentence that sends the reader to the list of breaches."""
        self._title = title_of(project)
        self._occasion = occasion_of(project)
        self._rule = _("Rule: {0}").format(describe_rules(project.rules, project.units))
        self._caveat = spacing_caveat(project)
        self._totals = totals(project)
        count = len(breaches(project))
        warning = ngettext(
            "NOT A VALID PLAN: {0:,} breach of the rules.", "NOT A VALID PLAN: {0:,} breaches of the rules.", count
        )
        self._warning = f"{warning.format(count)} {where_listed}" if count else ""

    def _details(self, width: float) -> list[tuple[str, str]]:
        """Lines of a left and a right part."""
        room = width - ems(self._totals, True) * _DETAIL - 16
        occasion = wrapped(self._occasion, room, _DETAIL, most=2) if self._occasion else []
        lines = [*occasion, *wrapped(self._rule, width if occasion else room, _DETAIL)]
        lines += wrapped(self._caveat, width, _DETAIL) if self._caveat else []
        return [(line, "" if at else self._totals) for at, line in enumerate(lines)]

    def body(self, size: QSizeF) -> QRectF:
        """What the heading and the foot leave of a page."""
        width = size.width() - 2 * MARGIN
        top = MARGIN + LEADING * (_TITLE + _DETAIL * len(self._details(width))) + 9 + _BANNER * bool(self._warning)
        return QRectF(MARGIN, top, width, size.height() - MARGIN - _FOOT - top)

    def paint(self, sheet: PagePainter, size: QSizeF, page_title: str, foot: str = "") -> None:
        left, right, palette = MARGIN, size.width() - MARGIN, sheet.palette
        page_title = elided(page_title, (right - left) / 2 / _PAGE_TITLE, bold=True)
        room = right - left - ems(page_title, True) * _PAGE_TITLE - 16
        size_that_fits = int(min(max(room / max(ems(self._title, True), 1), _PAGE_TITLE), _TITLE))
        title = elided(self._title, room / size_that_fits, bold=True)
        sheet.write(title, left, MARGIN + _TITLE - size_that_fits, size_that_fits, bold=True)
        sheet.write(
            page_title, right, MARGIN + _TITLE - _PAGE_TITLE, _PAGE_TITLE, bold=True, colour=palette.booked_edge, at=1
        )
        y = MARGIN + LEADING * _TITLE
        for detail, figures in self._details(right - left):
            sheet.write(detail, left, y, _DETAIL)
            sheet.write(figures, right, y, _DETAIL, bold=True, at=1)
            y += LEADING * _DETAIL
        sheet.rule(left, right, y + 3, palette.booked_edge, 0.9)
        if self._warning:
            paint_warning(sheet, QRectF(left, y + 3, right - left, _BANNER - 2), self._warning)
        sheet.write(foot, right, size.height() - MARGIN - 9, _FOOT_TEXT, colour=palette.muted, at=1)


def paint_warning(sheet: PagePainter, box: QRectF, warning: str) -> None:
    painter, palette = sheet.painter, sheet.palette
    painter.fillRect(box, palette.bad)
    painter.save()
    painter.translate(box.left() + 11, box.center().y())
    symbols.warning(painter, 10, palette.background, palette.bad)
    painter.restore()
    sheet.write(warning, box.left() + 22, box.top() + 2, 9, bold=True, colour=palette.background)
