"""A table reads the same however it was saved."""

import io
import unicodedata

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from seatdesk.files.tables.opening import sheets_of
from seatdesk.files.tables.writing import csv_bytes, xlsx_bytes
from seatdesk.model import InputError
from tests.booking_files import read_bookings
from tests.files.workbooks import MAKERS, unpacked

CLEAN = "booking,name,size\n007,Café société,4\n008,Chess club,2\n"
RIGHT = [("007", "Café société", 4), ("008", "Chess club", 2)]
SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 unmarked": CLEAN.encode("utf-16-be"),
    "Windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old Mac": CLEAN.replace("\n", "\r").encode("mac_roman"),
    "one stray byte": CLEAN.encode().replace("é".encode(), b"\xe9", 1),
    "accents apart": unicodedata.normalize("NFD", CLEAN),
    "semicolons": CLEAN.replace(",", ";").replace(";4", "; 4,0 "),
    "separator line": "sep=|\n" + CLEAN.replace(",", "|"),
    "spaces": CLEAN.replace(",", " , ").replace("Chess club", "Chess\xa0club"),
    "capitals": CLEAN.replace("booking,name,size", "BOOKING,Name ,Party Size"),
    "title": "Spring concert, 2026\n\nName,Evening show\n" + CLEAN,
    "empty lines": CLEAN.replace("\n", "\n,,\n  \n"),
    "total": CLEAN + "Total,,6\n",
    "unnamed total": CLEAN + ",,6\n",
    "footer": CLEAN + "Exported on 4 March\n",
    "header again": CLEAN.replace("008", "booking,name,size\n008"),
    "units": CLEAN.replace("size\n", "size\n,,(people)\n"),
    "code fence": f"```csv\n{CLEAN}```\n",
    "kept as text": CLEAN.replace("007", '="007"'),
    "no header": CLEAN.partition("\n")[2],
}


def triples(path):
    return [(each.ref, each.name, each.size) for each in read_bookings(path).bookings]


@pytest.mark.parametrize("way", SAVED)
def test_an_ordinary_file_reads_like_a_clean_one(saved, way):
    assert triples(saved(SAVED[way])) == RIGHT


@pytest.mark.parametrize("suffix", MAKERS)
def test_a_workbook_reads_like_a_clean_file_whatever_its_extension(saved, suffix):
    lines = [["Spring concert"], [], ["Ref", "Name", "Seats"], *RIGHT]
    path = saved(MAKERS[suffix]({"Read me": [["Ask at the desk"]], "List": lines}))
    assert triples(path) == RIGHT
    assert read_bookings(path).notes == ('Only the sheet "List" was read, not "Read me".',)


@pytest.mark.parametrize("suffix", MAKERS)
def test_a_bad_cell_in_a_workbook_is_named_by_its_line(saved, suffix):
    data = MAKERS[suffix]({"List": [[], [], ["", "Ref", "Size"], ["", "A", 2], [], ["", "B", 2.5]]})
    with pytest.raises(InputError, match=r'line 6: "2\.5" is not an exact number'):
        read_bookings(saved(data))


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Chœur d’été", "cp1252"),
        ("Großer Chor Ä", "cp1252"),
        ("Chór żeński Śląsk", "cp1250"),
        ("Шахматный клуб", "cp1251"),
        ("象棋俱乐部", "gbk"),
        ("チェスクラブ", "cp932"),
        ("체스 동아리", "cp949"),
    ],
)
def test_a_code_page_is_guessed_and_the_guess_is_reported(saved, name, encoding):
    bookings, notes = read_bookings(saved(f"booking,name,size\nB1,{name},2\n".encode(encoding)))
    assert bookings[0].name == name
    assert "does not name its encoding" in notes[0]


def test_a_cell_merged_downwards_speaks_for_each_line(saved):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, ["Order", "Ticket type"])
        sheet.merge_range(1, 0, 2, 0, "A1")
        sheet.write_column(1, 1, ["Adult", "Child"])
    assert triples(saved(file.getvalue())) == [("A1", "", 2)]


def test_a_quote_inside_a_name_is_forgiven(saved):
    assert triples(saved('booking,name,size\nB1,"Big" band,2\nB2,Choir,3\n'))[1] == ("B2", "Choir", 3)


@pytest.mark.parametrize("closing", ["", '"'])
def test_an_open_quote_never_swallows_bookings(saved, closing):
    with pytest.raises(InputError, match="line 2: a quotation mark"):
        read_bookings(saved(f'booking,size,name\nB1,2,"Big band\nB2,3,{closing}Choir\n'))


def test_a_separator_too_many_is_refused(saved):
    with pytest.raises(InputError, match="line 2: it has more cells than the header"):
        read_bookings(saved("booking,name,size\nB1,Class,4,2\n"))


texts = st.text("ab1 =+-@'\",;<r>/é", min_size=1, max_size=8).map(str.strip).filter(bool)


@given(st.lists(st.lists(texts, min_size=3, max_size=3), max_size=4), st.booleans())
def test_what_is_written_reads_back(lines, as_workbook):
    lines = [["one", "two", "three"], ["=1+1", "<r>x</r>", "+44"], *lines]
    data = xlsx_bytes(lines, "A/B") if as_workbook else csv_bytes(lines)
    assert sheets_of("file", data)[0].lines == list(map(tuple, lines))


def test_text_is_never_written_as_a_formula():
    lines = [["=1+1", "@home", "-x", -1.5]]
    assert csv_bytes(lines).decode("utf-8-sig") == "'=1+1,'@home,'-x,-1.5\r\n"
    assert b"<f>" not in unpacked(xlsx_bytes(lines, ""))["xl/worksheets/sheet1.xml"]
