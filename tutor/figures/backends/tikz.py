"""A scene as a tikzpicture. It needs the tikz package, and nothing else."""

from __future__ import annotations

import cmath
import math
import unicodedata

from tutor.figures.backends.paper import Inscription, Print, Shape, paper_drawing, printed
from tutor.figures.lettering import TextRun
from tutor.figures.plots.plot import Picture
from tutor.notation.plain import to_ascii

_NARROWER = 0.9  # Computer Modern is wider than the faces that labels are measured for
_SPELLED = {
    **{character: "\\" + character for character in "#$%&_"},
    "{": r"$\{$", "}": r"$\}$", "\\": r"$\backslash$", "^": r"\^{}", "~": r"\~{}", '"': "''", "`": "{`}",
    "<": "$<$", ">": "$>$", "|": "$|$", "-": "{-}", "−": "$-$", "×": r"$\times$", "·": r"$\cdot$",
    "°": r"$^\circ$", "√": r"$\surd$", "′": "$'$", "ℓ": r"$\ell$",
}  # fmt: skip
_GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"


def to_tikz(scene: Picture) -> str:
    return tikz_of(printed(paper_drawing(scene)))


def tikz_of(page: Print) -> str:
    return "\n".join(
        [
            r"\begin{tikzpicture}[x=1pt, y=1pt, line cap=round, line join=round]",
            rf"\useasboundingbox (0,0) rectangle {_point(page.size)};",
            *map(_shape, page.shapes),
            *map(_node, page.words),
            "\\end{tikzpicture}\n",
        ]
    )


def _point(point: complex) -> str:
    return f"({point.real:.2f},{point.imag:.2f})"


def _colour(colour: str) -> str:
    red, green, blue = bytes.fromhex(colour)
    return f"{{rgb,255:red,{red};green,{green};blue,{blue}}}"


def _shape(shape: Shape) -> str:
    options = [f"draw={_colour(shape.colour)}", f"line width={shape.width:g}pt"]
    if shape.fill:
        options.append(f"fill={_colour(shape.fill)}")
    if shape.dashes:
        steps = (f"{'off' if index % 2 else 'on'} {dash}pt" for index, dash in enumerate(shape.dashes))
        options.append("dash pattern=" + " ".join(steps))
    route = " -- ".join(map(_point, shape.points))
    if shape.is_closed:
        route += " -- cycle"
    if shape.radius:
        route += f" circle[radius={shape.radius:.2f}]"
    return rf"\path[{', '.join(options)}] {route};"


def _node(words: Inscription) -> str:
    size = round(words.size * _NARROWER)
    options = (
        f"anchor=base, inner sep=0, rotate={math.degrees(cmath.phase(words.turn)):.1f}, "
        rf"text={_colour(words.colour)}, font=\normalfont\fontsize{{{size}}}{{{size}}}\selectfont"
    )
    if words.is_bold:
        options += r"\bfseries"
    return rf"\node[{options}] at {_point(words.at)} {{{''.join(map(_run, words.runs))}}};"


def _run(run: TextRun) -> str:
    text = "".join(map(_character, run.text))
    text = rf"\textit{{{text}}}" if run.is_italic else text
    return rf"\text{'sub' if run.level < 0 else 'super'}script{{{text}}}" if run.level else text


def _character(character: str) -> str:
    if character in _SPELLED:
        return _SPELLED[character]
    if character in _GREEK:
        name = unicodedata.name(character).split()[-1].replace("LAMDA", "LAMBDA")
        return f"$\\{name.capitalize() if character.isupper() else name.lower()}$"
    return character if character.isascii() else "".join(map(_character, to_ascii(character)))
