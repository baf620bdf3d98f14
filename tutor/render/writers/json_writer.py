"""A solution as the JSON of the format's contract."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any

from sympy import Expr, pi

from tutor.base.units import Units
from tutor.mechanics.equations import Equation, SumKind
from tutor.mechanics.friction.bounds import ForceBound
from tutor.mechanics.stability.classification import Classification
from tutor.solving.inside.inside_record import Inside, Profile
from tutor.solving.one_body import BodyReport
from tutor.solving.record.outcome import Answer
from tutor.solving.record.steps import Purpose, Step
from tutor.solving.solution import Solution

FORMAT = 1


@lru_cache(maxsize=8192)
def _text(value: Expr) -> str:
    if value.is_Rational:
        return str(value.p) if value.q == 1 else f"{value.p}/{value.q}"
    number, rest = value.as_coeff_Mul()
    if number == 1 or not (rest.is_Pow and rest.base.is_Integer and rest.exp.is_positive):
        return str(value)
    # Sympy's printer is slow, and a long truss has a thousand multiples of one root.
    top = {1: "", -1: "-"}.get(number.p, f"{number.p}*") + _text(rest)
    return top if number.q == 1 else f"{top}/{number.q}"


def expression_text(equation: Equation) -> str:
    """The terms in their order, never collapsed."""
    text = ""
    for term in equation.terms:
        size = _text(term.coefficient)
        sign, size = ("-", size[1:]) if size.startswith("-") and not term.coefficient.is_Add else ("+", size)
        size = f"({size})" if term.coefficient.is_Add else size
        if term.unknown is not None:
            top, slash, bottom = size.partition("/")
            if top.isdigit() and (bottom.isdigit() or not slash):
                size = ("" if top == "1" else f"{top}*") + term.unknown.name + slash + bottom
            else:
                size = f"{size}*{term.unknown.name}"
        text += f" {sign} {size}" if text else size if sign == "+" else f"-{size}"
    return text or "0"


def answer_json(answer: Answer, units: Units) -> dict[str, Any]:
    unit, value = units.label(answer.question.dimension) or None, answer.value
    if value is None:
        unlimited = {"unlimited": True} if answer.is_unlimited else {}
        unlimited |= {} if answer.range_end is None else {"within_range": True}
        return {"exact": None, "value": None, "unit": unit, "sense": None, **unlimited}
    exact, number = value.exact, value.number
    if answer.question.dimension == "angle":
        exact, number = exact * 180 / pi, math.degrees(number)
    return {
        "exact": _text(exact),
        "value": None if value.has_letters else number,
        "unit": unit,
        "sense": answer.sense,
    }


def classification_json(classification: Classification) -> dict[str, Any]:
    return {
        "redundants": classification.redundants,
        "mechanisms": classification.mechanisms,
        "constraint": classification.constraint.value,
        "simple_truss": classification.simple_truss,
    }


def _step(step: Step) -> dict[str, Any]:
    equations = [
        {
            "sum": SumKind.SYMMETRY.value if line.equation.equal else line.equation.sum.label,
            "expr": expression_text(line.equation),
            "solves": [u.name for u in line.solves],
        }
        for line in step.lines
    ]
    return {"body": step.body.name, "check": step.role == Purpose.CHECK, "equations": equations}


def _inside(inside: Inside | None, data: dict[str, Any]) -> dict[str, Any]:
    if inside is None:
        return {}
    found = {u.name: _text(value.exact) for each in inside.steps for u, value in each.values.items()}
    added = {"steps": _with_cuts(data["steps"], inside), "variables": data["variables"] | found}
    diagrams = {each.member.name: _pieces(each) for each in inside.profiles}
    return added | ({"diagrams": diagrams} if diagrams else {})


def _with_cuts(steps: list[dict[str, Any]], inside: Inside) -> list[dict[str, Any]]:
    """The cuts follow the work, and their check the other checks. It starts with what is read off a curve."""
    cuts = [_step(each.step) for each in inside.steps]
    if (check := inside.check) is not None:
        cuts[-1]["equations"][:0] = (
            {"sum": "inspection", "expr": f"{u.name} - ({_text(check.values[u].exact)})", "solves": [u.name]}
            for u in check.read
        )
    return sorted([*steps, *cuts], key=lambda step: step["check"])


def _pieces(profile: Profile) -> list[dict[str, str | None]]:
    return [
        {
            "variable": profile.x.name,
            "from": _text(stretch.start.distance),
            "to": _text(stretch.end.distance),
            **{
                str(effect): None if (each := along[stretch.index]) is None else _text(each.curve.expr)
                for effect, along in profile.curves.items()
            },
        }
        for stretch in profile.member.stretches
    ]


def body_json(report: BodyReport) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "body": report.body.name,
        "equations": [{"sum": each.sum.label, "expr": expression_text(each)} for each in report.equations],
        "gives": {unknown.name: _text(value.exact) for unknown, value in report.solution.values.items()},
        "better": report.better,
    }


def solution_json(solution: Solution) -> dict[str, Any]:
    units = solution.problem.units
    # An equation that cannot hold is no part of `steps`, in which every `expr` equals zero.
    steps = [_step(step) for step in solution.steps]
    contradiction = None
    if solution.steps and solution.steps[-1].role == Purpose.CONTRADICTION:
        contradiction = {"body": steps[-1]["body"], **steps[-1]["equations"].pop()}
        steps = [step for step in steps if step["equations"]]
    variables: dict[str, str | None] = {
        unknown.name: _text(value.exact) for unknown, value in solution.values.items()
    }
    for unknown in (u for step in solution.steps for line in step.lines for u in line.equation.unknowns):
        variables.setdefault(unknown.name, None)
    data: dict[str, Any] = {
        "format": FORMAT,
        "status": solution.status,
        "classification": classification_json(solution.classification),
        "answers": {name: answer_json(answer, units) for name, answer in solution.answers.items()},
        "variables": variables,
        "steps": steps,
    }
    extras = {
        "contradiction": contradiction,
        "near_miss": _near_miss(solution),
        "expect": {each.expectation.name.text: each.is_met for each in solution.comparisons},
        "warnings": [str(warning) for warning in solution.warnings],
        "cases": {name: solution_json(case) for name, case in solution.cases.items()},
    }
    data |= _inside(solution.inside, data)
    data |= _at_the_root(solution, data) | _friction(solution)
    return data | {key: value for key, value in extras.items() if value}


def _near_miss(solution: Solution) -> list[dict[str, Any]]:
    return [
        {"of": datum.kind.value, "at": list(datum.owners), "given": _text(datum.given), "closes": value}
        for datum, value in (solution.near_miss.closing if solution.near_miss else ())
    ]


def _at_the_root(solution: Solution, data: dict[str, Any]) -> dict[str, Any]:
    """What is sought is a variable too, and a formula in it becomes known only with the conditions."""
    if (finding := solution.finding) is None or not finding.roots:
        return {}
    letters = [each.symbol for each in finding.letters]
    late = {unknown.name for unknown, value in solution.values.items() if value.exact.has(*letters)}
    sought = dict(zip(map(_text, letters), finding.places[0], strict=True))
    work, checks = ([step for step in data["steps"] if step["check"] is each] for each in (False, True))
    waiting = []
    for equation in (equation for step in work for equation in step["equations"]):
        waiting += [name for name in equation["solves"] if name in late]
        equation["solves"] = [name for name in equation["solves"] if name not in late]
    conditions: list[dict[str, Any]] = [
        {"sum": "condition", "expr": f"{_text(each.left)} - ({_text(each.right)})", "solves": []}
        for each in finding.equations
    ]
    conditions[-1]["solves"] = [*sought, *waiting]
    units = solution.problem.units
    return {
        "variables": data["variables"] | {name: _text(value.exact) for name, value in sought.items()},
        "steps": [*work, {"body": "whole", "check": False, "equations": conditions}, *checks],
        "roots": [{name: answer_json(each, units) for name, each in root.items()} for root in finding.roots],
    }


def _friction(solution: Solution) -> dict[str, Any]:
    report, data = solution.friction, dict[str, Any]()
    if solution.verge is not None:
        data["reached"] = [_bound(each) for each in solution.verge.reached]
        data["margins"] = [
            _bound(each.bound)
            | {"needed": each.lesser.number, "limit": each.limit.number, "standing": each.standing.value}
            for each in solution.verge.margins
            if not each.is_example
        ]
    if report is not None:
        data["holds"] = report.holds
        if report.limits:
            data["limits"] = {name: solution_json(state) for name, state in solution.limits.items()}
            data["self_locking"] = dict(report.self_locking)
            data["gaps"] = {name: list(map(list, gaps)) for name, gaps in report.gaps.items() if gaps}
    return data


def _bound(bound: ForceBound) -> dict[str, Any]:
    return {"kind": bound.kind.value, "force": bound.key.force}
