"""`tutor sweep`: answers over a range of one value, and what lies between its steps."""
