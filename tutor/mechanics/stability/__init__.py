"""Whether a structure is constrained and determinate, and how it can move."""
