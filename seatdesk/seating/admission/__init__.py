"""Who gets in: the order of the tiers, with the most people or first come within each."""
