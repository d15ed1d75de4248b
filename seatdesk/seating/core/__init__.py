"""What every seating method shares: the problem, its builder, first fit, counting bounds and the incumbent."""
