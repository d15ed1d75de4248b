import pytest

from seatdesk.seating import progress


def test_news_that_comes_too_soon_is_sent_at_a_later_poll(monkeypatch):
    now, sent = [0.0], []
    monkeypatch.setattr(progress.time, "monotonic", lambda: now[0])
    reporter = progress.Reporter(sent.append)
    for bound in (9, 8, 7):
        reporter.report(bound)
    reporter.poll()
    assert sent == [9]
    now[0] = 1.0
    reporter.poll()
    reporter.poll()
    assert sent == [9, 7]


@pytest.mark.parametrize(("took", "apart"), [(0.001, 0.3), (0.015, 1), (0.1, 2), (0.5, 5)])
def test_reports_that_are_slow_to_make_come_further_apart(monkeypatch, took, apart):
    now, sent = [0.0], []
    monkeypatch.setattr(progress.time, "monotonic", lambda: now[0])

    def send(_news):
        sent.append(now[0])
        now[0] += took

    reporter = progress.Reporter(send)
    while len(sent) < 2:
        reporter.report("better")
        now[0] += 0.01
    assert sent[1] == pytest.approx(apart, abs=0.02)
