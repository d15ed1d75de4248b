"""Boxes, prompts and other parts that panels share."""
