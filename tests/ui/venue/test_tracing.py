import base64
import io

import pypdf
import pytest
from PySide6.QtCore import QMarginsF, QRectF, Qt
from PySide6.QtGui import QImage, QPainter, QPdfWriter

from seatdesk.model import InputError, Project
from seatdesk.ui.venue.floor_plan import FloorPlanFile
from seatdesk.ui.widgets.text_table import TextTable
from tests.ui.driving import answering, press

VIEW = QRectF(0, 0, 20, 10)


def middle(backdrop):
    image = QImage.fromData(backdrop.image)
    return image.pixelColor(image.rect().center()).name()


@pytest.fixture
def plans(tmp_path, qapp):
    writer = QPdfWriter(str(path := tmp_path / "plans.pdf"))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        painter.fillRect(painter.viewport(), Qt.GlobalColor.blue)
        writer.newPage()
        painter.fillRect(painter.viewport(), Qt.GlobalColor.red)
    return path


def test_the_chosen_page_of_a_pdf_is_traced(planner, plans):
    def second_page(dialog):
        table = dialog.findChild(TextTable)
        table.setCurrentItem(table.topLevelItem(1))
        press(dialog, "Trace this page")

    planner.open(Project())
    with answering(plans, second_page):
        planner.field("Choose a floor plan image").click()
    assert middle(planner.project.venue.backdrops[0]) == "#ff0000"


def test_a_locked_damaged_or_long_pdf_is_refused_with_the_cause(plans):
    locked, long = pypdf.PdfWriter(clone_from=plans), pypdf.PdfWriter()
    locked.encrypt("secret")
    for _page in range(201):
        long.add_blank_page(100, 100)
    for writer, cause in ((locked, "password"), (long, "over 200 pages"), (None, "damaged")):
        data = io.BytesIO(b"%PDF-1.4 and no more")
        if writer:
            writer.write(data)
        plans.write_bytes(data.getvalue())
        with pytest.raises(InputError, match=f"plans.pdf: .*{cause}"):
            FloorPlanFile(plans)


def test_an_svg_shows_its_own_pictures_and_loads_no_other_file(tmp_path, qapp):
    red = QImage(4, 4, QImage.Format.Format_RGB32)
    red.fill(Qt.GlobalColor.red)
    red.save(str(other := tmp_path / "red.png"))
    embedded = "data:image/png;base64," + base64.b64encode(other.read_bytes()).decode()
    for link, colour, links in ((embedded, "#ff0000", 0), (other, "#ffffff", 1)):
        (path := tmp_path / "plan.svg").write_text(
            '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 40 4">'
            f'<image xlink:href="{link}" width="40" height="4"/></svg>'
        )
        file = FloorPlanFile(path)
        assert (middle(file.backdrop(VIEW)), file.links) == (colour, links)
