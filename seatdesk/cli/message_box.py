"""Messages from a program that has no console, as the window's own program on Windows has none."""

import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout

_ERROR_ICON, _INFORMATION_ICON, _IN_FRONT = 0x10, 0x40, 0x10000


def show_message(text: str, *, is_error: bool) -> None:
    """The box is Windows' own, since the message may be that Qt did not load."""
    if sys.platform == "win32":
        import ctypes

        icon = _ERROR_ICON if is_error else _INFORMATION_ICON
        ctypes.windll.user32.MessageBoxW(None, text, "seatdesk", icon | _IN_FRONT)


@contextmanager
def output_shown() -> Iterator[None]:
    """What the block prints goes to a box if it has nowhere else to go."""
    if sys.stdout is not None:
        yield
        return
    printed = io.StringIO()
    try:
        with redirect_stdout(printed):
            yield
    finally:
        if text := printed.getvalue().strip():
            show_message(text, is_error=False)
