"""One painter for screen and page."""
