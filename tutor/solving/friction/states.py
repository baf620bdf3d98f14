"""One state of the contacts, worked as an ordinary problem and then held against every other limit."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from sympy import Expr, Rational, S

from tutor.base import numeric
from tutor.base.errors import Fault
from tutor.base.linear import Row
from tutor.base.numeric import ZERO
from tutor.base.simplex import value_at
from tutor.base.tidy import sign_and_condition
from tutor.base.vectors import Vector
from tutor.mechanics.friction.bounds import ForceBound, bounds_of, reached_bounds
from tutor.mechanics.friction.contacts import Amount, BeltWrap, Contact, contacts_of
from tutor.mechanics.friction.region import Region
from tutor.mechanics.geometry import Geometry
from tutor.mechanics.naming.questions import Question
from tutor.mechanics.structure import Role, Structure
from tutor.mechanics.value import Value
from tutor.problem.model import Problem
from tutor.problem.roughness import BoundKey, BoundKind, ContactState
from tutor.solving.answers import answer_for
from tutor.solving.examination import setting_for
from tutor.solving.load_case import solve_loading
from tutor.solving.manner import Manner
from tutor.solving.record.friction_facts import Margin, MarginKind, Verge
from tutor.solving.solution import Solution
from tutor.solving.verify.root_check import is_rounding_of_a_root
from tutor.solving.verify.truth import Truth


def keys_reached(active: Sequence[ForceBound], open_: Collection[ForceBound] = ()) -> tuple[BoundKey, ...]:
    """A contact at its limit both ways, or with no normal force, is simply open; so too are `open_`."""
    keys = {bound.key for bound in active}
    found: list[BoundKey] = []
    for bound in active:
        key, place = bound.key, bound.place
        is_open = bound in open_ or not keys.isdisjoint(
            (replace(key, way=-key.way), BoundKey(BoundKind.ONE_WAY, key.force))
        )
        if is_open and isinstance(place, BeltWrap):
            found += (BoundKey(BoundKind.ONE_WAY, leg.name) for leg in (place.before, place.after))
        else:
            found.append(BoundKey(BoundKind.ONE_WAY, key.force) if is_open else key)
    return tuple(dict.fromkeys(found))


def state_of(
    structure: Structure, reached: Sequence[BoundKey], bearings: Mapping[str, Vector], forces: Row
) -> ContactState:
    """With each force of a rough contact drawn the way that it acts in `forces`."""
    against = set()
    for contact in (each for each in contacts_of(structure) if each.restraint.friction):
        rubbing = contact.couple if contact.is_axle else contact.friction
        signs = {u: numeric.sign(forces.get(u.index, ZERO)) for u in (*contact.normals, rubbing) if u}
        for key in reached:
            if rubbing and key.force == contact.name and key.kind in (BoundKind.FRICTION, BoundKind.AXLE):
                signs[rubbing] = key.way
        against |= {unknown.name for unknown, sign in signs.items() if sign < 0 and not unknown.one_way}
    return ContactState(tuple(reached), bearings, frozenset(against))


def work_state(problem: Problem, manner: Manner) -> Solution:
    """Of a problem that has its `state`."""
    solution = solve_loading(problem, manner)
    is_checked = problem.state is not None and problem.state.is_checked and solution.failure is None
    margins = tuple(Gauge(solution).margins()) if is_checked else ()
    return replace(solution, verge=Verge(tuple(reached_bounds(solution.structure)), margins))


def confirm_within_limits(solution: Solution) -> None:
    if solution.failure is not None or solution.verge is None or solution.verge.exceeded:
        raise Fault("the state that was to govern is not in equilibrium within its limits")


class Gauge:
    """Works out the two sides of each inequality from a solution's values, and verifies them."""

    def __init__(self, solution: Solution) -> None:
        self.solution, self.geometry = solution, solution.structure.geometry
        self.setting = setting_for(solution.problem, "auto")
        self.truth = Truth(self.setting)

    def margins(self) -> Iterator[Margin]:
        """Of the limits that are not reached; of a pair, the one that the force acts towards."""
        state, bounds = self.solution.problem.state, bounds_of(self.solution.structure)
        assert state is not None
        reached = {(key.kind, key.force) for key in state.reached}
        pairs: dict[tuple[BoundKind, str], list[ForceBound]] = {}
        for bound in bounds:
            is_open = isinstance(bound.place, Contact) and (BoundKind.ONE_WAY, bound.key.force) in reached
            if (bound.kind, bound.key.force) not in reached and not is_open:
                pairs.setdefault((bound.kind, bound.key.force), []).append(bound)
        example = self._example(bounds)
        for pair in pairs.values():
            room = {bound: value_at(bound.row(self.geometry.evaluate), example) for bound in pair}
            is_face = pair[0].kind == BoundKind.EDGE
            bound = pair[0] if is_face else min(pair, key=room.__getitem__)
            margin = self.margin(bound) if self.is_found(bound) else self._for_example(bound, example)
            yield self._on_face(margin, room[pair[1]]) if is_face else margin

    def is_found(self, bound: ForceBound) -> bool:
        return all(unknown in self.solution.values for unknown in bound.unknowns)

    def margin(self, bound: ForceBound) -> Margin:
        lesser, greater = self._value(bound.lesser), self._value(bound.greater)
        limit, room = self._value(bound.greater, bound.factor), self._value(bound.room)
        number = room.at(self.geometry.evaluate)
        standing = _standing(number, limit.at(self.geometry.evaluate))
        condition = sign_and_condition(room.exact, self.geometry.evaluate)[1] if room.has_letters else None
        return Margin(bound, lesser, greater, limit, standing, condition)

    def _value(self, amount: Amount, factor: Expr = S.One) -> Value:
        multiples = {unknown: factor * each for unknown, each in amount.multiples.items()}
        question = Question(
            "a side of a limit", Role.LOAD, "", multiples=multiples, constant=factor * amount.constant
        )
        value = answer_for(self.truth, question, self.solution.values).value
        assert value is not None
        return value

    def _example(self, bounds: Sequence[ForceBound]) -> Row:
        """Forces in equilibrium, as they are drawn; where statics leaves a choice, well within the limits."""
        equilibrium, unknowns = self.setting.equilibrium, self.solution.structure.unknowns
        forces = {unknown.index: equilibrium.value(unknown) for unknown in unknowns}
        if not all(map(self.is_found, bounds)):
            open_ = [
                bound
                for bound in bounds_of(self.setting.structure)
                if not all(map(equilibrium.is_determinate, bound.unknowns))
            ]
            reached = {bound.key for bound in reached_bounds(self.setting.structure)}
            forces = (
                Region(equilibrium, [b for b in open_ if b.key not in reached]).roomiest().forces or forces
            )
        return {
            index: unknowns[index].sense * value for index, value in forces.items() if index < len(unknowns)
        }

    def _for_example(self, bound: ForceBound, forces: Row) -> Margin:
        evaluate = self.geometry.evaluate
        lesser, greater = (value_at(each.row(evaluate), forces) for each in (bound.lesser, bound.greater))
        limit = evaluate(bound.factor) * greater
        low, high, most = (Value(float(e), Rational(f"{e:.29e}"), None, e) for e in (lesser, greater, limit))
        return Margin(bound, low, high, most, _standing(limit - lesser, limit), is_example=True)

    def _on_face(self, margin: Margin, near_room: Decimal) -> Margin:
        """Both edges in one record, with the place of the normal force."""
        couple, normal, evaluate = margin.lesser, margin.greater, self.geometry.evaluate
        standing = max(margin.standing, _standing(near_room, ZERO), key=list(MarginKind).index)
        if normal.is_zero:
            return replace(margin, standing=standing)
        work_out = partial(_quotient, self.geometry, couple, normal)
        offset = self.truth.verifier.value(
            "the place of a normal force", work_out, lambda at: couple.at(at) / normal.at(at)
        )
        is_near = 2 * offset.at(evaluate) < evaluate(margin.bound.factor)
        near = sign_and_condition(offset.exact, evaluate)[1] if offset.has_letters else None
        condition = near if is_near and near is not None else margin.condition
        return replace(margin, standing=standing, offset=offset, condition=condition)


def _quotient(geometry: Geometry, top: Value, bottom: Value) -> Expr:
    return geometry.tidy(top.exact / bottom.exact)


def _standing(room: Decimal, limit: Decimal) -> MarginKind:
    if is_rounding_of_a_root(room, limit):
        return MarginKind.AT
    return MarginKind.WITHIN if room > 0 else MarginKind.BEYOND
