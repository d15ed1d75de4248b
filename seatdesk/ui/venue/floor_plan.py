"""The image that a level is traced over."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

from PySide6.QtCore import QBuffer, QByteArray, QIODevice, QRectF, Qt
from PySide6.QtGui import QImage, QImageReader, QPainter
from PySide6.QtSvg import QSvgRenderer

from seatdesk.files.disk import read_bytes
from seatdesk.files.venues.pictures import is_pdf, is_svg, self_contained
from seatdesk.language import _
from seatdesk.model import InputError
from seatdesk.model.venue import Backdrop
from seatdesk.ui.venue.pdf_pages import describe_pages, draw_page

MAX_MEGABYTES = 20
MAX_MEGAPIXELS = 50
LONGEST_SIDE = 4096
"""A larger image is stored at this size."""
_SVG_SIDE = 2400
_PDF_SIDE = 3600
_OPACITY = 0.45


class FloorPlanFile:
    """A PNG, JPEG, SVG or PDF. Reading it or drawing it raises InputError, which names the file."""

    def __init__(self, path: Path) -> None:
        self._path, self._data = path, read_bytes(path, MAX_MEGABYTES * 2**20)
        self.links = 0
        """How many other files an SVG names. They are left out."""
        with self._named():
            self.pages = describe_pages(self._data) if is_pdf(self._data) else []
            if is_svg(self._data):
                svg, self.links = self_contained(self._data)
                self._data = _drawn(svg)

    def backdrop(self, view: QRectF, page: int = 0) -> Backdrop:
        """Laid so that it fills the view until it is given its scale."""
        with self._named():
            return _laid(_encode(draw_page(self._data, page, _PDF_SIDE), "png") if self.pages else self._data, view)

    @contextmanager
    def _named(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(f"{self._path}: {error}") from error


def _laid(data: bytes, view: QRectF) -> Backdrop:
    image, kind = _decode(data)
    if max(image.width(), image.height()) > LONGEST_SIDE:
        fit, smooth = Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
        image = image.scaled(LONGEST_SIDE, LONGEST_SIDE, fit, smooth)
        data = _encode(image, kind)
    scale = 0.88 * min(view.width() / image.width(), view.height() / image.height())
    x, y = view.center().x() - scale * image.width() / 2, view.center().y() - scale * image.height() / 2
    return Backdrop(image=data, x=x, y=y, metres_per_pixel=scale)


def _drawn(svg: bytes) -> bytes:
    """As a PNG."""
    renderer = QSvgRenderer(QByteArray(svg))
    size = renderer.viewBoxF().size().scaled(_SVG_SIDE, _SVG_SIDE, Qt.AspectRatioMode.KeepAspectRatio).toSize()
    if not renderer.isValid() or renderer.viewBoxF().isEmpty() or size.isEmpty():
        raise InputError(_("the SVG is damaged or empty."))
    image = QImage(size, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        renderer.render(painter)
    return _encode(image, "png")


def _encode(image: QImage, kind: str) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, kind)  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def _decode(data: bytes) -> tuple[QImage, str]:
    kind = "png" if data.startswith(b"\x89PNG") else "jpeg"
    buffer = QBuffer()
    buffer.setData(QByteArray(data))
    reader = QImageReader(buffer, QByteArray(kind.encode()))
    reader.setAutoDetectImageFormat(False)
    reader.setAutoTransform(True)
    if reader.size().width() * reader.size().height() > MAX_MEGAPIXELS * 10**6:
        raise InputError(_("the image is over {0} megapixels.").format(MAX_MEGAPIXELS))
    if (image := reader.read()).isNull():
        raise InputError(_("the file is damaged, or is not a PNG or JPEG image, an SVG or a PDF."))
    return image, kind


@lru_cache(maxsize=2)
def _image(data: bytes) -> QImage:
    try:
        return _decode(data)[0].convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
    except InputError:
        return QImage()  # a project with a damaged floor plan still opens


def bounds(backdrop: Backdrop) -> QRectF:
    image, scale = _image(backdrop.image), backdrop.metres_per_pixel
    return QRectF(backdrop.x, backdrop.y, image.width() * scale, image.height() * scale)


def paint_floor_plan(painter: QPainter, backdrop: Backdrop) -> None:
    painter.save()
    painter.setOpacity(_OPACITY)
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    painter.drawImage(bounds(backdrop), _image(backdrop.image))
    painter.restore()
