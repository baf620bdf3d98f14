"""Every sentence that states a fact is true, by a second method, over the library and random structures."""

import os
import random
import re
from functools import cache
from itertools import combinations

import numpy as np
import pytest

import tutor
from tests.engine.claims import CLAIMS, facts_of
from tests.engine.oracle import random_frame, random_truss
from tests.engine.pages import solved, words
from tests.engine.slip_trials import trials
from tutor.mechanics import rules
from tutor.problem.bundled import bundled
from tutor.solving.record import reasons

SEEDS = range(*map(int, os.environ.get("TUTOR_TEST_SEEDS", "6").split(":")))
# Each is one test's worth, so that a worker solves it once for all the kinds of sentence.
GROUPS = ["determinacy", "frames", "joints", "machines", "questions", "sections", "space", "studies"] + [
    f"seed {seed}" for seed in SEEDS
]


def solutions(group):
    if not group.startswith("seed"):
        for problem in (tutor.load(each.path) for each in bundled() if each.path.parent.name == group):
            solution = tutor.solve(problem)
            yield from solution.cases.values() or [solution]
            if not (problem.cases or problem.letters) and 2 < len(solution.structure.two_force) < 16:
                yield tutor.solve(problem, method="sections", assume="inspection")
        return
    seed = int(group.split()[1])
    models = [random_truss(seed, kind) for kind in ("simple", "compound", "unstable", "space")]
    for problem in (
        tutor.loads(model.text()) for model in (*models, random_frame(seed), random_frame(seed + 500))
    ):
        yield (whole := tutor.solve(problem, assume=("tension", "inspection")[seed % 2]))
        draw = random.Random(seed)
        yield tutor.solve(
            problem,
            find=draw.sample(sorted(whole.answers), 2),
            method=draw.choice(["auto", "auto", "joints", "sections"]),
        )


def test_every_kind_of_reason_and_rule_has_its_test():
    kinds = {
        kind
        for module in (reasons, rules)
        for kind in vars(module).values()
        if isinstance(kind, type) and kind.__module__ == module.__name__
    }
    said = {kind for kind in kinds if kinds.isdisjoint(kind.__subclasses__())}
    # A state of impending motion is held against a linear programme, in the tests of friction.
    assert {kind.__name__ for kind in said - CLAIMS.keys() if not issubclass(kind, rules.AtLimit)} == set()


@pytest.mark.parametrize("group", GROUPS)
def test_what_is_said_is_true(group):
    for solution in solutions(group):
        name = solution.problem.title or solution.problem.origin.text
        for fact, scene in facts_of(solution):
            holds = CLAIMS.get(type(fact))
            assert holds is None or holds(fact, scene), (type(fact).__name__, scene.step.body.name, name)
        text = " ".join(tutor.to_text(solution, figures=False).split())
        for claim in (the_count, the_build_order, the_joints_needed, the_motion, the_check):
            assert claim(solution, text), (claim.__name__, name)


def places_of(solution):
    return {
        name: np.array([solution.problem.number(c) for c in place])
        for name, place in solution.problem.points.items()
    }


def the_count(solution, text):
    """Every support's reactions are counted, and each side of the count adds up."""
    problem = solution.problem
    reactions = sum(len(each.forces) + len(each.couples) for each in problem.supports)
    if truss := re.search(
        r"(\d+) members?( \(not[^)]*\))? \+ (\d+) reactions? ([=<>]) (\d) × (\d+) joint", text
    ):
        members, held, size, joints = map(int, truss.group(1, 3, 5, 6))
        sign = "<=>"[np.sign(members + held - size * joints) + 1]
        return held == reactions and sign == truss[4] and (truss[2] or members == len(problem.members))
    if frame := re.search(r"Unknowns[^:]*: (\d+) reactions?", text):
        return int(frame[1]) == reactions
    return True


def the_build_order(solution, text):
    order, ends = solution.classification.build_order, solution.structure.two_force
    if order is None:
        return "A simple truss" not in text
    idle = {u.owner for u in solution.slack} | {
        m.name for m in solution.problem.members if m.force is not None or m.stiffness
    }
    built, bars = set(order.start), [set(pair) for name, pair in ends.items() if name not in idle]
    for joint in order.added:
        if sum(joint in bar and bool(bar & built) for bar in bars) != solution.problem.dimensions:
            return False
        built.add(joint)
    return built == set().union(*bars)


def the_joints_needed(solution, text):
    """That many joints do, one at a time and with the reactions known, and no fewer."""
    if not (said := re.search(r"would take (\d+) joints", text)):
        return True
    ends, places = solution.structure.two_force, places_of(solution)
    supports = {each.point: each for each in solution.problem.supports}
    has_reactions = (
        sum(len(each.forces) for each in supports.values()) == 3 * len(places[next(iter(places))]) - 3
    )
    if len(places) > 13 or not has_reactions:
        return True

    @cache
    def gives(joint, unknown):
        lines = [places[ends[name][0]] - places[ends[name][1]] for name in unknown]
        rank = np.linalg.matrix_rank(lines, 1e-9)
        return {
            n
            for i, n in enumerate(unknown)
            if len(lines) == 1 or np.linalg.matrix_rank(lines[:i] + lines[i + 1 :], 1e-9) < rank
        }

    def reach(joints):
        left = set(ends)
        while found := set().union(
            *(gives(j, u) for j in joints if (u := tuple(sorted(n for n in left if j in ends[n]))))
        ):
            left -= found
        return left.isdisjoint(name for name, each in solution.answers.items() if each.value)

    return any(map(reach, combinations(places, int(said[1])))) and not any(
        map(reach, combinations(places, int(said[1]) - 1))
    )


def the_motion(solution, text):
    """A motion that is described strains no member and no support; and none is spoken of that was not."""
    places = places_of(solution)
    for motion in solution.classification.motions if not solution.problem.letters else ():
        for member, shifts in motion.shifts.items():
            is_idle = (
                member not in {u.owner for u in solution.classification.unknowns}
                and member in solution.structure.two_force
            )
            for a, b in combinations(shifts, 2) if not is_idle else ():
                if abs((np.array(shifts[a]) - shifts[b]) @ (places[a] - places[b])) > 1e-6:
                    return False
    before, said, _ = text.partition("such motion")
    return not said or bool(re.search(r"can (slide|turn|fold|move|spin|swing)|Nothing stops|free to", before))


def the_check(solution, text):
    """It is short, and each asked answer that a slip in its own sum would pass is named."""
    if solution.status != "solved" or not solution.steps or solution.finding:
        return True
    lines = [line for step in solution.steps if step.role == "check" for line in step.lines]
    asked = {u.name for answer in solution.answers.values() for u in answer.question.unknowns}
    tried = list(trials(solution))
    every = [each for each in tried if len(each.finds) < 2]
    for together in {tuple(each.finds) for each in tried if len(each.finds) > 1}:
        every += (each for each in trials(solution, list(together)) if each.finds[0] in together)
    passing = {name for each in every if not each.is_caught and each.is_worked for name in each.finds}
    named = {unknown.name for unknown in solution.steps[-1].untested}
    return len(lines) <= 3 * solution.problem.dimensions - 3 and (
        not lines or passing & asked <= named <= passing
    )


def test_checks_catch_nineteen_slips_in_twenty():
    every = (
        tutor.solve(tutor.load(each.path))
        for each in bundled()
        if each.path.parent.name in ("joints", "sections", "frames", "machines")
    )
    caught = [
        t.is_caught
        for solution in every
        if solution.status == "solved" and solution.steps
        for t in trials(solution)
        if t.terms > 1
    ]
    assert len(caught) > 200 and sum(caught) >= 0.95 * len(caught)


@pytest.mark.parametrize(
    ("name", "joints"),
    [
        ("roof-section", "has given what it can, the same answers would take 5 joints: K, L, J, I and H"),
        ("tapered-in-letters", "By joints alone, the same answers would take 3 joints: D, E and C"),
    ],
)
def test_the_fewest_joints_are_named(name, joints):
    assert joints in words(name)


def test_a_false_reason_would_be_seen():
    (fact, scene), *_ = (
        each for each in facts_of(solved("roof-section")) if type(each[0]) is reasons.PassThroughCentre
    )
    assert not CLAIMS[type(fact)](type(fact)(fact.sum, fact.found, fact.absent, True), scene)
