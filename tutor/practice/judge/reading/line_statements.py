"""A student's line as the statements in it: a free body, a claim, an equation or a value."""

from __future__ import annotations

import re
from enum import StrEnum
from typing import TypeAlias

from tutor.base import limits
from tutor.base.errors import ProblemError, refuse
from tutor.base.frozen import frozen
from tutor.base.parsing.tokens import plain_signs
from tutor.practice.judge.phrases.body_phrases import BODY_PHRASE
from tutor.practice.judge.phrases.clauses import clauses_of, trimmed
from tutor.practice.judge.phrases.sum_phrases import labelled
from tutor.practice.judge.phrases.value_phrases import value_in_short
from tutor.practice.judge.phrases.ways import SENSE, plain_senses


class Verb(StrEnum):
    """What a statement does that is neither an equation nor a value."""

    BODY = "body"
    ASSUME = "assume"
    SENSE = "sense"  # `AD is in tension`: a result once AD is known, and until then an assumption
    FORCES = "forces"
    ADD = "add"  # some of the forces, with more to come
    HEADING = "heading"  # `ΣFx = 0`, which names the sum that follows
    ZERO = "zero"
    TWO_FORCE = "two-force"
    INDETERMINATE = "indeterminate"
    NO_EQUILIBRIUM = "no equilibrium"
    LET = "let"


@frozen
class Command:
    verb: Verb
    rest: str


@frozen
class Equality:
    """Sides that are said to be equal. `label` names the sum; `sense` is the word after the last side."""

    sides: tuple[str, ...]
    label: str = ""
    sense: str = ""
    on: str = ""
    sense_as_typed: str = ""  # in case it is a force after all, as the T of `AB = 2 T` can be


Statement: TypeAlias = Command | Equality


class NoStatement(ProblemError):
    """The text is not even the form of a line of working."""


_SENSE = re.compile(
    rf"(?<![^\W\d])(?<![_.@])[ ,]*\(?(?:in )?({SENSE}|slack)\)?(?: on (?:pin |member )?(\S+))?$",
    re.IGNORECASE,
)
_VERBS: dict[str, Verb] = {
    **dict.fromkeys(("body", "fbd", "free body"), Verb.BODY),
    **dict.fromkeys(("zero-force", "zero force", "zero", "slack"), Verb.ZERO),
    **dict.fromkeys(("two-force", "two force"), Verb.TWO_FORCE),
    **dict.fromkeys(("assume", "assuming", "suppose"), Verb.ASSUME),
    "forces": Verb.FORCES,
    "add": Verb.ADD,
    "indeterminate": Verb.INDETERMINATE,
    **dict.fromkeys(("no equilibrium", "no solution"), Verb.NO_EQUILIBRIUM),
    "let": Verb.LET,
}
_VERB = re.compile(
    f"({'|'.join(_VERBS)})(?: members?(?<=force member)| members(?<=force members))?(?:[ :]+|$)(.*)",
    re.IGNORECASE,
)
_FORCES_SUMMED = re.compile(
    r"forces (?:in|along|perp\w*|parallel|vertically|horizontally)\b[^,]*[:=]", re.IGNORECASE
)
_NAMES = r"(?:members? )?([^\W\d][\w.@'-]*(?:(?:, and |, ?| and )[^\W\d][\w.@'-]*)*)"
_CLAIM = re.compile(
    r"(?:members? )?([^\s,]+(?:(?:, ?| and )[^\s,]+)*) (?:is|are|=) (?:an? |both |all )?"
    r"(zero|slack|two.force|indeterminate)(?:.force)?(?: members?)?\.?",
    re.IGNORECASE,
)
_HAS_SENSE = re.compile(
    rf"(take |draw )?{_NAMES} (?:(?:is|are|both|as|in|an?|(assumed|drawn|taken)(?: to be)?) )*"
    rf"\(?({SENSE})\)?((?: on \S+)?)\.?",
    re.IGNORECASE,
)
_UNEQUAL = re.compile(r"(?:≠|!=) ?0$")


def statements_in(line: str) -> list[tuple[str, Statement]]:
    """Each with its text; none for a blank line or a comment."""
    text = line.partition("#")[0]
    if len(text) > limits.VALUE_LENGTH:
        raise refuse(f"this line is longer than the limit of {limits.VALUE_LENGTH} characters")
    text = " ".join(plain_signs(re.sub("[\u200b-\u200f\u2060\u00ad]", "", text)).split())
    text = plain_senses(re.sub(r"[≈≅≃]|==(?!>)|~=|=~", "=", text))
    text = re.sub(r" (?:equals?|is) (?:zero|0)(?= ?:)", " = 0", text)
    if (unequal := _UNEQUAL.search(text)) and ":" in text:
        label, _, sides = text[: unequal.start()].partition(":")
        text = f"{label}: {sides.partition('=')[0]} = 0; no equilibrium"
    clauses = []
    for part in (each.strip() for each in text.split(";")):
        clauses += [trimmed(part)] if _command(trimmed(part)) else clauses_of(part)
    if text.strip("; ") and not clauses:
        raise _no_statement()
    return [(clause, _statement(clause)) for clause in clauses]


def _command(text: str) -> Command | None:
    found = _VERB.fullmatch(text)
    if found is None or _FORCES_SUMMED.match(text):
        return None
    verb = _VERBS[found[1].lower()]
    if verb == Verb.LET and "=" not in text and " be " not in text:
        verb = Verb.ASSUME if _HAS_SENSE.fullmatch(found[2]) else verb
    return Command(verb, found[2]) if "=" not in text or verb in (Verb.LET, Verb.FORCES, Verb.ADD) else None


def _statement(text: str) -> Statement:
    if command := _command(text):
        return command
    if claim := _CLAIM.fullmatch(text):
        return Command(_VERBS.get(claim[2].lower(), Verb.TWO_FORCE), claim[1])
    text = value_in_short(text)
    if BODY_PHRASE.fullmatch(text) and not re.match(r"members? .* (?:is|are|in) ", text, re.IGNORECASE):
        return Command(Verb.BODY, text)
    if said := _HAS_SENSE.fullmatch(text):
        return Command(Verb.ASSUME if said[1] or said[3] else Verb.SENSE, f"{said[2]} {said[4]}{said[5]}")
    label, rest = labelled(text)
    if label and (not rest.strip() or (rest.strip(" .,") == "0" and ":" not in text)):
        return Command(Verb.HEADING, label)
    if "=" not in rest and not label:
        raise _no_statement()
    return _equality(label, rest)


def _equality(label: str, text: str) -> Equality:
    sides = [side.strip() for side in text.rstrip(".,").split("=")]
    if len(sides) == 1:
        sides.append("0")
    if label and len(sides) > 2 and sides[0] == "0":  # ΣFy = 0 = Ay - 5
        sides = [*sides[1:], "0"]
    sense = _SENSE.search(sides[-1])
    if sense is None or not sense.start() or sides[-1][: sense.start()].rstrip()[-1:] in "+-*/^(":
        return Equality(tuple(sides), label)
    sides[-1] = sides[-1][: sense.start()].rstrip(" ,")
    return Equality(tuple(sides), label, sense[1].lower(), sense[2] or "", sense[0])


def _no_statement() -> NoStatement:
    fix = "write such as 'body joint A', 'Fy: 3/5 AD - 90 = 0' or 'AD = 150 T'"
    return NoStatement(*refuse("this is not a free body, an equation or a value", fix=fix).mistakes)
