"""`why`, after a right line or one that could not be read."""

from __future__ import annotations

from tutor.mechanics.equations import equation
from tutor.practice.hinting.model_lines import name_of
from tutor.practice.hinting.term_table import sum_taken_apart
from tutor.practice.judge.diagrams.arrow_slips import BOUNDARY
from tutor.practice.judge.work.drawn_senses import as_drawn
from tutor.practice.judge.work.notebook import Notebook
from tutor.render.document import Block
from tutor.render.words.phrases import paragraph

UNREAD = (
    "That line could not be read, so nothing was counted against you. A line is a free body ('body whole'),"
    " a sum ('Fy: Ay - 5 = 0') or a value ('Ay = 5'). 'help' lists the rest, and 'hint' helps you on."
)


def why_it_is_right(notebook: Notebook, is_a_diagram: bool) -> list[Block]:
    """Empty if the last line leaves nothing to explain but the next step."""
    subject = notebook.subject
    if is_a_diagram and notebook.diagram.is_complete:
        return [paragraph(BOUNDARY, " Your diagram has a force for each, and nothing else.")]
    for variable, stated in notebook.stated.items():
        if stated.line == notebook.line and stated.values and stated.is_right and not subject.problem.letters:
            name = name_of(subject, variable)
            value = stated.values[0] * notebook.as_drawn(name).sign
            if value and not name.question.components:
                how = "plus, so it acts the way" if value > 0 else "minus, so it acts against the way"
                pull = (
                    "pulls on its joints: tension"
                    if stated.values[0] > 0
                    else "pushes on its joints: compression"
                )
                axial = f" It {pull}." if name.question.is_axial else ""
                return [paragraph(f"{name.shown} came out {how} that it is drawn.{axial}")]
    entry = notebook.entries[-1] if notebook.entries else None
    if entry is None or entry.line != notebook.line or entry.sum is None or entry.chosen is None:
        return []
    drawn = as_drawn(notebook, entry.meant or entry.chosen)
    return sum_taken_apart(subject.notation, drawn.body, equation(drawn.structure, drawn.body, entry.sum), {})
