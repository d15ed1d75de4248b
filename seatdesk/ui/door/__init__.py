"""Door mode: checking parties in on the night."""
