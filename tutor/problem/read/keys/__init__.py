"""One reader for each key of a problem file."""
