"""The seats that a list names: reading them, finding them in the venue, and making promises of them."""
