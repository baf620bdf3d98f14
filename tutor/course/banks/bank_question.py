"""A variant as a question that a machine can mark, apart from the format of any one system."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from xml.etree import ElementTree

from tutor.base.errors import Location, refuse
from tutor.base.frozen import frozen
from tutor.course.banks.bank_html import BankHtml, as_attribute
from tutor.course.outputs.key import key_entries, labelled_answers
from tutor.course.variants.worked import WorkedVariants
from tutor.figures.backends.export import to_png
from tutor.figures.backends.svg import to_svg
from tutor.figures.plots.plot import Picture
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Role
from tutor.notation.nodes import Math
from tutor.render.document import Block, Document, Figure, Paragraph, SectionKind, Style, Table, Work
from tutor.render.inside.inside_words import wanted_inside
from tutor.render.writers.arrangement import svg_size
from tutor.solving.solution import Solution

_FOLDER = '<img src="figures/'  # no user's text can look like this, since it is escaped
_TO_DRAW = re.compile(r"\b(?:draw|sketch|plot)(?: and label)?(?= [^.]*\bdiagrams?\b)", re.IGNORECASE)
_DEGREES_PER_CENT = 0.5
_PIXELS_PER_POINT = 1.5
_AT_A_SURFACE = {"normal": "The normal force", "friction": "The size of the friction"}
_POSITIVE = {
    "x": "to the right",
    "y": "upward",
    "M": "counter-clockwise",
    "axial": "in tension",
    "shear": "where it turns a piece clockwise",
    "moment": "where it sags",
}


@frozen
class Markup:
    """HTML, and the files of its figures."""

    html: str
    figures: Mapping[str, bytes]

    def with_figures_in(self, folder: str) -> str:
        return self.html.replace(_FOLDER, f'<img src="{folder}/')


@frozen
class Blank:
    """One number to fill in. `sense` is T, C or 0 for a force along a member."""

    name: str
    words: str
    positive: str  # which way is positive, if that needs saying
    value: float
    margin: float
    unit: str
    sense: str


@frozen
class BankQuestion:
    """`code` stands for the variant, whenever it is dealt."""

    code: str
    problem: Markup
    solution: Markup
    blanks: tuple[Blank, ...]


@frozen
class BankFormat:
    """One course system: its file, how it shows mathematics, and how long its feedback may be."""

    file: str
    write: Callable[[str, Sequence[Sequence[BankQuestion]]], bytes]
    math: Callable[[Math], str]
    fits: Callable[[Markup], bool] | None = None


def _check_markable(solution: Solution, where: Location) -> None:
    if any(mention.text.lower() == "zero" for mention in solution.problem.find):
        message = "in a question bank, the blanks would give away which members are the zero-force ones"
        raise refuse(message, where, "name the members under 'find', or leave the problem out")
    entries = key_entries(solution)
    if not entries or not all(isinstance(entry.value, float) for entry in entries):
        message = "a question bank needs a number for each answer, and this problem's are not all numbers"
        raise refuse(message, where, "give its letters values, or leave it out")


def bank_questions(
    text: str,
    where: Location,
    tolerance: float,
    style: Style,
    formats: Sequence[BankFormat],
    variants: WorkedVariants,
) -> list[BankQuestion]:
    """One for each format. `tolerance` is in per cent."""
    solution = variants.solution(text)
    _check_markable(solution, where)
    code, blanks = hashlib.sha256(text.encode()).hexdigest()[:16], _blanks(solution, tolerance)
    problem, worked = variants.document(text, "problem", style), variants.document(text, "solution", style)
    problem, images, questions = _for_a_quiz(problem), _Images(), []
    for each in formats:
        # The problem's figure is a PNG, which shows anywhere; the solution's many are the smaller SVG.
        for working in _ever_shorter(worked):
            feedback = images.markup(working, "svg", each.math)
            if each.fits is None or each.fits(feedback):
                break
        questions.append(BankQuestion(code, images.markup(problem, "png", each.math), feedback, blanks))
    return questions


def _for_a_quiz(problem: Document) -> Document:
    """It takes no drawing: so there are no empty axes, and what was to be drawn is to be worked out."""

    def reworded(block: Block) -> Block:
        if not isinstance(block, Paragraph):
            return block
        pieces = (_TO_DRAW.sub(_to_work_out, each) if isinstance(each, str) else each for each in block.text)
        return replace(block, text=tuple(pieces))

    stated = (each for each in problem.sections if each.kind == SectionKind.PROBLEM)
    return replace(problem, sections=tuple(replace(s, blocks=tuple(map(reworded, s.blocks))) for s in stated))


def _to_work_out(verb: re.Match[str]) -> str:
    return "Work out" if verb[0][0].isupper() else "work out"


def _ever_shorter(worked: Document) -> Iterator[Document]:
    """The whole working; then without figures; then its equations; then its answers; then nothing."""
    sections = [each for each in worked.sections if each.kind != SectionKind.PROBLEM]
    for kinds in ((Figure, Paragraph, Work, Table), (Paragraph, Work, Table), (Work, Table), (Table,), ()):
        kept = (
            replace(each, blocks=tuple(b for b in each.blocks if isinstance(b, kinds))) for each in sections
        )
        shown = (each for each in kept if each.blocks or (kinds and each.kind == SectionKind.CASE))
        yield replace(worked, title="", sections=tuple(shown))


def _blanks(solution: Solution, tolerance: float) -> tuple[Blank, ...]:
    blanks = []
    for (label, answer), entry in zip(labelled_answers(solution), key_entries(solution), strict=True):
        question, value = answer.question, float(entry.value or 0)
        if question.kind == Role.REACTION and not question.unknowns and not value:
            continue  # the support has no such component, so there is nothing to find
        sought = question.inside
        if sought and sought.with_diagrams and sought.bound and value * sought.bound.sign <= 0:
            continue  # the curve never has that sign
        margin = tolerance * (_DEGREES_PER_CENT if question.dimension == "angle" else abs(value) / 100)
        label = re.sub(r"\broot \d+$", r"\g<0>, counting from the least", label)
        words = f"{_words(question)} ({label})" if label else _words(question)
        positive = _positive(question, solution.problem.dimensions)
        unit = entry.unit.replace("*", "·")
        blanks.append(Blank(entry.answer, words, positive, value, margin, unit, entry.sense))
    return tuple(blanks)


def _words(question: Question) -> str:
    if question.inside is not None:
        (words,) = wanted_inside([replace(question, inside=replace(question.inside, with_diagrams=False))])
        return f"T{words[1:]}".replace("greatest", "most positive").replace("least", "most negative")
    if question.is_axial:
        return f"The {'tension in' if question.kind == Role.CABLE else 'force in member'} {question.owner}"
    if question.kind == Role.LOAD:
        end = {"max": "The greatest ", "min": "The least "}.get(question.name.rpartition(".")[2], "")
        return f"{end}{question.owner} for equilibrium" if end else question.owner
    if question.part in _AT_A_SURFACE:
        return f"{_AT_A_SURFACE[question.part]} at {question.owner}"
    whole = (
        f"the force on {question.on} at {question.owner}"
        if question.on
        else f"the reaction at {question.owner}"
    )
    if question.part.startswith("M"):
        axis = "" if question.part == "M" else f" about {question.part[1:]}"
        return f"The couple{axis}{f' on {question.on}' * bool(question.on)} at {question.owner}"
    part = {"mag": "size", "angle": "direction"}.get(question.part, f"{question.part} component")
    return f"The {part} of {whole}"


def _positive(question: Question, dimensions: int) -> str:
    if question.inside is not None:
        return (
            "from the start of the member"
            if question.inside.is_place
            else f"positive {_POSITIVE[question.part]}"
        )
    if question.part == "angle":
        return "from 0 to 360, counter-clockwise from +x"
    if question.kind == Role.LOAD:
        return "positive as drawn" if question.dimension in ("force", "couple", "intensity") else ""
    if question.part in ("", "mag", *_AT_A_SURFACE):
        return ""
    if dimensions == 2:
        return f"positive {_POSITIVE[question.part]}"
    return (
        "positive by the right-hand rule"
        if question.part.startswith("M")
        else f"positive along +{question.part}"
    )


class _Images:
    """Each figure is drawn once, for all formats. The documents outlive this, so their figures' ids hold."""

    def __init__(self) -> None:
        self._made: dict[tuple[int, str], tuple[str, bytes, str]] = {}

    def markup(self, document: Document, suffix: str, math: Callable[[Math], str]) -> Markup:
        figures: dict[str, bytes] = {}

        def image(scene: Picture) -> str:
            if (key := (id(scene), suffix)) not in self._made:
                self._made[key] = _image(scene, suffix)
            name, data, tag = self._made[key]
            figures[name] = data
            return tag

        return Markup(BankHtml(math, image).document(document), figures)


def _image(scene: Picture, suffix: str) -> tuple[str, bytes, str]:
    """Its file's name, its file, and its tag."""
    svg = to_svg(scene)
    name = f"{hashlib.sha256(svg.encode()).hexdigest()[:16]}.{suffix}"
    width = _PIXELS_PER_POINT * svg_size(svg)[0]
    description = as_attribute(scene.description)
    tag = f'{_FOLDER}{name}" alt="{description}" width="{width:.0f}" style="max-width:100%">'
    return name, to_png(scene) if suffix == "png" else svg.encode(), tag


def decimal_text(value: float) -> str:
    """Ten figures, and never an exponent."""
    return f"{Decimal(f'{value + 0.0:.10g}'):f}"


def child(
    parent: ElementTree.Element, path: str, text: str | None = None, /, **attributes: str
) -> ElementTree.Element:
    """New elements, each inside the one before. The last has the text and the attributes."""
    for tag in path.split("/"):
        parent = ElementTree.SubElement(parent, tag)
    parent.text = text
    parent.attrib.update(attributes)
    return parent


def xml_file(root: ElementTree.Element) -> bytes:
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'.encode()
