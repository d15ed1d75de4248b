"""Sell mode: seating parties as they arrive."""
