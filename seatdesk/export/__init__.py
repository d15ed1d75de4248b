"""PDF, printer, images and lists."""
