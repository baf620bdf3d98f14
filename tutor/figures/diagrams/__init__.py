"""Pieces of members, and diagrams of the forces inside them."""
