"""One slip at a time, for the customer at the window. It asks nothing once it knows where slips go."""

import re
from pathlib import Path

import msgspec
from PySide6.QtPrintSupport import QPrinter, QPrinterInfo
from PySide6.QtWidgets import QDialog, QFormLayout, QWidget

from seatdesk.export.job import ExportJob
from seatdesk.export.options import ExportOptions, Paper, Part
from seatdesk.export.printout import Printout
from seatdesk.files.disk import write_bytes
from seatdesk.language import _
from seatdesk.model import Booking, InputError, Project
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.slip_codes import slip_code
from seatdesk.ui.exporting.preferences import last_options, paper_names
from seatdesk.ui.exporting.printing import print_pages
from seatdesk.ui.settings import settings
from seatdesk.ui.widgets.boxes import add_field, choice_box, show_value
from seatdesk.ui.widgets.file_prompts import folder_to_use
from seatdesk.ui.widgets.parts import label
from seatdesk.ui.widgets.prompts import Buttons, accepted, complain

_KEY = "slip_printer"
_DIALOG_WIDTH = 480
_LONGEST_REF = 30


class SlipPrinter(msgspec.Struct, frozen=True):
    """A printer by its name, or else a folder for PDF files."""

    paper: Paper
    name: str = ""
    folder: str = ""


def print_slip(parent: QWidget, project: Project, party: int) -> str:
    """Returns a sentence on where the slip went, or "" if there is none. A failure has been shown to the user."""
    booking = project.bookings[party]
    if party not in occupancy_of(project).placement:
        complain(parent, _("No slip was printed."), _("Booking {0} has no seats.").format(booking.ref))
        return ""
    target = _remembered()
    if not (target := target if target and not _absence(target) else choose_slip_printer(parent)):
        return ""
    job = ExportJob(
        project, ExportOptions(paper=target.paper, parts=(Part.SLIPS,), colour=target.paper is not Paper.ROLL)
    )
    try:
        printout = Printout(job, slip_of=party)
        if target.folder:
            path = Path(target.folder) / _file_name(project, booking)
            write_bytes(path, printout.pdf(printout.paper))
            return _("The slip was saved as {0}").format(path)
        printer = _printer_named(target.name)
        printer.setDocName(_("Slip for booking {0}").format(booking.ref))
        printer.setPageSize(printout.paper)
        print_pages(job, printer, slip_of=party)
    except InputError as error:
        advice = _("To send slips elsewhere, choose Slip printer in the File menu.")
        complain(parent, _("No slip was printed."), f"{error} {advice}")
        return ""
    return _("The slip was sent to {0}.").format(target.name)


def _file_name(project: Project, booking: Booking) -> str:
    """The barcode's digits keep it apart from a slip with the same reference for another performance."""
    ref = re.sub(r"[^\w-]+", "-", booking.ref)[:_LONGEST_REF]
    return _("Slip for booking {ref} ({code}).pdf").format(ref=ref, code=slip_code(project, booking))


def choose_slip_printer(parent: QWidget) -> SlipPrinter | None:
    dialog = _SlipPrinterDialog(parent, _remembered())
    if not accepted(dialog):
        return None
    name, paper = dialog.printer.currentData(), Paper(dialog.paper.currentData())
    folder = "" if name else folder_to_use(parent, _("Folder for slips"))
    if folder is None:
        return None
    target = SlipPrinter(paper, name, str(folder))
    settings().setValue(_KEY, msgspec.json.encode(target).decode())
    return target


def _printer_named(name: str) -> QPrinter:
    return QPrinter(QPrinterInfo.printerInfo(name), QPrinter.PrinterMode.HighResolution)


def _remembered() -> SlipPrinter | None:
    try:
        return msgspec.json.decode(str(settings().value(_KEY, "")), type=SlipPrinter)
    except msgspec.DecodeError:
        return None


def _absence(target: SlipPrinter) -> str:
    if target.folder:
        return "" if Path(target.folder).is_dir() else _("The folder {0} is not there any more.").format(target.folder)
    is_there = target.name in QPrinterInfo.availablePrinterNames()
    return "" if is_there else _("The printer {0} is not there any more.").format(target.name)


class _SlipPrinterDialog(QDialog):
    def __init__(self, parent: QWidget, last: SlipPrinter | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Slip printer"))
        names = QPrinterInfo.availablePrinterNames()
        self.printer = choice_box({name: name for name in names} | {"": _("PDF files in a folder")})
        self.paper = choice_box(paper_names(Paper.ROLL, Paper.A4, Paper.LETTER))
        for box, wanted in (
            (self.printer, last.name if last else QPrinterInfo.defaultPrinterName()),
            (self.paper, last.paper if last else last_options().paper),
        ):
            show_value(box, wanted)
            box.setCurrentIndex(max(box.currentIndex(), 0))
        form = QFormLayout(self)
        if absence := last and _absence(last):
            form.addRow(label(absence, "warning"))
        if not names:
            form.addRow(label(_("No printer is installed, so each slip will be saved as a PDF file in a folder.")))
        add_field(form, _("Printer"), self.printer)
        add_field(form, _("Paper"), self.paper)
        form.addRow(label(_("Slips then go there with no questions. To change that, use the File menu."), "hint"))
        self._buttons = Buttons(self, "")
        form.addRow(self._buttons)
        self.printer.currentIndexChanged.connect(self._name_the_button)
        self._name_the_button()
        self.resize(_DIALOG_WIDTH, self.heightForWidth(_DIALOG_WIDTH))

    def _name_the_button(self) -> None:
        self._buttons.go.setText(_("Use this printer") if self.printer.currentData() else _("Choose the folder…"))
