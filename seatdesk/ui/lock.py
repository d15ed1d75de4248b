"""The mark beside a project's file that says it is open, and where."""

import os
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QSysInfo

from seatdesk.files.names import IS_WINDOWS, real_path, system_path
from seatdesk.language import _


class Lock:
    """One left by a crash on this computer is taken over without a question."""

    def __init__(self, path: Path) -> None:
        self.path = real_path(path)
        self._mark = system_path(Path(f"{self.path}.lock"))
        self._file = QLockFile(str(self._mark))
        self._file.setStaleLockTime(0)  # a project may be open all day
        self.holder: str | None = None
        """Where else the project is open, in words."""
        self._try()

    def _try(self) -> None:
        if self._file.tryLock(0) or self._file.error() is not QLockFile.LockError.LockFailedError:
            self.holder = None  # a folder that takes no lock takes no save either, which saving will say
            return
        computer = ""
        with suppress(OSError, IndexError):
            computer = self._mark.read_text("utf-8", errors="replace").splitlines()[2]
        if computer and computer == _this_computer():
            self.holder = _("in another window on this computer")
        else:
            self.holder = _('on the computer "{0}"').format(computer) if computer else _("somewhere else")

    def take_over(self) -> None:
        """Fails, leaving `holder` set, if the system can tell that the holder is still running."""
        self._file.removeStaleLockFile()
        self._try()

    def release(self) -> None:
        self._file.unlock()


def _this_computer() -> str:
    """As Qt writes it in a lock. On Windows that is not the host name, but in capitals and of 15 letters at most."""
    return os.environ.get("COMPUTERNAME", "") if IS_WINDOWS else QSysInfo.machineHostName()
