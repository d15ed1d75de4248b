"""With the parties to seat fixed: where each one sits."""
