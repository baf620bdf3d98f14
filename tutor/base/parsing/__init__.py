"""The text of a value as a tree, and the tree as an exact quantity. Nothing is ever run."""
