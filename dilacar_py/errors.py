"""The errors that a user can cause and mend."""


class OttomanError(Exception):
    """Bad input or bad data. The message names the cause and is fit to show as it is."""


class DataError(OttomanError):
    """A dictionary row is wrong, or the compiled data is missing, stale or damaged."""
