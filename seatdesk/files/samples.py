"""The sample projects that ship with seatdesk."""

from importlib import resources
from pathlib import Path

from seatdesk.files.project_file import SUFFIX
from seatdesk.language import _
from seatdesk.model.errors import InputError

SAMPLES = {
    "small-hall": _("Small hall"),
    "cinema": _("Cinema"),
    "theatre": _("Theatre"),
    "church": _("Church"),
    "gala": _("Gala"),
}


def sample_path(name: str) -> Path:
    if name not in SAMPLES:
        message = _('There is no sample called "{name}". The samples are: {names}.')
        raise InputError(message.format(name=name, names=", ".join(SAMPLES)))
    return Path(str(resources.files("seatdesk_resources") / "samples" / f"{name}{SUFFIX}"))
