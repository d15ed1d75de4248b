"""From a project to a plan. The names here are public; the modules behind them are not."""

from seatdesk.seating.options import Arrangement, Goal, Options, Result, Scope, Stop
from seatdesk.seating.solving import solve, solve_series

__all__ = ["Arrangement", "Goal", "Options", "Result", "Scope", "Stop", "solve", "solve_series"]
