"""PDF, printer, images and lists. The names here are public; the modules behind them are not."""

from seatdesk.export.formats import SUFFIXES, export
from seatdesk.export.options import ExportOptions, Paper, Part, Table

__all__ = ["SUFFIXES", "ExportOptions", "Paper", "Part", "Table", "export"]
