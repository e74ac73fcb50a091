"""One file for each source of parses. `word/parser.py` declares their order."""
