from seatdesk.ui import worker


def test_a_search_starts_only_once_the_solvers_are_loaded(qtbot, monkeypatch):
    loaded, runner = [], worker.SearchRunner(None)
    monkeypatch.setattr(worker, "load_solvers", lambda: loaded.append("solvers"))
    with qtbot.waitSignal(runner.succeeded) as done:
        runner.start(lambda _budget, _report: list(loaded))
    assert done.args == [["solvers"]]
