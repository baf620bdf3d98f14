"""Numbers as a statics text rounds them."""

from __future__ import annotations

import math
from decimal import ROUND_HALF_UP, Context, Decimal

from tutor.notation.nodes import MINUS

_ROOMY = Context(prec=60)


def usual_figures(value: float) -> int:
    """Three, or four when the number begins with 1."""
    return 4 if f"{abs(value):.12e}"[0] == "1" else 3


def rounded(value: float, figures: int) -> Decimal:
    """A half rounds up, away from zero."""
    # Fifteen figures drop the float's own error, so that an exact half is seen as one.
    exact = Decimal(f"{value:.14e}")
    if not exact:
        return Decimal(0)
    return exact.quantize(Decimal(1).scaleb(exact.adjusted() - figures + 1), ROUND_HALF_UP, _ROOMY)


def written(number: Decimal) -> str:
    """With commas from five digits on, and a true minus sign."""
    return format(number, ",f" if abs(number) >= 10_000 else "f").replace("-", MINUS)


def short_decimal(value: float, most_figures: int = 6) -> Decimal | None:
    """The number itself, if it ends within so many figures."""
    short = rounded(value, most_figures)
    return short.normalize() if abs(float(short) - value) <= 1e-13 * abs(value) else None


def read_back(text: str) -> float:
    """The number that a reader takes from the page."""
    return float(text.replace(",", "").replace(MINUS, "-").rstrip("°"))


def degrees_text(radians: float) -> str:
    """To two decimals, without end zeros."""
    return f"{math.degrees(radians):.2f}".rstrip("0").rstrip(".") + "°"
