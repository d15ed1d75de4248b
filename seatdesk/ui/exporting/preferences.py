"""The export options chosen last time."""

import msgspec
from msgspec.structs import replace
from PySide6.QtCore import QLocale

from seatdesk.export.options import ExportOptions, Paper
from seatdesk.language import _
from seatdesk.ui.settings import settings

_KEY = "export"
_LETTER_COUNTRIES = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.Mexico)


def paper_names(*papers: Paper) -> dict[Paper, str]:
    return {paper: _("80 mm roll") if paper is Paper.ROLL else paper.capitalize() for paper in papers}


def last_options() -> ExportOptions:
    try:
        return msgspec.json.decode(str(settings().value(_KEY, "")), type=ExportOptions)
    except msgspec.DecodeError:
        return ExportOptions(paper=Paper.LETTER if QLocale.system().territory() in _LETTER_COUNTRIES else Paper.A4)


def remember(options: ExportOptions) -> None:
    """All but the level and the performances, which belong to one project. A roll is no use to the next export."""
    if options.paper is Paper.ROLL:
        return
    settings().setValue(_KEY, msgspec.json.encode(replace(options, level=None, all_performances=False)).decode())
