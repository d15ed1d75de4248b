"""The list of bookings, and what can be done to those selected."""
