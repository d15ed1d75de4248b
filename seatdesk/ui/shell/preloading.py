"""Loads OR-Tools' shared libraries without the interpreter's lock, which an import would hold all the while.

This is for Linux, which knows a loaded library by its name and so never loads a second copy. Python on Windows frees
the lock by itself, and macOS is left to the plain import.
"""

import ctypes
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib.abc import MetaPathFinder
from pathlib import Path

_RTLD_NOW = 2
"""As an import has it. `os` lacks the name on Windows."""


class SolverPreloader(MetaPathFinder):
    """Finds no module. It acts once, in the thread that is about to import the first part of OR-Tools."""

    def __init__(self) -> None:
        self.loaded: list[Path] | None = None

    def find_spec(self, fullname: str, path: Sequence[str] | None, target: object = None) -> None:
        if self.loaded is None and fullname.rpartition(".")[0] == "ortools":
            self.loaded = []
            with suppress(OSError, AttributeError):  # the import then loads the library, or says why it cannot
                libraries = (each for folder in path or () for each in Path(folder, ".libs").glob("libortools.so*"))
                self.loaded = list(filter(_load, libraries))


def _load(library: Path) -> bool:
    """Calls `dlopen` as a foreign function, which frees the lock. `CDLL(library)` would hold it."""
    dlopen = ctypes.CDLL(None).dlopen
    dlopen.argtypes, dlopen.restype = (ctypes.c_char_p, ctypes.c_int), ctypes.c_void_p
    return bool(dlopen(os.fsencode(library), _RTLD_NOW))


def preload_solver_when_imported() -> None:
    if sys.platform == "linux" and not any(isinstance(finder, SolverPreloader) for finder in sys.meta_path):
        sys.meta_path.insert(0, SolverPreloader())
