import pytest

from seatdesk.model.drafting.templates import TEMPLATES
from tests.ui.driving import answering, choose, field, press


@pytest.mark.parametrize("template", TEMPLATES.values(), ids=TEMPLATES)
def test_each_hall_is_drawn_from_the_start_page_with_the_seats_that_the_preview_counted(window, template):
    said = []

    def one_more(dialog):
        said.append(dialog.summary.text())
        field(dialog, template.figures[0].name).stepUp()
        said.append(dialog.summary.text())
        press(dialog, "Draw it")

    window.show_start()
    with answering(one_more):
        press(window, f"{template.title}…")
    assert said[0] != said[1]
    assert said[1].startswith(f"The venue has {window.document.project.venue.seat_count()} seats.")
    assert window.mode is window.venue_mode
    assert window.document.modified


def test_a_new_hall_does_not_replace_unsaved_work_unasked(window):
    with answering("Draw it"):
        choose(window, "Classroom…")
    classroom = window.document.project
    with answering("Draw it", "Cancel"):
        choose(window, "Gala…")
    assert window.document.project is classroom
