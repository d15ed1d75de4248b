"""After a window did not close properly: its unsaved work, and the way back to where it was."""

from contextlib import suppress
from datetime import datetime
from pathlib import Path

import msgspec
from PySide6.QtWidgets import QWidget

from seatdesk.files.disk import Unreadable, delete, read_bytes
from seatdesk.files.names import real_path
from seatdesk.files.project_file import SUFFIX, decode_project
from seatdesk.files.safekeeping import open_project
from seatdesk.language import _
from seatdesk.model import InputError
from seatdesk.model.plan.summary import summary
from seatdesk.model.series import describe_moment, performance_titles
from seatdesk.ui.document import Document
from seatdesk.ui.lock import Lock
from seatdesk.ui.naming import project_title
from seatdesk.ui.safety.autosave import Autosave, Origin, autosave_folder
from seatdesk.ui.safety.bookmark import Bookmark, bookmarks_left_behind
from seatdesk.ui.widgets import prompts


def offer_recovery(window: QWidget, document: Document, autosave: Autosave, wanted: Path | None) -> str | None:
    """Offer unsaved work, or else the way back to where a window was. A project that is `wanted` rules out others.

    If a project was opened, this is the title of the mode to show, or "" for the usual one.
    """
    bookmarks = bookmarks_left_behind()
    if not _offer_autosaves(window, document, autosave, bookmarks):
        offers = (each for path, each in bookmarks.items() if wanted is None or path == real_path(wanted))
        if not any(_offer_to_carry_on(window, document, each) for each in offers):
            return None
    bookmark = bookmarks.get(real_path(document.path)) if document.path else None
    return bookmark.mode if bookmark else ""


def _offer_to_carry_on(window: QWidget, document: Document, bookmark: Bookmark) -> bool:
    """It is offered once. A file that cannot be opened now is left to Open, which says why."""
    bookmark.remove()
    path = Path(bookmark.path)
    try:
        project = bookmark.shown_in(open_project(path)[0])
        place = f"{performance_titles(project)[project.performance_id]}\n" * bool(project.others)
        headline = _('seatdesk did not close properly. Carry on with "{0}"?').format(project_title(project, path))
        detail = _("You were in {0}. Every sale and check-in that was confirmed is saved.").format(bookmark.mode)
        if prompts.ask(window, headline, place + detail, [_("Carry on")], cancel=_("No")) is None:
            return False
        project, fingerprint = open_project(path)  # it was not locked while the question stood
    except InputError:
        return False
    document.open(bookmark.shown_in(project), path, fingerprint)
    return True


def _offer_autosaves(window: QWidget, document: Document, autosave: Autosave, bookmarks: dict[Path, Bookmark]) -> bool:
    """Ask about each autosave left behind, newest first, until one is recovered. Cancel keeps it for next time.

    The projects that are turned down leave `bookmarks`, so that nobody is asked about one twice.
    """
    for path in sorted(autosave_folder().glob(f"*{SUFFIX}"), key=_changed_at, reverse=True):
        lock = Lock(path)
        try:
            if lock.holder is None and path.exists() and _offer(window, document, path, bookmarks):
                if autosave.flush():
                    _discard(window, path)
                return True
        except Unreadable as error:
            prompts.complain(window, _("Some unsaved work cannot be read now. It is kept for next time."), str(error))
        except InputError as error:
            with suppress(OSError):  # then the next start says it again
                path.replace(path.with_suffix(".unreadable"))
            prompts.complain(window, _("Some unsaved work cannot be recovered."), str(error))
        finally:
            lock.release()
    return False


def _offer(window: QWidget, document: Document, path: Path, bookmarks: dict[Path, Bookmark]) -> bool:
    data = read_bytes(path)
    project, came_from = decode_project(data, path), msgspec.json.decode(data, type=Origin)
    origin = Path(came_from.origin) if came_from.origin else None
    if bookmark := bookmarks.get(origin) if origin else None:
        project = bookmark.shown_in(project)
    headline = _('seatdesk closed before "{name}" was saved. Recover it?').format(name=project_title(project, origin))
    changed = _changed_at(path)
    detail = _("Last changed {0}.").format(describe_moment(changed)) + f"\n{summary(project)}"
    answer = prompts.ask(window, headline, detail, [_("Recover"), _("Throw it away")], cancel=_("Not now"))
    if bookmark and answer != 0:
        del bookmarks[Path(bookmark.path)]
    if answer == 1:
        _discard(window, path)
        if bookmark:
            bookmark.remove()
    elif answer == 0:
        document.open(project, origin, came_from.fingerprint)
        if document.read_only:
            document.open(project)
        document.history.resetClean()
    return answer == 0


def _changed_at(path: Path) -> datetime:
    with suppress(OSError):  # another window may have removed its own just now
        return datetime.fromtimestamp(path.stat().st_mtime)
    return datetime.now()


def _discard(window: QWidget, path: Path) -> None:
    try:
        delete(path)
    except InputError as error:
        prompts.complain(window, _("This unsaved work will be offered again at the next start."), str(error))
