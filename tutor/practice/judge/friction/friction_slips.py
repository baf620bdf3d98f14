"""The chapter's own slips. Each is named only where the line is just what that slip would give."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator

from tutor.base.linear import CONSTANT
from tutor.mechanics.equilibrium import Equilibrium, Wrenches
from tutor.mechanics.friction.bounds import ForceBound, bounds_of, reached_bounds
from tutor.mechanics.friction.contacts import BeltWrap, Contact, wraps_of
from tutor.mechanics.structure import Role, Structure
from tutor.practice.judge.comparing.agreement import TOLERANCE, close
from tutor.practice.judge.comparing.fits import Typed
from tutor.practice.judge.truth.samples import LetterSample, Linear, SampleKind
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, wrong
from tutor.practice.judge.work.notebook import Notebook
from tutor.problem.roughness import BoundKind
from tutor.render.friction.motion_phrases import about_to, happens, place_of

_TO_THREE_FIGURES = 0.005  # in radians cos 25 is 0.991, and W cos 25 must not pass for W
_EXPONENT = re.compile(r"exp\s*\(((?:[^()]|\([^()]*\))*)\)")


def wrap_in_degrees(subject: Subject, text: str) -> Verdict | None:
    """Seen in the text, since such a power is too great to work with."""
    for exponent in _EXPONENT.findall(text):
        numbers = [float(each) for each in re.findall(r"\d+\.?\d*", exponent)]
        for wrap in wraps_of(subject.structure) if "pi" not in exponent and "π" not in exponent else ():
            degrees = math.degrees(subject.structure.geometry.number(wrap.angle))
            if any(close(each, degrees) for each in numbers) and "/" not in exponent:
                idea = f"In e^(μβ), β is in radians: {degrees:.4g}° is {math.radians(degrees):.4g} rad."
                return wrong(
                    SlipKind.WRAP_IN_DEGREES,
                    wrap.pulley,
                    "Look again at the unit of the angle of wrap.",
                    idea,
                )
    return None


def friction_verdict(notebook: Notebook, typed: Typed) -> Verdict | None:
    """For a line that has been found wrong. `notebook` is as it stood before."""
    line = _WrongLine(notebook, typed)
    return (
        line.in_a_rival_state()
        or line.while_sliding()
        or line.not_impending()
        or line.normal_as_weight()
        or line.other_way()
    )


class _WrongLine:
    def __init__(self, notebook: Notebook, typed: Typed) -> None:
        self.subject = subject = notebook.subject
        index = next((i for i, each in enumerate(subject.samples) if each.kind != SampleKind.GENERAL), 0)
        self.sample: LetterSample = subject.samples[index]
        self.terms = typed.terms[index]
        self.readings = [typed.forms(notebook, meanings, index) for meanings in typed.senses(notebook)]
        threshold = subject.limit.threshold if subject.limit else None
        bounds = bounds_of(subject.structure)
        self.reached = reached_bounds(subject.structure)
        self.reached += (each for each in bounds if threshold and each.key == threshold.margin.bound.key)
        self.surfaces = [each for each in bounds if each.kind == BoundKind.FRICTION and each.key.way > 0]

    def _balances(self, forces: Linear, tolerance: float = TOLERANCE) -> bool:
        """With these forces, and not with the true ones."""

        def holds(forms: list[Linear], values: Linear) -> bool:
            amounts = [sum(m * values.get(column, 0.0) for column, m in form.items()) for form in forms]
            return any(amounts) and abs(sum(amounts)) <= tolerance * sum(map(abs, amounts)) / 2

        return any(holds(each, forces) and not holds(each, self.sample.forces) for each in self.readings)

    def _with_friction(self, bound: ForceBound, size: float) -> bool:
        (friction,) = bound.lesser.multiples
        is_named = any(friction.index in form for forms in self.readings for form in forms)
        return is_named and any(
            self._balances(self.sample.forces | {friction.index: w * size}) for w in (1, -1)
        )

    def _normal(self, bound: ForceBound) -> float | None:
        return self.sample.truth({c: float(v) for c, v in bound.greater.row(self.sample.evaluate).items()})

    def _has_product(self, coefficient: float, size: float) -> bool:
        """Whether some term is written as the coefficient times that force."""
        with_it = (term for term in self.terms if any(close(abs(each), coefficient) for each in term.typed))
        return any(
            term.name is None and any(close(abs(each), size) for each in term.typed) for term in with_it
        )

    def in_a_rival_state(self) -> Verdict | None:
        """To work the other way of giving is right, though it does not govern."""
        for rival in self.subject.limit.rivals if self.subject.limit else ():
            structure = rival.state.structure if rival.state else self.subject.structure
            bounds = reached_bounds(structure) if rival.state else rival.reached
            if self._balances(self._forces(structure, bounds)):
                return Verdict(
                    Ruling.OK, f"That is so if {happens(structure, bounds)}. Does that come first?"
                )
        return None

    def _forces(self, structure: Structure, reached: Iterable[ForceBound]) -> Linear:
        """In their usual senses, with these limits reached; the true ones, if there are no such."""
        rows = [each.row(self.sample.evaluate) for each in reached]
        other = Equilibrium(Wrenches(structure, self.sample.evaluate), extra=rows)
        if not other.holds:
            return self.sample.forces
        return {u.index: u.sense * float(other.value(u)) for u in structure.unknowns} | {CONSTANT: 1.0}

    def while_sliding(self) -> Verdict | None:
        report = self.subject.solution.friction
        for each in report.sliding if report else ():
            bound = next((b for b in self.surfaces if b.key.force == each.margin.bound.key.force), None)
            if bound and each.size is not None and self._with_friction(bound, each.size.number):
                return Verdict(Ruling.OK, "That is the friction once it slides.")
        return None

    def not_impending(self) -> Verdict | None:
        slipping = {each.key.force for each in self.reached if each.kind == BoundKind.FRICTION}
        for bound in (each for each in self.surfaces if each.key.force not in slipping):
            mu, normal, place = self.sample.number(bound.factor), self._normal(bound), place_of(bound)
            is_times_mu = any(
                term.name is not None
                and term.name.usual.variable.unknown in bound.greater.multiples
                and any(close(abs(each), mu) for each in term.typed)
                for term in self.terms
            )
            if is_times_mu and len(self.terms) == 2 and self.terms[0].name and not self.terms[1].name:
                continue  # μN worked out is the limit, and says nothing of F
            if is_times_mu or (
                normal and (self._with_friction(bound, mu * normal) or self._has_product(mu, normal))
            ):
                message = f"This takes the friction at {place} as μN, which is only the most that it can be."
                idea = (
                    "F = μN only where slipping is about to start. Find F from equilibrium, and then compare."
                )
                return wrong(SlipKind.NOT_IMPENDING, place, message, idea)
        return None

    def normal_as_weight(self) -> Verdict | None:
        forces = (f for f in self.subject.structure.forces if f.role == Role.WEIGHT and f.unknown is None)
        weights = [self.sample.number(force.size) for force in forces]
        for bound in self.surfaces:
            mu, normal, (unknown,) = (
                self.sample.number(bound.factor),
                self._normal(bound),
                bound.greater.multiples,
            )
            for weight in (
                each for each in (*weights, sum(weights)) if each and not close(each, normal or 0)
            ):
                is_alone = all(form.keys() <= {unknown.index, CONSTANT} for form in self.readings[0])
                is_said = is_alone and self._balances(
                    self.sample.forces | {unknown.index: weight}, _TO_THREE_FIGURES
                )
                if is_said or self._with_friction(bound, mu * weight) or self._has_product(mu, weight):
                    message = f"The normal force at {place_of(bound)} is not the weight here."
                    idea = "Find it from a sum at right angles to the surface."
                    return wrong(SlipKind.NORMAL_AS_WEIGHT, place_of(bound), message, idea)
        return None

    def other_way(self) -> Verdict | None:
        for turned in self._turnings():
            if self._balances(self._forces_with(turned)):
                return self._turned(turned[0])
        return None

    def _turnings(self) -> Iterator[list[ForceBound]]:
        rubbing = [
            each for each in self.reached if each.kind in (BoundKind.FRICTION, BoundKind.BELT, BoundKind.AXLE)
        ]
        yield from ([each] for each in rubbing)
        yield from [rubbing] if len(rubbing) > 1 else ()

    def _forces_with(self, turned: list[ForceBound]) -> Linear:
        """The equilibrium in which these limits are reached the other way."""
        keys = {
            (each.kind, each.key.force, -each.key.way if each in turned else each.key.way)
            for each in self.reached
        }
        bounds = (b for b in bounds_of(self.subject.structure) if (b.kind, b.key.force, b.key.way) in keys)
        return self._forces(self.subject.structure, bounds)

    def _turned(self, bound: ForceBound) -> Verdict:
        subject, place = self.subject, place_of(bound)
        others = [
            name for name in subject.whole.limits if subject.limit and name != subject.limit.answer.name
        ]
        switch = f" If you are working {others[0]}, write 'find {others[0]}' first." if others else ""
        motion = f"Here {about_to(subject.structure, [bound])}"
        if isinstance(bound.place, BeltWrap):
            message = f"The tight and slack sides at {place} are swapped.{switch}"
            return wrong(SlipKind.TIGHT_AND_SLACK, place, message, f"{motion}, towards the tight side.")
        assert isinstance(bound.place, Contact)
        message = f"The friction at {place} is drawn the wrong way.{switch}"
        return wrong(
            SlipKind.FRICTION_DIRECTION, place, message, f"{motion}, and friction acts against that."
        )
