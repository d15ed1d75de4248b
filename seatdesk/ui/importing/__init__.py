"""The dialogs that bring venues and bookings in."""
