"""Several performances at once: sharing out the parties that may go to more than one, and fresh seats."""
