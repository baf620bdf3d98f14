"""Whether holding with the unknown load gone is what a book calls self-locking."""

from __future__ import annotations

from tutor.mechanics.structure import Force, Role, Structure
from tutor.solving.record.friction_facts import Machine

_LOADS = (Role.LOAD, Role.WEIGHT, Role.RESULTANT)


def machine_worked(structure: Structure) -> Machine | None:
    """None unless the unknown is all that works it: not what it lifts, nor one effort of several."""
    loads = [each for each in structure.forces if each.role in _LOADS or each.unknown is None]
    sought = [each for each in loads if each.unknown is not None]
    given = [each for each in loads if each.unknown is None and each.size != 0]
    if structure.problem.thread is not None or "wedge" in structure.members:
        is_driven = all(_drives(structure, each) for each in sought)
        is_alone = not any(_drives(structure, each) for each in given)
        return Machine.INCLINE if is_driven and is_alone else None
    return Machine.BRAKE if given and all(each.is_couple for each in given) else None


def _drives(structure: Structure, load: Force) -> bool:
    """A screw's couple is a level push."""
    if structure.problem.thread is not None:
        return bool(load.direction.vector[0] != 0)
    return load.role != Role.WEIGHT and load.on.part.name == "wedge"
