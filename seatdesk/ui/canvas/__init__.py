"""The view of the chart, and what the tools that work on it share."""
