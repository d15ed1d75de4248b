"""The best value of a tiny sheet by trying everything, and a check of a result. None of it uses the solver's code."""

import itertools
from functools import cache

import numpy as np
from scipy.optimize import LinearConstraint, milp


def best_value(sheet):
    """Cell by cell: leave it empty or start a piece there. -1 if the least copies do not fit."""
    width, cells = sheet.width, sheet.width * sheet.height
    shapes = [sum(1 << (y * width + x) for y in range(item.height) for x in range(item.width)) for item in sheet.items]

    @cache
    def best(cell, covered, counts):
        if cell == cells:
            value = sum(item.value * count for item, count in zip(sheet.items, counts, strict=True))
            enough = all(count >= item.least for item, count in zip(sheet.items, counts, strict=True))
            return value if enough and (sheet.most_value is None or value <= sheet.most_value) else -1
        found = best(cell + 1, covered >> 1, counts)
        for at, (item, shape) in enumerate(zip(sheet.items, shapes, strict=True)):
            inside = cell % width + item.width <= width and cell // width + item.height <= sheet.height
            if inside and counts[at] < item.most and not covered & shape:
                more = (*counts[:at], counts[at] + 1, *counts[at + 1 :])
                found = max(found, best(cell + 1, (covered | shape) >> 1, more))
        return found

    return best(0, 0, (0,) * len(sheet.items))


def strip_value(sheet):
    """The vertical strip model with every pattern written out: whole copies, any amount of each pattern."""
    width, height, value, wanted, least = np.array(sheet.items).T
    most = np.minimum(wanted, (sheet.width // width) * (sheet.height // height))
    if (least > most).any():
        return -1
    patterns = np.array([each for each in itertools.product(*map(range, most + 1)) if each @ height <= sheet.height])
    none, every = np.zeros(len(patterns)), np.ones(len(patterns))
    slivers = LinearConstraint(np.hstack((-np.diag(width), patterns.T)), 0, 0)
    strips = LinearConstraint(np.r_[0 * width, every], 0, sheet.width)
    bounds = (np.r_[least, none], np.r_[most, every * sheet.width])
    found = milp(np.r_[-value, none], constraints=(slivers, strips), integrality=np.r_[width > 0, none], bounds=bounds)
    return round(-found.fun) if found.success else -1


def check(sheet, packed):
    check_layout(sheet, packed.layout)
    assert packed.value == sum(sheet.items[piece.item].value for piece in packed.layout) <= packed.bound
    assert sheet.most_value is None or packed.value <= sheet.most_value
    for at, item in enumerate(sheet.items):
        assert item.least <= sum(piece.item == at for piece in packed.layout) <= item.most


def check_layout(sheet, layout):
    boxes = [(x, y, x + sheet.items[item].width, y + sheet.items[item].height) for item, x, y in layout]
    assert all(min(box) >= 0 and box[2] <= sheet.width and box[3] <= sheet.height for box in boxes)
    for a, b in itertools.combinations(boxes, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]
