"""A student's own free-body diagram: read, and held against what acts on the body."""
