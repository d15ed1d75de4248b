"""The user's preferences, which belong to no project."""

import os
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

from seatdesk.files.names import real_path
from seatdesk.model.units import Units

_RECENT_FILES = 8


def settings() -> QSettings:
    """The platform's usual store, or the INI file that SEATDESK_SETTINGS names."""
    path = os.environ.get("SEATDESK_SETTINGS")
    return QSettings(path, QSettings.Format.IniFormat) if path else QSettings("seatdesk", "seatdesk")


def data_folder() -> Path:
    """Where autosaves and the log go: the platform's usual place, or beside the file that SEATDESK_SETTINGS names."""
    path = os.environ.get("SEATDESK_SETTINGS")
    usual = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(path).parent if path else Path(usual) / "seatdesk"


def recent_files() -> list[Path]:
    """Latest first."""
    return [Path(line) for line in str(settings().value("recent", "")).split("\n") if line]


def remember_file(path: Path) -> None:
    paths = list(dict.fromkeys([real_path(path), *recent_files()]))[:_RECENT_FILES]
    settings().setValue("recent", "\n".join(map(str, paths)))


def usual_units() -> Units:
    return Units.FEET if settings().value("units") == Units.FEET else Units.METRES
