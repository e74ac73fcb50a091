"""Letters, normalisation, tokens and letter-to-sound patterns."""
