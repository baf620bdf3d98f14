"""A route worked out, and verified, as a `Solution`."""
