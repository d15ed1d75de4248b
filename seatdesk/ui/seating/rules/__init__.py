"""Choosing the distancing rules."""
