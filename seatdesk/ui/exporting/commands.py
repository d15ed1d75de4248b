"""The File menu's exporting and printing."""

import sys
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QPaintEngine
from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrinterInfo, QPrintPreviewDialog
from PySide6.QtWidgets import QWidget

from seatdesk.budget import Budget, Stopped
from seatdesk.export import ExportOptions, export
from seatdesk.export.heading import title_of_export
from seatdesk.export.job import ExportJob, OnProgress
from seatdesk.export.options import Part
from seatdesk.language import _
from seatdesk.model import InputError
from seatdesk.model.series import performance_names
from seatdesk.ui.document import Document
from seatdesk.ui.exporting.dialogs import FileDialog, PagesDialog, format_name
from seatdesk.ui.exporting.preferences import remember
from seatdesk.ui.exporting.printing import print_pages, printer_for, printout_for
from seatdesk.ui.widgets.file_prompts import file_to_save
from seatdesk.ui.widgets.progress import Task, run_with_progress
from seatdesk.ui.widgets.prompts import accepted, ask, complain

_FILE_TO_BE_NAMED = "FILE:"
"""The output's name after Windows' "Print to file"."""
_LAST_PAGE = 9999
"""The true one depends on the paper, which the print dialog may change."""


def export_pdf(parent: QWidget, document: Document, parts: tuple[Part, ...] = ()) -> None:
    dialog = PagesDialog(parent, document.project, _("Export PDF"), _("Export…"), parts)
    if options := _asked(dialog):
        export_as(parent, document, options, "pdf", dialog.content)


def export_other(parent: QWidget, document: Document) -> None:
    dialog = FileDialog(parent, document.project)
    if options := _asked(dialog):
        export_as(parent, document, options, dialog.format.currentData())


def print_chart(parent: QWidget, document: Document, parts: tuple[Part, ...] = ()) -> None:
    dialog = PagesDialog(parent, document.project, _("Print"), _("Print…"), parts)
    if options := _asked(dialog):
        print_with(parent, document, options, dialog.content)


def print_with(parent: QWidget, document: Document, options: ExportOptions, content: str = "") -> bool:
    """Whether the pages were printed, or saved for want of a printer."""
    if not QPrinterInfo.availablePrinterNames():  # on Windows, Qt's dialog would not open at all
        advice = _("You can save the pages as a PDF file, and print that on another computer.")
        if ask(parent, _("No printer is installed."), advice, [_("Save as PDF…")]) is not None:
            return export_as(parent, document, options, "pdf", content)
    elif prepared := _prepare_to_print(parent, document, options):
        job, printer = prepared
        dialog = QPrintDialog(printer, parent)
        dialog.setMinMax(1, _LAST_PAGE)  # or Windows offers a range from page 0, which Qt takes for all pages
        if accepted(dialog) and _print(parent, job, printer):
            place = printer.outputFileName() or printer.printerName()
            document.remarked.emit(_("The pages were sent to {0}.").format(place))
            return True
    return False


def print_preview(parent: QWidget, document: Document) -> None:
    options = _asked(PagesDialog(parent, document.project, _("Print preview"), _("Preview…")))
    if options and (prepared := _prepare_to_print(parent, document, options)):
        job, printer = prepared
        dialog = QPrintPreviewDialog(printer, parent)
        dialog.resize(parent.window().size() * 0.92)
        dialog.paintRequested.connect(lambda: _paint_preview(dialog, job, printer))
        accepted(dialog)


def _asked(dialog: PagesDialog | FileDialog) -> ExportOptions | None:
    if not accepted(dialog):
        return None
    remember(dialog.lasting_options())
    return dialog.options()


def export_as(parent: QWidget, document: Document, options: ExportOptions, suffix: str, content: str = "") -> bool:
    """Ask for a file, and say whether it was written. `content` is a word or two for the name that is suggested."""
    project = document.project
    title = title_of_export(ExportJob(project, options))
    if project.others and not options.all_performances:
        title = performance_names(project)[project.performance_id].replace(":", ".")
    name = " - ".join(filter(None, (title[:80], content)))
    path = file_to_save(parent, _("Export"), f"{name}.{suffix}", f"{format_name(suffix)} (*.{suffix})")
    return path is not None and write_file(parent, document, path, partial(export, project, path, options))


def write_file(parent: QWidget, document: Document, path: Path, task: Task) -> bool:
    """Run the task that writes a file, and say how that ended."""
    if done := run_with_progress(parent, _("Exporting {0}…").format(path.name), _("The file was not exported."), task):
        document.remarked.emit(_("Exported to {0}").format(path))
    return done


def _prepare_to_print(parent: QWidget, document: Document, options: ExportOptions) -> tuple[ExportJob, QPrinter] | None:
    job = ExportJob(document.project, options)
    try:
        return job, printer_for(job)
    except InputError as error:
        complain(parent, _("Nothing was printed."), str(error))
        return None


def _print(parent: QWidget, job: ExportJob, printer: QPrinter) -> bool:
    name, failure = printer.outputFileName(), _("Nothing was printed.")
    file = Path(name) if name else None
    if name == _FILE_TO_BE_NAMED:
        file = file_to_save(parent, _("Print to file"), f"{printer.docName()}.pdf", f"{format_name('pdf')} (*.pdf)")
        if file is None:
            return False
    if file and sys.platform == "darwin":  # "Open in Preview" opens the file as soon as events are handled again
        try:
            return print_pages(job, printer, file)
        except InputError as error:
            complain(parent, failure, str(error))
        return False
    return run_with_progress(
        parent,
        _("Printing…"),
        failure,
        lambda stop, report: print_pages(ExportJob(job.project, job.options, stop, report), printer, file),
    )


def _paint_preview(dialog: QPrintPreviewDialog, job: ExportJob, printer: QPrinter) -> None:
    """Qt asks both for the pages to show and, when its Print button is pressed, for the pages to print."""
    if printer.paintEngine().type() is not QPaintEngine.Type.Picture:
        _print(dialog, job, printer)
        return

    def paint(stop: Budget, report: OnProgress) -> bool:
        with suppress(Stopped):
            printout_for(ExportJob(job.project, job.options, stop, report), printer).paint(printer)
        return not stop.is_set()

    dialog.setUpdatesEnabled(False)  # the pages that it shows are being replaced
    parent = dialog if dialog.isVisible() else dialog.parentWidget() or dialog
    if not run_with_progress(parent, _("Drawing the pages…"), _("There is nothing to preview."), paint):
        QTimer.singleShot(0, dialog, dialog.reject)
    dialog.setUpdatesEnabled(True)
