"""What a plan implies, and the edits of bookings, holds and the plan."""
