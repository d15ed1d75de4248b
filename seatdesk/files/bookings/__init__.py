"""From a table to bookings, and from a newer list to what changed."""
