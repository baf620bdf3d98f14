"""The rows of mathematics of a page: one file for each kind."""
