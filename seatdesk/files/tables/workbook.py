"""xlsx, xls and ods workbooks."""

import datetime
import io

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from seatdesk.files.tables.decoding import cleaned
from seatdesk.files.tables.line_marks import line_marks
from seatdesk.files.tables.sheet import LineMark, Sheet, check_extent, refusal
from seatdesk.files.tables.workbook_limits import check_packed_workbook
from seatdesk.language import _
from seatdesk.model.errors import InputError


def workbook_sheets(source: str, data: bytes) -> list[Sheet]:
    """The visible sheets that hold anything."""
    try:
        marks = {}
        if data.startswith(b"PK"):
            check_packed_workbook(source, data)
            marks = line_marks(data)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        names = [
            each.name
            for each in workbook.sheets_metadata
            if each.typ == SheetTypeEnum.WorkSheet and each.visible == SheetVisibleEnum.Visible
        ]
        sheets = [
            _sheet(source, workbook.get_sheet_by_name(name), marks.get(name, {}), len(names) > 1) for name in names
        ]
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except PasswordError:
        raise refusal(source, _("the workbook has a password. Save a copy without one.")) from None
    except BaseException as error:  # a panic in the reader's Rust code is no Exception
        raise refusal(source, _("the file is damaged or is not a workbook.")) from error
    if not any(sheet.lines for sheet in sheets):
        raise refusal(source, _("the workbook is empty."))
    return [sheet for sheet in sheets if sheet.lines]


def _sheet(source: str, sheet: CalamineSheet, marks: dict[int, LineMark], one_of_several: bool) -> Sheet:
    if one_of_several:
        source = _('{file}, sheet "{sheet}"').format(file=source, sheet=sheet.name)
    check_extent(source, sheet.height, sheet.width)
    top, left = sheet.start or (0, 0)
    lines = [[_text(cell) if cell != "" else "" for cell in line] for line in sheet.to_python()]
    continued = set()
    for (first, column), (last, _right) in sheet.merged_cell_ranges or ():
        if first >= top and 0 <= column - left < sheet.width:
            for at in range(first - top + 1, min(last - top + 1, len(lines))):
                lines[at][column - left] = lines[first - top][column - left]
                continued.add((top + at + 1, column - left))
    used = [at for at, line in enumerate(lines) if any(line)]
    numbers = [top + at + 1 for at in used]
    return Sheet(source, [tuple(lines[at]) for at in used], numbers, sheet.name, "", frozenset(continued), marks)


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return str(int(cell)) if cell.is_integer() and abs(cell) < 1e18 else repr(cell)
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, datetime.datetime):
        return cell.isoformat(" ", "seconds" if cell.second else "minutes")
    return cleaned(str(cell)).strip()
