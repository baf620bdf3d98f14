"""Plots of one quantity against another, laid out for the same backends as any other figure."""
