"""The commands. `main` is public; the modules behind it are not."""

from seatdesk.cli.entry import main

__all__ = ["main"]
