"""Offers the unsaved work of a window that did not close properly."""

from datetime import datetime
from pathlib import Path

import msgspec
from PySide6.QtWidgets import QWidget

from seatdesk.files.disk import read_bytes
from seatdesk.files.project_file import SUFFIX, decode_project
from seatdesk.language import _
from seatdesk.model import InputError
from seatdesk.model.plan.summary import summary
from seatdesk.ui.document import Document
from seatdesk.ui.lock import Lock
from seatdesk.ui.naming import project_title
from seatdesk.ui.safety.autosave import Autosave, Origin, autosave_folder
from seatdesk.ui.widgets import prompts


def offer_recovery(window: QWidget, document: Document, autosave: Autosave) -> bool:
    """Ask about each autosave left behind, newest first, until one is recovered. Cancel keeps it for next time."""
    for path in sorted(autosave_folder().glob(f"*{SUFFIX}"), key=lambda each: -each.stat().st_mtime):
        lock = Lock(path)
        try:
            if lock.holder is None and _offer(window, document, path):
                if autosave.flush():
                    path.unlink()
                return True
        except InputError as error:
            path.rename(path.with_suffix(".unreadable"))
            prompts.complain(window, _("Some unsaved work cannot be recovered."), str(error))
        finally:
            lock.release()
    return False


def _offer(window: QWidget, document: Document, path: Path) -> bool:
    data = read_bytes(path)
    project, came_from = decode_project(data, path), msgspec.json.decode(data, type=Origin)
    origin = Path(came_from.origin) if came_from.origin else None
    headline = _('seatdesk closed before "{name}" was saved. Recover it?').format(name=project_title(project, origin))
    changed = datetime.fromtimestamp(path.stat().st_mtime)
    detail = _("Last changed {0:%Y-%m-%d at %H:%M}.").format(changed) + f"\n{summary(project)}"
    answer = prompts.ask(window, headline, detail, [_("Recover"), _("Throw it away")], cancel=_("Not now"))
    if answer == 1:
        path.unlink()
    elif answer == 0:
        document.open(project, origin, came_from.fingerprint)
        if document.read_only:
            document.open(project)
        document.history.resetClean()
    return answer == 0
