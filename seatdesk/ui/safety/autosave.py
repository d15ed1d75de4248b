"""Unsaved work, written aside a moment after each change."""

import secrets
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from msgspec import Struct
from PySide6.QtCore import QObject, QTimer, Signal

from seatdesk.files.disk import delete, write_bytes
from seatdesk.files.names import real_path
from seatdesk.files.project_file import SUFFIX, encode_project
from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.ui.document import Document
from seatdesk.ui.lock import Lock
from seatdesk.ui.settings import data_folder

_DELAY_MILLISECONDS = 1000


class Origin(Struct, omit_defaults=True):
    """What an autosave says beside its project: the file that it belongs to, and that file's fingerprint."""

    origin: str | None = None
    fingerprint: str | None = None


def autosave_folder() -> Path:
    return data_folder() / "autosave"


class Autosave(QObject):
    """Its file exists while there is unsaved work, and is locked while this window lives."""

    _failed = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.path = autosave_folder() / (secrets.token_hex(8) + SUFFIX)
        self._lock: Lock | None = None
        self._writer = ThreadPoolExecutor(1)
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MILLISECONDS)
        self._timer.timeout.connect(self._catch_up)
        self._failed.connect(document.refused)
        document.changed.connect(self._changed)
        document.saved.connect(self.flush)
        document.replaced.connect(self.flush)
        document.rewritten.connect(self.flush)
        document.about_to_solve.connect(self.flush)

    def flush(self) -> bool:
        """Bring the file up to date now, and say whether that worked."""
        return self._catch_up().result()

    def discard(self) -> None:
        """The window closes with its work saved or given up."""
        self._timer.stop()
        self._writer.submit(self._remove).result()
        if self._lock:
            self._lock.release()
            self._lock = None

    def _changed(self) -> None:
        if not self._timer.isActive():  # not restarted, or steady work would put it off for ever
            self._timer.start()

    def _catch_up(self) -> Future[bool]:
        self._timer.stop()
        document = self._document
        if not document.modified:
            return self._writer.submit(self._remove)
        if self._lock is None:
            with suppress(OSError):
                self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._lock = Lock(self.path)
        origin = str(real_path(document.path)) if document.path else None
        return self._writer.submit(self._write, document.project, origin, document.fingerprint)

    def _write(self, project: Project, origin: str | None, fingerprint: str | None) -> bool:
        try:
            write_bytes(self.path, encode_project(project, origin=origin, fingerprint=fingerprint))
        except InputError as error:
            self._failed.emit(_("Autosave is not working, so save often. {0}").format(error))
            return False
        return True

    def _remove(self) -> bool:
        try:
            delete(self.path)
        except InputError as error:
            self._failed.emit(_("An autosave that is no longer needed stays behind. {0}").format(error))
        return True
