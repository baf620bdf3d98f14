"""A student's cuts through a member: the piece, its sums, its functions, and the slips of that chapter."""
