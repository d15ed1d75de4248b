"""The project file and the importers. The names here are public; the modules behind them are not."""

from seatdesk.files.project_file import load_project, save_project

__all__ = ["load_project", "save_project"]
