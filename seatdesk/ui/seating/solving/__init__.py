"""Running a solve, and telling how it went."""
