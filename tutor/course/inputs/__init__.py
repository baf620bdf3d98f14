"""What an instructor hands in: a set file with its problems and ranges, and a roster."""
