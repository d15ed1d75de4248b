"""Who sat near a party."""
