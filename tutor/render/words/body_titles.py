"""What a free body is called on the page."""

from __future__ import annotations

from tutor.mechanics.freebody import BodyKind, FreeBody
from tutor.mechanics.structure import Part, PartKind, Structure
from tutor.render.words.phrases import agreeing, names, run_together

_SIDES = (("left of", "right of"), ("below", "above"))


def body_title(structure: Structure, body: FreeBody) -> str:
    """Such as `joint A`, `entire truss` or `right of a section through FH, GH and GI`."""
    if body.kind == BodyKind.JOINT:
        return _joint(structure, next(iter(body.parts)))
    if (body.kind == BodyKind.WHOLE and len(body.members) != 1) or body.is_entire:
        return f"entire {structure.noun}" + (f", with {names(body.cut)} cut" if body.cut else "")
    if body.kind != BodyKind.SECTION:
        return _members(structure, body)
    if body.side is None:
        return f"the part with {names(body.points[:3])}, after a section through {names(body.cut)}"
    axis, sign = body.side
    return f"{_SIDES[axis][sign > 0]} a section through {names(body.cut)}"


def _joint(structure: Structure, pin: Part) -> str:
    if pin.name in structure.problem.pulleys:
        return f"pulley {pin.name}"
    return f"{'joint' if structure.is_pin_jointed else 'pin'} {pin.name}" + (
        f" of {pin.of}" if pin.of else ""
    )


def _members(structure: Structure, body: FreeBody) -> str:
    pins = [part.name for part in structure.parts if part.kind == PartKind.PIN and part in body.parts]
    rigid = [name for name in body.members if name not in structure.two_force or not body.parts]
    with_pins = f"{agreeing(len(pins), 'pin', 'pins')} {names(pins)}" if pins else ""
    if not rigid:
        return with_pins
    problem = structure.problem
    if len(rigid) == 1 and not pins and rigid[0] in problem.grips:
        from tutor.render.friction.motion_phrases import pulley_noun

        return f"{pulley_noun(problem, rigid[0])} {rigid[0]}"
    is_named = all(name != run_together(structure.members[name].points) and name.islower() for name in rigid)
    title = names(rigid) if is_named else agreeing(len(rigid), "member ", "members ") + names(rigid)
    title += " together" if len(rigid) > 1 else ""
    return f"{title}, with {with_pins}" if pins else title
