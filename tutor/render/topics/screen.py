"""A topic as a page, with a figure drawn from its own small problem."""

from __future__ import annotations

from tutor.base.numeric import precise
from tutor.figures import catalog
from tutor.figures.plots.plot import Picture
from tutor.notation.quantities import Notation
from tutor.problem.read.reader import loads
from tutor.render.document import Block, Document, Figure, Paragraph, Section, SectionKind
from tutor.render.topics.topic import Topic
from tutor.render.words.phrases import paragraph
from tutor.solving.solver import solve


def topic_page(topic: Topic) -> Document:
    blocks: tuple[Block, ...] = (
        paragraph(topic.idea),
        Figure(_figure(topic)),
        *map(paragraph, topic.lessons),
        Paragraph((f"Try: tutor {topic.try_with}",), "good"),
    )
    return Document(topic.title, (Section(SectionKind.OPENING, (), blocks),))


@precise
def _figure(topic: Topic) -> Picture:
    solution = solve(loads(topic.example), bodies=[topic.body] if topic.body else ())
    structure = solution.structure
    notation = Notation(structure.geometry)
    if callable(topic.view):
        return topic.view(solution, notation)
    match topic.view:
        case "problem":
            return catalog.problem_figure(structure, notation)
        case "free body":
            return catalog.step_figure(solution, 0, notation)
        case "forces":
            return catalog.answer_figure(solution, notation)
        case "parts":
            return catalog.exploded_figure(solution, notation, solved=False)
        case "motion":
            assert solution.failure and solution.failure.motion
            return catalog.motion_figure(structure, solution.failure.motion, notation)
