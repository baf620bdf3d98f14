"""How much of the rubric one working earns. Any valid route can earn all of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from tutor.base.numeric import precise
from tutor.course.inputs.rubric import Rubric
from tutor.mechanics.freebody import BodyKind
from tutor.mechanics.inside.member_walk import Effect
from tutor.practice.cuts_by_hand.inside_goals import InsideGoal, inside_goals
from tutor.practice.judge.verdicts import Ruling
from tutor.practice.judge.work.evident import unworked
from tutor.practice.judge.work.goals import Goal, Standing, goals_of, without_working
from tutor.practice.judge.work.notebook import Chosen, Notebook, WrittenEquation
from tutor.solving.record.steps import Purpose


class Portion(NamedTuple):
    earned: float
    out_of: float

    @property
    def fraction(self) -> float:
        return self.earned / self.out_of if self.out_of else 1.0


class Credit(NamedTuple):
    bodies: Portion
    equations: Portion
    answers: Portion

    def fraction(self, rubric: Rubric) -> float:
        weights = rubric.bodies, rubric.equations, rubric.answers
        return (
            sum(weight * share.fraction for weight, share in zip(weights, self, strict=True)) / rubric.weight
        )


class Observed(NamedTuple):
    """What the lines showed, beyond what the notebook keeps."""

    listed: dict[object, bool]  # whether the last list of forces was right, by `body_key`
    near_misses: set[int]  # the statements that were wrong by a slip with a name
    unsupported: set[int]  # those that were true, but given by nothing before them
    repeats: set[int]  # those whose only slip an earlier sum has been charged for
    shared: frozenset[int] = frozenset()  # wrong sums that are counted at another limit of friction


def body_key(chosen: Chosen) -> object:
    return chosen.body.parts


@precise
def credit_for(notebook: Notebook, goals: Sequence[Goal], observed: Observed, rubric: Rubric) -> Credit:
    """With friction, each limit has a working of its own."""
    subject, bare = notebook.subject, without_working(notebook)
    workings = [notebook, *notebook.other_limits.values()]
    limits = set(subject.whole.limits) if subject.limit else set()
    observed = observed._replace(shared=frozenset(_shared_slips(workings)))
    bodies, equations = [], []
    for each in workings:
        others = limits - {each.subject.limit.answer.name} if each.subject.limit else limits
        own = [goal for goal in (goals if each is notebook else goals_of(each)) if goal.name not in others]
        portions = _for_working(each, own, observed)
        bodies.append(portions[0])
        equations.append(portions[1])
    if (not_begun := len(limits) - len(workings)) > 0:
        route = _sums_of_the_route(notebook)
        bodies.append(Portion(0, not_begun * len(set(route))))
        equations.append(Portion(0, not_begun * len(route)))
    # A value that follows from nothing recognisable carries no slip through.
    has_sums = any(_attempts(each, observed) or each.cuts.sums for each in workings)
    worth = {Standing.OK: 100.0, Standing.CARRIED: rubric.follow_through if has_sums else 0.0}
    answers = sum(rubric.no_working if goal.name in bare else worth.get(goal.standing, 0) for goal in goals)
    return Credit(_together(bodies), _together(equations), Portion(answers / 100, len(goals)))


def _shared_slips(workings: Sequence[Notebook]) -> set[int]:
    """A wrong sum that serves for both limits of friction is charged at the first."""
    slips = [(each, entry) for each in workings for entry in each.entries if entry.sum and not entry.is_right]
    return {
        entry.line
        for working, entry in (slips if len(workings) > 1 else ())
        if any(w is not working and e.text == entry.text and e.line < entry.line for w, e in slips)
    }


def _together(portions: Sequence[Portion]) -> Portion:
    return Portion(sum(each.earned for each in portions), sum(each.out_of for each in portions))


def _for_working(notebook: Notebook, goals: Sequence[Goal], observed: Observed) -> tuple[Portion, Portion]:
    """Its free bodies, and its equations."""
    bare = without_working(notebook)
    right, wrong = _right_sums(notebook, observed), _standing_slips(notebook, observed)
    sound = _bodies(_attempts(notebook, observed)) | set(observed.listed)
    sound -= {body for body, is_right in observed.listed.items() if not is_right}
    drawn = _bodies([*right, *wrong]) | set(observed.listed)
    within = {each.name: each for each in inside_goals(notebook.subject, notebook.cuts)}
    if not (drawn or wrong or within or notebook.cuts.sums or _sums_of_the_route(notebook)):
        seen = sum(goal.standing == Standing.OK and goal.name not in bare for goal in goals)  # by inspection
        return Portion(seen, len(goals)), Portion(seen, len(goals))
    unreached = [goal.name for goal in goals if not _is_reached(notebook, goal, bare)]
    more_bodies, more_sums = _still_needed(
        notebook,
        observed,
        [name in within for name in unreached],
        len(drawn),
        len(right) + len(wrong),
    )
    more_pieces, more_cut_sums = _cuts_still_needed(notebook, [within[n] for n in unreached if n in within])
    pieces, cut_sums = notebook.cuts.counted(), notebook.cuts.counted(as_pieces=False)
    all_bodies = len(drawn) + pieces[1] + more_bodies + more_pieces
    all_sums = len(right) + len(wrong) + cut_sums[1] + more_sums + more_cut_sums
    return (
        Portion(len(sound) + pieces[0], all_bodies or min(all_sums, 1)),
        Portion(len(right) + cut_sums[0], all_sums),
    )


def _attempts(notebook: Notebook, observed: Observed) -> list[WrittenEquation]:
    """The sums that are right, or have a slip with a name."""
    slips = _standing_slips(notebook, observed)
    near = (each for each in slips if each.sum and each.line in observed.near_misses)
    return [*_right_sums(notebook, observed), *near]


def _cuts_still_needed(notebook: Notebook, unreached: Sequence[InsideGoal]) -> tuple[int, int]:
    """Pieces and sums that have not been tried. A greatest value needs none if its member has others."""
    tried = {(*each.chosen.key[:2], each.effect) for each in notebook.cuts.sums if each.chosen}
    needed: set[tuple[str, int, Effect | None]] = {
        (each.member, each.stretch.index, each.effect) for each in unreached if each.stretch
    }
    cut = {each.chosen.member.name for each in notebook.cuts.lines if each.chosen}
    cut |= {member for member, *_ in needed}
    needed |= {(each.member, -1, each.effect) for each in unreached if each.member not in cut}
    return len({each[:2] for each in needed} - {each[:2] for each in tried}), len(needed - tried)


def _bodies(entries: Iterable[WrittenEquation]) -> set[object]:
    return {body_key(each.chosen) for each in entries if each.chosen and each.sum}


def _right_sums(notebook: Notebook, observed: Observed) -> list[WrittenEquation]:
    """No more on a free body than can be independent."""
    found, counts = [], Counter[object]()
    for entry in notebook.entries:
        if (entry.is_right or entry.line in observed.repeats) and entry.sum and entry.chosen:
            dimensions = entry.chosen.structure.dimensions
            counts[body_key(entry.chosen)] += 1
            most = dimensions if entry.chosen.body.kind == BodyKind.JOINT else 3 * (dimensions - 1)
            if counts[body_key(entry.chosen)] <= most:
                found.append(entry)
    return found


def _standing_slips(notebook: Notebook, observed: Observed) -> list[WrittenEquation]:
    """The notebook has dropped a wrong sum that was written again rightly."""
    excused = observed.repeats | observed.shared
    return [entry for entry in notebook.entries if not entry.is_right and entry.line not in excused]


def _is_reached(notebook: Notebook, goal: Goal, bare: Collection[str]) -> bool:
    """Whether the student's equations, right or wrong, lead as far as this answer."""
    if goal.standing in (Standing.OK, Standing.CARRIED):
        return goal.name not in bare
    if goal.variable is None or not notebook.entries:
        return False
    return notebook.following(0, goal.variable).value(goal.variable) is not None


def _sums_of_the_route(notebook: Notebook) -> list[object]:
    """The free body of each sum in the tutor's own solution."""
    steps = (step for step in notebook.subject.solution.steps if step.role != Purpose.CHECK)
    return [step.body.parts for step in steps for line in step.lines if not line.rule]


def _still_needed(
    notebook: Notebook, observed: Observed, unreached: Sequence[bool], bodies: int, sums: int
) -> tuple[int, int]:
    """Free bodies and sums: none if the working is whole, else at least what the tutor's route has more.

    `unreached` says, of each answer that is, whether it is inside a member. Those have sums of their own.
    """
    has_unfounded_values = bool(unworked(notebook)) or any(
        stated.verdict.verdict == Ruling.WRONG
        and notebook.before(variable).following(0).value(variable) is None
        for variable, stated in notebook.stated.items()
    )
    has_unfounded_equations = any(
        each.sum is None and each.line in observed.unsupported for each in notebook.entries
    )
    if not unreached and not has_unfounded_values and not has_unfounded_equations:
        return 0, 0
    route = _sums_of_the_route(notebook)
    outer = unreached.count(False)
    more_bodies = max(len(set(route)) - bodies, 1 if outer and not bodies else 0)
    return more_bodies, max(len(route) - sums, min(outer, max(len(route), 1)))
