"""A dimension that is found from a condition."""
