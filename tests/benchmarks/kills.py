"""200 kills at random moments of selling and saving, beside a seller that writes its file in place.

python -m tests.benchmarks.kills [KILLS]
"""

import os
import sys
import tempfile
from pathlib import Path

from seatdesk.files import load_project
from seatdesk.files.project_file import encode_project
from tests.killing import losses, sell_a_pair, sell_as_seatdesk_does


def sell_writing_in_place(path, confirm):
    project = load_project(path)
    while True:
        project = sell_a_pair(project)
        with path.open("wb") as file:
            file.write(encode_project(project))
        confirm.send(project.plan[-1])


def main(kills):
    with tempfile.TemporaryDirectory() as folder:
        os.environ["SEATDESK_SETTINGS"] = str(Path(folder) / "settings.ini")
        for name, seller in (("seatdesk", sell_as_seatdesk_does), ("written in place", sell_writing_in_place)):
            confirmed, lost = losses(Path(folder), kills, seller)
            print(f"{name}: {kills} kills, {confirmed} sales confirmed, {lost} kills lost some")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 200)
