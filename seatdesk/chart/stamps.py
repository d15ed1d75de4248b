"""Paints a few looks in very many places.

A page gets every shape as a vector. On screen each look is drawn once and its pixels are copied: by Qt when it is
large, and by numpy when it is so small that the cost of a call a seat would dominate.
"""

import cmath
import math
from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from PySide6.QtGui import QImage, QPainter

from seatdesk.chart.looks import SeatLook, paint_look
from seatdesk.chart.palette import Palette
from seatdesk.chart.surface import Surface
from seatdesk.model.hall.geometry import Indices, Points

_FORMAT = QImage.Format.Format_ARGB32_Premultiplied
_LARGEST_COPIED = 160
_LARGEST_SCATTERED = 9
_LARGEST_ON_HALF_PIXELS = 22
_FEWEST_COPIED = 3
_Copies = tuple[QImage, Indices, Indices]


def stamp(surface: Surface, batches: Iterable[tuple[SeatLook, Points]]) -> None:
    """Paint each look at each of its centres, which are in the painter's units."""
    painter = surface.painter
    device = painter.deviceTransform()
    across, corner = complex(device.m11(), device.m12()), complex(device.dx(), device.dy())
    ratio, turn = abs(across), math.degrees(cmath.phase(across))
    copied: list[_Copies] = []
    scattered: list[_Copies] = []
    for look, centres in batches:
        pixels = max(look.width, look.depth) * ratio
        if surface.on_screen and pixels <= _LARGEST_COPIED and len(centres) >= _FEWEST_COPIED:
            turned = look._replace(degrees=look.degrees + turn)
            sprites = _sprites(turned, centres * across + corner, surface.palette, ratio)
            (scattered if pixels <= _LARGEST_SCATTERED else copied).extend(sprites)
        else:
            for centre in centres.tolist():
                surface.place(centre)
                paint_look(painter, look, surface.palette)
    surface.place()
    painter.setWorldTransform(device.inverted()[0], combine=True)
    if scattered:
        _scatter(painter, scattered)
    for sprite, xs, ys in copied:
        for x, y in zip(xs.tolist(), ys.tolist(), strict=True):
            painter.drawImage(x, y, sprite)
    surface.place()


def _sprites(look: SeatLook, centres: Points, palette: Palette, ratio: float) -> list[_Copies]:
    """Pictures of a look and the pixels of their corners. Small looks are placed to the half pixel, to seem even."""
    steps = 2 if look.depth * ratio <= _LARGEST_ON_HALF_PIXELS else 1
    xs, ys = (np.rint(each * steps).astype(np.intp) * (2 // steps) for each in (centres.real, centres.imag))
    xs, ys, phases = xs >> 1, ys >> 1, (xs & 1) * 2 + (ys & 1)
    copies = []
    for phase in np.flatnonzero(np.bincount(phases)).tolist():
        sprite = _sprite(look, palette, ratio, complex(*divmod(phase, 2)) / 2)
        chosen, half = phases == phase, sprite.width() // 2
        copies.append((sprite, xs[chosen] - half, ys[chosen] - half))
    return copies


@lru_cache(maxsize=1024)
def _sprite(look: SeatLook, palette: Palette, ratio: float, shift: complex) -> QImage:
    half = math.ceil(math.hypot(look.width, look.depth) * ratio / 2) + 1
    sprite = QImage(2 * half, 2 * half, _FORMAT)
    sprite.fill(0)
    with QPainter(sprite) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(half + shift.real, half + shift.imag)
        painter.scale(ratio, ratio)
        paint_look(painter, look, palette)
    return sprite


def _scatter(painter: QPainter, copies: list[_Copies]) -> None:
    """Where two sprites meet, the more opaque pixel wins: alpha is the top byte."""
    left, top = min(xs.min() for _sprite, xs, _ys in copies), min(ys.min() for _sprite, _xs, ys in copies)
    width = max(xs.max() + sprite.width() for sprite, xs, _ys in copies) - left
    height = max(ys.max() + sprite.width() for sprite, _xs, ys in copies) - top
    layer: NDArray[np.uint32] = np.zeros(width * height, dtype=np.uint32)
    for sprite, xs, ys in copies:
        pixels = np.frombuffer(sprite.constBits(), dtype=np.uint32)
        inked = np.flatnonzero(pixels)
        down, across = np.divmod(inked, sprite.width())
        targets = (down * width + across)[:, None] + ((ys - top) * width + xs - left)
        np.maximum.at(layer, targets.ravel(), np.repeat(pixels[inked], len(xs)))
    painter.drawImage(int(left), int(top), QImage(layer.data, int(width), int(height), _FORMAT))
