"""Text to a checked `Problem`, with each error at its line."""
