"""The page of a problem with friction."""
