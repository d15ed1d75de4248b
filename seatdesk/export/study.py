"""Writes a comparison of rules in the format that the extension names."""

import json
from pathlib import Path

from seatdesk.export.formats import application, unknown_format
from seatdesk.export.options import ExportOptions
from seatdesk.export.study_table import as_json, as_lines
from seatdesk.files.disk import write_bytes
from seatdesk.files.tables.writing import csv_bytes
from seatdesk.seating.planning.study import RuleResult, Study

STUDY_SUFFIXES = (".pdf", ".csv", ".json")


def export_study(study: Study, chosen: RuleResult, path: Path, options: ExportOptions) -> None:
    match path.suffix.lower():
        case ".pdf":
            from seatdesk.export.study_report import report_bytes

            application()
            data = report_bytes(study, chosen, options)
        case ".csv":
            data = csv_bytes(as_lines(study))
        case ".json":
            data = json.dumps(as_json(study), indent=1).encode()
        case _:
            raise unknown_format(path, STUDY_SUFFIXES)
    write_bytes(path, data)
