"""Have a built or installed application do each job that needs a library or file of its own.

    .venv/bin/python packaging/check_built.py FOLDER

FOLDER holds the programs: dist/seatdesk, or dist/seatdesk.app/Contents/MacOS. It needs the tests' packages.
"""

import json
import os
import pickle
import subprocess
import sys
import tempfile
from pathlib import Path

import pypdf
import pypdfium2
import xlsxwriter
import zxingcpp

from seatdesk.partner import PARTNER_FLAG

ROOT = Path(__file__).resolve().parent.parent

# What only the window does. The windowed program runs this as a call to a partner, in the folder that has chart.pdf.
IN_THE_WINDOWED_PROGRAM = """
import importlib, os, pathlib, traceback
try:
    for module in (*modules, "scipy.ndimage", "scipy.optimize", "scipy.sparse.csgraph", "scipy.spatial"):
        importlib.import_module(module)
    from PySide6.QtCore import QRectF
    from PySide6.QtPrintSupport import QPrinter
    from PySide6.QtWidgets import QApplication
    from seatdesk.partner import Partner
    from seatdesk.ui.shell.help.dialog import Help
    from seatdesk.ui.shell.help.manual import pages
    from seatdesk.ui.shell.window import Window
    from seatdesk.ui.venue.floor_plan import FloorPlanFile
    from seatdesk.ui.widgets.icons import app_icon, icon

    app = QApplication(["seatdesk"])
    window = Window()
    window.show()
    app.processEvents()
    for each in (icon("undo"), app_icon()):
        image = each.pixmap(32).toImage()
        assert any(image.pixelColor(x, 16).alpha() for x in range(image.width())), "an icon is blank"
    manual = Help(window)
    for page in pages():
        manual.show_topic(str(page.path))
        assert manual.page.toPlainText().startswith(page.title), "a help page is missing"
    assert window.grab().save("plan.jpg")
    for name in ("chart.pdf", "chart.png", "chart.svg", "plan.jpg"):
        assert FloorPlanFile(pathlib.Path(name)).backdrop(QRectF(0, 0, 10, 10)).image
    QPrinter()
    partner = Partner("seatdesk.seating.most_people.across.solve")
    assert partner.call(os.getpid).result() not in (None, os.getpid()), "the second process does not answer"
    partner.close()
    outcome = "well"
except BaseException:
    outcome = traceback.format_exc()
pathlib.Path("outcome").write_text(outcome, "utf-8")
os._exit(0)
"""


def require(is_so: object, claim: str) -> None:
    if not is_so:
        sys.exit(f"Failed: {claim}")
    print(f"Passed: {claim}", flush=True)


def solve(program: Path, *arguments: str) -> int:
    """The people seated."""
    done = subprocess.run([program, "solve", *arguments, "--json"], stdin=subprocess.DEVNULL, capture_output=True)
    if done.returncode:
        sys.exit(f"Failed, with exit code {done.returncode}: solve {' '.join(arguments)}\n{done.stderr!r}")
    return json.loads(done.stdout)["people"]


def check_commands(program: Path) -> None:
    outputs = (f"-ochart.{suffix}" for suffix in ("pdf", "png", "svg", "xlsx", "seatdesk"))
    require(solve(program, "sample:theatre", "--time-limit=5", *outputs), "it solves the theatre")
    require("people seated" in pypdf.PdfReader("chart.pdf").pages[0].extract_text(), "it prints to PDF")

    with xlsxwriter.Workbook("bookings.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        for number, line in enumerate([("Name", "Size"), ("Zoë", 2), ("Łukasz", 3)]):
            sheet.write_row(number, 0, line)
    seats = "".join(f"Salle à manger,A,{seat}\n" for seat in range(1, 9))
    Path("seats.csv").write_text(f"section,row,seat\n{seats}", "cp1252")
    people = solve(program, "seats.csv", "--bookings=bookings.xlsx", "--parts=slips", "--paper=roll", "-oslips.pdf")
    require(people == 5, "it reads a workbook, and a list that is not UTF-8")
    with pypdfium2.PdfDocument(Path("slips.pdf").read_bytes()) as slips:
        require(zxingcpp.read_barcodes(slips[0].render(scale=4).to_numpy()), "a slip's barcode scans")


def check_window(program: Path) -> None:
    sources = (path.relative_to(ROOT).with_suffix("") for path in (ROOT / "seatdesk").rglob("[!_]*.py"))
    call = (exec, (IN_THE_WINDOWED_PROGRAM, {"modules": [".".join(path.parts) for path in sources]}))
    pipe, nowhere = subprocess.PIPE, subprocess.DEVNULL
    with subprocess.Popen([program, PARTNER_FLAG], stdin=pipe, stdout=nowhere, stderr=nowhere) as process:
        assert process.stdin
        process.stdin.write(pickle.dumps(call))
        process.stdin.flush()  # it stays open, since a partner ends when it closes
        code = process.wait(timeout=300)
    outcome = Path("outcome").read_text("utf-8") if Path("outcome").exists() else f"It ended with exit code {code}."
    if outcome != "well":
        print(outcome, file=sys.stderr)
    require(outcome == "well", "the window has its modules, icons, help, floor plans and second process")


def main(folder: Path) -> None:
    suffix = ".exe" if sys.platform == "win32" else ""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        os.environ["SEATDESK_SETTINGS"] = str(Path(scratch, "seatdesk.ini"))
        os.chdir(scratch)
        check_commands(folder / ("seatdesk" if sys.platform == "linux" else f"seatdesk-cli{suffix}"))
        check_window(folder / f"seatdesk{suffix}")
        os.chdir(folder.anchor)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve())
