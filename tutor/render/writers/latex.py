"""A sheet as LaTeX for a stock pdflatex: a whole document, or a fragment to paste into one."""

from __future__ import annotations

from collections.abc import Iterator
from importlib.resources import files
from itertools import pairwise

from tutor.figures.backends.tikz import tikz_of
from tutor.notation.nodes import Math
from tutor.notation.unbroken import unbroken
from tutor.render.document import (
    Paragraph,
    Phrase,
    WorkRow,
)
from tutor.render.writers import arrangement, flow
from tutor.render.writers.arrangement import VERDICTS, FittedTable
from tutor.render.writers.breaking import COMMA, is_tall, joint, width
from tutor.render.writers.flow import Band, FlowItem, Heading, Plate, RowGroup, Tables
from tutor.render.writers.latex_text import latex_text
from tutor.render.writers.math_markup.latex_math import LatexMath, with_spaces_kept
from tutor.render.writers.printout import Printout, Written

_LINE, _LINE_OF_A_FRAGMENT = 51.0, 34.5  # in ems; the second is a plain article's
_WIDEST_TERM = 22.0  # so that a fragment fits the narrow line of a plain article too
_MATH = LatexMath(latex_text)
_PREAMBLE = r"""\usepackage[margin=14mm,bottom=18mm,footskip=8mm]{geometry}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{amsmath,amssymb,array,booktabs,longtable,tikz}
\raggedbottom
"""
_SETTINGS = (
    r"\begingroup\raggedright\parskip=.3em\lineskip=3pt\lineskiplimit=2pt"
    r"\interlinepenalty=9999\binoppenalty=9999\relpenalty=9999\relax"
)
_TONES = {"aside": r"\tutoraside", "good": r"\textcolor{tutorgood}", "warning": r"\textcolor{tutorwarning}"}
_NO_FONT = "pdflatex has no font for some characters, and prints their codes; try -o NAME.pdf."


def write(printout: Printout) -> Written:
    source = _source(printout)
    return Written(source.encode(), warning=_NO_FONT if r"\tutorcharacter{" in source else "")


def _source(printout: Printout) -> str:
    macros = files(__package__).joinpath("macros.tex").read_text(encoding="utf-8")
    body = "\n".join([_SETTINGS, *_sheet(printout, printout.is_fragment), "\\par\\endgroup\n"])
    if printout.is_fragment:
        return macros + body
    return (
        f"\\documentclass[10pt,{printout.paper}paper]{{article}}\n{_PREAMBLE}{macros}"
        f"\\begin{{document}}\n{body}\\end{{document}}\n"
    )


def _sheet(printout: Printout, fragment: bool) -> Iterator[str]:
    if printout.title:
        yield rf"{{\huge\bfseries {latex_text(printout.title)}\par}}"
    if printout.subtitle:
        yield rf"{{\large {latex_text(printout.subtitle)}\par}}"
    for index, (number, document) in enumerate(printout.numbered()):
        if printout.starts_page(index) and not fragment:
            yield r"\newpage"
        yield "\n" + rf"\tutorproblem{{{_number(number)}}}{{{latex_text(document.title)}}}"
        line = _LINE_OF_A_FRAGMENT if fragment else _LINE
        for band in flow.in_bands(flow.flow_items(document, line, printout.stencils), line):
            yield from _band(band, line, document.answer_mark)


def _number(number: str) -> str:
    return latex_text(number) + r"\quad" if number else ""


def _band(band: Band, line: float, answer_mark: str) -> Iterator[str]:
    first = band.pieces[0].content
    if isinstance(first, Heading):
        yield ""
    if band.figure is not None:
        if isinstance(first, Heading):
            yield r"\par\medskip"
        yield rf"\tutorbeside{{{1 - (band.room + arrangement.GUTTER) / line:.3f}}}{{%"
        yield tikz_of(band.figure.ink).strip() + "}{%"
    for piece in band.pieces:
        yield from _piece(piece, band.room, answer_mark)
    if band.figure is not None:
        yield "}"
    if band.pieces[-1].holds:
        yield r"\nopagebreak"


def _piece(piece: FlowItem, room: float, answer_mark: str) -> Iterator[str]:
    match content := piece.content:
        case Heading(_, text, is_division=True):
            yield rf"\tutordivision{{{_phrase(text)}}}"
        case Heading(number, text):
            yield rf"\tutorstep{{{_number(number)}}}{{{_phrase(text)}}}"
        case Paragraph(text, tone):
            words = _phrase(text, room)
            yield (f"{_TONES[tone]}{{{words}}}" if tone in _TONES else words) + r"\par"
        case RowGroup():
            yield from _equation(content, room, answer_mark)
        case Tables():
            for row in flow.table_rows(content, room):
                tables = "\\qquad\n".join("\n".join(_table(part)) for part in row)
                yield tables if _is_long(row[0]) else rf"\par\medskip{{\centering{tables}\par}}\medskip"
        case Plate():
            yield f"\\tutorfigure{{%\n{tikz_of(content.ink).strip()}}}"


def _phrase(text: Phrase, room: float = _WIDEST_TERM, is_display: bool = False) -> str:
    return "".join(
        latex_text(unbroken(part)) if isinstance(part, str) else _math(part, room, is_display)
        for part in text
    )


def _math(node: Math, room: float = _WIDEST_TERM, is_display: bool = True) -> str:
    pieces = arrangement.pieces_within(node, min(room, _WIDEST_TERM))
    fraction = r"\dfrac" if is_display and is_tall(node) else r"\frac"
    source = _MATH.set(pieces[0], fraction)
    for before, piece in pairwise(pieces):
        gap = {"": "", "thin": r"\,", "word": "\\ "}[joint(before, piece)]
        after = _MATH.set(piece, fraction)
        brings_space = after.startswith(" ") or source.endswith(_MATH.set(COMMA))
        source += r"\allowbreak " + ("" if brings_space else gap) + after.lstrip()
    return f"${with_spaces_kept(source)}$"


def _equation(equation: RowGroup, room: float, answer_mark: str) -> Iterator[str]:
    lines, column = flow.set_lines(equation, room), equation.column
    rest = room - column - 2
    for count, (row, then) in enumerate(lines, 1):
        lead = "" if row.lead is None else _math(row.lead, rest)
        line = r"\qquad ".join(_math(each, rest) for each in (row.math, then) if each is not None)
        side = "~".join(_right_side(row, answer_mark, rest - 3))
        yield rf"\tutorrow{{{column:.1f}em}}{{{lead}}}{{{line}}}{{{side}}}" + (
            r"\nopagebreak" if count < len(lines) else ""
        )


def _right_side(row: WorkRow, answer_mark: str, room: float) -> Iterator[str]:
    if row.result is not None:
        command = r"\tutoranswer" if row.mark == "answer" else r"\mbox"
        result = _math(row.result, room)
        yield f"{command}{{{result}}}" if width(row.result) <= min(room, _WIDEST_TERM) else result
    if row.label:
        yield f"({row.label})"
    if row.mark == "answer":
        yield rf"\textcolor{{tutoraccent}}{{\textit{{{latex_text(answer_mark)}}}}}"
    elif row.mark:
        tone = _TONES["good" if row.mark == "checks" else "warning"]
        yield rf"\mbox{{{tone}{{{latex_text(VERDICTS[row.mark])}}}}}"


def _is_long(part: FittedTable) -> bool:
    return len(part.table.rows) > arrangement.LONGEST_WHOLE_TABLE


def _table(part: FittedTable) -> Iterator[str]:
    table, rooms, is_squeezed = part
    columns = table.align
    if is_squeezed:
        total = sum(rooms) + arrangement.COLUMN_GAP * len(rooms)
        columns = "".join(
            rf">{{\ragged{'right' if side == 'l' else 'left'}\arraybackslash}}"
            rf"m{{\dimexpr{(room + arrangement.COLUMN_GAP) / total - 0.001:.3f}\linewidth-2\tabcolsep}}"
            for side, room in zip(table.align, rooms, strict=True)
        )
    is_long = _is_long(part)
    yield (rf"\begin{{longtable}}{{{columns}}}" if is_long else rf"\begin{{tabular}}[t]{{{columns}}}")
    headers = " & ".join(rf"\textbf{{{_phrase(cell)}}}" for cell in table.headers)
    yield rf"\toprule {headers} \\ \midrule" + (r"\endhead" if is_long else "")
    for cells in table.rows:
        line = " & ".join(_phrase(cell, room + 0.1, True) for cell, room in zip(cells, rooms, strict=True))
        yield line + r" \\" + (r"\addlinespace" if r"\dfrac" in line else "")
    yield r"\bottomrule" + (r"\end{longtable}" if is_long else r"\end{tabular}")
