"""A scene as a standalone SVG, with no ids and no style sheet, so that many can share a page."""

from __future__ import annotations

import cmath
import math
from functools import lru_cache
from html import escape

from tutor.figures.backends.paper import Inscription, Print, Shape, paper_drawing, printed
from tutor.figures.lettering import SCRIPT_SIZE, printable
from tutor.figures.plots.plot import Picture

_FONTS = "'Libertinus Serif', 'Linux Libertine', 'Times New Roman', 'Liberation Serif', Times, serif"
_RISE = {-1: -0.2, 0: 0.0, 1: 0.36}


def to_svg(scene: Picture) -> str:
    return svg_of(printed(paper_drawing(scene)), scene.description)


def svg_of(page: Print, description: str) -> str:
    width, height = f"{page.size.real:.1f}", f"{page.size.imag:.1f}"
    description = escape(printable(description))
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
            f'viewBox="0 0 {width} {height}" role="img" aria-label="{description}">',
            f"<desc>{description}</desc>",
            f'<rect width="{width}" height="{height}" rx="3" fill="#ffffff"/>',
            '<g stroke-linecap="round" stroke-linejoin="round">',
            *(_shape(shape, page.size.imag) for shape in page.shapes),
            f'</g>\n<g font-family="{_FONTS}" text-anchor="middle">',
            *(_text(words, page.size.imag) for words in page.words),
            "</g>\n</svg>\n",
        ]
    )


def _shape(shape: Shape, height: float) -> str:
    paint = _paint(shape.colour, shape.width, shape.fill, shape.dashes)
    if shape.radius:
        centre = shape.points[0]
        return (
            f'<circle cx="{centre.real:.2f}" cy="{height - centre.imag:.2f}" r="{shape.radius:.2f}" {paint}/>'
        )
    points = " ".join([f"{point.real:.2f},{height - point.imag:.2f}" for point in shape.points])
    return f'<{"polygon" if shape.is_closed else "polyline"} points="{points}" {paint}/>'


@lru_cache(maxsize=256)
def _paint(colour: str, width: float, fill: str, dashes: tuple[float, ...]) -> str:
    paint = f'fill="{f"#{fill}" if fill else "none"}" stroke="#{colour}" stroke-width="{width:g}"'
    return paint + (f' stroke-dasharray="{" ".join(map(str, dashes))}"' if dashes else "")


def _text(words: Inscription, height: float) -> str:
    x, y = f"{words.at.real:.2f}", f"{height - words.at.imag:.2f}"
    degrees = -math.degrees(cmath.phase(words.turn))
    turn = f' transform="rotate({degrees:.1f} {x} {y})"' if abs(degrees) > 0.05 else ""
    spans, level = "", 0
    for run in words.runs:
        # Not every viewer has baseline-shift; all have dy.
        attributes = f' dy="{(_RISE[level] - _RISE[run.level]) * words.size:.2f}"' * (run.level != level)
        attributes += f' font-size="{words.size * SCRIPT_SIZE:.2f}"' * bool(run.level)
        attributes += ' font-style="italic"' * run.is_italic
        text, level = escape(run.text), run.level
        spans += f"<tspan{attributes}>{text}</tspan>" if attributes else text
    # Some viewers drop a space that follows a span, and all run several into one.
    spaces = ' xml:space="preserve"' * (" " in spans)
    paint = f'font-size="{words.size:g}" fill="#{words.colour}"'
    if words.is_bold:
        paint += ' font-weight="bold"'
    return f'<text x="{x}" y="{y}" {paint}{turn}{spaces}>{spans}</text>'
