"""A seeded student, who follows each bundled solution and at every sum also rewrites it and slips in it.

Its terms are worked longhand, by components; the judge's are not used.
Run as a script for the rates: python -m tests.practice.seeded [SEEDS]
"""

import math
import random
import sys
from collections import Counter
from dataclasses import dataclass, replace
from itertools import product

from sympy import S, sympify

from tests.practice.longhand import Longhand, Term, name_of
from tutor.base.numeric import precise
from tutor.mechanics.freebody import free_body
from tutor.practice.judge.judge_line import judge_line
from tutor.practice.judge.truth.subject import Subject, case_of
from tutor.practice.judge.work.notebook import Notebook
from tutor.problem.bundled import bundled
from tutor.problem.read.reader import load

UNNAMED = "unnamed"
SMALLEST_SLIP = 0.03  # a line that is nearer than this to a multiple of the right one is not held to be wrong


@dataclass(frozen=True)
class Trial:
    problem: str
    line: str
    verdict: object
    mistake: str = ""  # empty for a right line
    about: str = ""
    is_rewritten: bool = False

    @property
    def is_named(self):
        return [(slip.mistake, slip.about) for slip in self.verdict.slips] == [(self.mistake, self.about)]


class Student(Longhand):
    def __init__(self, name, subject, seed):
        super().__init__(subject.structure, random.Random(f"{name} {seed}"))
        self.name, self.subject = name, subject
        self.notebook = Notebook(subject)
        self.first_side, self.met = {}, {}
        solution = subject.solution
        self.values = {
            self.structure.unknowns[u.index]: v.times_sign(u.sense) for u, v in solution.values.items()
        }

    def say(self, line):
        self.notebook, verdict = judge_line(self.notebook, line)
        return Trial(self.name, line, verdict)

    def aside(self, line, *more):
        return Trial(self.name, line, judge_line(self.notebook, line)[1], *more)

    def trials(self):
        for step in self.subject.solution.steps:
            body = free_body(self.structure, step.body.parts)
            yield self.say(f"body {body.name}")
            for line in step.lines:
                if not line.rule and step.role != "contradiction":
                    yield from self.at_sum(body, line.equation.sum)
                for unknown in (self.structure.unknowns[each.index] for each in line.solves):
                    yield from self.state(body, unknown)

    def at_sum(self, body, sum_):
        if self.subject.problem.letters and sum_.kind == "force" and len(sum_.label) > 2:
            return  # its label has the angle in the sketch alone
        for action in body.actions:
            unknown = action.force.unknown
            if unknown and unknown.role == "member" and unknown not in self.sense:
                self.sense[unknown] = self.dice.choice([1, 1, -1])
                yield from [self.say(f"assume {name_of(unknown)} C")] if self.sense[unknown] < 0 else []
        terms = self.terms(body, sum_.axis, sum_.centre)
        if not terms:
            return
        for _ in range(2):
            yield self.aside(f"{sum_.label}: {self.written(terms, rewritten=True)}")
        yield from self.about_another_centre(body)
        for mistake, about, slipped in self.slips(body, sum_, terms):
            put_in = self.choose_put_in(terms)
            if self.is_a_slip(terms, slipped, put_in):
                for rewritten in (False, True):
                    line = f"{sum_.label}: {self.written(slipped, rewritten, put_in)}"
                    yield self.aside(line, mistake, about, rewritten)
        yield from self.beyond_one_slip(body, sum_, terms)
        yield self.say(f"{sum_.label}: {self.written(terms, put_in=())}")
        for term in terms:
            self.use(term.action)
        for action in body.actions:
            self.met.setdefault(action.force.unknown, action.side)

    def beyond_one_slip(self, body, sum_, terms):
        """One number a few per cent out, and two slips at once. These need only be called wrong."""
        chosen, ratio = self.dice.choice(terms), self.dice.choice([0.9, 0.95, 1.05, 1.1])
        nudged = [replace(term, size=term.size * ratio) if term is chosen else term for term in terms]
        once = [
            each for mistake, _, each in self.slips(body, sum_, terms) if each and mistake != "extra-force"
        ]
        twice = [each for _, _, each in self.slips(body, sum_, self.dice.choice(once)) if each]
        for slipped in (nudged, self.dice.choice(twice)):
            put_in = self.choose_put_in(terms)
            # Two known forces that cancel may be left out together.
            known = [
                unknown for unknown in self.found if all(term.unknown is not unknown for term in slipped)
            ]
            if self.is_a_slip(terms, slipped, put_in) and self.is_a_slip(terms, slipped, [*put_in, *known]):
                yield self.aside(f"{sum_.label}: {self.written(slipped, True, put_in)}", UNNAMED)

    def about_another_centre(self, body):
        if self.structure.dimensions == 2 and not self.subject.problem.letters:
            x, y, degrees = (
                self.dice.randint(-9, 9),
                self.dice.randint(-9, 9),
                self.dice.randrange(5, 360, 10),
            )
            axis = (sympify(math.cos(math.radians(degrees))), sympify(math.sin(math.radians(degrees))))
            for label, terms in (
                (f"M ({x}, {y})", self.terms(body, (0, 0, 1), (x, y))),
                (f"F {degrees} deg", self.terms(body, axis, ())),
            ):
                yield from [self.aside(f"{label}: {self.written(terms, rewritten=True)}")] if terms else []

    def use(self, action):
        if action.force.unknown is not None:
            self.sense[action.force.unknown] = self.drawn(action)
            self.first_side.setdefault(action.force.unknown, action.side)

    def state(self, body, unknown):
        action = next((a for a in body.actions if a.force.unknown is unknown), None)
        if action is None and unknown.role == "pin" and unknown not in self.sense:
            if self.values[unknown].is_zero:
                self.found[unknown] = S.Zero
                yield self.say(f"{name_of(unknown)} = 0")
            return
        if action is not None:
            self.use(action)
        value = self.values[unknown].times_sign(self.sense.setdefault(unknown, 1))
        self.found[unknown] = value.exact if value.has_letters else sympify(value.number)
        yield self.say(f"{name_of(unknown)} = {self.text(self.found[unknown], 4)}")

    def slips(self, body, sum_, terms):
        def changed(action, **how):
            return [
                replace(t, **{k: f(t) for k, f in how.items()}) if t.action is action else t for t in terms
            ]

        first = self.dice.choice(terms)
        action, about, force = first.action, first.about, first.action.force
        yield (
            "missing-couple" if force.is_couple else "missing-force",
            about,
            [t for t in terms if t.action is not action],
        )
        is_met_again = force.role == "pin" and self.first_side.get(force.unknown, action.side) != action.side
        yield "third-law" if is_met_again else "wrong-sign", about, changed(action, sign=lambda t: -t.sign)
        if inclined := [term for term in terms if term.other is not None]:
            term = self.dice.choice(inclined)
            yield "swapped-sin-cos", term.about, changed(term.action, factor=lambda t: t.other)
            yield "unresolved", term.about, changed(term.action, factor=lambda t: S.One)
        if with_arms := [term for term in terms if term.arm is not None]:
            term, ratio = self.dice.choice(with_arms), self.dice.choice([0.5, 0.75, 1.25, 1.5, 2, 3])
            yield "wrong-arm", term.about, [replace(t, arm=t.arm * ratio) if t is term else t for t in terms]
            yield "missing-arm", term.about, changed(term.action, arm=lambda t: None)
        for term in terms:
            mass = getattr(term.action.force.source, "mass", None)
            if mass is not None and term.unknown is None and "/" not in mass.unit:
                same = [
                    replace(t, size=mass.amount) if t.action.force.source is term.action.force.source else t
                    for t in terms
                ]
                yield "mass-for-weight", term.about, same
                break
        here = {each.force.unknown for each in body.actions}
        owners = {
            end.point
            for a in body.actions
            for end in (a.force.on, a.force.by)
            if end and a.force.role == "member"
        }
        links = {link.unknown for link in self.structure.anchors.values()}
        others = [
            f
            for u, f in self.structure.force_of.items()
            if u and u not in here | links and f.owner not in owners
        ]
        if others:
            extra = self.dice.choice(others)
            arm = S(2) if sum_.kind == "moment" else None
            yield (
                "extra-force",
                self.about(extra),
                [*terms, Term(None, 1, S.One, arm=arm, unknown=extra.unknown)],
            )

    def is_a_slip(self, right, slipped, put_in):
        """Not where it leaves out a known zero or a zero reaction, or turns round a force of open sense."""
        zeros = [
            u
            for u, value in self.values.items()
            if value.is_zero and (u in self.found or u.role == "reaction")
        ]
        if self.subject.holding is not None:  # the holding load is the solver's own, and may be left out
            unheld = [term for term in right if term.unknown is None or term.unknown.role != "load"]
            if unheld == slipped:
                return False
        gone = [unknown for unknown in zeros if all(term.unknown is not unknown for term in slipped)]
        open_ = list({term.unknown for term in right if self.is_open(term.action)})
        for signs in product((1, -1), repeat=len(open_)):
            turn = dict(zip(open_, signs, strict=True))
            turned = [replace(term, sign=term.sign * turn.get(term.unknown, 1)) for term in right]
            if not self.differs(turned, slipped, [*put_in, *gone]):
                return False
        pairs = zip(right, slipped, strict=True) if len(right) == len(slipped) else ()
        return not pairs or any(abs(self.value(b) / self.value(a) - 1) > SMALLEST_SLIP for a, b in pairs)

    def is_open(self, action):
        """A slot or a tooth may be drawn either way; a pin force as here, or as where it was first met."""
        force, unknown = action.force, action.force.unknown
        if force.role != "pin" or unknown in self.sense or unknown.one_way:
            return False
        return unknown.subscript[0] not in "xyz" or self.met.get(unknown, action.side) != action.side

    def value(self, term):
        return self.number(term.sign * term.size * term.factor * (term.arm or 1))

    def differs(self, right, slipped, put_in):
        """Whether the slipped line is plainly no multiple of the right one."""

        def totals(terms):
            found = Counter()
            for t in terms:
                times = self.found.get(t.unknown, S.Zero) if t.unknown in put_in else 1
                found[None if t.unknown in put_in else t.unknown] += self.number(
                    t.sign * t.size * t.factor * (t.arm or 1) * times
                )
            largest = max(map(abs, found.values()), default=0)
            return {key: value for key, value in found.items() if abs(value) > 1e-9 * largest}

        before, after = totals(right), totals(slipped)
        if not after.keys() - {None}:
            return False
        if before.keys() != after.keys():
            return True
        ratios = [after[key] / before[key] for key in before]
        return max(ratios) - min(ratios) > SMALLEST_SLIP * max(map(abs, ratios))


@precise
def trials_of(entry, seeds):
    subject = Subject(case_of(load(entry.path), None))
    return [trial for seed in seeds for trial in Student(entry.name, subject, seed).trials()]


def problems():
    """The seeded student knows neither the inside of a member nor friction."""
    return [entry for entry in bundled() if entry.topic not in ("beams", "friction")]


def main(seeds):
    trials = [trial for entry in problems() for trial in trials_of(entry, range(seeds))]
    right, slips = [t for t in trials if not t.mistake], [t for t in trials if t.mistake]
    print(f"{len(problems())} problems, {seeds} seeds")
    print(f"right lines accepted: {sum(t.verdict.verdict == 'ok' for t in right)} of {len(right)}")
    print(f"slips called wrong: {sum(t.verdict.verdict == 'wrong' for t in slips)} of {len(slips)}")
    for form, is_rewritten in (
        ("as the sum is set out", False),
        ("reordered, moved across and scaled", True),
    ):
        these = [t for t in slips if t.is_rewritten == is_rewritten and t.mistake != UNNAMED]
        named = sum(trial.is_named for trial in these) / len(these)
        print(f"named with their force, {form}: {named:.1%} of {len(these)}")
        for mistake, count in Counter(t.mistake for t in these).most_common():
            print(f"  {mistake:16} {sum(t.is_named for t in these if t.mistake == mistake):5} of {count}")
    return trials


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1)
