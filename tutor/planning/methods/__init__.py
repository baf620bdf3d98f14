"""The ways of finding a route, one to a file."""
