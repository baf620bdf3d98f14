"""The verdict on each kind of statement, one kind to a file."""
