"""Seat as many people as a distancing rule allows, with every party together."""

__version__ = "0.1.0"
