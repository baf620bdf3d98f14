"""A member cut across: the way along it, what acts on it, and the pieces that a cut leaves."""
