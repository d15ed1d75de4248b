"""Offers the unsaved work of a window that did not close properly."""

from contextlib import suppress
from datetime import datetime
from pathlib import Path

import msgspec
from PySide6.QtWidgets import QWidget

from seatdesk.files.disk import Unreadable, delete, read_bytes
from seatdesk.files.project_file import SUFFIX, decode_project
from seatdesk.language import _
from seatdesk.model import InputError
from seatdesk.model.plan.summary import summary
from seatdesk.model.series import describe_moment
from seatdesk.ui.document import Document
from seatdesk.ui.lock import Lock
from seatdesk.ui.naming import project_title
from seatdesk.ui.safety.autosave import Autosave, Origin, autosave_folder
from seatdesk.ui.widgets import prompts


def offer_recovery(window: QWidget, document: Document, autosave: Autosave) -> bool:
    """Ask about each autosave left behind, newest first, until one is recovered. Cancel keeps it for next time."""
    for path in sorted(autosave_folder().glob(f"*{SUFFIX}"), key=_changed_at, reverse=True):
        lock = Lock(path)
        try:
            if lock.holder is None and path.exists() and _offer(window, document, path):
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


def _offer(window: QWidget, document: Document, path: Path) -> bool:
    data = read_bytes(path)
    project, came_from = decode_project(data, path), msgspec.json.decode(data, type=Origin)
    origin = Path(came_from.origin) if came_from.origin else None
    headline = _('seatdesk closed before "{name}" was saved. Recover it?').format(name=project_title(project, origin))
    changed = _changed_at(path)
    detail = _("Last changed {0}.").format(describe_moment(changed)) + f"\n{summary(project)}"
    answer = prompts.ask(window, headline, detail, [_("Recover"), _("Throw it away")], cancel=_("Not now"))
    if answer == 1:
        _discard(window, path)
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
