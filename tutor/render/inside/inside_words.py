"""The symbols and the question for what is asked of the inside of members."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from tutor.mechanics.inside.inside_names import Bounds, Sought
from tutor.mechanics.inside.member_walk import Effect
from tutor.mechanics.naming.questions import Question
from tutor.notation.nodes import Math, Name
from tutor.render.words.phrases import names, the

_CALLED = {Effect.AXIAL: "axial force", Effect.SHEAR: "shear", Effect.MOMENT: "bending moment"}


def inside_symbol(sought: Sought) -> Math:
    """V_J; V_J− and V_J+ on either side; M_max, and x_M,max for its place."""
    on = f",{sought.member}" * (len(sought.totals.member.structure.members) > 1)
    if sought.cut is not None:
        side = sought.hand.mark if sought.hand else ""
        return Name(sought.effect.letter, f"{sought.cut.point}{side}" + on * ("@" in sought.name))
    if sought.is_place:
        return Name(sought.totals.x.name, f"{sought.effect.letter},{sought.bound}{on}")
    return Name(sought.effect.letter, f"{sought.bound}{on}")


def _sought(asked: Iterable[Question]) -> Iterator[Sought]:
    return (each.inside for each in asked if each.inside)


def wanted_inside(asked: Iterable[Question]) -> Iterator[str]:
    """What follows `Find`. Diagrams have a sentence of their own."""
    places: dict[str, dict[str, None]] = {}
    sought = [each for each in _sought(asked) if not each.with_diagrams]
    sides = Counter((each.member, each.cut.point, each.effect) for each in sought if each.cut and each.hand)
    for each in sought:
        of = f" of {the(each.member)}" * (len(each.totals.member.structure.members) > 1)
        if each.cut is not None:
            side = f"just {each.hand}" if each.hand else "at"
            if each.hand and sides[each.member, each.cut.point, each.effect] > 1:
                side = "on either side of"
            where = f"{side} {each.cut.point}{of}"
            places.setdefault(where, {})[_CALLED[each.effect]] = None
        else:
            what = f"{'greatest' if each.bound == Bounds.MAX else 'least'} {_CALLED[each.effect]}"
            places.setdefault(f"in {the(each.member)}", {})[
                f"place of the {what}" if each.is_place else what
            ] = None
    alike: dict[str, list[str]] = {}
    for where, called in places.items():
        alike.setdefault(names(called), []).append(where)
    return (f"the {what} {names(where)}" for what, where in alike.items())


def diagrams_wanted(asked: Iterable[Question]) -> str:
    members = {each.member: each.totals.member for each in _sought(asked) if each.with_diagrams}
    if not members:
        return ""
    is_beam = all(each.walk.is_level and each.bends for each in members.values())
    kinds = "shear and bending-moment" if is_beam else "axial-force, shear and bending-moment"
    return f"Draw the {kinds} diagrams of {names(map(the, members))}, and find the peak moments."
