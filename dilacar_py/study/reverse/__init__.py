"""From Modern Turkish to Ottoman spelling."""
