"""Who shares a table: parties go to stretches of chairs as items go to bins, so that most table wishes are met."""

from collections import defaultdict
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from seatdesk.budget import Budget
from seatdesk.model.bookings import Needs
from seatdesk.model.hall.house import Run
from seatdesk.model.plan.table_wishes import TableWish, tables_of
from seatdesk.packing import cpsat
from seatdesk.seating.arranging.nudging import Seating
from seatdesk.seating.core.builder import Places
from seatdesk.seating.core.closures import SeatClosures
from seatdesk.seating.core.lines import stretch_in_conflict
from seatdesk.seating.core.problem import Problem, Seated

_MOST_CHOICES = 60_000


class TablePlanner:
    """Parties at one table and without a wheelchair may change tables. All others stay, like those in `staying`."""

    def __init__(self, problem: Problem, places: Places, staying: Seating, wishes: tuple[TableWish, ...]) -> None:
        self._problem = problem
        self._places = places
        self._geometry = geometry = problem.house.geometry
        seating = staying | {party: place.seats for party, place in places.items()}
        self._tables = {party: tables_of(geometry, seats) for party, seats in seating.items()}
        self._wishes = [wish for wish in wishes if wish.first in seating and wish.second in seating]
        needs = {party: problem.types[place.type].needs for party, place in places.items()}
        self._needs = {it: each for it, each in needs.items() if len(self._tables[it]) == 1 and not each.wheelchairs}
        fixed = SeatClosures(problem, (place for party, place in places.items() if party not in self._needs))
        is_open = (fixed.closers == 0) & geometry.at_table & problem.house.allowed(Needs(1))
        self._runs = problem.house.runs(is_open)

    def places(self, budget: Budget) -> Places:
        """The places as they were, unless more wishes can be met."""
        unmet = [it for it in self._wishes if not it.is_met(self._tables[it.first], self._tables[it.second])]
        if not unmet or not self._needs or len(self._needs) * len(self._runs) > _MOST_CHOICES:
            return self._places
        members = self._assignment(len(self._wishes) - len(unmet), budget)
        return (members and self._laid_out(members)) or self._places

    def _gap(self, run: Run) -> int:
        """The empty chairs that the rules ask for between two parties. It is all of them at a table for one party."""
        return int(stretch_in_conflict(self._problem.house.conflicts, run.seats).max())

    def _assignment(self, met_now: int, budget: Budget) -> dict[int, list[int]] | None:
        """The parties of each run. Among equals, those with the fewest changes of table."""
        model, house = cp_model.CpModel(), self._problem.house
        goes: dict[int, dict[int, Any]] = {party: {} for party in self._needs}
        at_table: dict[int, dict[int, Any]] = defaultdict(lambda: defaultdict(int))
        stays = []
        for at, run in enumerate(self._runs):
            gap, table = self._gap(run), int(self._geometry.row[run.seats[0]])
            room, load = len(run.seats) + gap * (not run.ring), []
            for party, needs in self._needs.items():
                if needs.size <= len(run.seats) and house.allowed(needs)[run.seats].all():
                    goes[party][at] = choice = model.new_bool_var("")
                    at_table[party][table] += choice
                    load.append(min(needs.size + gap, room) * choice)
                    is_here = self._places[party].seats[0] in run.seats
                    model.add_hint(choice, is_here)
                    stays += [choice] * is_here
            model.add(sum(load) <= room)
        for choices in goes.values():
            model.add_exactly_one(choices.values())
        for party in self._tables.keys() - self._needs.keys():
            at_table[party].update(dict.fromkeys(self._tables[party], 1))
        met = [self._is_met(model, wish, at_table[wish.first], at_table[wish.second]) for wish in self._wishes]
        model.maximize((len(stays) + 1) * sum(met) + sum(stays))
        solver, status = cpsat.run(model, budget, absolute_gap_limit=len(stays))
        if status not in cpsat.FOUND or sum(map(solver.value, met)) <= met_now:
            return None
        members = defaultdict(list)
        for party, choices in goes.items():
            members[next(at for at, choice in choices.items() if solver.value(choice))].append(party)
        return members

    def _is_met(self, model: Any, wish: TableWish, first: dict[int, Any], second: dict[int, Any]) -> Any:
        met = model.new_bool_var("")
        if not wish.together:
            for table in first.keys() & second.keys():
                model.add(first[table] + second[table] + met <= 2)
        elif wish.first in self._needs or wish.second in self._needs:
            single, other = (first, second) if wish.first in self._needs else (second, first)
            for table, is_there in single.items():
                model.add(is_there + met <= 1 + other.get(table, 0))
        else:
            model.add(met <= (not first.keys().isdisjoint(second)))
        return met

    def _laid_out(self, members: dict[int, list[int]]) -> Places | None:
        """None if a rule that reaches from one table to the next gets in the way."""
        unchanged = [
            parties
            for at, parties in members.items()
            if all(self._places[party].seats[0] in self._runs[at].seats for party in parties)
        ]
        moving = self._needs.keys() - {party for parties in unchanged for party in parties}
        places = {party: place for party, place in self._places.items() if party not in moving}
        closures = SeatClosures(self._problem, places.values())
        for at, parties in members.items():
            run = self._runs[at]
            turns = range(len(run.seats) if run.ring else 1) if parties not in unchanged else ()
            laid = next(filter(None, (self._along(np.roll(run.seats, -turn), parties, closures) for turn in turns)), {})
            if turns and not laid:
                return None
            places |= laid
        return places

    def _along(self, chairs: np.ndarray, parties: list[int], closures: SeatClosures) -> Places:
        """The parties one after another on these chairs, which they then close. Empty if they do not all fit."""
        laid: Places = {}
        for party in parties:
            size = self._needs[party].size
            stretches = (tuple(chairs[start : start + size].tolist()) for start in range(len(chairs) - size + 1))
            if not (seats := next(filter(closures.fits, stretches), None)):
                for place in laid.values():
                    closures.remove(place.seats)
                return {}
            closures.add(seats)
            laid[party] = Seated(self._places[party].type, seats)
        return laid
