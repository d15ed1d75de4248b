"""The mark beside a project's file that says it is open, and where."""

from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QSysInfo

from seatdesk.language import _


class Lock:
    """One left by a crash on this computer is taken over without a question."""

    def __init__(self, path: Path) -> None:
        self.path = path.resolve()
        self._file = QLockFile(f"{self.path}.lock")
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
            computer = Path(self._file.fileName()).read_text(errors="replace").splitlines()[2]
        if computer == QSysInfo.machineHostName():
            self.holder = _("in another window on this computer")
        else:
            self.holder = _('on the computer "{0}"').format(computer) if computer else _("somewhere else")

    def take_over(self) -> None:
        """Fails, leaving `holder` set, if the system can tell that the holder is still running."""
        self._file.removeStaleLockFile()
        self._try()

    def release(self) -> None:
        self._file.unlock()
