"""The `cut` command: the fewest rolls for a file."""

import math
import sys
from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from collections import Counter
from typing import Any

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.packing.cutting.least_cost import LeastCostResult, least_cost
from seatdesk.packing.cutting.method import DEFAULT_METHOD, Branching, ExactSearch, Method, Stabilisation
from seatdesk.packing.cutting.reading import read_cut_file
from seatdesk.packing.cutting.search.starts import first_fit_decreasing


def add_cut_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--search", choices=[each.value for each in ExactSearch], help=_("what closes the gap that diving leaves"))
    add("--branching", choices=[each.value for each in Branching], help=_("the branching rule"))
    add("--cuts", action=BooleanOptionalAction, help=_("separate rounded capacity cuts"))
    add(
        "--stabilisation",
        choices=[each.value for each in Stabilisation],
        default=DEFAULT_METHOD.stabilisation.value,
        help=_("what steadies the first relaxation (default: %(default)s)"),
    )


def cut(arguments: Namespace, budget: Budget) -> tuple[dict[str, Any], list[str]]:
    """The report for --json, and as lines of text."""
    order, unit = read_cut_file(arguments.file)
    start = first_fit_decreasing(order, Budget(math.inf))
    result = least_cost(order, budget, _show_progress, start=start, method=_method(arguments))
    counts: Counter[tuple[int, ...]] = Counter()
    for pattern, count in (result.cutting or start).items():
        widths = sorted((unit * order.items[item].width for item in pattern.items), reverse=True)
        counts[tuple(widths)] += count
    report = {
        "status": "optimal" if counts.total() == result.bound else "feasible",
        "rolls": counts.total(),
        "bound": result.bound,
        "lp_bound": None if result.linear_bound is None else round(float(result.linear_bound), 6),
        "nodes": result.nodes,
        "patterns": [{"count": counts[widths], "items": list(widths)} for widths in sorted(counts, reverse=True)],
    }
    return report, _lines(report)


def _method(arguments: Namespace) -> Method:
    """To name a branching rule or ask for cuts is to ask for the search that uses them."""
    implied = ExactSearch.BRANCH_AND_PRICE if arguments.branching or arguments.cuts else DEFAULT_METHOD.search
    return Method(
        ExactSearch(arguments.search or implied),
        Branching(arguments.branching or DEFAULT_METHOD.branching),
        DEFAULT_METHOD.cuts if arguments.cuts is None else arguments.cuts,
        Stabilisation(arguments.stabilisation),
        linear_bound=True,
    )


def _show_progress(result: LeastCostResult) -> None:
    if sys.stderr.isatty():
        print(_("Rolls: {0}; at least {1}").format(result.cost, result.bound), file=sys.stderr)


def _lines(report: dict[str, Any]) -> list[str]:
    summary = _("Rolls: {rolls} ({status}). Bound: {bound}.").format(**report)
    if report["lp_bound"] is not None:
        summary += " " + _("LP bound: {0:.4f}.").format(report["lp_bound"])
    lines = [summary]
    for pattern in report["patterns"]:
        widths = " ".join(map(str, pattern["items"]))
        lines.append(f"{pattern['count']:>5} x {widths}")
    return lines
