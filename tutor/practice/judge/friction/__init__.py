"""A student's working of a problem with friction."""
