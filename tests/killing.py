"""Kill a process at a random moment while it sells and saves, and see what its project's file then holds."""

import multiprocessing
import random
import time

from msgspec.structs import replace
from PySide6.QtCore import QCoreApplication

from seatdesk.files import load_project, save_project
from seatdesk.model import InputError
from seatdesk.model.bookings import Needs
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.seating.selling import sales
from seatdesk.ui.document import Document
from tests.halls import project_of, rows_of

LONGEST_WAIT = 0.15


def sell_a_pair(project):
    return sales.sell(project, Needs(2), occupancy_of(project).free_spots(Needs(2))[0])


def sell_as_seatdesk_does(path, confirm):
    _app, document = QCoreApplication([]), Document()
    document.open(load_project(path), path)
    while document.edit("Sell", sell_a_pair, on_disk=True):
        confirm.send(document.project.plan[-1])
        document.edit("Rename", lambda project: replace(project, event=project.bookings[-1].ref))
        document.save(path)


def losses(folder, kills, seller=sell_as_seatdesk_does):
    """The sales confirmed, and the kills after which the file was unreadable or lacked one of them."""
    path, rng, confirmed, lost = folder / "killed.seatdesk", random.Random(1), 0, 0
    context = multiprocessing.get_context(
        "forkserver" if "forkserver" in multiprocessing.get_all_start_methods() else "spawn"
    )
    context.set_forkserver_preload(["tests.killing", "scipy.sparse", "scipy.spatial"])
    for _kill in range(kills):
        save_project(project_of(rows_of(*[40] * 50), gap=1), path)
        told, confirm = context.Pipe(duplex=False)
        process = context.Process(target=seller, args=(path, confirm))
        process.start()
        confirm.close()
        sold = [told.recv()]
        time.sleep(rng.uniform(0, LONGEST_WAIT))
        process.kill()
        process.join()
        try:
            while True:
                sold.append(told.recv())
        except EOFError:
            confirmed += len(sold)
        try:
            lost += not set(sold) <= set(load_project(path).plan)
        except InputError:
            lost += 1
    return confirmed, lost
