"""What keeps work from being lost: locks, autosave, earlier copies and the last resort for errors."""
