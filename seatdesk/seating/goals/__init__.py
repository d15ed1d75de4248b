"""Among the plans that seat the most people: the fewest rows, or the fewest patterns."""
