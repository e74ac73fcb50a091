"""Which tokens make words, what neighbours say, and the one reading of a passage."""
