"""Long exact values in the short forms that a book would print."""
