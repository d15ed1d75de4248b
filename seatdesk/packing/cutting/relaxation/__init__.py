"""The linear relaxation of an order, by column generation."""
