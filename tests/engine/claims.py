"""Each kind of sentence that states a fact about a step, tried with numpy on the forces' own vectors.

`CLAIMS` has a test for each kind of reason and rule. None of them looks at an equation's terms.
"""

from dataclasses import dataclass
from functools import cache
from itertools import combinations

import numpy as np

from tutor.mechanics import rules
from tutor.solving.record import reasons


@cache
def _number(exact, letters):
    """Beside the sketch, where nothing lines up by chance."""
    return float(exact.subs({e.symbol: e.sketch * (1 + (i + 1) / 1e4) + 1e-6 for i, e in enumerate(letters)}))


@dataclass
class Scene:
    """A line of a step, with what was known before the step and before the line."""

    solution: object
    step: object
    line: object
    before_step: set
    before_line: set

    def vector(self, exact):
        return np.array([*(_number(c, self.problem.letters) for c in exact), 0.0][:3])

    def unit(self, force):
        along = self.vector(force.direction.vector)
        return along / np.linalg.norm(along)

    def effect(self, action, sum_):
        """Of one force of size 1 in a sum."""
        force, axis = action.side * self.unit(action.force), self.vector(sum_.axis)
        if action.force.is_couple or sum_.kind == "force":
            return force @ axis * (action.force.is_couple == (sum_.kind == "moment")) / np.linalg.norm(axis)
        return (
            np.cross(self.vector(action.at) - self.vector(sum_.centre), force) @ axis / np.linalg.norm(axis)
        )

    def share(self, unknown, sum_):
        return sum(
            self.effect(a, sum_) * self.vector([a.force.size, *a.at])[0] for a in self.actions(unknown)
        )

    def actions(self, unknown):
        return [action for action in self.step.body.actions if action.force.unknown is unknown]

    @property
    def on_body(self):
        return {action.force.unknown for action in self.step.body.actions} - {None}

    @property
    def left(self):
        return self.on_body - self.before_step

    def rest(self, sum_):
        values = self.solution.values
        known = self.on_body & self.before_line
        return self.share(None, sum_) + sum(self.share(u, sum_) * values[u].number for u in known)

    @property
    def problem(self):
        return self.solution.problem

    def rank(self, forces):
        return np.linalg.matrix_rank([self.unit(force) for force in forces], 1e-9) if forces else 0


def is_nil(number):
    return abs(number) < 1e-7


def leaves_out(reason, at):
    present = {u for u in at.on_body - at.before_line if not is_nil(at.share(u, reason.sum))}
    needs = {u for u in at.left if not is_nil(at.share(u, reason.sum))}
    gives = not reason.found or (present == set(reason.found) and reason.is_alone == (needs == present))
    return gives and all(is_nil(at.share(u, reason.sum)) for u in reason.absent)


def each_leaves_out(reason, at):
    return leaves_out(reason, at) and all(
        is_nil(at.effect(a, reason.sum)) for u in reason.absent for a in at.actions(u)
    )


def forces_of(reason, at):
    return [action.force for unknown in reason.absent for action in at.actions(unknown)]


def acts_at_centre(reason, at):
    places = [at.vector(a.at) for u in reason.absent for a in at.actions(u)]
    return leaves_out(reason, at) and np.allclose(places, at.vector(reason.sum.centre))


def is_slid_along_its_line(reason, at):
    ways = (
        (at.vector(at.problem.points[t.slid_to]) - at.vector(t.action.at), t.action.force)
        for t in reason.terms
    )
    return all(np.allclose(np.cross(way, at.unit(force)), 0, atol=1e-7) for way, force in ways)


def holds_the_rest(reason, at):
    rest, share = at.rest(reason.sum), at.share(reason.member, reason.sum)
    return rest * reason.rest.number > 0 and reason.pulls == (-rest / share * reason.member.sense > 0)


def counter_is_slack(reason, at):
    rest = at.rest(reason.sum)
    if is_nil(rest):
        return reason.rest.is_zero
    return at.share(reason.acting, reason.sum) * rest < 0 < at.share(reason.slack, reason.sum) * rest


def supports_on(at, is_kept):
    return [each for each in at.problem.supports if (each.point in at.step.body.points) == is_kept]


def has_fewer_forces(_, at):
    def count(is_kept):
        loads = {
            f
            for f in at.solution.structure.forces
            if f.by is None and (f.on.point in at.step.body.points) == is_kept
        }
        return len(loads)

    return count(True) < count(False)


def joints_stall(reason, at):
    structure = at.solution.structure
    open_at = [
        {f.unknown for f, _ in meeting} - {None} - at.before_step for meeting in structure.forces_on.values()
    ]
    return all(len(each) > reason.count or not each for each in open_at)


def joints_stall_on_one_half(reason, at):
    structure = at.solution.structure
    across = {part: at.vector(at.problem.points[part.name])[0] for part in structure.parts}
    middle = (min(across.values()) + max(across.values())) / 2
    half = [structure.forces_on[part] for part, x in across.items() if x < middle - 1e-3]
    return all(
        len({f.unknown for f, _ in each} - {None} - at.before_step) not in range(1, reason.count + 1)
        for each in half
    )


def is_among(force, others):
    """A rule's forces may be drawn the other way from the page's."""
    return any(
        (force.owner, force.role, force.unknown and force.unknown.index)
        == (f.owner, f.role, f.unknown and f.unknown.index)
        for f in others
    )


def no_section_gives_it(_, at):
    """No cut through three members, with two or more joints on each side, has the member in it."""
    ends, wanted = at.solution.structure.two_force, {u.owner for u in at.step.solves if u.role == "member"}
    joints = {point for pair in ends.values() for point in pair}
    for cut in (each for each in combinations(ends, 3) if wanted & set(each)):
        side, grew = {ends[cut[0]][0]}, True
        while grew:
            more = {p for name, pair in ends.items() if name not in cut and side & set(pair) for p in pair}
            grew, side = bool(more - side), side | more
        is_cut = all(len(side & set(ends[name])) == 1 for name in cut) and 1 < len(side) < len(joints) - 1
        if is_cut and not set.intersection(*(set(ends[name]) for name in cut)):
            return False
    return True


def used_before(at):
    steps = [
        step for step in at.solution.steps if step.role == "work" and step.body.parts == at.step.body.parts
    ]
    return {line.equation.sum.label for step in steps for line in step.lines}


def drawn_opposite(reason, at):
    earlier = at.solution.steps[: at.solution.steps.index(at.step)]
    drawn = {(a.force.unknown, a.side) for step in earlier for a in step.body.actions}
    return all((u, -a.side) in drawn for u in reason.unknowns for a in at.actions(u))


def pulls_outward(_, at):
    for action in (a for u in at.left if u.role == "member" for a in at.actions(u)):
        (far,) = set(at.solution.structure.two_force[action.force.owner]) - {action.point}
        if (at.vector(at.problem.points[far]) - at.vector(action.at)) @ at.unit(
            action.force
        ) * action.side <= 0:
            return False
    return True


def is_zero_by(count, rank, only_members):
    """The member alone leaves the line or plane of `count` others, and all the rest are zero."""

    def holds(rule, at):
        (member,) = (a.force for a in at.actions(at.line.solves[0]))
        idle = [
            a.force
            for a in at.step.body.actions
            if a.force is not member and not is_among(a.force, rule.others)
        ]
        are_idle = all(
            f.size == 0 or (f.unknown in at.before_line and is_nil(at.solution.values[f.unknown].number))
            for f in idle
        )
        are_members = all(force.role == "member" for force in rule.others)
        return (
            are_idle
            and count in (None, len(rule.others))
            and (are_members or not only_members)
            and (at.rank(rule.others), at.rank([*rule.others, member])) == (rank, rank + 1)
        )

    return holds


def balance_in_line(lines):
    def holds(rule, at):
        values = at.solution.values
        acting = [
            a.force
            for a in at.step.body.actions
            if a.force.unknown not in at.before_line or values[a.force.unknown].number
        ]
        pair = [force for force in acting if not is_among(force, rule.others)]
        return len(pair) == 2 and at.rank(pair) == 1 and at.rank(rule.others) in lines

    return holds


def are_equal(unknowns, at):
    sizes = [abs(at.solution.values[u].number) for u in unknowns if u in at.solution.values]
    return np.allclose(sizes, sizes[0] if len(unknowns) > 1 else 0)


CLAIMS = {
    reasons.JointsStall: joints_stall,
    reasons.JointsStallButForImages: joints_stall_on_one_half,
    reasons.SectionNeeded: lambda _, at: at.step.body.name.startswith("cut"),
    reasons.JointNeeded: no_section_gives_it,
    reasons.CrowdedJoint: lambda r, at: len(at.left) == r.count > at.problem.dimensions,
    reasons.OneFoundAlone: lambda r, at: len(at.left) == r.count and len(at.step.solves) == 1,
    reasons.OnlyUnknown: lambda r, at: set(r.unknowns) == at.left != set(),
    reasons.StillUnknown: lambda r, at: set() != set(r.unknowns) == at.left != at.on_body,
    reasons.LinksAsSupports: lambda r, at: all(len(at.actions(u)) == 1 for u in r.unknowns),
    reasons.TooManyForTheWhole: lambda r, at: (
        len(at.left) == r.unknowns > r.equations == 3 * at.problem.dimensions - 3
    ),
    reasons.InternalForcesStayOut: lambda _, at: all(a.force.role != "pin" for a in at.step.body.actions),
    reasons.SideHasNoSupport: lambda _, at: not supports_on(at, True) and supports_on(at, False),
    reasons.ReactionsDropOut: lambda _, at: (
        supports_on(at, True)
        and all(
            is_nil(at.share(u, ln.equation.sum))
            for u in at.left
            if u.role == "reaction"
            for ln in at.step.lines
            if not ln.rule
        )
    ),
    reasons.SideHasFewerForces: has_fewer_forces,
    reasons.DrawnInTension: pulls_outward,
    reasons.DrawnAsTheyAct: lambda _, at: at.solution.drawn_as_they_act,
    reasons.DrawnToBePositive: lambda _, at: all(
        v.number >= 0 for u, v in at.solution.values.items() if u.role != "load"
    ),
    reasons.DrawnOpposite: drawn_opposite,
    reasons.PullsMovedToAxle: lambda r, at: (
        len(
            {
                (a.force.unknown, a.force.size)
                for a in at.step.body.actions
                if a.point == r.pulley and a.moved_from
            }
        )
        == 1
    ),
    reasons.CheckNeeds: lambda r, at: at.before_step.isdisjoint(r.unknowns),
    reasons.ResultPutBack: lambda _, at: at.line.equation.sum.label in used_before(at),
    reasons.UnusedEquations: lambda r, at: (
        r.count == len({ln.equation.sum.label for ln in at.step.lines} - used_before(at))
    ),
    reasons.DropOut: leaves_out,
    reasons.NoMomentAboutAxis: each_leaves_out,
    reasons.ActAtCentre: acts_at_centre,
    reasons.PassThroughCentre: lambda r, at: (
        each_leaves_out(r, at) and at.rank(forces_of(r, at)) == min(2, len(r.absent))
    ),
    reasons.InOneLineThroughCentre: lambda r, at: each_leaves_out(r, at) and at.rank(forces_of(r, at)) == 1,
    reasons.DrawnAsAtTheSketch: lambda _, at: all(
        v.number >= 0 for u, v in at.solution.values.items() if u.role != "load"
    ),
    reasons.AcrossSlopingAxis: each_leaves_out,
    reasons.AlongOtherAxis: each_leaves_out,
    reasons.SharedEqually: lambda r, at: are_equal(r.unknowns, at),
    reasons.AxisAcross: lambda r, at: all(is_nil(at.share(u, at.line.equation.sum)) for u in r.unknowns),
    reasons.CentreWhereTheyMeet: lambda r, at: all(is_nil(at.share(u, r.sum)) for u in r.unknowns),
    reasons.Slid: is_slid_along_its_line,
    reasons.HoldsTheRest: holds_the_rest,
    reasons.CounterIsSlack: counter_is_slack,
    reasons.NothingLeftToBalance: lambda r, at: (
        not is_nil(at.rest(r.sum)) and all(is_nil(at.share(u, r.sum)) for u in r.absent)
    ),
    reasons.SolvedTogether: lambda _, at: any(
        len(line.solves) > 1 or line.substitutions for line in at.step.lines
    ),
    reasons.WaitsForMore: lambda _, at: not at.line.solves,
    reasons.ZerosDropOut: lambda r, at: all(
        u in at.before_line and is_nil(at.solution.values[u].number) for u in r.unknowns
    ),
    rules.LoneMember: is_zero_by(0, 0, True),
    rules.TwoMembers: is_zero_by(1, 1, True),
    rules.ThreeMembers: is_zero_by(2, 1, True),
    rules.OffTheLine: is_zero_by(None, 1, False),
    rules.ThreeInSpace: is_zero_by(2, 2, True),
    rules.OutOfPlane: is_zero_by(None, 2, False),
    rules.OneLine: balance_in_line([0]),
    rules.TwoLines: balance_in_line([1]),
    rules.LoadInLine: balance_in_line([0, 1]),
    rules.Symmetry: lambda _, at: are_equal(at.line.equation.unknowns, at),
    rules.Slack: lambda _, at: at.solution.values[at.line.solves[0]].number == 0,
    rules.Required: lambda _, at: at.problem.conditions,
}


def facts_of(solution):
    """Each reason and rule, with the scene that it is said in."""
    known = set()
    for step in solution.steps:
        before = set(known)
        for line in step.lines:
            scene = Scene(solution, step, line, before, set(known))
            said = (*(step.reasons if line is step.lines[0] else ()), *line.reasons, line.rule)
            yield from ((fact, scene) for fact in said if fact is not None)
            known.update(line.solves)
