"""Puts a slip into each equation of a solution's JSON, carries it on, and sees what the check says."""

import re
from typing import NamedTuple

import numpy as np

import tutor
from tests.engine.audit import number


class Trial(NamedTuple):
    terms: int
    finds: list  # what its own equation, or its set, solves
    is_caught: bool
    is_worked: bool  # not copied from a mirror image, or taken from the problem


def trials(solution, of_values=()):
    """`of_values` are those of one simultaneous set: the slip is then in each, and not in its sums."""
    data = tutor.to_json(solution)
    names = list(data["variables"])
    # Away from the sketch, where a term may vanish by chance.
    letters = {
        e.symbol.name: float(e.sketch) * (1 + 1e-3 * (i + 1)) for i, e in enumerate(solution.problem.letters)
    }
    at_zero = letters | dict.fromkeys(names, 0.0)

    def row(expr):
        used, constant = set(re.findall(r"\w+", expr)), number(expr, at_zero)
        found = np.array([number(expr, at_zero | {n: 1e3}) - constant if n in used else 0.0 for n in names])
        return found / (np.abs(found).max() or 1)

    used, checks, waiting = [], [], []
    for step in data["steps"]:
        for equation in step["equations"]:
            if step["check"] and not equation["solves"] and not _waits(equation, data):
                checks.append(row(equation["expr"]))
                continue
            used.append((equation, step["check"], finds := []))
            waiting.append(finds)
            if equation["solves"]:
                for each in waiting:
                    each += equation["solves"]
                waiting = []
    if of_values:
        used = [each for each in used if each[2] != of_values]
        used += (({"sum": "", "expr": name}, False, [name]) for name in of_values)
    errors = np.linalg.pinv(np.array([row(equation["expr"]) for equation, _, _ in used]))
    for index, (equation, is_helper, finds) in enumerate(used):
        if not is_helper:
            error = errors[:, index]
            is_caught = any(abs(check @ error) > 1e-8 * np.abs(error).max() for check in checks)
            terms = 1 + len(re.findall(" [+-] ", equation["expr"]))
            kind = equation["sum"]
            is_copy = kind in ("slack", "condition") or (
                kind == "symmetry" and not re.search(r"(^|[ -])\d", equation["expr"])
            )
            yield Trial(1 if is_copy or kind == "inspection" else terms, finds, is_caught, not is_copy)


def _waits(equation, data):
    """Whether it is the first of a helper's simultaneous equations."""
    every = [each for step in data["steps"] for each in step["equations"]]
    later = every[[each is equation for each in every].index(True) :]
    return any(name in re.findall(r"\w+", equation["expr"]) for each in later for name in each["solves"])
