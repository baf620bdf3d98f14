"""What needs no sum: a rule of inspection, symmetry, a slack counter, or the problem's own condition."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from tutor.base.linear import CONSTANT
from tutor.base.numeric import precise
from tutor.mechanics.rules import Symmetry, ZeroForce
from tutor.planning.route import Option
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.samples import SampleKind
from tutor.practice.judge.work.notebook import Notebook


def _rules(notebook: Notebook, columns: Collection[int]) -> Iterator[Option]:
    catalogue = notebook.subject.setting.catalogue
    parts = dict.fromkeys(part for column in columns for part in catalogue.parts_of.get(column, ()))
    yield from catalogue.conditions
    yield from (option for part in parts for option in catalogue.inspections(part))
    yield from catalogue.symmetry


@precise
def is_evident(notebook: Notebook, columns: Collection[int]) -> bool:
    """Whether a rule ties together just these unknowns, given what has been shown."""
    shown, wanted = notebook.shown(), set(columns) - {CONSTANT}
    if wanted and wanted <= {unknown.index for unknown in notebook.subject.setting.equilibrium.slack}:
        return True
    wanted = {column for column in wanted if shown.of_form({column: 1.0}) is None}
    for rule in _rules(notebook, wanted):
        # A cascade of zero-force members may be named in any order, and symmetry is seen at once.
        needs = () if isinstance(rule.rule, ZeroForce | Symmetry) else rule.unknowns
        left = {c for c in (*rule.row, *needs) if c != CONSTANT and shown.of_form({c: 1.0}) is None}
        if left == wanted:
            return True
    return not wanted


def is_given_by_working(notebook: Notebook, variable: Variable) -> bool:
    """Whether the right equations, with the values that were given before it, give a force."""
    earlier, samples = notebook.before(variable), notebook.subject.samples
    if any(
        earlier.shown(i).value(variable) is not None
        for i, s in enumerate(samples)
        if not i or s.kind == SampleKind.ROOT
    ):
        return True
    return is_evident(earlier, [unknown.index for unknown in variable.question.unknowns])


def unworked(notebook: Notebook) -> list[Variable]:
    """The right values that came with no working, and have had none since."""
    bare = (variable for variable, stated in notebook.stated.items() if stated.verdict.is_unsupported)
    return [variable for variable in bare if not is_given_by_working(notebook, variable)]
