"""The fonts that Typst sets a PDF in, and the characters that none of them has."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from tutor.render.writers.math_markup.typst_math import string

if TYPE_CHECKING:
    from typst import Compiler

_BEYOND_OWN_FONTS = re.compile("[^\n -ſ΄-ώЁ-џ\u2000-\u2026′″⁰-₉ℓ←-↻−√∠≈≠≤≥◀✓✗]")
_DATED = "#set document(date: datetime(year: 2000, month: 1, day: 1))\n"


def compiler_for(source: str) -> Compiler:
    """The system's fonts are searched only where they may be needed, since that takes time."""
    return _compiler(bool(_BEYOND_OWN_FONTS.search(source)))


def unprintable(text: str) -> set[str]:
    """The characters that no font on this machine has."""
    return {character for character in set(_BEYOND_OWN_FONTS.findall(text)) if not _has_font(character)}


@cache
def _compiler(with_system_fonts: bool) -> Compiler:
    import typst

    return typst.Compiler(font_paths=typst.Fonts(include_system_fonts=with_system_fonts))


@lru_cache(maxsize=4096)
def _has_font(character: str) -> bool:
    """Typst sets an empty box for a missing glyph and says nothing, but it refuses one in a PDF/A."""
    from typst import TypstError

    try:
        _compiler(True).compile(
            f"{_DATED}#{string(character)}".encode(), format="pdf", pdf_standards=["a-2b"]
        )
    except TypstError as error:
        return "could not be displayed" not in str(error)
    return True
