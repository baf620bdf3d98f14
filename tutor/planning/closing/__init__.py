"""How a route ends: in a check, or in an equation that cannot hold."""
