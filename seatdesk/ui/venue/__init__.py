"""Venue mode: drawing the hall."""
