"""The suffix table, the stripper, harmony and generation."""
