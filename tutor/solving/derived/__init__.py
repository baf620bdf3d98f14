"""What follows from the steps with no new equation. Each file finds its records and verifies them."""
