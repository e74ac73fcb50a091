"""Candidates, guesses, ranking, izafet and the Translator."""
