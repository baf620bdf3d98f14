"""Errors, limits, units and exact values; vectors, linear equations and the expression parser."""
