"""Seating more of the waiting parties, while unseating nobody and moving few."""
