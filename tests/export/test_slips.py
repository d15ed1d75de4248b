from decimal import Decimal

import pypdfium2
import pytest
import zxingcpp
from msgspec.structs import replace

from seatdesk.chart.money import format_money
from seatdesk.model import InputError
from seatdesk.model.sale import Sale
from seatdesk.model.series import added
from seatdesk.model.slip_codes import booking_of_code, slip_code, spaced
from tests.export.reading import pages_of, printed
from tests.halls import project_of, rows_of

pytestmark = pytest.mark.usefixtures("qapp")
PARTIES = [
    {"size": 2, "name": "Ann Fir", "surname": "Fir", "sale": Sale(at="2027-01-02T10:00", charged=Decimal("24.50"))},
    {
        "size": 3,
        "name": "Friends of the Operatic Society " * 9,
        "sale": Sale(at="2027-01-02T10:05", charged=Decimal(0)),
    },
    {"size": 1, "name": "", "ref": "Z3"},
    {"size": 4, "name": "Waiting"},
]
PLAN = {"B1": [1, 2], "B2": [11, 12, 13], "Z3": [25]}
SHOW = replace(project_of(rows_of(10, 10, 10), PARTIES, PLAN, gap=1), event="Hamlet", starts="2027-01-08T19:30")


def scanned(path):
    """At the resolution of a receipt printer."""
    images = (page.render(scale=203.2 / 72, grayscale=True) for page in pypdfium2.PdfDocument(path.read_bytes()))
    return sorted(code.text for image in images for code in zxingcpp.read_barcodes(image.to_numpy()))


@pytest.mark.parametrize(("paper", "pages"), [("a4", 1), ("letter", 1), ("roll", 3)])
def test_a_decoder_reads_the_slip_of_every_seated_party(tmp_path, paper, pages):
    assert len(printed(tmp_path, SHOW, parts=("slips",), paper=paper)) == pages
    assert [booking_of_code(SHOW, code).party for code in scanned(tmp_path / "plan.pdf")] == [0, 1, 2]


@pytest.mark.parametrize("large", [12, 999_999_999])
def test_longer_codes_fit_the_roll(tmp_path, large):
    show = replace(SHOW, performance_id=large, last_number=large - 9)
    printed(tmp_path, show, parts=("slips",), paper="roll")
    assert scanned(tmp_path / "plan.pdf") == sorted(slip_code(show, each) for each in show.bookings[:3])


def test_a_slip_says_what_the_customer_needs(tmp_path):
    paid, free, nameless = printed(tmp_path, SHOW, parts=("slips",), paper="roll")
    price, code = " ".join(format_money(Decimal("24.50")).split()), spaced(slip_code(SHOW, SHOW.bookings[0]))
    for words in ("Hamlet", "Fri 8 Jan 2027, 19:30", "Ann Fir", "Booking B1", "Row 1, seats 1 and 2", price, code):
        assert words in paid
    assert "Your seats" in paid and "Price" not in free + nameless and "Booking Z3" in nameless
    assert {round(page.mediabox.width * 25.4 / 72) for page in pages_of(tmp_path / "plan.pdf")} == {80}


def test_only_slips_go_on_a_roll(tmp_path):
    with pytest.raises(InputError, match="Only slips go on a roll"):
        printed(tmp_path, SHOW, parts=("door", "slips"), paper="roll")
    assert not list(tmp_path.glob("*.pdf"))


def test_names_can_be_left_off(tmp_path):
    assert "Fir" not in "".join(printed(tmp_path, SHOW, parts=("door", "slips"), names=False))


def test_a_party_that_breaks_a_rule_gets_a_marked_slip(tmp_path):
    broken = replace(SHOW, plan=(*SHOW.plan[:2], replace(SHOW.plan[2], seats=(3,))))
    slips = printed(tmp_path, broken, parts=("slips",), paper="roll")
    assert ["NOT A VALID PLAN" in slip for slip in slips] == [True, False, True]


def test_a_performance_with_nobody_seated_has_no_slips(tmp_path):
    both = added(SHOW, "Lear", "2027-01-09T19:30")
    assert printed(tmp_path, both, parts=("slips",), paper="roll") == ["Nobody is seated yet."]
    assert len(printed(tmp_path, both, parts=("slips",), paper="roll", all_performances=True)) == 3
