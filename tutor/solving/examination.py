"""A problem before it is worked: its setting, what is asked, and what kind of structure it is."""

from __future__ import annotations

from dataclasses import replace

from tutor.base.errors import Mistake, refuse
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.mechanics.naming.body_names import body_named, pins_named
from tutor.mechanics.naming.questions import Question, Questions, through_links
from tutor.mechanics.stability.classification import Classification
from tutor.mechanics.stability.near_instability import nearly_unstable
from tutor.mechanics.structure import Layout, Role, Structure
from tutor.planning.catalogue import Method
from tutor.planning.methods.by_inspection import by_inspection
from tutor.planning.route import Route
from tutor.planning.setting import Setting, classification_of, set_up
from tutor.problem.model import Mention, Problem
from tutor.solving.answers import number_for
from tutor.solving.derived.counting import Count, count_of
from tutor.solving.friction.limit_names import without_limits


@frozen(eq=False)
class Examination:
    """What `tutor check` finds."""

    structure: Structure
    classification: Classification
    count: Count
    holds: bool
    warnings: tuple[Mistake, ...]


@precise
def examine(problem: Problem) -> Examination:
    """With every name in the file checked, and nothing solved."""
    problem = without_limits(problem)
    sought = {letter.symbol.name for letter in problem.letters if letter.bounds}
    plain = replace(
        problem, conditions=(), find=tuple(each for each in problem.find if each.text not in sought)
    )
    setting = setting_for(plain, "auto")
    asked_of(setting)
    for name in (each.name for each in problem.expect if each.name.text not in sought):
        one_question(setting.questions, name)
    for planned in problem.plan:
        body_named(setting.structure, planned.body)
    structure, equilibrium, found = setting.structure, setting.equilibrium, classification_of(setting)
    warnings = (*problem.warnings, *nearly_unstable(equilibrium))
    return Examination(structure, found, count_of(structure, found), equilibrium.holds, warnings)


def setting_for(problem: Problem, method: Method) -> Setting:
    layout = Layout(pins_named(problem, [planned.body for planned in problem.plan]))
    setting = set_up(problem, layout, method)
    if not setting.equilibrium.holds or setting.equilibrium.elimination.rank == len(
        setting.equilibrium.columns
    ):
        return setting
    # A pin force can be determinate though the forces that add up to it are not: it then needs its own name.
    sums = {
        question.owner
        for asked in asked_of(setting)[0]
        for question in asked.components or (asked,)
        if question.kind == Role.PIN
        and number_for(setting.equilibrium, question) is not None
        and not all(map(setting.equilibrium.is_determinate, question.multiples))
    }
    loose = replace(setting.structure.layout, loose_pins=setting.structure.layout.loose_pins | sums)
    return set_up(problem, loose, method, setting.structure.geometry) if sums else setting


def asked_of(setting: Setting) -> tuple[list[Question], Route]:
    """The questions, and the route so far: the inspection that `zero` asks for."""
    structure, mentions, route = setting.structure, list[Mention](), Route()
    # A state works out the forces in its limits anyway, and is asked for no more than it names.
    for mention in structure.problem.find or (() if structure.problem.state else (Mention("all"),)):
        if mention.text.lower() == "zero" and mention.text not in structure.members:
            route = by_inspection(setting.catalogue)
            mentions += (Mention(structure.unknowns[move.solves[0]].owner) for move in route.moves)
        else:
            mentions.append(mention)
    return [through_links(structure, each) for each in setting.questions.asked(mentions)], route


def one_question(questions: Questions, name: Mention) -> Question:
    named = questions.named(name)
    if len(named) != 1:
        raise refuse(f"'{name.text}' is more than one number", name.where, f"did you mean '{named[0].name}'?")
    return named[0]
