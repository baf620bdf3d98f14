"""What a solution is made of. It is all data."""
