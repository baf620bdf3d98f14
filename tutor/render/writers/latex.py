"""A sheet as LaTeX for a stock pdflatex: a whole document, or a fragment to paste into one."""

from __future__ import annotations

from collections.abc import Iterator
from importlib.resources import files
from itertools import pairwise

from tutor.figures.backends.tikz import to_tikz
from tutor.notation.nodes import Math
from tutor.render.document import (
    Document,
    Figure,
    Paragraph,
    Phrase,
    Section,
    SectionKind,
    Table,
    Work,
    WorkRow,
)
from tutor.render.writers import arrangement
from tutor.render.writers.arrangement import VERDICTS, Frame
from tutor.render.writers.breaking import COMMA, is_tall, joint, width
from tutor.render.writers.latex_text import latex_text
from tutor.render.writers.math_markup.latex_math import LatexMath, with_spaces_kept
from tutor.render.writers.printout import Printout, Written

_ROOM, _EM = 46.0, 11.8  # the line in ems, and the em in the points of a figure before it is scaled
_WIDEST_TERM = 22.0  # so that a fragment fits the narrow line of a plain article too
_MATH = LatexMath(latex_text)
_PREAMBLE = r"""\usepackage[margin=22mm]{geometry}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{amsmath,amssymb,array,booktabs,longtable,tikz}
\raggedbottom
"""
_SETTINGS = (
    r"\begingroup\raggedright\parskip=.5em\lineskip=3pt\lineskiplimit=2pt"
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
        for section in document.sections:
            yield ""
            yield from _section(document, section)


def _number(number: str) -> str:
    return latex_text(number) + r"\quad" if number else ""


def _section(document: Document, section: Section) -> Iterator[str]:
    if section.kind == SectionKind.CASE or (section.kind == SectionKind.ANSWERS and section.heading):
        yield rf"\tutordivision{{{_phrase(section.heading)}}}"
    elif section.heading:
        yield rf"\tutorstep{{{_number(section.number)}}}{{{_phrase(section.heading)}}}"
    pictures = {
        i: to_tikz(block.scene) for i, block in enumerate(section.blocks) if isinstance(block, Figure)
    }
    done, frame = 0, Frame(document.answer_mark, _ROOM, arrangement.lead_column(section))
    if picture := next(iter(pictures.values()), ""):
        across = float(picture.partition("rectangle (")[2].partition(",")[0]) / _EM
        if beside := arrangement.beside_figure(section, across, _ROOM):
            done = beside.blocks
            yield rf"\tutorbeside{{{beside.column / _ROOM:.2f}}}{{%" + f"\n{picture.strip()}}}{{%"
            for index in range(done):
                yield from _block(section, index, frame._replace(room=beside.room))
            yield "}" + (r"\nopagebreak" if arrangement.holds_next(document, section, done - 1) else "")
    for index in range(done, len(section.blocks)):
        holds = arrangement.holds_next(document, section, index)
        if arrangement.is_paired(section, index):
            pictures[index + 1] = pictures[index].strip() + "\\qquad\n" + pictures[index + 1]
        elif index in pictures:
            yield f"\\tutorfigure{{%\n{pictures[index].strip()}}}"
        else:
            yield from _block(section, index, frame, holds)
        if holds:
            yield r"\nopagebreak"


def _block(section: Section, index: int, frame: Frame, holds: bool = False) -> Iterator[str]:
    block = section.blocks[index]
    if isinstance(block, Paragraph):
        if arrangement.follows_work(section, index):
            yield r"\medskip"
        words = _phrase(block.text)
        yield (f"{_TONES[block.tone]}{{{words}}}" if block.tone in _TONES else words) + r"\par"
    elif isinstance(block, Work):
        yield from _work(block, frame, holds)
    elif isinstance(block, Table):
        yield from _table(block)


def _phrase(text: Phrase, room: float = _WIDEST_TERM, is_display: bool = False) -> str:
    return "".join(
        latex_text(part) if isinstance(part, str) else _math(part, room, is_display) for part in text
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


def _work(work: Work, frame: Frame, holds_last: bool) -> Iterator[str]:
    answer_mark, room, column = frame
    room -= column + 2
    yield r"\smallskip"
    rows = arrangement.rows_of(work)
    for row, holds in zip(rows, arrangement.rows_holding_next(rows, holds_last), strict=True):
        lead, line = ("" if each is None else _math(each, room) for each in (row.lead, row.math))
        side = "~".join(_right_side(row, answer_mark, room - 3))
        yield rf"\tutorrow{{{column:.1f}em}}{{{lead}}}{{{line}}}{{{side}}}" + (
            r"\nopagebreak" if holds else ""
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


def _table(whole: Table) -> Iterator[str]:
    for table, rooms, is_squeezed in arrangement.fitted(whole, _ROOM):
        columns = table.align
        if is_squeezed:
            total = sum(rooms) + arrangement.COLUMN_GAP * len(rooms)
            columns = "".join(
                rf">{{\ragged{'right' if side == 'l' else 'left'}\arraybackslash}}"
                rf"m{{\dimexpr{(room + arrangement.COLUMN_GAP) / total - 0.001:.3f}\linewidth-2\tabcolsep}}"
                for side, room in zip(table.align, rooms, strict=True)
            )
        is_long = len(table.rows) > arrangement.LONGEST_WHOLE_TABLE
        yield (
            rf"\begin{{longtable}}{{{columns}}}"
            if is_long
            else rf"\par\medskip{{\centering\begin{{tabular}}{{{columns}}}"
        )
        headers = " & ".join(rf"\textbf{{{_phrase(cell)}}}" for cell in table.headers)
        yield rf"\toprule {headers} \\ \midrule" + (r"\endhead" if is_long else "")
        for cells in table.rows:
            line = " & ".join(
                _phrase(cell, room + 0.1, True) for cell, room in zip(cells, rooms, strict=True)
            )
            yield line + r" \\" + (r"\addlinespace" if r"\dfrac" in line else "")
        yield r"\bottomrule" + (r"\end{longtable}" if is_long else r"\end{tabular}\par}\medskip")
