"""The problem as the judge knows it: what its forces are called, and their true values."""
