"""The second methods that everything found is held against. A disagreement raises `Fault`."""
