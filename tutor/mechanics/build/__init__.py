"""A `Problem` made into parts and forces."""
