"""Hints that climb from a nudge, to the idea, to the line itself."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from tutor.base.frozen import frozen
from tutor.base.numeric import precise
from tutor.mechanics.equations import equation
from tutor.mechanics.freebody import BodyKind
from tutor.mechanics.rules import AtLimit, Required, Slack, Symmetry, ZeroForce
from tutor.notation.nodes import ZERO, equal
from tutor.notation.plain import plain
from tutor.practice.cuts_by_hand.cut_help import next_cut_step
from tutor.practice.hinting.friction_hints import about_a_limit, once_the_forces_are_found
from tutor.practice.hinting.gaps import GappedLine, sum_with_a_gap, value_with_a_gap
from tutor.practice.hinting.model_lines import body_line, equation_math, label_of, result_math, typed
from tutor.practice.hinting.next_step import NextEquation, known_unknowns, next_equation, ready_to_solve
from tutor.practice.judge.reading.sum_labels import sum_text
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.samples import SampleKind
from tutor.practice.judge.verdicts import MISTAKES, SlipKind, Verdict
from tutor.practice.judge.work.drawn_senses import as_drawn, force_text
from tutor.practice.judge.work.goals import Standing, goals_of
from tutor.practice.judge.work.notebook import Notebook
from tutor.render.document import Phrase
from tutor.render.words.body_titles import body_title
from tutor.render.words.explanations import sentence
from tutor.render.words.phrases import agreeing, in_words, names
from tutor.render.words.rule_words import inspection_rule
from tutor.render.working.equation_math import left_side
from tutor.solving.reasoning.for_bodies import why_this_body
from tutor.solving.reasoning.for_sums import why_this_sum
from tutor.solving.record.steps import Step


@frozen
class Hint:
    """`rungs` are said one at a time, and then `line`, which is worked out only if it is asked for.

    After a slip, a `gap` comes between them. `reason_at` is the rung that answers 'why'.
    """

    rungs: tuple[str, ...]
    topic: str  # of `tutor explain`
    line: Callable[[], str]
    gap: Callable[[], GappedLine | None] | None = None
    reason_at: int = 1


@precise
def hint_for(notebook: Notebook, last: Verdict | None = None) -> Hint:
    """`last` is the verdict on the line before. The reply to a wrong line was the nudge."""
    ideas = " ".join(dict.fromkeys(slip.idea for slip in last.slips if slip.idea)) if last else ""
    if last is None or not ideas:
        return _onward(notebook)
    topic = MISTAKES[last.slips[0].mistake][1]
    entry = notebook.entries[-1] if notebook.entries else None
    if entry is None or entry.is_right or entry.line != notebook.line or not (entry.sum and entry.chosen):
        return _after_a_wrong_value(notebook, last, ideas)
    drawn, sum_ = as_drawn(notebook, entry.meant or entry.chosen), entry.sum

    def line() -> str:
        side = left_side(notebook.subject.notation, equation(drawn.structure, drawn.body, sum_), {})
        return f"{sum_.label}: {typed(equal(side, ZERO))}"

    gap = partial(sum_with_a_gap, notebook, drawn, sum_, [slip.about for slip in last.slips])
    return Hint((ideas,), topic, line, gap, reason_at=0)


def _after_a_wrong_value(notebook: Notebook, last: Verdict, ideas: str) -> Hint:
    """Or after any other slip that is in no sum. If no line gives the value yet, it leads on."""
    topic, ready = MISTAKES[last.slips[0].mistake][1], ready_to_solve(notebook)
    tried = [variable for variable, stated in notebook.stated.items() if stated.line == notebook.line]
    if not (tried and ready):
        onward = _onward(notebook)
        return Hint((ideas, *onward.rungs), topic, onward.line, reason_at=0)
    variable = next((each for each in tried if each in ready), ready[0])
    is_of_sense = last.slips[0].mistake == SlipKind.WRONG_SENSE and variable in tried
    gap = partial(value_with_a_gap, notebook, variable, is_of_sense)
    return Hint((ideas,), topic, _to_solve(notebook, [variable]).line, gap, reason_at=0)


def _onward(notebook: Notebook) -> Hint:
    if (cutting := next_cut_step(notebook)) is not None:
        return Hint(cutting[0], "inside", cutting[1])
    subject = notebook.subject
    if ready := ready_to_solve(notebook):
        return _to_solve(notebook, ready)
    if (found := next_equation(notebook)) is not None:
        return _to_write(notebook, found)
    if (last := once_the_forces_are_found(notebook)) is not None:
        return Hint(last[0], "friction", lambda: last[1])
    if subject.outline.failure is not None:
        idea = {
            "beyond limits": "Compare the friction needed with μN, and see where each normal force acts.",
            "wrong way": "A cable can only pull, and a contact can only push. Look at your signs.",
            "no root": "See whether any value within the range meets the condition.",
            "given force": "Compare the force that was given with the one that equilibrium needs.",
        }.get(subject.outline.failure.kind, "A sum that has no unknown left in it must balance by itself.")
        return Hint(
            ("Look at what you have found. Can it all be so?", idea), "determinacy", lambda: "no equilibrium"
        )
    if subject.outline.finding is not None and any(
        g.variable is None and g.standing != Standing.OK for g in goals_of(notebook)
    ):
        return _to_meet_the_condition(notebook)
    idea = "There are more unknowns than independent equations, so statics cannot find what is left."
    return Hint(
        ("Count the unknowns that are left, and the equations.", idea), "determinacy", lambda: "indeterminate"
    )


def _to_solve(notebook: Notebook, ready: list[Variable]) -> Hint:
    variable = ready[0]
    shown, question = notebook.subject.shown(variable), variable.question
    if question.components:
        how = "the root of the sum of their squares" if question.part == "mag" else "their angle from +x"
        idea = f"Take the components {names(part.name for part in question.components)}: it is {how}."
    elif not question.unknowns:
        idea = "A spring's force is its stiffness times its stretch: its length less its free length."
    elif variable.unknown is None:
        parts = names(
            notebook.subject.shown(notebook.subject.names.variables[u.index]) for u in question.unknowns
        )
        idea = f"Add up the parts along that direction of what acts there: {parts}, and any load on the pin."
    else:
        idea = f"Put in each value that you know, with its sign, and solve for {shown}."
        idea += " Where several equations share unknowns, use one to take an unknown out of the others." * (
            len(ready) > 1
        )
        idea += " A minus sign then means that it acts against its arrow."
    return Hint(
        (f"What you have written is enough to find {shown}.", idea),
        "signs",
        lambda: typed(result_math(notebook, variable)),
    )


def _to_meet_the_condition(notebook: Notebook) -> Hint:
    subject, finding = notebook.subject, notebook.subject.outline.finding
    assert finding is not None
    letter = finding.letter.symbol.name
    index = next(
        i for i, s in enumerate(subject.samples) if s.kind == SampleKind.ROOT and i not in notebook.roots
    )
    value = subject.samples[index].number(finding.letter.symbol)
    nudge = f"Now use the condition, {finding.condition.shown}."
    idea = f"Put your formulas into it. That leaves one equation in {letter}, which may have several roots."
    if subject.holding is not None and not notebook.uses_holding:
        nudge = f"One of your sums balances only at the right {letter}."
        idea = f"Put your formulas into it, so that only {letter} is left, and solve within its range."
    if notebook.roots:
        nudge = f"There is another such {letter}."
    return Hint(
        (nudge, idea),
        "signs",
        lambda: f"{letter} = {typed(subject.notation.rounded(value, finding.letter.dimension))}",
    )


def _to_write(notebook: Notebook, found: NextEquation) -> Hint:
    subject, body, line = notebook.subject, found.body, found.line
    structure, notation = subject.structure, subject.notation
    position = subject.sought_letter if subject.holding is not None and not line.solves else None
    sought = position or names(subject.names.of_unknown[unknown].shown for unknown in line.solves)

    def relation() -> str:
        return typed(equation_math(notebook, line.equation))

    if isinstance(line.rule, AtLimit):
        return Hint(about_a_limit(notebook, line.rule), "friction", relation)
    if line.rule:
        return _to_see(found, sought, relation)
    known, sum_, choice = known_unknowns(notebook), line.equation.sum, body_line(structure, body)
    chosen = notebook.chosen
    if chosen is None or (
        choice != body_line(chosen.structure, chosen.body) and chosen.body.parts != body.parts
    ):
        step = Step(body, (line,))
        why = (
            ()
            if position
            else (_text(sentence(each, notation)) for each in why_this_body(structure, step, known))
        )
        idea = " ".join([f"Take this free body: {body_title(structure, body)}.", *why])
        return Hint((_which_body(notebook, found, sought), idea), _topic(notebook, found), lambda: choice)
    nudge = f"One sum on this free body has {sought} as its only unknown. Which?"
    if found.is_one_of_a_set:
        nudge = f"No sum here has just one unknown. Write one with {sought}, to be solved with others."
    elif not sought:
        nudge = "Is there a sum on this free body that no unknown is left to balance?"
    named = replace(
        line,
        equation=replace(line.equation, sum=replace(sum_, nickname=sum_.label.partition(" ")[2])),
        label=1 if found.is_one_of_a_set else None,
    )
    label = label_of(subject, sum_)
    reason = None if position or label.startswith("F ") else why_this_sum(body, named, known, True)
    why_this = _text(sentence(reason, notation)) if reason else ""
    present = names(dict.fromkeys(force_text(subject, term.action) for term in line.equation.terms))
    write = f"Write {sum_text(replace(sum_, label=label))} = 0."
    idea = " ".join(filter(None, [write, why_this, f"Its terms come from {present}."]))
    return Hint((nudge, idea), _topic(notebook, found), lambda: f"{label}: {relation()}")


def _to_see(found: NextEquation, sought: str, relation: Callable[[], str]) -> Hint:
    line = found.line
    if isinstance(line.rule, Symmetry):
        idea = f"The structure and its loads are their own mirror image, which settles {sought}."
        return Hint(("Compare the two halves.", idea), "joints", relation)
    if isinstance(line.rule, Required):
        idea = f"The problem's condition is one more equation, with {sought} in it."
        return Hint(("Read the problem again: what does it require?", idea), "machines", relation)
    if isinstance(line.rule, Slack):
        idea = f"Of two counters that cross, the one that would be pushed is slack. Try that for {sought}."
        return Hint(
            ("A counter can only pull. Which one does here?", idea), "sections", lambda: f"zero {sought}"
        )
    joint = found.body.points[0]
    idea = _text(inspection_rule(line, joint))
    if isinstance(line.rule, ZeroForce):
        return Hint(
            (f"Look at joint {joint}: does every member there carry a force?", idea),
            "zero-force",
            lambda: f"zero {sought}",
        )
    return Hint((f"Look at the lines along which the forces at joint {joint} lie.", idea), "joints", relation)


def _which_body(notebook: Notebook, found: NextEquation, sought: str) -> str:
    structure, body = notebook.subject.structure, found.body
    if not sought:
        return "Can these loads be held at all? Look for a free body that could move."
    if body_line(structure, body) == "body whole" and len(body.members) == 1:
        return f"Put the supports' forces in their place. That leads to {sought}."
    if body_line(structure, body) == "body whole":
        return f"On which free body do the forces between members stay out? It would lead to {sought}."
    if body.kind == BodyKind.JOINT and structure.is_pin_jointed:
        left = len(body.open_unknowns(known_unknowns(notebook)))
        if left <= structure.dimensions:
            return f"Look for a joint with only {in_words(left)} {agreeing(left, 'unknown', 'unknowns')}."
        return f"Look for a joint where one sum leaves out all but {sought}."
    if body.kind == BodyKind.SECTION:
        return f"Where could one cut show {sought}, with few other unknowns?"
    return f"Take it apart. On which free body could one sum lead to {sought}?"


def _topic(notebook: Notebook, found: NextEquation) -> str:
    structure = notebook.subject.structure
    if structure.problem.has_friction:
        return "friction"
    if not structure.is_pin_jointed:
        return "machines" if structure.noun == "machine" else "frames"
    return {BodyKind.JOINT: "joints", BodyKind.SECTION: "sections"}.get(found.body.kind, "internal-forces")


def _text(phrase: Phrase) -> str:
    return "".join(part if isinstance(part, str) else plain(part) for part in phrase)
