"""Cells for a spreadsheet."""

from __future__ import annotations


def as_text_cell(text: str) -> str:
    """With a quote in front where a spreadsheet would run the text as a formula."""
    is_formula = text.startswith(("\t", "\r")) or text.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{text}" if is_formula else text
