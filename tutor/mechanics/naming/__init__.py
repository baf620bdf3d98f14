"""The names of answers, free bodies and sums."""
