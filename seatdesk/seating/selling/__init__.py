"""Seating parties one at a time, as they arrive. docs/development/solver-selling.md describes the method."""
