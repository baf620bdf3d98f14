"""From a plan of cuts and the forces that were found, to the record of the inside and its answers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sympy import S

from tutor.mechanics.inside.inside_names import Sought
from tutor.mechanics.inside.loaded_member import LoadedMember, Stretch
from tutor.mechanics.inside.member_walk import Effect
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Structure, Unknown
from tutor.mechanics.value import Value
from tutor.solving.inside.by_areas import increments_of
from tutor.solving.inside.cut_checks import CutCheck, untested_at_cuts
from tutor.solving.inside.cut_plan import CutPlan
from tutor.solving.inside.cut_truth import CutTruth
from tutor.solving.inside.cutting import Cutter, CutUnknowns
from tutor.solving.inside.inside_record import Cutting, Inside, Profile, Untested
from tutor.solving.inside.leg_slopes import leg_slopes
from tutor.solving.inside.profiles import Profiler
from tutor.solving.record.outcome import Answer
from tutor.solving.verify.truth import Truth


def work_inside(
    plan: CutPlan | None,
    chosen: CutCheck | None,
    untested: tuple[Unknown, ...],
    drawn: Structure,
    truth: Truth,
    known: Mapping[Unknown, Value],
    asked: Sequence[Question],
    answers: dict[str, Answer],
) -> Inside | None:
    """Adds what was `asked` to the `answers`. With no plan, the loads cannot be held.

    `untested` are the forces of the steps before that the `chosen` check does not test.
    """
    if plan is None:
        answers.update((question.name, answer_of(question, None)) for question in asked)
        return None
    names, cutters = CutUnknowns(drawn), {}
    for name, sides in plan.sides.items():
        member = sides.member if drawn is truth.structure else LoadedMember(drawn, name)
        cutters[name] = Cutter(member, CutTruth(truth, sides.member), known, names, _cut_twice(plan, name))
    cuttings = []
    for planned in plan.cuts:
        name = planned.sides.member.name
        idle = frozenset() if planned.cut.point else plan.idle[name]
        cutting = cutters[name].worked(planned, idle)
        if name not in plan.in_areas:
            cuttings.append(cutting)
    profiles = {}
    for name, effects in plan.whole.items():
        cutter = cutters[name]
        profile = Profiler(cutter.truth, cutter.x).profile(cutter.curves, effects, plan.idle[name])
        if name in plan.in_areas:
            profile = replace(profile, increments=increments_of(cutter.member, profile, truth, known))
        profiles[name] = profile
    check = None if chosen is None else _checked(plan, chosen, cutters)
    left = Untested() if chosen is None else _untested(plan, chosen, cutters, untested)
    values = (_value(q.inside, cutters[q.on], profiles.get(q.on)) for q in asked if q.inside)
    answers.update((each.name, answer_of(each, value)) for each, value in zip(asked, values, strict=True))
    legs = [leg for each in profiles.values() for leg in each.member.walk.legs]
    legs += (each.piece.cut.stretch.leg for each in cuttings if each.member.name not in profiles)
    slopes = tuple(leg_slopes(truth.verifier, dict.fromkeys(legs)))
    return Inside(tuple(cuttings), tuple(profiles.values()), check, known, plan.by_areas, slopes, left)


def _checked(plan: CutPlan, check: CutCheck, cutters: Mapping[str, Cutter]) -> Cutting | None:
    if (far_side := check.far_side) is None:
        return None
    name = far_side.worked.sides.member.name
    return cutters[name].checked(far_side, frozenset() if far_side.cut.point else plan.idle[name])


def _untested(
    plan: CutPlan, check: CutCheck, cutters: Mapping[str, Cutter], before: tuple[Unknown, ...]
) -> Untested:
    at_points, along = [], dict[tuple[Effect, str], list[Stretch]]()
    for planned, effect in untested_at_cuts(plan, check):
        name, (stretch, _, point) = planned.sides.member.name, planned.cut
        if point is None:
            along.setdefault((effect, name), []).append(stretch)
        else:
            at_points.append(cutters[name].at_points[stretch.index, point, effect][0])
    return Untested((*before, *at_points), along)


def _cut_twice(plan: CutPlan, member: str) -> frozenset[str]:
    """The points that are cut on both sides."""
    cuts = {
        (each.cut.point, each.cut.stretch.index) for each in plan.cuts if each.sides.member.name == member
    }
    return frozenset(point for point, index in cuts if point and (point, index + 1) in cuts)


def answer_of(question: Question, value: Value | None) -> Answer:
    """It came of a cut, and so is no sum of the page's unknowns."""
    has_sense = question.inside is not None and question.inside.has_sense
    sign = 0 if value is None or (value.has_letters and not has_sense) else value.sign or 0
    return Answer(replace(question, multiples={}, constant=S.Zero), value, sign)


def _value(sought: Sought, cutter: Cutter, profile: Profile | None) -> Value | None:
    effect, cut = sought.effect, sought.cut
    if cut is None:
        assert profile is not None and sought.bound is not None
        found = profile.extrema.get((effect, sought.bound))
        return None if found is None else found.at.place if sought.is_place else found.at.value
    along = profile.curves[effect][cut.stretch.index] if profile and effect in profile.curves else None
    if along is None:
        at_point = cutter.at_points.get((cut.stretch.index, cut.point or "", effect))
        return None if at_point is None else at_point[1]
    for end in (along.start, along.end):
        if end.station and end.station.name == cut.point:
            return end.value
    return cutter.truth.reading(cut.stretch, effect, cut.distance, along.curve.at(cut.distance))
