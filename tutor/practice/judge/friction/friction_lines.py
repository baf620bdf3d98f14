"""Lines that only a working with friction has: which limit it is for, a comparison, and whether it holds."""

from __future__ import annotations

import re

from tutor.base.errors import refuse
from tutor.base.parsing.tokens import letter_name
from tutor.practice.judge.comparing.agreement import close
from tutor.practice.judge.friction.slope_words import with_mu_spelled_out, without_the_slope
from tutor.practice.judge.reading.sides import read_side
from tutor.practice.judge.reading.vocabulary import vocabulary_of
from tutor.practice.judge.rulings.on_sides import moved_left
from tutor.practice.judge.truth.subject import Subject, remembered
from tutor.practice.judge.verdicts import Ruling, SlipKind, Verdict, worst, wrong
from tutor.practice.judge.work.notebook import Notebook
from tutor.render.friction.motion_phrases import happens

_FIND = re.compile(r"(?:find|for) (\S+?)[._ ]?(min|max):?", re.IGNORECASE)
_LIMIT = re.compile(r"(?<![\w.])([^\W\d]\w*?)[._]?(min|max)\b")
_DRUM = re.compile(r"(?:body|fbd|free body):? (?:the )?(?:drum |peg |pulley )?(\S+)", re.IGNORECASE)
_CLAIM = re.compile(r"\S+?[._]?(?:min|max) ?= ?(-?\d+\.?\d*)[^=]*")
_POWER_OF_E = re.compile(r"(?<![^\W\d])e\s*(?:\^|\*\*)\s*(?:(?=\()|([\d.]+))")
_COMPARISON = re.compile(r"([^<>≤≥=]+?)\s*(<=|>=|[<>≤≥])\s*([^<>≤≥=]+)")
_RANGE = re.compile(r"([^<≤=:]+?) ?(?:<=?|≤) ?(\w+) ?(?:<=?|≤) ?([^<≤=]+)")
_NOT = r"(?:does(?: not|n'?t)|will not|won'?t)"
_HOLDS = re.compile(
    r"(?:(.+?)[,;]? ?(?:\b(?:so|therefore|hence)\b|[,;→∴]|[-=]>) ?|so )?"
    r"(?:it |(?:the )?(?!no|never)[a-z]+ )??"
    rf"(?:(holds|(?:stays|remains|is) at rest|(?:can|will) hold|{_NOT} (?:move|slip|slide)|no slip(?:ping)?)"
    rf"|slips|slides|tips|moves|will (?:slip|slide|tip|move)|{_NOT} hold)\.?",
    re.IGNORECASE,
)
_MOST_FRICTION = re.compile(r"(?<![\w.])[Ff]_?(?:s,?)?[._]?(?:max|lim)\b")


def in_plain_words(subject: Subject, line: str) -> str:
    """With e^(...) as exp(...), and the limit at hand as its unknown."""
    line = _POWER_OF_E.sub(lambda found: f" exp({found[1]})" if found[1] else " exp", line)
    line = with_mu_spelled_out(subject, without_the_slope(subject, line))
    if "N" in subject.names.table and "F" not in (each.split(".")[0] for each in subject.whole.limits):
        line = line if line.lower().startswith("let ") else _MOST_FRICTION.sub("mu*N", line)
    if (body := _DRUM.fullmatch(line.strip())) and body[1] in subject.problem.grips:
        return f"body member {subject.problem.grips[body[1]].member}"
    if subject.limit is None:
        return line
    own = letter_name(subject.limit.answer.question.owner), subject.limit.answer.question.part
    return _LIMIT.sub(lambda found: found[1] if (letter_name(found[1]), found[2]) == own else found[0], line)


def limits_in_range(subject: Subject, text: str) -> list[str]:
    """`28 N <= P <= 72 N` as a statement for each limit; none for any other line."""
    found = _RANGE.fullmatch(text)
    if found is None or not {f"{found[2]}.min", f"{found[2]}.max"} <= set(subject.whole.limits):
        return []
    return [f"{found[2]}.min = {found[1]}", f"{found[2]}.max = {found[3]}"]


def judge_friction_line(notebook: Notebook, line: str) -> tuple[Notebook, Verdict] | None:
    """None for any other line."""
    text = " ".join(line.partition("#")[0].split())
    if found := _FIND.fullmatch(text):
        return _turn_to(notebook, found[1], found[2].lower())
    if found := _HOLDS.fullmatch(text):
        reason = judge_friction_line(notebook, found[1]) if found[1] else None
        if reason or not found[1]:
            after, said = _says(notebook, bool(found[2]))
            return after, worst([reason[1], said]) if reason else said
    if (found := _CLAIM.fullmatch(text)) and (verdict := _takes_a_rival(notebook.subject, float(found[1]))):
        return notebook, verdict
    if "->" not in text and (found := _COMPARISON.fullmatch(text)):
        return notebook, _compares(notebook, found[1], found[2][0] in "<≤", found[3])
    return None


def at_the_limit_named(notebook: Notebook, line: str) -> Notebook | None:
    """`P.max = 188` is for that limit, whichever was being worked. None for any other line."""
    named, limits = _LIMIT.match(line.strip()), notebook.subject.whole.limits
    if named is None or notebook.subject.limit is None or "=" not in line:
        return None
    is_a_limit = (letter_name(named[1]), named[2]) in ((letter_name(each[:-4]), each[-3:]) for each in limits)
    return _turn_to(notebook, named[1], named[2])[0] if is_a_limit else None


def _takes_a_rival(subject: Subject, number: float) -> Verdict | None:
    limit = subject.limit
    if limit is None or limit.answer.value is None or close(number, limit.answer.value.number):
        return None
    for rival in (each for each in limit.rivals if close(number, each.number)):
        message = (
            f"That is where {happens(subject.structure, rival.reached)}, but it gives another way first."
        )
        idea = "Work each way of giving, and take the one that is reached first."
        return wrong(SlipKind.NOT_IMPENDING, limit.answer.question.owner, message, idea)
    return None


@remembered
def _subject_at(subject: Subject, name: str) -> Subject:
    return Subject(subject.whole.problem, at=(subject.whole, name))


def _turn_to(notebook: Notebook, unknown: str, end: str) -> tuple[Notebook, Verdict]:
    """Each limit has a notebook of its own, which is kept while another is worked."""
    subject = notebook.subject
    name = next(
        (
            each
            for each in subject.whole.limits
            if letter_name(each[:-4]) + each[-4:] == f"{letter_name(unknown)}.{end}"
        ),
        None,
    )
    if name is None or subject.limit is None:
        choices = " or ".join(subject.whole.limits)
        raise refuse(
            f"{unknown}.{end} is not a limit to work here", fix=choices and f"write 'find' and {choices}"
        )
    verdict = Verdict(Ruling.OK, f"The lines that follow are for {name}.")
    if name == subject.limit.answer.name:
        return notebook, verdict
    kept = {**notebook.other_limits, subject.limit.answer.name: notebook}
    after = (kept.pop(name, None) or Notebook(_subject_at(subject, name))).copy()
    after.other_limits, after.line = kept, notebook.line + 1
    return after, verdict


def _says(notebook: Notebook, holds: bool) -> tuple[Notebook, Verdict]:
    if notebook.subject.limit is not None:
        raise refuse("at a limit it is only about to move", fix="write F = mu*N where it is about to slip")
    if holds != (notebook.subject.solution.failure is None):
        idea = "Find the forces that equilibrium needs, and compare each with its limit."
        return notebook, wrong(SlipKind.OTHER, None, "It does not hold." if holds else "It does hold.", idea)
    after = notebook.copy()
    after.sees_no_equilibrium = not holds
    return after, Verdict(Ruling.OK)


def _compares(notebook: Notebook, left: str, is_less: bool, right: str) -> Verdict:
    subject, words = notebook.subject, vocabulary_of(notebook)
    if "N" in subject.names.table and not re.search(r"\d ?N$", left):  # 0.3 N beside F is no force in newtons
        right = re.sub(r"^(0?\.\d+) ?N$", r"\1*N", right)
    first, second = (read_side(in_plain_words(subject, each), words) for each in (left, right))
    typed = moved_left(first, second)
    index = len(subject.samples) - 1
    amounts = [
        subject.samples[index].truth(form) for form in typed.forms(notebook, typed.senses(notebook)[0], index)
    ]
    if None in amounts:
        raise refuse("statics does not give these forces, so they cannot be compared")
    sizes = [each or 0.0 for each in amounts]
    if sum(sizes) * (1 if is_less else -1) <= 1e-9 * sum(map(abs, sizes)):
        return Verdict(Ruling.OK)
    return wrong(SlipKind.ARITHMETIC, None, "It is the other way round.", "Work out each side again.")
