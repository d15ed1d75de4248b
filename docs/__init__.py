"""The window shows manual/ as its help. The other folders ship too, because the manual links to them."""
