"""The choices that the engine leaves open. docs/cutting-stock.md measures each."""

from enum import StrEnum
from typing import NamedTuple


class ExactSearch(StrEnum):
    """What closes the gap that diving leaves."""

    AUTO = "auto"
    ARC_FLOW = "arc-flow"
    BRANCH_AND_PRICE = "branch-and-price"


class Branching(StrEnum):
    """MIXED grows a tree by arc flow, which proves well, beside one by patterns, which finds cuttings well."""

    MIXED = "mixed"
    ARC_FLOW = "arc-flow"
    NODE_FLOW = "node-flow"
    PATTERNS = "patterns"


class Stabilisation(StrEnum):
    NONE = "none"
    INEQUALITIES = "inequalities"
    BOX = "box"
    BOTH = "both"


class Method(NamedTuple):
    search: ExactSearch = ExactSearch.AUTO
    branching: Branching = Branching.MIXED
    cuts: bool = False
    stabilisation: Stabilisation = Stabilisation.INEQUALITIES
    heuristics: bool = True
    """Without starts and dives, every cutting comes from the search."""
    linear_bound: bool = False
    """Whether to solve the first relaxation in full and record its value, even where the answer does not need it."""


DEFAULT_METHOD = Method()
