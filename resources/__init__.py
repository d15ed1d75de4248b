"""The icon, the chart font and the sample projects."""
