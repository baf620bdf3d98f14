"""What a student has written so far, what follows from it, and what is left to find."""
