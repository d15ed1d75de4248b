import os
import sys
import time

from seatdesk.partner import Partner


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
