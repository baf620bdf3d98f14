"""The kinds of problem, and the drawing of drafts until one is sound and worth asking."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from tutor.base.errors import Location, nearest, quoted, refuse
from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.course import set_limits
from tutor.course.dice import Dice
from tutor.course.generate import bridges, truss_shapes
from tutor.course.generate.beam_forms import beam
from tutor.course.generate.draft import Ask, Draft
from tutor.course.generate.frame_forms import frame
from tutor.course.generate.friction_forms import friction_problem
from tutor.course.generate.lattice import Lattice
from tutor.course.generate.machines import machine
from tutor.course.variants.soundness import has_one_solution
from tutor.planning.setting import set_up
from tutor.problem.model import Mention
from tutor.problem.read.reader import loads
from tutor.problem.restraint_types import RestraintType
from tutor.solving.answers import number_for


@frozen
class _Truss:
    build: Callable[[Dice, int], Lattice]
    usual_panels: Sequence[int]
    panels: range


_TRUSSES = {
    "pratt": _Truss(bridges.pratt, (4, 5, 6, 6, 8), range(3, set_limits.PANELS + 1)),
    "howe": _Truss(bridges.howe, (4, 5, 6, 6, 8), range(3, set_limits.PANELS + 1)),
    "warren": _Truss(bridges.warren, (2, 3, 4, 5), range(2, set_limits.PANELS + 1)),
    "fink": _Truss(truss_shapes.fink, (4, 6, 8), range(4, 9, 2)),
    "k": _Truss(bridges.k_truss, (3, 4, 6), range(2, set_limits.PANELS + 1)),
    "baltimore": _Truss(bridges.baltimore, (8, 8, 12), range(6, set_limits.PANELS + 1, 2)),
    "cantilever": _Truss(truss_shapes.cantilever, (2, 3, 4), range(2, 13)),
    "simple": _Truss(truss_shapes.simple, (2, 3, 3, 4, 4, 5), range(2, 11)),
    "arch": _Truss(truss_shapes.arch, (4, 5, 6), range(3, 9)),
}
_OTHERS = {"frame": frame, "machine": machine, "beam": beam}
KINDS = (*_TRUSSES, *_OTHERS, "friction")

_LENGTHS = {"SI": ("m", "mm"), "US": ("ft", "in")}
_DRAFTS = 300


def check_request(
    kind: str, panels: int | None, find: int | None, units: str | None, where: Location | None = None
) -> None:
    """Refuses what `generate` has no form for."""
    if kind not in KINDS:
        raise refuse(f"there is no kind of problem {quoted(kind)}", where, nearest(kind, KINDS))
    if find is not None and not 1 <= find <= set_limits.FIND:
        raise refuse(f"a problem can ask for 1 to {set_limits.FIND} things, not {find}", where)
    if units is not None and units.upper() not in _LENGTHS:
        raise refuse(f"a new problem is in SI or US units, not {quoted(units)}", where)
    if panels is None:
        return
    if kind not in _TRUSSES:
        raise refuse(f"a {kind} has no panels", where, "leave them out")
    if panels not in (allowed := _TRUSSES[kind].panels):
        sizes = f"{allowed[0]} to {allowed[-1]} panels"
        if allowed.step == 2:
            sizes += ", in an even number"
        raise refuse(f"the kind '{kind}' takes {sizes}, not {panels}", where)


def generate(
    kind: str, *, seed: int, panels: int | None = None, find: int | None = None, units: str | None = None
) -> str:
    """The text of a problem file, the same for the same arguments.

    `find` is how many things it asks for, and `units` is SI or US.
    """
    kind = kind.lower()
    check_request(kind, panels, find, units)
    dice = Dice("generate", kind, seed)
    if kind == "friction":
        return friction_problem(dice, find, units)
    for _ in range(_DRAFTS):
        if truss := _TRUSSES.get(kind):
            draft = truss.build(dice, panels or dice.pick(truss.usual_panels)).draft(dice)
        else:
            draft = _OTHERS[kind](dice)
        count = find or draft.usual
        if units and draft.units[0] not in _LENGTHS[units.upper()]:
            continue
        if count is None:  # a long truss of a standard form, which is sound as it is built
            return draft.text()
        if len(draft.asks) >= count and (asked := _worth_asking(draft, count)):
            return draft.text(asked)
    fix = "ask for fewer" + (", or give it more panels" if kind in _TRUSSES else "")
    raise refuse(f"no problem of the kind '{kind}' came up with {count} things worth finding", fix=fix)


@precise
def _worth_asking(draft: Draft, count: int) -> list[Ask] | None:
    """The first `count` asks without a zero answer; None if the draft will not do."""
    problem = loads(draft.text())
    setting = set_up(problem)
    equilibrium = setting.equilibrium
    if problem.warnings or not has_one_solution(equilibrium):
        return None
    # A roller that has to hold the structure down would puzzle a thoughtful student.
    rollers = {support.point for support in problem.supports if support.type == RestraintType.ROLLER}
    parts = setting.questions.asked(map(Mention, rollers))
    if any((number_for(equilibrium, part) or 0) < 0 for part in parts):
        return None

    def is_not_zero(ask: Ask) -> bool:
        questions = setting.questions.asked(map(Mention, ask.answers))
        return all(number_for(equilibrium, question) for question in questions)

    # The usual few belong together, as the members of one section do, so none of them is passed over.
    core = min(count, draft.usual or 0)
    if not all(map(is_not_zero, draft.asks[:core])):
        return None
    asked = draft.asks[:core]
    for ask in draft.asks[core:]:
        if len(asked) < count and is_not_zero(ask):
            asked.append(ask)
    if len(asked) < count:
        return None
    place = {member: index for index, member in enumerate(draft.members)}
    return asked if draft.description else sorted(asked, key=lambda ask: place.get(ask.answers[0], -1))
