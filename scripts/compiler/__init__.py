"""Compile `dictionaries/` and the modern word list into the package's data folder."""
