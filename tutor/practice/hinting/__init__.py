"""What to write next, from wherever the student has got to."""
