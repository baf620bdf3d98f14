"""What a class handed in: read, given to its students, and divided into problems."""
