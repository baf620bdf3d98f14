"""The right equation for a sum, as each force's share in it."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from contextlib import suppress

from tutor.base.errors import ProblemError
from tutor.base.frozen import frozen
from tutor.base.linear import CONSTANT
from tutor.mechanics.equations import Sum, SumKind, Term, equation
from tutor.mechanics.freebody import Action, FreeBody, free_body
from tutor.mechanics.structure import Force, Part, PartKind, Role, Structure
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.samples import Linear, net
from tutor.practice.judge.truth.subject import Subject, remembered
from tutor.practice.judge.work.notebook import Chosen

_ROUNDING = 0.005  # of an angle or a centre that was typed as a decimal


@frozen(eq=False)
class Share:
    """One force's terms in a sum; none if it has no part in it. `values` has each term at each sample.

    They multiply `variable`, which is `sign` times the size as drawn. `leeway` is how far they can
    be off because the sum's centre or axis was rounded.
    """

    action: Action
    terms: tuple[Term, ...]
    variable: Variable | None
    sign: int
    values: list[list[float]]
    leeway: list[float]

    @property
    def about(self) -> str:
        return self.variable.about if self.variable is not None else about_load(self.action.force)


@frozen(eq=False)
class SumView:
    """A sum over a free body, with its pins on one side of the boundary or the other."""

    structure: Structure
    body: FreeBody
    sum: Sum
    shares: tuple[Share, ...]
    variables: frozenset[Variable]

    def row(self, subject: Subject, sample: int) -> Linear:
        amounts: dict[int, list[float]] = {}
        for share in self.shares:
            total = net(share.values[sample])
            if share.variable is not None and abs(total) <= share.leeway[sample]:
                continue
            form = {CONSTANT: 1.0} if share.variable is None else subject.form(share.variable, sample)
            for column, multiple in form.items():
                amounts.setdefault(column, []).append(multiple * total)
        return {column: net(each) for column, each in amounts.items()}


def about_load(force: Force) -> str:
    return force.on.point if force.role == Role.WEIGHT and force.on.point else force.owner


def views_of(subject: Subject, chosen: Chosen, sum_: Sum, used: Collection[Variable]) -> Iterator[SumView]:
    for each in bodies_meant(subject, chosen, used):
        yield view_of(subject, each.structure, each.body, sum_)


def bodies_meant(subject: Subject, chosen: Chosen, used: Collection[Variable]) -> Iterator[Chosen]:
    """The free body as it was named; then as the forces that were `used` show that it may have been meant."""
    for structure, body in _boundaries(subject, chosen, used):
        yield Chosen(structure, _as_set(subject, body))
        if subject.holding in used and body.parts:
            yield Chosen(structure, _body(subject, structure, body.parts))


def _boundaries(
    subject: Subject, chosen: Chosen, used: Collection[Variable]
) -> Iterator[tuple[Structure, FreeBody]]:
    yield chosen.structure, chosen.body
    if chosen.body.parts:
        yield from _with_links_cut(subject, chosen, used)
        yield from _with_pins_apart(subject, chosen, used)
    elif any(variable.question.owner not in chosen.body.members for variable in used):
        # A boom is drawn with the cables, loads and reactions at its ends, which act on its pins.
        with suppress(ProblemError):
            yield subject.body(f"{chosen.body.name} with {' '.join(chosen.body.points)}")


def _with_links_cut(
    subject: Subject, chosen: Chosen, used: Collection[Variable]
) -> Iterator[tuple[Structure, FreeBody]]:
    """A link to the ground may be cut, and its force written for the reaction at its end."""
    structure, body = chosen.structure, chosen.body
    ends = {
        pin for pin, link in structure.anchors.items() if pin in body.parts and link.owner in body.members
    }
    owners = {variable.question.owner for variable in used}
    of_named_links = frozenset(pin for pin in ends if structure.anchors[pin].owner in owners)
    of_unnamed_reactions = frozenset(pin for pin in ends if pin.name not in owners)
    for left_out in dict.fromkeys((of_named_links, of_unnamed_reactions)):
        if left_out and body.parts - left_out:
            yield structure, _body(subject, structure, body.parts - left_out)


def _with_pins_apart(
    subject: Subject, chosen: Chosen, used: Collection[Variable]
) -> Iterator[tuple[Structure, FreeBody]]:
    """A force that is named as it acts on one member makes its pin a part of its own."""
    body = chosen.body
    pins = {v.question.owner for v in used if v.unknown is None and v.question.on} & set(body.points)
    if pins:
        loose = subject.laid_out(pins | chosen.structure.layout.loose_pins)
        beyond = {v.question.owner for v in used if v.question.on and v.question.on not in body.members}
        kept = {Part(PartKind.PIN, point) for point in pins & beyond} & loose.forces_on.keys()
        for parts in dict.fromkeys((body.parts | kept, body.parts)):
            yield loose, _body(subject, loose, parts)


@remembered
def _body(subject: Subject, structure: Structure, parts: frozenset[Part]) -> FreeBody:
    """The same object each time, so that its views are remembered too."""
    return free_body(structure, parts)


_as_set = remembered(Subject.as_set)


@remembered
def view_of(subject: Subject, structure: Structure, body: FreeBody, sum_: Sum) -> SumView:
    terms: dict[Action, list[Term]] = {action: [] for action in body.actions}
    for term in equation(structure, body, sum_).terms:
        terms[term.action].append(term)
    shares = []
    for action, own in terms.items():
        force = action.force
        variable, sign = (None, 1) if force.unknown is None else subject.meaning(force)
        values = [[sign * each.number(term.coefficient) for term in own] for each in subject.samples]
        leeway = [
            0.0
            if force.is_couple
            else each.number(force.size) * _doubt(sum_, [*map(each.number, sum_.centre)])
            for each in subject.samples
        ]
        shares.append(Share(action, tuple(own), variable, sign, values, leeway))
    variables = frozenset(share.variable for share in shares if share.variable is not None)
    return SumView(structure, body, sum_, tuple(shares), variables)


def _doubt(sum_: Sum, centre: list[float]) -> float:
    """What the rounding of a typed angle or centre can do to a component or an arm."""
    if sum_.kind == SumKind.FORCE:
        return _ROUNDING * (len(sum_.label) > 2)
    if sum_.points:
        return 0.0
    return math.hypot(*map(_half_a_last_place, centre))


def _half_a_last_place(coordinate: float) -> float:
    """A whole number of one or two figures is taken as exact."""
    if coordinate == round(coordinate) == float(f"{coordinate:.2g}"):
        return 0.0
    decimals = len(f"{coordinate:.4f}".rstrip("0").partition(".")[2])
    return min(_ROUNDING * abs(coordinate), 0.501 / 10.0**decimals)
