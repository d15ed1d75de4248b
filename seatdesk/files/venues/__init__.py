"""From ticket shops' plans, lists of seats or rows, and drawn halls to a layout, and from that to a venue."""
