"""From pretix plans, seat tables, bare points and drawn cells to a layout, and from that to a venue."""
