"""The choices that the engine leaves open. docs/development/cutting-stock.md measures each."""

from enum import StrEnum
from typing import NamedTuple


class ExactSearch(StrEnum):
    """What closes the gap that diving leaves."""

    AUTO = "auto"
    ARC_FLOW = "arc-flow"
    BRANCH_AND_PRICE = "branch-and-price"


class Branching(StrEnum):
    """The rule by which branch and price splits a node.

    MIXED grows a tree by arc flow, which proves well, beside one by patterns, which finds cuttings well.
    """

    MIXED = "mixed"
    ARC_FLOW = "arc-flow"
    NODE_FLOW = "node-flow"
    PATTERNS = "patterns"


class Stabilisation(StrEnum):
    """What steadies the duals of the first relaxation."""

    NONE = "none"
    INEQUALITIES = "inequalities"
    BOX = "box"
    BOTH = "both"


class Method(NamedTuple):
    """How the engine goes about an order. The choices change its speed, and never what is optimal."""

    search: ExactSearch = ExactSearch.AUTO
    branching: Branching = Branching.MIXED
    cuts: bool = False
    stabilisation: Stabilisation = Stabilisation.INEQUALITIES
    heuristics: bool = True
    """Whether to use starts and dives. Without them, every cutting comes from the exact search."""
    linear_bound: bool = False
    """Whether to solve the first relaxation in full and record its value, even where the answer does not need it."""


DEFAULT_METHOD = Method()
