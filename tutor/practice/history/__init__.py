"""A student's attempts, how they are kept, and what they show."""
