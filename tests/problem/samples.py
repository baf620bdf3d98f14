"""Small problem files for the reader's tests, and ways to compare what is read."""

from dataclasses import fields
from pathlib import Path

import pytest

from tutor.base.errors import ProblemError
from tutor.problem.read.reader import loads

CASES = sorted((Path(__file__).parents[1] / "cases").glob("*/*.yaml"))

TRUSS = {
    "units": "{length: m, force: kN}",
    "points": "{A: [0, 0], B: [8, 0], C: [4, 3]}",
    "members": "[AB, BC, AC]",
    "supports": "{A: pin, B: roller}",
    "loads": "[{at: C, force: 6 down}]",
}
FRAME = TRUSS | {
    "points": "{A: [0, 0], B: [3, 0], C: [7, 0], D: [9, 0]}",
    "members": "[AB, BCD]",
    "supports": "{A: fixed, C: roller}",
}
SPACE = TRUSS | {
    "points": "{A: [-4, 0, 0], B: [0, 0, 0], C: [4, 3, 0]}",
    "members": "[AB, BC]",
    "supports": "{A: ball, C: ball}",
}


def text(base=TRUSS, **changes):
    """A file with one key on each line: those of `base` in order, then new ones. None leaves a key out."""
    return "".join(f"{key}: {value}\n" for key, value in (base | changes).items() if value is not None)


def read(base=TRUSS, **changes):
    return loads(text(base, **changes))


def mistakes(source, **options):
    with pytest.raises(ProblemError) as caught:
        loads(source, file="f.yaml", **options)
    return [str(mistake) for mistake in caught.value.mistakes]


def contents(problem):
    """All that a problem says, without where it was read from."""
    said = {f.name: getattr(problem, f.name) for f in fields(problem) if f.name not in ("origin", "cases")}
    said["find"] = [mention.text for mention in problem.find]
    said["expect"] = [(expected.name.text, expected.value) for expected in problem.expect]
    said["warnings"] = [warning.message for warning in problem.warnings]
    return said
