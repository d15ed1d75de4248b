import random
import threading

import numpy as np
import pytest

from seatdesk.budget import Budget
from seatdesk.packing.rectangles import exact, solving
from seatdesk.packing.rectangles.fitting import FitResult, fit
from seatdesk.packing.rectangles.incumbent import NOTHING
from seatdesk.packing.rectangles.scales import Scales, quick_bound
from seatdesk.packing.rectangles.sheet import Placed, Rectangle, StockSheet
from seatdesk.packing.rectangles.skyline import SkylineSearch, lay_out
from seatdesk.packing.rectangles.solving import pack
from seatdesk.packing.rectangles.strip_bound import strip_bound
from tests.packing.rectangles.brute import best_value, check, check_layout, strip_value

PINWHEEL = StockSheet(5, 5, (Rectangle(3, 2, 6, 2), Rectangle(2, 3, 6, 2), Rectangle(1, 1, 1, 1)))
CROSS = StockSheet(3, 3, (Rectangle(3, 1, 5, 1), Rectangle(1, 3, 4, 1)))


def budget(limit=60):
    return Budget(limit, repeatable=True)


def tiny_sheet(seed):
    draw = random.Random(seed)
    width, height, items = draw.randint(3, 6), draw.randint(3, 5), []
    for _item in range(draw.randint(2, 4)):
        w, h, most = draw.randint(1, 4), draw.randint(1, 4), draw.randint(0, 3)
        items.append(Rectangle(w, h, draw.randint(0, 3 * w * h), most, min(most, draw.choice((0, 0, 0, 0, 1, 2)))))
    return StockSheet(width, height, tuple(items), draw.choice((None, None, None, draw.randint(0, 40))))


def large_sheet():
    draw = random.Random(1)
    sizes = [(draw.randint(5, 30), draw.randint(5, 30)) for _item in range(20)]
    return StockSheet(100, 100, tuple(Rectangle(w, h, w * h + draw.randint(0, 200), 4) for w, h in sizes))


def assert_solved(sheet):
    packed, best = pack(sheet, budget()), best_value(sheet)
    assert packed.value == packed.bound == best, sheet
    assert min(packed.quick_bound, packed.vertical_bound, packed.horizontal_bound) >= best, sheet
    assert packed.status == ("infeasible" if best == NOTHING else "optimal")
    if best != NOTHING:
        check(sheet, packed)


def test_tiny_sheets_agree_with_brute_force():
    for seed in range(120):
        assert_solved(tiny_sheet(seed))


def test_the_exact_search_needs_no_start(monkeypatch):
    monkeypatch.setattr(SkylineSearch, "climb", lambda *_arguments: None)
    for seed in range(120, 200):
        assert_solved(tiny_sheet(seed))


def test_counts_that_are_put_aside_hold_the_bound_until_they_are_decided(monkeypatch):
    seen = set()

    def undecided_at_first(sheet, counts, limit):
        again = (sheet, counts) in seen
        seen.add((sheet, counts))
        return fit(sheet, counts, limit) if again else FitResult(None, decided=False)

    monkeypatch.setattr(SkylineSearch, "climb", lambda *_arguments: None)
    monkeypatch.setattr(exact, "fit", undecided_at_first)
    monkeypatch.setattr(solving, "_FIRST_SPELL", 0.02)
    for seed in range(200, 230):
        assert_solved(tiny_sheet(seed))
    assert seen


def test_fitting_agrees_with_brute_force():
    answers = set()
    for seed in range(150):
        sheet = tiny_sheet(seed)
        counts = tuple(min(most, 2) for most in sheet.most)
        layout, decided = fit(sheet, counts, budget())
        exactly = StockSheet(sheet.width, sheet.height, sheet.with_counts(counts, counts).items)
        assert decided and (layout is None) == (best_value(exactly) == NOTHING), sheet
        check_layout(sheet, layout or ())
        answers.add(layout is None)
    assert answers == {True, False}


def test_the_strip_bound_is_that_of_the_model_over_all_patterns():
    for seed in range(60):
        sheet = tiny_sheet(seed)
        assert strip_bound(sheet, budget())[0] == strip_value(sheet), sheet


def test_each_direction_of_strips_sees_what_the_other_misses():
    sheet = StockSheet(5, 4, (Rectangle(3, 2, 5, 1), Rectangle(3, 1, 4, 3)))
    packed, turned = pack(sheet, budget()), pack(sheet.transposed(), budget())
    assert (packed.value, packed.vertical_bound, packed.horizontal_bound) == (13, 17, 13)
    assert (turned.value, turned.vertical_bound, turned.horizontal_bound) == (13, 13, 17)


def test_the_quick_bound_sees_that_pieces_over_half_a_side_share_no_line():
    sheet = StockSheet(10, 10, (Rectangle(6, 6, 10, 1), Rectangle(6, 7, 10, 1)))
    assert quick_bound(sheet, Scales(sheet)) == 10


def test_a_pinwheel_fills_the_sheet():
    packed = pack(PINWHEEL, budget())
    check(PINWHEEL, packed)
    assert (packed.status, packed.value) == ("optimal", 25)


@pytest.mark.parametrize("snug", [False, True])
def test_a_skyline_never_overlaps(snug):
    sheet = large_sheet()
    for seed in range(20):
        layout = lay_out(sheet, np.random.default_rng(seed).permutation(list(range(20)) * 4).tolist(), snug=snug)
        check_layout(sheet, layout)
        assert len(layout) > 15


def test_a_search_stopped_at_once_has_a_layout_and_a_bound():
    stop = threading.Event()
    stop.set()
    packed = pack(large_sheet(), Budget(600, stop))
    check(large_sheet(), packed)
    assert packed.status == "feasible" and packed.value > 0.7 * packed.bound


def test_a_search_cut_short_claims_nothing_false():
    for seed in range(60):
        sheet = tiny_sheet(seed)
        packed = pack(sheet, budget(0.002 * (seed % 10)))
        assert packed.value <= best_value(sheet) <= packed.bound, sheet


def test_progress_only_improves_and_a_repeatable_search_repeats():
    heard = []
    packed = pack(large_sheet(), budget(0.2), heard.append)
    gaps = [each.bound - each.value for each in heard]
    assert gaps == sorted(set(gaps), reverse=True) and heard[-1].layout == packed.layout
    assert pack(large_sheet(), budget(0.2)) == packed


def test_a_start_is_kept_unless_it_is_beaten():
    start = (Placed(0, 0, 2),)
    assert pack(CROSS, budget(), start=start).layout == start
