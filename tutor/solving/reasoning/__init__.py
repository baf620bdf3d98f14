"""Finding the reasons for each step and each line."""
