"""The classification alone: what `tutor check` prints."""

from __future__ import annotations

from tutor.base.numeric import precise
from tutor.notation.formulas import letter
from tutor.notation.quantities import Notation
from tutor.render.document import Document, Figure, PageOptions, Paragraph, Section, SectionKind
from tutor.render.headings import title_of
from tutor.render.opening import warnings_text
from tutor.render.words.motion_words import whether_loads_are_held
from tutor.render.words.phrases import listing, paragraph
from tutor.render.words.preliminaries import about_members
from tutor.render.words.verdict import classification_text
from tutor.solving.examination import Examination


@precise
def check_page(examination: Examination, options: PageOptions) -> Document:
    structure, found = examination.structure, examination.classification
    notation = Notation(structure.geometry)
    blocks = [
        *warnings_text(examination.warnings),
        *about_members(structure),
        *classification_text(structure, notation, found, examination.count),
    ]
    if found.mechanisms and not structure.problem.unknowns:
        blocks.append(_whether_it_holds(examination))
    if options.figures:
        from tutor.figures.motion_figure import motion_figure
        from tutor.figures.problem_figure import problem_figure

        blocks.insert(0, Figure(problem_figure(structure, notation)))
        blocks += (Figure(motion_figure(structure, motion, notation)) for motion in found.motions[:1])
    return Document(title_of(structure.problem), (Section(SectionKind.OPENING, (), tuple(blocks)),))


def _whether_it_holds(examination: Examination) -> Paragraph:
    if examination.holds:
        return whether_loads_are_held(examination.structure.problem, True)
    if sought := [letter(each.symbol.name) for each in examination.structure.problem.letters if each.bounds]:
        return paragraph(
            "It can rest only at some values of ", listing(sought), ", which 'tutor solve' finds."
        )
    return whether_loads_are_held(examination.structure.problem, False)
