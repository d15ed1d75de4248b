"""Cutting and packing in their own words. Nothing here knows of seats."""
