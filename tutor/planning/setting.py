"""Getting a problem ready to plan: its structure, its counters settled, and what else must hold."""

from __future__ import annotations

from dataclasses import replace

from tutor.base.errors import refuse
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.equilibrium import Equilibrium, Wrenches
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.naming.questions import Questions
from tutor.mechanics.one_way import with_counters_settled
from tutor.mechanics.stability.classification import Classification, classify
from tutor.mechanics.structure import Layout, Structure
from tutor.mechanics.symmetry import find_mirror
from tutor.planning.catalogue import Catalogue, Method
from tutor.planning.impending import limit_options
from tutor.planning.requirements import as_options
from tutor.problem.model import Problem


@frozen(eq=False)
class Setting:
    """A structure, the truth about it in numbers, and the catalogue that routes are planned from."""

    structure: Structure
    equilibrium: Equilibrium
    catalogue: Catalogue
    questions: Questions


@precise
def set_up(
    problem: Problem, layout: Layout | None = None, method: Method = "auto", geometry: Geometry | None = None
) -> Setting:
    structure = assemble(problem, layout, geometry)
    if problem.symmetric and find_mirror(structure) is None:
        # A pin that stays with one of two like members would spoil the likeness.
        loose = replace(structure.layout, loose_pins=structure.layout.loose_pins | structure.crowded_pins)
        structure = assemble(problem, loose, structure.geometry)
    questions = Questions(structure)
    conditions = [
        option for each in problem.conditions for option in as_options(structure, questions, each) or ()
    ]
    conditions += limit_options(structure)
    equilibrium = with_counters_settled(
        Equilibrium(Wrenches(structure), extra=[option.row for option in conditions])
    )
    if problem.symmetric:
        mirror = find_mirror(structure)
        if mirror is None or any(
            equilibrium.value(u) or not equilibrium.is_determinate(u) for u in mirror.unmatched
        ):
            raise refuse(
                "the file says 'symmetric: true', but the structure and its loads are not their own"
                " mirror image",
                fix="make the two halves alike, about a vertical or a horizontal line",
            )
        equilibrium = equilibrium.with_rows(mirror.rows())
    return Setting(
        structure, equilibrium, Catalogue(equilibrium, method, conditions), Questions(structure, equilibrium)
    )


@precise
def classification_of(setting: Setting) -> Classification:
    return classify(setting.equilibrium)
