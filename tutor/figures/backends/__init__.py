"""A scene in one medium: the terminal, SVG, TikZ, PNG or PDF."""
