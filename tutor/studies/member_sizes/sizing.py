"""The area that each member needs at an allowable stress, the truss's weight, and its lightest shape."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from sympy import Expr

from tutor.base import numeric, vectors
from tutor.base.errors import Location, refuse
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import ONE, ZERO, precise
from tutor.base.units import (
    ACCELERATION,
    AREA,
    MASS,
    MASS_DENSITY,
    STRESS,
    UNITS,
    WEIGHT_DENSITY,
    Powers,
    is_us,
)
from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.structure import Structure
from tutor.problem.model import Letter, MemberKind, Mention, Problem
from tutor.solving.friction.limit_names import refuse_friction
from tutor.solving.solver import solve
from tutor.studies.balancing.trials import GapReason, length_of
from tutor.studies.option_values import Allowance, powers_of, read_allowance, read_positive, system_of
from tutor.studies.sweeps.ranges import Range, read_range
from tutor.studies.sweeps.sampling import Sampler, Snapshot
from tutor.studies.sweeps.survey import Extreme, Progress, RangeSurvey
from tutor.studies.sweeps.sweep import effort_for


@frozen
class Material:
    """`weight` is per volume, and like the stresses in the problem's units. The texts are the user's."""

    stress: Allowance
    weight: Decimal | None
    stress_text: str
    density_text: str
    kilograms: Decimal | None = None  # for each unit of weight, in a metric file whose density is a mass


@frozen
class SizedMember:
    """`force` is that of the case which needs the most area. `count` such members stand together."""

    name: str
    force: Decimal
    length: Decimal
    area: Decimal  # in `Sizing.area_unit`
    amount: Decimal  # the weight of all `count`; their volume, if there is no density
    count: int
    case: str | None


@frozen(eq=False)
class ShapeSearch:
    """Each sample's values are the total weight, and then the members' areas."""

    range: Range
    survey: RangeSurvey
    lightest: Extreme | None
    jumps: Sequence[tuple[str, Decimal]]


@frozen(eq=False)
class Sizing:
    """With a `variation`, `members` are those of the lightest shape. They are none for the reason `gap`."""

    problem: Problem
    material: Material
    names: tuple[str, ...]
    left_out: tuple[str, ...]
    held: Sequence[Letter]
    area_unit: str
    amount_unit: str
    members: tuple[SizedMember, ...]
    gap: str = ""
    variation: ShapeSearch | None = None

    @property
    def total(self) -> Decimal:
        return sum((member.amount for member in self.members), ZERO)

    @property
    def exit_status(self) -> int:
        return 0 if self.members else 3


class _Sizer:
    """From the forces and lengths of each loading to the members' sizes."""

    def __init__(self, problem: Problem, material: Material) -> None:
        self.material, self.evaluate = material, Evaluator({})
        self.loadings: dict[str | None, Problem] = dict(problem.cases.items()) or {None: problem}
        structures = [assemble(each) for each in self.loadings.values()]
        self.members = [m for m in problem.members if all(_is_straight_bar(s, m.name) for s in structures)]
        if not self.members:
            raise refuse("there is no straight two-force member to size", fix="bending is not considered")
        length, system = problem.units.length, system_of(problem)
        self.small = "" if not length else "in" if is_us(length) else "mm"
        self.to_area = self.evaluate(system.size(AREA) / UNITS[self.small].size ** 2) if length else ONE

    def sized(self, samples: Sequence[Snapshot]) -> tuple[SizedMember, ...]:
        """Each sample has the forces, and then the lengths."""
        found = []
        for index, member in enumerate(self.members):
            options = []
            for case, sample in zip(self.loadings, samples, strict=True):
                force, length = sample.values[index], sample.values[index + len(self.members)]
                assert force is not None and length is not None
                force = force if numeric.sign(force) else ZERO
                area = abs(force) / self.evaluate(self.material.stress.towards(numeric.sign(force)))
                amount = area * length * member.count * (self.material.weight or ONE)
                options.append(
                    SizedMember(member.name, force, length, area * self.to_area, amount, member.count, case)
                )
            found.append(max(options, key=lambda option: option.area))
        return tuple(found)

    def confirmed(self, samples: Sequence[Snapshot]) -> tuple[SizedMember, ...]:
        """Worked back from each area: the worst loading takes it just to the allowable stress."""
        members, allowed = self.sized(samples), self.material.stress
        for index, member in enumerate(members):
            area, forces = member.area / self.to_area, [each.values[index] or ZERO for each in samples]
            pull, push = max(ZERO, *forces), -min(ZERO, *forces)
            needed = max(pull / self.evaluate(allowed.towards(1)), push / self.evaluate(allowed.towards(-1)))
            numeric.confirm(f"the area of {member.name}", area, needed)
            volume = needed * (samples[0].values[index + len(members)] or ZERO) * self.members[index].count
            if len({each.values[index + len(members)] for each in samples}) == 1:
                amount = volume * (self.material.weight or ONE)
                numeric.confirm(f"the material in {member.name}", member.amount, amount)
        return members

    def solved(self, problem: Problem) -> Snapshot:
        """At the file's own values."""
        solution = solve(replace(problem, expect=(), plan=()), find=[each.name for each in self.members])
        values = [solution.answers.get(member.name) for member in self.members]
        numbers = [Decimal(each.value.number) for each in values if each and each.value is not None]
        if len(numbers) < len(values):
            return Snapshot(
                ZERO, (), GapReason.INDETERMINATE if solution.failure is None else GapReason.NO_EQUILIBRIUM
            )
        structure, sketch = solution.structure, solution.structure.geometry.at_sketch
        return Snapshot(ZERO, (*numbers, *(length_of(structure, sketch, each.name) for each in self.members)))


def _is_straight_bar(structure: Structure, name: str) -> bool:
    member = structure.members[name]
    if name not in structure.two_force or member.kind == MemberKind.SPRING or member.shape != "straight":
        return False
    first, *others = (structure.geometry.places[point] for point in member.points)
    ways = [vectors.minus(place, first) for place in others]
    return all(vectors.parallel(ways[0], way) for way in ways[1:])


@precise
def size(
    problem: Problem,
    stress: str,
    density: str | None = None,
    vary: str | None = None,
    progress: Progress | None = None,
) -> Sizing:
    """`stress` is one value, or such as `20 ksi T, 12 ksi C`. `density` is a weight or a mass per volume."""
    refuse_friction(problem, "sizing")
    material = _material(problem, stress, density)
    sizer, units = _Sizer(problem, material), problem.units
    names = tuple(member.name for member in sizer.members)
    sizing = Sizing(
        problem,
        material,
        names,
        tuple(member.name for member in problem.members if member.name not in names),
        [each for each in problem.letters if not each.bounds],
        f"{sizer.small}^2" if sizer.small else "",
        units.force if density else f"{units.length}^3" if units.length else "",
        (),
    )
    if vary is None:
        samples = [sizer.solved(each) for each in sizer.loadings.values()]
        gap = next((sample.gap for sample in samples if sample.gap), "")
        return replace(sizing, members=() if gap else sizer.confirmed(samples), gap=gap)
    return _with_lightest_shape(sizing, sizer, vary, progress)


def _with_lightest_shape(sizing: Sizing, sizer: _Sizer, vary: str, progress: Progress | None) -> Sizing:
    problem, names = sizing.problem, sizing.names
    over = read_range(next(iter(sizer.loadings.values())), vary)
    positions = [Sampler(each, over, list(map(Mention, names)), True) for each in sizer.loadings.values()]

    def weighed(at: Decimal) -> Snapshot:
        samples = [each(at) for each in positions]
        if lacking := next((sample for sample in samples if sample.gap), None):
            return Snapshot(at, (None,) * (1 + len(names)), lacking.gap, cause=lacking.cause)
        members = sizer.sized(samples)
        values = (sum((member.amount for member in members), ZERO), *(member.area for member in members))
        return Snapshot(at, values, forces=tuple(force for sample in samples for force in sample.forces))

    survey = RangeSurvey(weighed, over.steps, effort_for(positions), bool(problem.unknowns), progress)
    lightest = survey.extreme(0, -1)
    members: tuple[SizedMember, ...] = ()
    if lightest is not None:
        snapshots = [each(lightest.sample.at) for each in positions]
        if survey.clear_of_gaps([lightest.sample]):
            for sampler, snapshot in zip(positions, snapshots, strict=True):
                sampler.confirm(snapshot)
        members = sizer.confirmed(snapshots)
    return replace(
        sizing,
        held=positions[0].held,
        members=members,
        gap="" if lightest else survey.rows[0].gap,
        variation=ShapeSearch(over, survey, lightest, positions[0].points_that_jump()),
    )


def _material(problem: Problem, stress: str, density: str | None) -> Material:
    allowed = read_allowance(problem, stress, STRESS, "--stress")
    if allowed.tension is None or allowed.compression is None:
        raise refuse(
            "the allowable stress is needed for both tension and compression",
            Location("--stress"),
            'give one value for both, or such as "20 ksi T, 12 ksi C"',
        )
    weight = None if density is None else Evaluator({})(_weight_per_volume(problem, density))
    material = Material(allowed, weight, stress.strip(), (density or "").strip())
    is_mass = density is not None and powers_of(problem, density, "--density") == MASS_DENSITY
    if density is None or weight is None or not is_mass or is_us(problem.units.length):
        return material
    mass = read_positive(problem, density, MASS_DENSITY, "--density") * system_of(problem).size(MASS)
    return replace(material, kilograms=Evaluator({})(mass / UNITS["kg"].size) / weight)


def _weight_per_volume(problem: Problem, text: str) -> Expr:
    if powers_of(problem, text, "--density") != MASS_DENSITY:
        return read_positive(problem, text, WEIGHT_DENSITY, "--density")
    system, own = system_of(problem), problem.given.get("g")
    gravity = system.standard_gravity
    if own is not None and own.dimension == "acceleration":
        read_in = replace(system, mass=problem.units.mass)
        gravity = own.value * read_in.size(ACCELERATION) / system.size(ACCELERATION)
    to_force = system.size(Powers(mass=1, acceleration=1, force=-1))
    return read_positive(problem, text, MASS_DENSITY, "--density") * gravity * to_force
