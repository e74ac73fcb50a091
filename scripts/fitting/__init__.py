"""Fit the ranking's weights to the practice text."""
