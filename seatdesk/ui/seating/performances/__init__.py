"""The performances of a file: switching, the overview, and moving bookings between them."""
