"""The user's preferences, which belong to no project."""

import os

from PySide6.QtCore import QSettings


def settings() -> QSettings:
    """The platform's usual store, or the INI file that SEATDESK_SETTINGS names."""
    path = os.environ.get("SEATDESK_SETTINGS")
    return QSettings(path, QSettings.Format.IniFormat) if path else QSettings("seatdesk", "seatdesk")
