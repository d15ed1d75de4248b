"""Cutting stock: items, rolls and patterns."""
