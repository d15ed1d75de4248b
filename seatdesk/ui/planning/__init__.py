"""Planner mode: capacity, exposure, the trade-off between them, and fixed bubbles."""
