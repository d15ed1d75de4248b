"""Where a window is in its project, noted so that work can carry on there after a crash."""

from collections.abc import Iterator
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

import msgspec
from PySide6.QtCore import QObject

from seatdesk.files.names import real_path
from seatdesk.model import InputError, Project
from seatdesk.model.series import switched
from seatdesk.ui.document import Document
from seatdesk.ui.lock import Lock
from seatdesk.ui.settings import settings

_GROUP = "bookmarks/"


class Bookmark(msgspec.Struct, frozen=True):
    path: str
    performance_id: int
    mode: str
    """Its title."""

    @property
    def key(self) -> str:
        return _GROUP + sha256(self.path.encode(errors="replace")).hexdigest()[:16]

    def shown_in(self, project: Project) -> Project:
        with suppress(InputError):  # the performance may have been removed since
            return switched(project, self.performance_id)
        return project

    def remove(self) -> None:
        settings().remove(self.key)


def bookmarks_left_behind() -> dict[Path, Bookmark]:
    """By project, those of windows that neither closed properly nor are still running."""
    return {Path(each.path): each for each in _stored() if _is_free(Path(each.path))}


def _stored() -> Iterator[Bookmark]:
    for key in settings().allKeys():
        if key.startswith(_GROUP):
            with suppress(msgspec.DecodeError):
                yield msgspec.json.decode(str(settings().value(key)), type=Bookmark)


def _is_free(path: Path) -> bool:
    lock = Lock(path)
    lock.release()
    return lock.holder is None


class BookmarkKeeper(QObject):
    """There is a bookmark for as long as this window may write to a project's file."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._mode = document, ""
        self._kept: Bookmark | None = None
        for signal in (document.switched, document.replaced, document.saved):
            signal.connect(self._catch_up)

    def note_mode(self, title: str) -> None:
        self._mode = title
        self._catch_up()

    def discard(self) -> None:
        self._keep(None)

    def _catch_up(self) -> None:
        document = self._document
        path = "" if document.path is None or document.read_only else str(real_path(document.path))
        self._keep(Bookmark(path, document.project.performance_id, self._mode) if path else None)

    def _keep(self, bookmark: Bookmark | None) -> None:
        if bookmark == self._kept:
            return
        if self._kept and not (bookmark and bookmark.path == self._kept.path):
            self._kept.remove()
        if bookmark:
            with suppress(UnicodeEncodeError):  # a path that is not text cannot be noted
                settings().setValue(bookmark.key, msgspec.json.encode(bookmark).decode())
        self._kept = bookmark
