"""One term of an equation in words: which force, which part of it, which arm, which sign."""

from __future__ import annotations

from sympy import Expr

from tutor.base import vectors
from tutor.base.units import Dimension
from tutor.mechanics.equations import Sum, SumKind, Term
from tutor.mechanics.freebody import Action
from tutor.mechanics.geometry import FactorKind
from tutor.mechanics.structure import Force, Role
from tutor.notation.plain import plain
from tutor.notation.quantities import Notation
from tutor.render.words.phrases import names, run_together

_PLANE_WAYS = (("left", "right"), ("down", "up"))
_PLANE_PARTS = ("horizontal", "vertical")


def capital(text: str) -> str:
    """At the start of a sentence. A force's own name keeps its case."""
    return "T" + text[1:] if text.startswith("the ") else text


def known_force_text(notation: Notation, force: Force, point: str | None = None) -> str:
    """Such as `the 1000 lb load at B`."""
    size = plain(notation.size(force))
    if force.role == Role.CABLE:
        return f"the pull of {force.owner}" + (f" at {point}" if point else "")
    if force.role == Role.MEMBER:
        return f"the force in {force.owner}"
    if force.role == Role.RESULTANT:
        return f"the distributed load on {force.owner}"
    if force.role == Role.WEIGHT:
        return f"the weight {'at' if force.source is None else 'of'} {force.owner}"
    if getattr(force.source, "mass", None) is not None:
        return f"the weight at {force.owner}"
    noun = "couple" if force.is_couple else "load"
    what = f"{noun} {size}" if force.size.free_symbols else f"{size} {noun}"
    return f"the {what} {'on' if force.on.point is None else 'at'} {force.owner}"


def centre_text(sum_: Sum) -> str:
    place = run_together(sum_.points) or sum_.nickname or sum_.label.partition(" ")[2]
    return f"the {sum_.label[1]} axis through {place}" if sum_.label[1] != " " else place


def way_text(axis: int, sign: int, dimensions: int) -> str:
    if dimensions == 2:
        return _PLANE_WAYS[axis][sign > 0]
    return f"along {'+' if sign > 0 else '−'}{vectors.AXES[axis]}"


def pointing(action: Action) -> str:
    """Such as `down and right`."""
    dimensions = len(action.at)
    if action.force.is_couple and dimensions == 2:
        return "counter-clockwise" if action.sign(2) > 0 else "clockwise"
    axes = [axis for axis in range(dimensions) if action.sign(axis)]
    ways = names(
        way_text(axis, action.sign(axis), dimensions) for axis in axes[:: -1 if dimensions == 2 else 1]
    )
    ways = ways.replace(" along", "")
    return ways.replace("along", "about") if action.force.is_couple else ways


def part_name(term: Term) -> str:
    """`vertical part`; empty for the whole force."""
    if term.factor.kind == FactorKind.ONE:
        return ""
    if term.component is None:
        return "part along the axis"
    is_plane = len(term.action.at) == 2
    return f"{(_PLANE_PARTS if is_plane else vectors.AXES)[term.component]} part"


def why_this_part(notation: Notation, term: Term, who: str) -> str:
    """Where the term's factor comes from; empty where there is none."""
    shown, action = notation.factor(term.factor), term.action
    if shown is None:
        return ""
    factor, part, slope = plain(shown), part_name(term), action.slope
    if term.factor.kind != FactorKind.RATIO:
        angle = _text(notation, term.factor.angle, "angle")
        if term.component is None or slope.angle is None:
            return f"{capital(who)} is inclined, and its {part} takes {factor}."
        side = "next to" if term.factor.kind == FactorKind.COS else "opposite"
        axis = _PLANE_PARTS[slope.angle_from]
        return f"{capital(who)} makes {angle} with the {axis}. Its {part} is {side} that angle: {factor}."
    if term.component is None:
        return f"{capital(who)} is inclined to the axis, and its {part} is {factor} of it."
    force, dimensions = action.force, len(action.at)
    if force.role == Role.MEMBER and force.by is not None:
        near, far = (force.on, force.by)[:: action.side]
        offset = vectors.minus(far.at, near.at)
        signs = [notation.geometry.evaluate.sign(each) for each in offset]
        sides = [_text(notation, notation.geometry.positive(each), "length") for each in offset]
    else:
        signs = [action.sign(axis) for axis in range(dimensions)]
        sides = [plain(notation.side(each)) for each in slope.sides]
    runs = names(f"{sides[i]} {way_text(i, sign, dimensions)}" for i, sign in enumerate(signs) if sign)
    return f"{capital(who)} runs {runs}. The {part} goes with the {sides[term.component]}: {factor} of it."


def why_this_arm(notation: Notation, term: Term, sum_: Sum) -> str:
    if sum_.kind != SumKind.MOMENT:
        return ""
    if term.arm is None:
        return "A couple has the same moment about every point, so it takes no arm."
    arm, centre = _text(notation, term.arm, "length"), centre_text(sum_)
    if term.component is None:
        if len(term.action.at) == 3:
            return f"Each unit of it has a moment of {arm} about {centre}, by λ·(r × F)."
        return f"It is at right angles to the line from {centre}, so its arm is that whole distance, {arm}."
    place = term.slid_to or (None if term.action.on_rim else term.action.point) or "its line"
    slid = f"Slid along its line to {term.slid_to}, only this part has an arm. " if term.slid_to else ""
    if len(term.action.at) == 3:
        return f"{slid}Its arm is the distance at right angles from {centre} to its line, {arm}."
    across = _PLANE_PARTS[1 - term.component]
    return f"{slid}Its arm is the {across} distance from {centre} to {place}, {arm}."


def why_this_sign(notation: Notation, term: Term, sum_: Sum) -> str:
    """The way that it acts as drawn, and so its sign with the usual directions positive."""
    action, sign = term.action, "plus" if term.sign > 0 else "minus"
    force, dimensions = action.force, len(action.at)
    drawn = "It acts"
    if force.unknown is not None and force.unknown.role == Role.MEMBER:
        drawn = "Drawn in tension, it pulls" if force.unknown.sense > 0 else "Drawn in compression, it pushes"
    elif force.unknown is not None:
        drawn = "It is drawn"
    acts = f"{drawn} {pointing(action)}"
    if sum_.kind == SumKind.FORCE or force.is_couple:
        if term.component is not None and term.factor.kind != FactorKind.ONE:
            way = way_text(term.component, action.sign(term.component), dimensions)
            return f"{acts}, so this part is {way}: {sign}."
        return f"{acts}: {sign}."
    turns = "this part turns" if part_name(term) else "turns"
    if dimensions == 3:
        way = "the positive way" if term.sign > 0 else "the negative way"
        return f"{acts}, and {turns} {way} about {centre_text(sum_)} by the right-hand rule: {sign}."
    way = "counter-clockwise" if term.sign > 0 else "clockwise"
    return f"{acts}, and {turns} {way} about {centre_text(sum_)}: {sign}."


def why_absent(action: Action, sum_: Sum) -> str:
    """Why a force on the free body has no term: what follows its name."""
    if sum_.kind == SumKind.FORCE:
        if action.force.is_couple:
            return "is a couple, which adds nothing to a sum of forces"
        return "is at right angles to the axis of this sum"
    if action.force.is_couple:
        return "is a couple about another axis"
    if len(action.at) == 3:
        return f"meets {centre_text(sum_)} or is parallel to it, so it has no moment"
    return f"passes through {centre_text(sum_)}, so it has no arm"


def _text(notation: Notation, value: Expr, dimension: Dimension) -> str:
    return plain(notation.datum(value, dimension))
