"""Bringing a list into a project: every performance that it speaks of, and the bookings that it moves between them."""

from collections import defaultdict
from collections.abc import Collection
from functools import cached_property
from itertools import count
from typing import NamedTuple

from msgspec.structs import asdict, replace

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.destinations import Destinations
from seatdesk.files.bookings.routing import Held, Route, Routing
from seatdesk.files.bookings.seats.problems import SeatProblem
from seatdesk.files.bookings.update import BookingUpdate, Updater
from seatdesk.language import _
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.edits import last_turn, new_refs
from seatdesk.model.plan.transfers import transferred
from seatdesk.model.project import Project
from seatdesk.model.series import performance_of, performance_titles, performances, switched, with_performances


class Transfer(NamedTuple):
    """A booking that the list has in another performance than the project had."""

    old: Held
    to: int
    ref: str
    """Its reference there."""


class ListUpdate:
    """When `adding`, nobody is cancelled. Otherwise the list is the whole truth, except about what was done here.

    Sales stay, and so do cancellations, other than those to be brought `back`.
    """

    def __init__(self, before: Project, listing: BookingImport, *, adding: bool, back: Collection[Held] = ()) -> None:
        self.before, self.listing = before, listing
        self.had_bookings = any(each.bookings or each.cancelled for each in performances(before))
        self.destinations = Destinations(before, listing)
        self.project = self.destinations.project
        """As it will be, showing the same performance."""
        self.names = performance_titles(self.project)
        routing = Routing(self.destinations, listing.parties.entries, back, adding=adding)
        self.cancelled_here = routing.cancelled_here
        self.left_cancelled = [each for each in self.cancelled_here if each not in back]
        self.routes = self._with_turns(routing.routes) if self.project.others else routing.routes
        self.transfers: list[Transfer] = []
        self._transfer()
        self.updates: dict[int, BookingUpdate] = {}
        """By the id of the performance, in their order."""
        self._update(routing)
        self._drop_cancellations({each for each in self.cancelled_here if each in back})

    def _drop_cancellations(self, undone: Collection[Held]) -> None:
        if undone:
            shows = (
                replace(
                    show, cancelled=tuple(it for it in show.cancelled if Held(show.performance_id, it) not in undone)
                )
                for show in performances(self.project)
            )
            self.project = with_performances(self.project, shows)

    def _with_turns(self, routes: list[Route]) -> list[Route]:
        """Once a project has an order over all performances, its bookings keep their turns and new ones come after."""
        last = last_turn(self.project)
        turns = count(last + 1)
        return [
            route
            if last and route.old
            else route._replace(entry=route.entry._replace(booking=replace(route.entry.booking, turn=next(turns))))
            for route in routes
        ]

    def _transfer(self) -> None:
        leaving: dict[tuple[int, int], list[Held]] = defaultdict(list)
        for route in self.routes:
            if route.old and route.old.performance != route.to:
                leaving[route.old.performance, route.to].append(route.old)
        for (source, to), parties in leaving.items():
            moved, refs = transferred(switched(self.project, source), [each.booking.ref for each in parties], to)
            self.project = switched(moved, self.before.performance_id)
            self.transfers += [Transfer(each, to, refs[each.booking.ref]) for each in parties]

    def _update(self, routing: Routing) -> None:
        known: dict[int, dict[str, Route]] = defaultdict(dict)
        new: dict[int, list[Route]] = defaultdict(list)
        missing: dict[int, set[str]] = defaultdict(set)
        refs_now = {each.old: each.ref for each in self.transfers}
        for route in self.routes:
            if route.old:
                known[route.to][refs_now.get(route.old, route.old.booking.ref)] = route
            else:
                new[route.to].append(route)
        for held in routing.missing:
            missing[held.performance].add(held.booking.ref)
        used = {each.entry.booking.ref for each in self.routes if each.entry.has_ref}
        everyone = {each.performance_id: each for each in performances(self.project)}
        most = sum(len(each.bookings) for each in everyone.values()) + 2 * len(self.routes)
        fresh = (ref for ref in new_refs(self.project, most) if ref not in used)
        updater, lone = Updater(self.listing, fresh, has_wishes=routing.has_wishes), replace(self.project, others=())
        touched = {*known, *new, *missing, *self.destinations.covered}
        for to in [each for each in everyone if each in touched]:
            if self.project.fresh_seats:  # a party that grows must keep off the seats of the performances beside it
                show = with_performances(lone, everyone.values(), to)
            else:
                show = replace(lone, **asdict(everyone[to]))
            self.updates[to] = updater.update(show, known[to], new[to], missing[to])
            everyone[to] = performance_of(self.updates[to].applied())
        self.project = with_performances(self.project, everyone.values())

    @property
    def seat_problems(self) -> list[SeatProblem]:
        return sorted((it for each in self.updates.values() for it in each.seat_problems), key=lambda each: each.line)

    def troubled(self) -> list[tuple[int, list[SeatProblem]]]:
        """For each booking with seat problems, in the list's order: its performance, and those problems."""
        found: dict[tuple[int, str], list[SeatProblem]] = {}
        pairs = ((to, problem) for to, update in self.updates.items() for problem in update.seat_problems)
        for to, problem in sorted(pairs, key=lambda pair: pair[1].line):
            found.setdefault((to, problem.booking.ref), []).append(problem)
        return [(to, problems) for (to, _ref), problems in found.items()]

    def outgrown(self) -> list[tuple[int, str]]:
        """The parties that will have more people than seats, each by its performance and reference."""
        found = []
        for show in (each for each in performances(self.project) if each.performance_id in self.updates):
            sizes = {each.ref: each.size for each in show.bookings}
            found += [(show.performance_id, it.booking) for it in show.plan if len(it.seats) < sizes[it.booking]]
        return found

    @cached_property
    def against_the_rules(self) -> set[tuple[int, str]]:
        """The parties to which a newer list gives seats that break a rule, each by its performance and reference."""
        found: set[tuple[int, str]] = set()
        for to, update in self.updates.items():
            if self.had_bookings and (placed := {each.booking for each in update.seats.placements}):
                show = switched(self.project, to)
                refs = {show.bookings[party].ref for breach in breaches(show) for party in breach.parties}
                found |= {(to, ref) for ref in refs & placed}
        return found

    def description(self) -> str:
        moved, updates = {(each.to, each.ref) for each in self.transfers}, self.updates
        added, cancelled = (
            sum(len(it.added) for it in updates.values()),
            sum(len(it.cancelled) for it in updates.values()),
        )
        changed = sum((to, old.ref) not in moved for to, each in updates.items() for old, _new in each.changed)
        counts = (
            (_("{0:,} added"), added),
            (_("{0:,} changed"), changed),
            (_("{0:,} cancelled"), cancelled),
            (_("{0:,} left cancelled"), len(self.left_cancelled)),
            (_("{0:,} moved to another performance"), len(moved)),
        )
        return ", ".join(text.format(count) for text, count in counts if count) or _("no change")
