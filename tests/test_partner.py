import os
import socket
import subprocess
import sys
import time
from contextlib import suppress
from types import SimpleNamespace

from seatdesk.partner import Partner
from tests.systems import interrupted, only_windows

BUSY_PARTNER = """
import sys, time
from seatdesk.partner import Partner
call = f"import socket, time; line = socket.create_connection(('127.0.0.1', {sys.argv[1]})); time.sleep(100)"
Partner("math").call(exec, call)
time.sleep(100)
"""
INTERRUPTED = """
import sys, time
from seatdesk.cli.interrupt import stop_on_interrupt
from seatdesk.partner import Partner
partner = Partner("math")
partner.call(abs, 0).result()
with stop_on_interrupt() as stop:
    print("ready", file=sys.stderr, flush=True)
    while not stop.wait(0.02):
        pass
partner.call(time.sleep, 0.2).result()
print(partner.call(abs, -7).result(), file=sys.stderr)
partner.close()
"""


def test_a_call_runs_in_another_process_on_a_copy_of_its_arguments():
    partner = Partner("math")
    numbers = [1, 2]
    total = partner.call(sum, numbers)
    numbers.append(3)
    assert total.result() == 3
    assert partner.call(print, "what it prints does not get into its answers").result() is None
    assert partner.call(os.getpid).result() not in (None, os.getpid())
    assert partner.is_ready
    partner.close()


def test_closing_does_not_wait_for_a_call():
    partner = Partner("math")
    endless = partner.call(time.sleep, 10**6)
    partner.close()
    assert endless.result() is None


def test_a_partner_that_fails_gives_no_result_and_is_not_asked_again():
    partner = Partner("math")
    assert partner.call(int, "no number").result() is None
    assert not partner.is_ready
    partner.close()


def test_a_program_that_only_embeds_python_is_not_started_again(monkeypatch):
    monkeypatch.setattr(sys, "executable", "/opt/ticketing")
    partner = Partner("math")
    assert partner.call(abs, -1).result() is None
    assert not partner.is_ready
    partner.close()


def test_a_partner_ends_in_mid_call_when_its_caller_is_killed():
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(60)
        with subprocess.Popen([sys.executable, "-c", BUSY_PARTNER, str(server.getsockname()[1])]) as caller:
            try:
                line = server.accept()[0]
            finally:
                caller.kill()
    with line, suppress(ConnectionResetError):  # which is how Windows ends a dead process's connection
        line.settimeout(30)
        assert line.recv(1) == b""


def test_ctrl_c_is_for_the_caller_alone(tmp_path):
    assert interrupted([sys.executable, "-c", INTERRUPTED], tmp_path) == (0, "ready\n7\n")


@only_windows
def test_a_partner_opens_no_console_window():
    partner = Partner("numpy")
    assert partner.call(eval, "__import__('ctypes').windll.kernel32.GetConsoleWindow()").result() == 0
    partner.close()


def test_an_argument_may_gain_a_cached_value_while_it_is_copied():
    class Meddler:
        def __reduce__(self):
            model.cached = 3  # as another thread does, by a cached property
            return int, (1,)

    model, partner = SimpleNamespace(first=Meddler(), second=2), Partner("math")
    try:
        assert partner.call(vars, model).result() == {"first": 1, "second": 2, "cached": 3}
    finally:
        partner.close()
