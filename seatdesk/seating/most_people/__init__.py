"""The most people: by rows, as rectangles, or across rows."""
