"""Seating when rows affect each other: prices from a clique LP, a beam search, and CP-SAT to close the gap."""
