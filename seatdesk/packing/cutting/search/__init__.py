"""Whole cuttings and proofs: quick starts, diving, arc flow, and branch and price."""
