"""The words of a problem file for friction."""
