"""One written word to its parses."""
