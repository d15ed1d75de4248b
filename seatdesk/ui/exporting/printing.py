"""Pages on a printer. Every page has the printer's orientation, since not every driver can turn some."""

from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import QSizeF
from PySide6.QtGui import QPageLayout
from PySide6.QtPrintSupport import QPrinter

from seatdesk.budget import Stopped
from seatdesk.export.heading import title_of_export
from seatdesk.export.job import ExportJob
from seatdesk.export.options import Paper, Part
from seatdesk.export.paper import orientation, page_size
from seatdesk.export.printout import Printout
from seatdesk.files.disk import write_bytes
from seatdesk.language import _
from seatdesk.model import InputError


def printer_for(job: ExportJob) -> QPrinter:
    """The default printer, set to the paper chosen and to the orientation that suits most of the chart."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(title_of_export(job))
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


def printout_for(job: ExportJob, printer: QPrinter) -> Printout:
    return Printout(job, printer_size(printer))


def printer_size(printer: QPrinter) -> QSizeF:
    return printer.pageLayout().fullRect(QPageLayout.Unit.Point).size()


def print_pages(job: ExportJob, printer: QPrinter) -> bool:
    """Honours the range, order and copies set in the print dialog. A file is written whole or not at all."""
    try:
        printout = printout_for(job, printer)
        numbers = _page_numbers(printer, len(printout.pages))
        if target := printer.outputFileName():
            write_bytes(Path(target), printout.pdf(printer.pageLayout().pageSize(), numbers))
        else:
            printout.paint(printer, numbers, abort=printer.abort)
    except Stopped:
        return False
    return True


def _page_numbers(printer: QPrinter, count: int) -> list[int]:
    ranges = printer.pageRanges()
    numbers = [number for number in range(1, count + 1) if ranges.isEmpty() or ranges.contains(number)]
    if not numbers:
        raise InputError(_("None of those pages exists: the last is page {0}.").format(count))
    if printer.pageOrder() is QPrinter.PageOrder.LastPageFirst:
        numbers.reverse()
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    return numbers * copies if printer.collateCopies() else [number for number in numbers for _copy in range(copies)]
