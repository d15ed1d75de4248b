"""Selling as parties arrive, against hindsight and beside first-fit, and how long an offer takes.

python -m tests.benchmarks.selling [DATA] [--runs N] [--theatre-runs N] [--only published|theatre|speed]

The published set-up runs only with DATA, which docs/development/performance.md describes.
"""

import argparse
import csv
import statistics
import time
from pathlib import Path

from msgspec.structs import replace

from seatdesk.files.project_file import load_project
from seatdesk.files.samples import sample_path
from seatdesk.model import Rules
from seatdesk.model.bookings import Needs
from seatdesk.model.demand import USUAL_MIX, mean_size, parse_mix
from seatdesk.seating.selling.outlook import ExpectedDemand
from seatdesk.seating.selling.seller import Seller
from seatdesk.seating.selling.simulation import Policy, Simulation, people_sold, random_arrivals
from seatdesk.seating.selling.target import quick_target
from seatdesk.seating.selling.vacancy import vacancy_of
from seatdesk.seating.selling.values import value_table
from tests.halls import grid, project_of, rows_of

SEED = 0


def timed(work, *arguments):
    """The outcome, and the processor time that it took."""
    start = time.process_time()
    return work(*arguments), time.process_time() - start


def published(data, runs):
    vacancy = vacancy_of(project_of(rows_of(*[20] * 10), gap=1))
    print(f"10 rows of 20, gap 1, {runs} runs a setting: percent of hindsight")
    print("mix  requests  seatdesk  first-fit  published best")
    lines, seconds, unproved = [], [], 0
    with (data / "live-sales-published.csv").open() as file:
        settings = list(csv.DictReader(file))
    for setting in settings:
        mix, requests = parse_mix(setting["probabilities"]), int(setting["T"])
        simulation, ours, first_fit, best = Simulation(vacancy, ExpectedDemand(mix, requests)), 0, 0, 0
        for arrivals in random_arrivals(mix, requests, runs, SEED):
            sales, took = timed(simulation.sell, arrivals)
            hindsight, took_too = timed(simulation.hindsight, arrivals, sales)
            seconds.append(took + took_too)
            ours, best = ours + people_sold(sales), best + hindsight.bound
            first_fit += people_sold(simulation.sell(arrivals, Policy.FIRST_FIT))
            unproved += hindsight.people < hindsight.bound
        lines.append((100 * ours / best, 100 * first_fit / best, float(setting["SPBA"])))
        print("{:3}  {:8}  {:8.2f}  {:9.2f}  {:14.2f}".format(setting["dist"], requests, *lines[-1]), flush=True)
    for name, of in (("mean", statistics.mean), ("lowest", min)):
        print("{:13}  {:8.2f}  {:9.2f}  {:14.2f}".format(name, *map(of, zip(*lines, strict=True))))
    print(f"A run with its hindsight: mean {statistics.mean(seconds):.2f} s, longest {max(seconds):.2f} s")
    print(f"Runs measured against a bound, not a proved optimum: {unproved}\n")


def what_fits(vacancy, mix):
    """The most requests whose expected parties the solver seats all of, to within 2%."""
    simulation, low, high = Simulation(vacancy, ExpectedDemand(mix, 0)), 0, int(vacancy.free.sum() / mean_size(mix))
    while high - low > 0.02 * high:
        middle = (low + high) // 2
        parties = [size for size, share in enumerate(mix, 1) for _ in range(round(share * middle))]
        low, high = (middle, high) if simulation.hindsight(parties, [], 2).people == sum(parties) else (low, middle)
    return low


def theatre(runs):
    project = replace(load_project(sample_path("theatre")), bookings=(), plan=(), rules=Rules(distance=1.5))
    vacancy = vacancy_of(project)
    fitting = what_fits(vacancy, USUAL_MIX)
    requests = round(1.5 * fitting)
    advised, serving_all = (Simulation(vacancy, ExpectedDemand(USUAL_MIX, requests, each)) for each in (True, False))
    people, found, bound = {"with refusals": 0, "without refusals": 0, "first-fit": 0}, 0, 0
    for arrivals in random_arrivals(USUAL_MIX, requests, runs, SEED):
        sales = advised.sell(arrivals), serving_all.sell(arrivals), advised.sell(arrivals, Policy.FIRST_FIT)
        people = {name: so_far + people_sold(each) for (name, so_far), each in zip(people.items(), sales, strict=True)}
        hindsight = advised.hindsight(arrivals, sales[0])
        found, bound = found + hindsight.people, bound + hindsight.bound
    print(f"Theatre at 1.5 m: {fitting} parties fit, {requests} ask, {runs} runs")
    print(f"The solver seats {fitting * mean_size(USUAL_MIX):.0f} people when sizes must come as in the mix")
    print(f"Hindsight: {found / runs:.1f} people found, at most {bound / runs:.1f}")
    print("policy            people  % of bound  % of found")
    for name, total in people.items():
        print(f"{name:16}  {total / runs:6.1f}  {100 * total / bound:10.2f}  {100 * total / found:10.2f}")
    print()


def speed():
    print("Milliseconds for three offers; the first also makes the value table and a quick target")
    print(" seats  rule    first  median  longest  first-fit")
    for rows, blocks in ((25, 2), (100, 5)):
        venue = grid(*["  ".join(["o" * 20] * blocks)] * rows)
        for name, rule in (("gap 2", {"gap": 2}), ("1.5 m", {"distance": 1.5}), ("4 m", {"distance": 4.0})):
            vacancy = vacancy_of(project_of(venue, **rule))
            outlook, seats = ExpectedDemand(USUAL_MIX, int(vacancy.free.sum()) // 3), len(vacancy.free)
            value_table.cache_clear()
            target, preparing = timed(quick_target, vacancy, outlook)
            times, plain = [], []
            for size in next(random_arrivals(USUAL_MIX, 20, 1, SEED)):
                seller, making = timed(Seller, vacancy, outlook, target)
                offers, took = timed(seller.offers, Needs(size), 3)
                times.append(1000 * (making + took))
                plain.append(1000 * timed(vacancy.spots, Needs(size))[1])
                vacancy = vacancy.after(offers[0].seats) if offers else vacancy
            figures = 1000 * preparing + times[0], statistics.median(times), max(times), statistics.median(plain)
            print("{:6}  {:6} {:6.0f}  {:6.0f}  {:7.0f}  {:9.1f}".format(seats, name, *figures), flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, nargs="?")
    parser.add_argument("--runs", type=int, default=100)
    parser.add_argument("--theatre-runs", type=int, default=5)
    parser.add_argument("--only", choices=("published", "theatre", "speed"))
    arguments = parser.parse_args()
    parts = {
        "published": lambda: published(arguments.data, arguments.runs),
        "theatre": lambda: theatre(arguments.theatre_runs),
        "speed": speed,
    }
    if not arguments.data:
        if arguments.only == "published":
            parser.error("the published set-up needs DATA")
        del parts["published"]
    for name, part in parts.items():
        if arguments.only in (None, name):
            part()


if __name__ == "__main__":
    main()
