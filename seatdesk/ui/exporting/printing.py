"""Pages on a printer. Every page has the printer's orientation, since not every driver can turn some."""

from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import QMarginsF
from PySide6.QtGui import QPageLayout, QPageRanges
from PySide6.QtPrintSupport import QPrintEngine, QPrinter

from seatdesk.budget import Stopped
from seatdesk.export.heading import title_of_export
from seatdesk.export.job import ExportJob
from seatdesk.export.options import Paper, Part
from seatdesk.export.paper import orientation, page_size
from seatdesk.export.printout import Printout
from seatdesk.files.disk import write_bytes
from seatdesk.files.names import usable_name
from seatdesk.language import _
from seatdesk.model import InputError

_CUPS_OPTIONS = QPrintEngine.PrintEnginePropertyKey(0xFE00)
"""Where Qt keeps the names and values, in turn, that go to CUPS with a job."""


def printer_for(job: ExportJob) -> QPrinter:
    """The default printer, set to the paper chosen and to the orientation that suits most of the chart."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(usable_name(f"{title_of_export(job)}.pdf").removesuffix(".pdf"))  # macOS names a file after it
    printer.setPageSize(Printout(job).paper if job.options.paper is Paper.ROLL else page_size(job.options.paper))
    if Part.CHART in job.options.parts:
        chart_alone = Printout(
            ExportJob(job.project, replace(job.options, parts=(Part.CHART,), all_performances=False))
        )
        printer.setPageOrientation(orientation(chart_alone.chart_size))
    elif set(job.options.parts) == {Part.MOVES}:
        printer.setPageOrientation(QPageLayout.Orientation.Landscape)
    printer.setFullPage(True)
    if not job.options.colour:
        printer.setColorMode(QPrinter.ColorMode.GrayScale)
    return printer


def printout_for(job: ExportJob, printer: QPrinter, slip_of: int | None = None) -> Printout:
    layout = printer.pageLayout()
    layout.setUnits(QPageLayout.Unit.Point)
    return Printout(job, layout.fullRect().size(), _edge_of(layout), slip_of=slip_of)


def _edge_of(layout: QPageLayout) -> QMarginsF:
    """What the printer cannot reach, or the margins of the page setup where those are wider."""
    edge = layout.minimumMargins()
    if layout.orientation() is QPageLayout.Orientation.Landscape:  # Qt does not say which way the sheet is turned
        edge = QMarginsF() + max(edge.left(), edge.top(), edge.right(), edge.bottom())
    return edge | layout.margins()


def print_pages(job: ExportJob, printer: QPrinter, file: Path | None = None, *, slip_of: int | None = None) -> bool:
    """Honours the range, order and copies set in the print dialog. A `file` is a PDF, written whole or not at all."""
    try:
        printout = printout_for(job, printer, slip_of)
        _take_range_from_cups(printer)
        copies = printer.copyCount() if file or not printer.supportsMultipleCopies() else 1
        numbers = _page_numbers(printer, len(printout.pages), copies)
        if file:
            write_bytes(file, printout.pdf(printer.pageLayout().pageSize(), numbers))
        else:
            printer.setFullPage(True)
            printer.setPageMargins(QMarginsF())  # Qt on Windows may move even a full page by them
            printout.paint(printer, numbers, abort=printer.abort)
    except Stopped:
        return False
    return True


def _take_range_from_cups(printer: QPrinter) -> None:
    """Qt leaves a list of pages to CUPS, which counts them as they come, and so from the end in reverse order."""
    options = printer.printEngine().property(_CUPS_OPTIONS) or []
    if "page-ranges" in options:
        at = options.index("page-ranges")
        printer.setPageRanges(QPageRanges.fromString(options[at + 1]))
        printer.printEngine().setProperty(_CUPS_OPTIONS, options[:at] + options[at + 2 :])


def _page_numbers(printer: QPrinter, count: int, copies: int) -> list[int]:
    ranges = printer.pageRanges()
    numbers = [number for number in range(1, count + 1) if ranges.isEmpty() or ranges.contains(number)]
    if not numbers:
        raise InputError(_("None of those pages exists: the last is page {0}.").format(count))
    if printer.pageOrder() is QPrinter.PageOrder.LastPageFirst:
        numbers.reverse()
    return numbers * copies if printer.collateCopies() else [number for number in numbers for _copy in range(copies)]
