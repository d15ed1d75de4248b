"""Reading a PDF back."""

import io

from pypdf import PdfReader

from seatdesk.export import ExportOptions, export


def pages_of(path):
    return PdfReader(io.BytesIO(path.read_bytes())).pages


def text_of(page):
    """With all white space made single spaces."""
    return " ".join(page.extract_text().split())


def printed(tmp_path, project, **options):
    """The text of each page."""
    export(project, tmp_path / "plan.pdf", ExportOptions(**options))
    return [text_of(page) for page in pages_of(tmp_path / "plan.pdf")]
