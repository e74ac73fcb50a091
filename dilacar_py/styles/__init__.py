"""A chosen parse as text."""
