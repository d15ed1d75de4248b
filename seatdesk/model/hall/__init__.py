"""What a venue and its rules imply, whoever sits there."""
