"""The terminal's front ends to practice and to a walk."""
