"""A typed line as statements, sides and terms. Nothing in it is ever run."""
