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
