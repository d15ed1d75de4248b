"""Opening the window."""

import os
import sys

from seatdesk.cli.inputs import path_of
from seatdesk.cli.qt_libraries import require_libraries, window_platforms
from seatdesk.language import _
from seatdesk.model.errors import InputError


def open_window(file: str | None) -> int:
    path = None if file is None else path_of(file)
    if path and not os.path.exists(path):  # noqa: PTH110 (Path.exists raises for a name that is too long)
        raise InputError(_("{0}: there is no such file or command. See seatdesk --help.").format(path))
    if sys.platform == "linux" and not window_platforms():
        message = _(
            "There is no display, so the window cannot open. The commands need none. To solve a sample to PDF:\n"
            "  {program} solve sample:theatre -o theatre.pdf"
        )
        raise InputError(message.format(program=os.environ.get("SEATDESK_COMMAND") or "seatdesk"))
    require_libraries(window_platforms())
    from seatdesk.ui.shell.app import run  # Qt is slow to load, and the commands do without it

    return run(path)
