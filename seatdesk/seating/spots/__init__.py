"""A problem as set packing over spots and cliques, and the one CP-SAT program on it."""
