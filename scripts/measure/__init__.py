"""Gold sets and metrics, for the scripts that measure and the tests."""
