"""Promised seats: as many holders seated as can be, as many of them where they were told, and short moves."""
