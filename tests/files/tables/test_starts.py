from datetime import date

import pytest

from seatdesk.files.tables.starts import typed_start


@pytest.mark.parametrize(
    ("text", "starts"),
    [
        ("Fri 8 Jan 2027, 19:30", "2027-01-08T19:30"),
        ("8 jan 19.30", "2027-01-08T19:30"),
        ("January 8th 7.30pm", "2027-01-08T19:30"),
        ("24 Dec", "2026-12-24"),
        ("29 feb", "2028-02-29"),
        ("8.1.27", "2027-01-08"),
        ("1/28/2027 12 am", "2027-01-28T00:00"),
        ("14:00", "2027-03-03T14:00"),
        ("31 Feb 2027", ""),
        ("8 Jan 25:00", ""),
        ("Opening night", ""),
        ("", ""),
    ],
)
def test_a_start_is_read_as_people_type_it(text, starts):
    assert typed_start(text, date(2026, 12, 1), "2027-03-03T19:30") == starts
