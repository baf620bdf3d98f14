"""A student's terms laid beside those of the right sum."""
