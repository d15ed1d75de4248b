"""The encoding of what the commands print."""

import io
import os
import sys


def keep_names_in_output() -> None:
    """Files and pipes get UTF-8, where Windows would use a code page that lacks most of the world's letters."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_settled = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            # A name that a terminal cannot show is no reason to fail.
            stream.reconfigure(encoding=None if is_settled else "utf-8", errors="replace")
