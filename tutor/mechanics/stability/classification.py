"""The count of unknowns against equations, and then the truth from the rank."""

from __future__ import annotations

from collections.abc import Sequence
from enum import StrEnum

from tutor.base.frozen import frozen
from tutor.base.linear import Elimination, Row
from tutor.base.numeric import ONE, precise
from tutor.mechanics.equilibrium import Equilibrium, without
from tutor.mechanics.stability import truss_forms
from tutor.mechanics.stability.motion import Motion, motions
from tutor.mechanics.stability.truss_forms import BuildOrder
from tutor.mechanics.structure import Role, Structure, Unknown


class TrussForm(StrEnum):
    """How a truss can be built up."""

    SIMPLE = "simple"
    COMPOUND = "compound"
    COMPLEX = "complex"
    ON_SUPPORTS = "on supports"
    OTHER = "other"


class Constraint(StrEnum):
    """Whether it is held; and if not, whether for too few unknowns or for badly placed ones."""

    COMPLETE = "complete"
    PARTIAL = "partial"
    IMPROPER = "improper"


@frozen(eq=False)
class Classification:
    """Of the structure without its unknown loads. A given, spring or slack force is not an unknown."""

    unknowns: tuple[Unknown, ...]
    equations: int
    redundants: int
    mechanisms: int
    inner_redundants: int  # of the structure taken off its supports
    inner_mechanisms: int  # likewise, and beyond moving as one body
    motions: tuple[Motion, ...] = ()
    self_stresses: tuple[tuple[Unknown, ...], ...] = ()  # sets that can hold a force with no load
    form: TrussForm | None = None  # of a truss
    build_order: BuildOrder | None = None
    pieces: tuple[tuple[str, ...], ...] = ()  # the simple trusses that a compound one is made of

    @property
    def constraint(self) -> Constraint:
        if not self.mechanisms:
            return Constraint.COMPLETE
        return Constraint.PARTIAL if len(self.unknowns) < self.equations else Constraint.IMPROPER

    @property
    def simple_truss(self) -> bool | None:
        return None if self.form is None else self.form == TrussForm.SIMPLE

    def count(self, role: Role) -> int:
        return sum(unknown.role == role for unknown in self.unknowns)


@precise
def classify(equilibrium: Equilibrium) -> Classification:
    structure = equilibrium.structure
    loads = [unknown for unknown in structure.unknowns if unknown.role == Role.LOAD]
    unknowns = tuple(u for u in structure.unknowns if u.role != Role.LOAD and u not in equilibrium.slack)
    rows = without(equilibrium.rows, loads)
    elimination = Elimination(rows) if loads or equilibrium.extra else equilibrium.elimination
    redundants, mechanisms = len(unknowns) - elimination.rank, len(rows) - elimination.rank
    stresses = _self_stresses(structure, elimination, unknowns)
    ways = tuple(motion for motion, _ in motions(equilibrium, rows)) if mechanisms else ()
    bars = [structure.two_force[unknown.owner] for unknown in unknowns if unknown.role == Role.MEMBER]
    counts = (unknowns, len(rows), redundants, mechanisms)
    if structure.is_truss and (order := truss_forms.simple_order(structure.geometry.places, bars)):
        return Classification(*counts, 0, 0, ways, stresses, TrussForm.SIMPLE, order)
    inner = _off_its_supports(structure, rows, unknowns)
    if not structure.is_truss:
        return Classification(*counts, *inner, ways, stresses)
    form, order, pieces = _form(structure, bars, inner == (0, 0))
    return Classification(*counts, *inner, ways, stresses, form, order, pieces)


def _self_stresses(
    structure: Structure, elimination: Elimination, unknowns: Sequence[Unknown]
) -> tuple[tuple[Unknown, ...], ...]:
    """The first few sets of forces that are in equilibrium with no load."""
    free = elimination.free_columns([unknown.index for unknown in unknowns])[:3]
    stressed = (sorted(elimination.solution({column: ONE}, loaded=False)) for column in free)
    return tuple(tuple(structure.unknowns[index] for index in indices) for indices in stressed)


def _off_its_supports(structure: Structure, rows: list[Row], unknowns: Sequence[Unknown]) -> tuple[int, int]:
    """Its redundants then, and its ways to move other than as one body."""
    grounded = {force.unknown for force in structure.forces if force.by is None}
    outer = [unknown for unknown in unknowns if unknown in grounded]
    rank = Elimination(without(rows, outer)).rank
    as_one_body = 3 if structure.dimensions == 2 else 6
    return len(unknowns) - len(outer) - rank, max(0, len(rows) - rank - as_one_body)


def _form(
    structure: Structure, bars: truss_forms.Bars, is_just_rigid: bool
) -> tuple[TrussForm, BuildOrder | None, tuple[tuple[str, ...], ...]]:
    places = structure.geometry.places
    pinned = [each.point for each in structure.problem.supports if len(each.forces) == structure.dimensions]
    if order := truss_forms.order_from_supports(places, bars, pinned):
        return TrussForm.ON_SUPPORTS, order, ()
    if structure.dimensions == 3:
        return TrussForm.OTHER, None, ()
    pieces = truss_forms.simple_pieces(bars)
    named = tuple(tuple(point for point in places if point in piece) for piece in pieces if len(piece) > 2)
    if not is_just_rigid:
        return TrussForm.OTHER, None, named
    return (
        (TrussForm.COMPOUND, None, named)
        if truss_forms.is_compound(pieces)
        else (TrussForm.COMPLEX, None, ())
    )
