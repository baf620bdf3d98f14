"""What the marking of a class writes: the gradebook, feedback, and a page for the instructor."""
