"""Seating mode: bookings, rules, solving and adjusting by hand."""
