"""The manual in the window: its contents, its search, and the page for what is on screen."""
