"""One command a file. Only this package uses click and rich."""
