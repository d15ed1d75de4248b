"""Loads OR-Tools' shared libraries without the interpreter's lock, which an import would hold all the while."""

import ctypes
import os
import sys
from importlib.abc import MetaPathFinder
from pathlib import Path


class SolverPreloader(MetaPathFinder):
    """Finds no module. It acts once, in the thread that is about to import the first part of OR-Tools."""

    def __init__(self) -> None:
        self.loaded: list[Path] | None = None

    def find_spec(self, fullname: str, path: object, target: object = None) -> None:
        if self.loaded is None and fullname.startswith("ortools."):
            folders = sys.modules["ortools"].__path__
            libraries = (each for folder in folders for each in Path(folder, ".libs").glob("libortools.*"))
            self.loaded = [library for library in libraries if _load(library)]


def _load(library: Path) -> bool:
    """If this fails, the import loads the library or says why it cannot. On Windows, OR-Tools does the like itself."""
    if sys.platform == "win32" or not (dlopen := getattr(ctypes.CDLL(None), "dlopen", None)):
        return False
    dlopen.argtypes, dlopen.restype = (ctypes.c_char_p, ctypes.c_int), ctypes.c_void_p
    return bool(
        dlopen(os.fsencode(library), sys.getdlopenflags())
    )  # a foreign call frees the lock; CDLL(library) does not


def preload_solver_when_imported() -> None:
    if not any(isinstance(finder, SolverPreloader) for finder in sys.meta_path):
        sys.meta_path.insert(0, SolverPreloader())
