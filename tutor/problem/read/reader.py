"""A problem file as a checked `Problem`.

What a bare number means can depend on lines further down: `theta: 30` is in degrees if it turns out to be an
angle, and a file without `units` takes those that its values carry. So the file is read on guesses, and
read again where they prove wrong. Most files take one reading.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from weakref import WeakKeyDictionary

from tutor.base import limits
from tutor.base.errors import Location, ProblemError, nearest, quoted, refuse
from tutor.base.files.decoding import read_text
from tutor.base.parsing.tokens import letter_name
from tutor.base.units import ACCELERATION, ANGLE, FORCE, LENGTH, MASS, Powers, System, units_of
from tutor.problem.model import Origin, Problem
from tutor.problem.read.conversion import converted, main_spelling, target_system
from tutor.problem.read.declarations import (
    Declaration,
    Declared,
    read_declarations,
    replaced,
    unsketched,
    with_case,
)
from tutor.problem.read.expectations import expects_anything, with_stale_marked
from tutor.problem.read.fields import (
    Fields,
    Report,
    TooManyMistakes,
    already_reported,
    entries,
    is_empty,
    items,
    keyword,
    text_of,
    within_limit,
)
from tutor.problem.read.friction.short_forms import written_out
from tutor.problem.read.inference import infer
from tutor.problem.read.keys.loads import KEYS as LOAD_KEYS
from tutor.problem.read.loading import Loading
from tutor.problem.read.oddities import awkwardness, warn_of_cut_title
from tutor.problem.read.rewording import in_main_layout
from tutor.problem.read.scope import Guesses, Scope
from tutor.problem.read.sketching import ATTEMPTS, Sketcher
from tutor.problem.read.yaml_tree import Node, Pairs, Text, compose, size_of

FORMAT = 1
KEYS = (
    *("title", "units", "points", "members", "supports", "loads", "find", "expect", "given", "symbols"),
    *("unknowns", "connections", "pulleys", "cables", "deck", "up", "require", "cases", "symmetric", "plan"),
    *("statement", "source", "topic", "difficulty", "format", "$schema", "method", "beam"),
    *("block", "wedge", "screw"),
)
CASE_KEYS = ("loads", "given", "expect")

_READINGS = 4  # the units, then the angles, then the sketch's scale, and one to confirm them

_ITEMS_FOR_SKETCHING = 20_000  # a large file gets fewer attempts at a sketch

# A sweep reads one problem again at many values. Its tree is kept for as long as the problem is.
_trees: WeakKeyDictionary[Problem, Node] = WeakKeyDictionary()


def load(
    path: str | Path,
    *,
    values: Mapping[str, str] | None = None,
    symbolic: bool | Collection[str] = False,
    units: str | None = None,
) -> Problem:
    """The problem in a file; or a `ProblemError` with all of its mistakes.

    `values` replace given values, as `--set` does. `symbolic` keeps the given values as letters, or just
    those that it names. `units` is `SI`, `US`, or such as `m,kN`, for every value of the result.
    """
    return loads(read_text(path), file=str(path), values=values, symbolic=symbolic, units=units)


def loads(
    text: str,
    *,
    file: str = "<problem>",
    values: Mapping[str, str] | None = None,
    symbolic: bool | Collection[str] = False,
    units: str | None = None,
) -> Problem:
    """The problem in a text, as `load` reads it."""
    root = in_main_layout(compose(text, file))
    origin = Origin(text, file, _spelled(values), _kept(symbolic), units)
    problem = _read(root, origin)
    if origin.values and expects_anything(problem):
        with suppress(ProblemError):  # the file may need the new values to make sense at all
            return with_stale_marked(problem, _read(root, replace(origin, values={})))
    return problem


def reread(
    problem: Problem,
    *,
    values: Mapping[str, str] | None = None,
    symbolic: bool | Collection[str] | None = None,
) -> Problem:
    """The same problem, or the same case of it, with `values` over those that it was read with.

    It expects no answers, since those of the file go with the file's values.
    """
    origin = problem.origin
    if problem not in _trees:
        _trees[problem] = in_main_layout(compose(origin.text, origin.file))
    kept = origin.symbolic if symbolic is None else _kept(symbolic)
    changed = replace(origin, values={**origin.values, **_spelled(values)}, symbolic=kept, case=None)
    whole = _read(_trees[problem], changed)
    cases = {name: replace(case, expect=()) for name, case in whole.cases.items()}
    return replace(whole, expect=(), cases=cases) if origin.case is None else cases[origin.case]


def _spelled(values: Mapping[str, str] | None) -> dict[str, str]:
    return {letter_name(name.strip()): str(value).strip() for name, value in (values or {}).items()}


def _kept(symbolic: bool | Collection[str]) -> bool | frozenset[str]:
    if isinstance(symbolic, bool):
        return symbolic
    return frozenset(map(letter_name, [symbolic] if isinstance(symbolic, str) else symbolic))


@dataclass
class _Reading:
    """One go through the file. `better` are the guesses that it has shown to be right."""

    report: Report
    better: Guesses | None = None
    problem: Problem | None = None
    is_sketched_by_us: bool = False
    awkwardness: int = 0

    @property
    def faults(self) -> tuple[int, int]:
        return len(self.report.mistakes), self.awkwardness + len(self.report.warnings)


def _read(root: Node, origin: Origin) -> Problem:
    if is_empty(root):
        raise refuse("the file is empty", root.where, "'tutor new' writes one to start from")
    _check_format(root)
    guesses = None
    for _ in range(_READINGS):
        best = _reading(root, origin, guesses)
        if best.better is None:
            break
        guesses = best.better
    for attempt in range(1, ATTEMPTS):
        if guesses is None or not best.is_sketched_by_us or best.faults == (0, 0):
            break
        if attempt * size_of(root) > _ITEMS_FOR_SKETCHING:
            break
        other = _reading(root, origin, replace(guesses, sketcher=replace(guesses.sketcher, attempt=attempt)))
        best = min(best, other, key=lambda reading: reading.faults)
    if best.report.mistakes or best.problem is None:
        raise best.report.error()
    return best.problem


def _check_format(root: Node) -> None:
    """A file for a later version may have any keys, so nothing else is said of it."""
    for key, node in root.pairs if isinstance(root, Pairs) else ():
        if key.text.lower() == "format" and not is_empty(node):
            text = text_of(node, "a format number")
            if not re.fullmatch(r"[1-9][0-9]{0,5}(\.[0-9]+)?", text):
                raise refuse(
                    f"{quoted(text)} is not a format number", node.where, f"write 'format: {FORMAT}'"
                )
            if float(text) > FORMAT:
                message = (
                    f"this file is in format {text}, and this version of statics-tutor reads format {FORMAT}"
                )
                raise refuse(message, node.where, f"upgrade to a version that reads format {text}")


def _reading(root: Node, origin: Origin, guesses: Guesses | None) -> _Reading:
    reading = _Reading(Report())
    try:
        with reading.report:
            _fill(reading, root, origin, guesses)
    except TooManyMistakes:
        pass
    return reading


def _fill(reading: _Reading, root: Node, origin: Origin, earlier: Guesses | None) -> None:
    report = reading.report
    file = Fields(written_out(root, report), KEYS, "a problem file", report)
    warn_of_cut_title(file.get("title"), origin.text, report)
    stated = report.attempt(_stated_units, file.get("units"), report) or System()
    guesses = earlier or Guesses(stated, sketcher=Sketcher(is_of_beam="beam" in file))
    loadings = _loadings(file, origin, guesses, report)
    scopes = [loading.scope for loading in loadings.values()]
    if any(scope.calculator.is_spent for scope in scopes):
        return  # another reading would be as long, and no better
    inferred = _dimensions_of_names(scopes, guesses.system)
    powers = {case: loading.powers(inferred) for case, loading in loadings.items()}
    problems = {case: loading.problem(powers[case]) for case, loading in loadings.items()}
    shown = _shown_by(loadings[None], scopes, stated, inferred, guesses)
    reading.is_sketched_by_us = bool(unsketched(scopes[0].declared))
    if reading.is_sketched_by_us:
        reading.awkwardness = awkwardness(loadings[None].assembly)
    if shown != guesses or (earlier is None and reading.is_sketched_by_us and reading.faults != (0, 0)):
        reading.better = shown
    if not report.mistakes:
        _check_unknowns(scopes, report)
    target = guesses.system if origin.units is None else target_system(origin.units, guesses.system)
    if report.mistakes:
        return
    for case, problem in problems.items():
        problem = replace(problem, warnings=tuple(report.warnings), origin=replace(origin, case=case))
        problems[case] = converted(problem, guesses.system, target, powers[case])
    reading.problem = replace(problems[None], cases={c: p for c, p in problems.items() if c is not None})


def _dimensions_of_names(scopes: list[Scope], system: System) -> Mapping[str, Powers]:
    """From their units and their uses, in the file's own loading and in every case."""
    return infer(
        {name: powers for scope in reversed(scopes) for name, powers in scope.written.items()},
        (definition for scope in scopes for definition in scope.definitions),
        (use for scope in scopes for use in scope.uses),
        system,
    )


def _stated_units(node: Node | None, report: Report) -> System:
    if node is None:
        return System()
    if isinstance(node, Pairs):
        written = dict(Fields(node, ("length", "force"), "'units'", report))
    else:
        words = [Text(text_of(item, "a unit"), item.where) for item in items(node)]
        written = {"length" if main_spelling(word.text, LENGTH) else "force": word for word in words}
        if len(written) < len(words) or not all(
            main_spelling(w.text, LENGTH) or main_spelling(w.text, FORCE) for w in words
        ):
            raise refuse(
                "'units' names those of length and force", node.where, "write {length: m, force: kN}"
            )
    names = {"length": "", "force": ""}
    for key, value in written.items():
        powers, text = LENGTH if key == "length" else FORCE, text_of(value, "a unit")
        names[key] = main_spelling(text, powers) or ""
        if not names[key]:
            report.add(f"{quoted(text)} is not a unit of {key}", value.where, nearest(text, units_of(powers)))
    return System.of(names["length"], names["force"])


def _loadings(file: Fields, origin: Origin, guesses: Guesses, report: Report) -> dict[str | None, Loading]:
    """The file's own loading, under None, and that of each case."""
    declared = read_declarations(file, report)
    if declared is None:
        raise already_reported()
    if any(each.kind == Declared.UNKNOWN for each in declared.values()):
        from tutor.problem.read.wording.default_ranges import with_ranges

        declared = with_ranges(declared, file, report)
    cases = report.attempt(_cases, file, report) or {}
    names: dict[str | None, dict[str, Declaration]] = {None: declared}
    names |= {case: with_case(declared, fields.get("given"), report) for case, fields in cases.items()}
    _set_values(names.values(), origin, report)
    return {
        case: Loading(
            file, None if case is None else cases[case], Scope(own, origin.symbolic, guesses, report), report
        )
        for case, own in names.items()
    }


def _cases(file: Fields, report: Report) -> dict[str, Mapping[str, Node]]:
    listed = entries(file.get("cases"), "'cases'", report)
    if listed:
        within_limit(len(listed), limits.CASES, "cases", file["cases"].where)
        shared = sum(size_of(node) for key, node in file.items() if key != "cases")
        within_limit(
            shared * len(listed), limits.ITEMS_OF_ALL_CASES, "items in all cases", file["cases"].where
        )
    cases: dict[str, Mapping[str, Node]] = {}
    for name, node in listed:
        is_one_load = isinstance(node, Pairs) and any(keyword(key.text) in LOAD_KEYS for key, _ in node.pairs)
        is_long_form = isinstance(node, Pairs) and not is_one_load
        cases[name.text] = Fields(node, CASE_KEYS, "a case", report) if is_long_form else {"loads": node}
    return cases


def _set_values(scopes: Collection[dict[str, Declaration]], origin: Origin, report: Report) -> None:
    known = {name: declaration for declared in scopes for name, declaration in declared.items()}
    settable = [name for name, declaration in known.items() if declaration.kind != Declared.UNKNOWN]
    for name, text in origin.values.items():
        with report:
            if name not in known:
                raise _not_given(name, "--set", settable)
            for declared in scopes:
                if name in declared:
                    declared[name] = replaced(name, declared[name], Text(text, Location(f"--set {name}")))
    for name in sorted(origin.symbolic - known.keys()) if isinstance(origin.symbolic, frozenset) else ():
        with report:
            raise _not_given(name, "--symbolic", settable)


def _not_given(name: str, option: str, names: list[str]) -> ProblemError:
    fix = nearest(name, names) or "name it under 'given' in the file"
    return refuse(f"the problem has no given value {quoted(name)}", Location(option), fix)


def _shown_by(
    own: Loading, scopes: list[Scope], stated: System, inferred: Mapping[str, Powers], earlier: Guesses
) -> Guesses:
    """The guesses that a reading bears out."""
    bare = {name for scope in scopes for name in scope.declared if name not in scope.written}
    powers = {name: inferred[name] for name in bare if inferred.get(name) in (ANGLE, MASS, ACCELERATION)}
    system = stated.completed([unit for scope in scopes for unit in scope.calculator.units_met])
    letters = [
        name for name in unsketched(own.scope.declared) if own.scope.declared[name].kind == Declared.LETTER
    ]
    lengths = frozenset(name for name in letters if inferred.get(name) == LENGTH)
    points = own.placement.points.values() if lengths else ()
    span = max((abs(x) for point in points for x in point if x.is_Rational), default=0)
    return Guesses(
        system,
        {**powers, **earlier.powers},
        lengths if span else frozenset(),
        replace(earlier.sketcher, span=span),
    )


def _check_unknowns(scopes: list[Scope], report: Report) -> None:
    used = set().union(*(scope.used_unknowns for scope in scopes))
    for name, declaration in scopes[0].declared.items():
        if declaration.kind == Declared.UNKNOWN and name not in used:
            report.add(
                f"the unknown '{name}' is in no load", declaration.where, "use it in one, or leave it out"
            )
