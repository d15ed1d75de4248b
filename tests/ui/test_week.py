from seatdesk.files import load_project
from seatdesk.model.plan.check import breaches
from seatdesk.model.series import performances, switched
from tests.ui.week import walk
from tests.week_files import cancelled_order, orders


def test_one_week_at_a_box_office(qapp, tmp_path, monkeypatch):
    window = walk(tmp_path, monkeypatch)
    path = window.document.path
    assert window.close()
    project = load_project(path)
    run = [switched(project, each.performance_id) for each in performances(project)]
    assert [each.rules.distance for each in run] == [1.5] * 3
    assert not any(breaches(each) for each in run)
    first, late = orders()
    paid = {str(order.number) for order in (*first, *late) if order.status == "Paid" and order != cancelled_order()}
    assert {booking.ref for each in run for booking in each.bookings} == paid | {"B1", "B2"}  # taken at the desk
