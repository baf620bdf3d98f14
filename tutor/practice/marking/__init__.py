"""Files of students' working, marked and reported."""
