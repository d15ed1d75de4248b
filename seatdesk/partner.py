"""A second process, for the second core. Threads of short numpy calls would only queue for the interpreter.

It is not a multiprocessing one, since that would run the calling program's script again.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from threading import Thread
from typing import Any, TypeVar

PARTNER_FLAG = "--serve-as-partner"
"""Makes a bundled program call `serve`."""
_MOST_RETRIES = 20
_Result = TypeVar("_Result")


class Partner:
    """Calls one function at a time in a process that lasts until `close`, or until this one ends.

    A result is None if the process could not start or has died, so a caller must be able to do without it.
    """

    def __init__(self, first_import: str) -> None:
        """The process starts, and imports that module, while the caller goes on."""
        self._is_lost = False
        self._pipes = ThreadPoolExecutor(max_workers=1, thread_name_prefix="partner")
        self._process: subprocess.Popen[bytes] | None = None
        with suppress(OSError):
            self._process = _started()
        self._loaded = self.call(_load, first_import)

    @property
    def is_ready(self) -> bool:
        return self._loaded.done() and not self._is_lost

    def call(self, function: Callable[..., _Result], *arguments: Any) -> Future[_Result | None]:
        """The arguments are copied at once, so the caller may go on using them."""
        return self._pipes.submit(self._exchange, _pickled((function, arguments)))

    def _exchange(self, request: bytes) -> Any:
        process = self._process
        if process and process.stdin and process.stdout:
            with suppress(OSError, EOFError, ValueError, pickle.UnpicklingError):
                process.stdin.write(request)
                process.stdin.flush()
                return pickle.load(process.stdout)
        self._is_lost = True
        return None

    def close(self) -> None:
        if self._process:
            self._process.kill()
        self._pipes.shutdown()
        if self._process:
            with suppress(OSError), self._process:  # closes the pipes, and waits
                pass


def _pickled(request: object) -> bytes:
    """Another thread may cache a value on an object that is being read, at which pickle gives up. That is soon over."""
    for _retry in range(_MOST_RETRIES):
        with suppress(RuntimeError):
            return pickle.dumps(request, pickle.HIGHEST_PROTOCOL)
    return pickle.dumps(request, pickle.HIGHEST_PROTOCOL)


def has_second_core() -> bool:
    return (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1) > 1


def _started() -> subprocess.Popen[bytes] | None:
    """None inside a program that merely embeds Python, or that bundles seatdesk without knowing the flag."""
    name = Path(sys.executable or "").name.casefold()
    if getattr(sys, "frozen", False) and name.startswith("seatdesk"):
        command = [sys.executable, PARTNER_FLAG]
    elif name.startswith("python"):
        command = [sys.executable, "-P", "-c", "from seatdesk.partner import serve; serve()"]
    else:
        return None
    path = os.pathsep.join([str(Path(__file__).parent.parent), *filter(None, sys.path)])
    return subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env={**os.environ, "PYTHONPATH": path, "OPENBLAS_NUM_THREADS": "1"},
        start_new_session=True,  # Ctrl-C is for the caller
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),  # the same on Windows: a hidden console of its own
    )


def _load(module: str) -> bool:
    return bool(__import__(module))


def serve() -> None:
    """The partner's own life: answer calls, and end the moment that the caller's pipe closes, even in mid-call."""
    requests, results = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nothing = os.open(os.devnull, os.O_RDWR)
    os.dup2(nothing, 0)  # on Windows, a library that looks at a pipe while it is being read hangs as it loads
    os.dup2(nothing, 1)
    calls: SimpleQueue[tuple[Callable[..., Any], tuple[Any, ...]]] = SimpleQueue()

    def listen() -> None:
        try:
            while True:
                calls.put(pickle.load(requests))
        finally:
            os._exit(0)

    Thread(target=listen, daemon=True).start()
    try:
        while True:
            function, arguments = calls.get()
            pickle.dump(function(*arguments), results, pickle.HIGHEST_PROTOCOL)
            results.flush()
    finally:
        os._exit(1)  # a bundled program would show the error in a dialog, and wait
