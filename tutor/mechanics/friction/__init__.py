"""Rough contacts as forces, their limits as inequalities, and what those allow."""
