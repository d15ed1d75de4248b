from seatdesk.seating import progress


def test_news_that_comes_too_soon_is_sent_at_a_later_poll(monkeypatch):
    now, sent = [0.0], []
    monkeypatch.setattr(progress.time, "monotonic", lambda: now[0])
    reporter = progress.Reporter(lambda _solution, bound: sent.append(bound), None)
    for bound in (9, 8, 7):
        reporter.report([], bound)
    assert (reporter.is_set(), sent) == (False, [9])
    now[0] = 1.0
    assert (reporter.is_set(), reporter.is_set(), sent) == (False, False, [9, 7])
