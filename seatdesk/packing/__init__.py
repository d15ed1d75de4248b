"""Cutting stock in its own words: items, rolls and patterns."""
