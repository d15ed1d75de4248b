"""The parties without seats: their order, who fits now, and why the others do not."""
