"""Drawing a venue: edits from project to project, and the measures that they read from seat positions."""
