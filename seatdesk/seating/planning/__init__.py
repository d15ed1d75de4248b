"""Questions asked before there are bookings: how many fit, under which rule, at what exposure."""
