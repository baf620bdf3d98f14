"""What is seen without a sum: a sentence for each rule."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.mechanics import rules
from tutor.mechanics.structure import Force, Role, Unknown
from tutor.notation.quantities import Notation
from tutor.problem.model import Restraint
from tutor.render.document import Phrase
from tutor.render.words.phrases import agreeing, mentions, names, phrase, sentences
from tutor.solving.record.steps import Line
from tutor.solving.solution import Solution

# `member` is the one that is found, `others` are the rule's, and `pair` are two that balance.
_INSPECTION: dict[type[rules.Rule], str] = {
    rules.LoneMember: "Nothing at {joint} can balance {member}.",
    rules.TwoMembers: "{joint} has no load, and its two members, {member} and {others}, are not in line.",
    rules.ThreeMembers: (
        "{joint} has no load and three members that count, and {others} are in line: nothing"
        " balances {member}."
    ),
    rules.OffTheLine: "At {joint}, only {member} lies off the line of {others}.",
    rules.ThreeInSpace: (
        "{joint} is an unloaded joint of three members that are not in one plane: {member}, {others}."
    ),
    rules.OutOfPlane: "At {joint}, {others} lie in one plane, and only {member} leaves it.",
    rules.OneLine: "Only {pair} act here, and they are in line, so their forces are equal.",
    rules.TwoLines: "The forces lie along just two lines, so {pair} balance each other.",
    rules.LoadInLine: "Only {pair} act along the line of {member}, so they balance each other.",
}


def inspection_rule(line: Line, joint: str) -> Phrase:
    """The rule that a line rests on, said of this very joint."""
    assert line.rule is not None
    forces = [term.action.force for term in line.equation.terms]
    return phrase(
        _INSPECTION[type(line.rule)].format(
            joint=joint,
            member=(line.solves or line.equation.unknowns)[0].owner,
            others=names(dict.fromkeys(map(_called, line.rule.others))),
            pair=names(map(_called, forces)),
        )
    )


def _called(force: Force) -> str:
    if force.role == Role.MEMBER:
        return force.owner
    along = [axis for axis, component in zip("xyz", force.direction.vector, strict=False) if component != 0]
    is_one_of_several = isinstance(force.source, Restraint) and len(force.source.forces) > 1
    return f"the {force.role}" + (f" along {along[0]}" if is_one_of_several and len(along) == 1 else "")


def symmetry_remark(solution: Solution) -> Phrase:
    structure = solution.structure
    line = (
        f"a {('vertical', 'horizontal')[solution.mirror or 0]} line"
        if structure.dimensions == 2
        else "a plane"
    )
    text = [
        f"The {structure.noun} and its loads are symmetric about {line}, so each force equals its"
        " mirror image, and only one half has to be solved."
    ]
    if structure.problem.symmetric and solution.classification.redundants:
        text.append(
            "Statics alone does not settle how like parts share the load: we assume that they"
            " share it equally."
        )
    return sentences(text)


def must_vanish(notation: Notation, unknowns: Sequence[Unknown]) -> Phrase:
    so = agreeing(len(unknowns), ", so it must vanish.", ", so they must vanish.")
    return phrase("The mirror would reverse ", mentions(notation, unknowns), so)


def minus_sign(notation: Notation, unknown: Unknown, is_first: bool) -> Phrase:
    meaning = (
        f"{unknown.owner} pushes: compression"
        if unknown.role == Role.MEMBER
        else "it acts opposite to its arrow"
    )
    kept = " Its arrow is left as drawn, and it is carried on with its sign." if is_first else ""
    return phrase("The minus sign of ", notation.symbol(unknown), f" means that {meaning}.{kept}")
