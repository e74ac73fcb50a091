"""The user's corrections: their file, finding their places, and fixing the words there."""
