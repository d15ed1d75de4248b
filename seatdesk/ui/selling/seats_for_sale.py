"""What is left to sell in the open project, with the target and the counts that the worker keeps up to date."""

import numpy as np
from PySide6.QtCore import QObject, Signal

from seatdesk.model import Booking, InputError, Project
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.plan import edits
from seatdesk.seating.selling.outlook import outlook_of
from seatdesk.seating.selling.seller import Seller
from seatdesk.seating.selling.target import TargetPlan, quick_target, replan
from seatdesk.seating.selling.vacancy import Vacancy, set_aside, vacancy_of
from seatdesk.ui.document import Document
from seatdesk.ui.worker import Runner

SIZES_COUNTED = range(1, 9)


class SeatsForSale(QObject):
    changed = Signal()
    """`seller` is for another project."""
    replanned = Signal()
    """`seller` has a better target for the same project."""
    counted = Signal(object)
    """Carries, for each of SIZES_COUNTED, how many more parties fit."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self.seller: Seller | None = None
        self.fault = ""
        """Why there is no seller."""
        self.set_aside: dict[int, Indices] = {}
        """By party, the room that is kept for bookings without seats."""
        self._project: Project | None = None
        self._planner, self._counter = Runner(self), Runner(self)
        self._planner.succeeded.connect(self._adopt)
        self._planner.refused.connect(document.refused)
        self._counter.succeeded.connect(self.counted)

    @property
    def busy(self) -> bool:
        return self._planner.running or self._counter.running

    def waiting_besides(self, booking: Booking | None) -> dict[int, Booking]:
        """The parties of `set_aside`, without one that is being served."""
        bookings = self._project.bookings if self._project else ()
        return {at: bookings[at] for at in self.set_aside if not booking or bookings[at].ref != booking.ref}

    def seller_for(self, booking: Booking | None, *, despite_waiting: bool) -> Seller | None:
        """For a new party, or for a booking that is being changed, to which its own seats are free."""
        if self.seller is None or self._project is None or not (booking or despite_waiting):
            return self.seller
        vacancy = vacancy_of(edits.unseat(self._project, [booking.ref] if booking else []))
        if not despite_waiting and (waiting := self.waiting_besides(booking)):
            vacancy = vacancy.after(np.concatenate([self.set_aside[party] for party in waiting]))
        return Seller(vacancy, self.seller.outlook, self.seller.target)

    def refresh(self) -> None:
        """Catch up with the document. Offers never wait for the worker: until it is done, a quick target serves."""
        if self._project is self.document.project:
            return
        is_same = self._project and self._project.performance_id == self.document.project.performance_id
        self._project, before = self.document.project, self.seller if is_same else None
        try:
            self.set_aside = set_aside(self._project)
            vacancy, outlook = vacancy_of(self._project), outlook_of(self._project)
            if self.set_aside:
                vacancy = vacancy.after(np.concatenate(list(self.set_aside.values())))
            if before is None or before.vacancy.house is not vacancy.house:
                self._planner.abandon()
                self.seller = Seller(vacancy, outlook, quick_target(vacancy, outlook))
            else:
                self.seller = Seller(vacancy, outlook, before.target)
        except InputError as error:
            self.close()
            self.seller, self.set_aside, self.fault = None, {}, str(error)
            self.counted.emit([0] * len(SIZES_COUNTED))
        else:
            self._count(vacancy)
            self._replan_if_stale(self.seller)
        self.changed.emit()

    def close(self) -> None:
        self._planner.abandon()
        self._counter.abandon()

    def _count(self, vacancy: Vacancy) -> None:
        self._counter.start(
            lambda stop, _report: [vacancy.parties_that_fit(size) for size in SIZES_COUNTED if not stop.is_set()]
        )

    def _replan_if_stale(self, seller: Seller) -> None:
        if not self._planner.running and seller.target.is_stale(seller.vacancy, seller.outlook):
            self.document.about_to_solve.emit()
            self._planner.start(lambda stop, _report: replan(seller.vacancy, seller.outlook, seller.target, stop))

    def _adopt(self, target: TargetPlan) -> None:
        if self.seller:
            self.seller = Seller(self.seller.vacancy, self.seller.outlook, target)
            self._replan_if_stale(self.seller)
            self.replanned.emit()
