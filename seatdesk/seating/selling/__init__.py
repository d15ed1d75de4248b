"""Seating parties one at a time, as they arrive. docs/solver-selling.md describes the method."""
