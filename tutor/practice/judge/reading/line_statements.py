"""A student's line as the statements in it: a free body, a claim, an equation or a value."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeAlias

from tutor.base import limits
from tutor.base.errors import refuse
from tutor.base.parsing.tokens import plain_signs
from tutor.problem.read.senses import AXIAL, TURNING


class Verb(StrEnum):
    """What a statement with no = in it does; and `let`."""

    BODY = "body"
    ASSUME = "assume"
    FORCES = "forces"
    ZERO = "zero"
    TWO_FORCE = "two-force"
    INDETERMINATE = "indeterminate"
    NO_EQUILIBRIUM = "no equilibrium"
    LET = "let"


@dataclass(frozen=True)
class Command:
    verb: Verb
    rest: str


@dataclass(frozen=True)
class Equality:
    """Sides that are said to be equal. `label` names the sum; `sense` is the word after the last side."""

    sides: tuple[str, ...]
    label: str = ""
    sense: str = ""
    on: str = ""
    sense_as_typed: str = ""  # in case it is a force after all, as the T of `AB = 2 T` can be


Statement: TypeAlias = Command | Equality

WAYS: dict[str, tuple[int, int, int]] = {
    **dict.fromkeys(("right", "→", "->", "+x"), (1, 0, 0)),
    **dict.fromkeys(("left", "←", "<-", "-x"), (-1, 0, 0)),
    **dict.fromkeys(("up", "upward", "upwards", "↑", "+y"), (0, 1, 0)),
    **dict.fromkeys(("down", "downward", "downwards", "↓", "-y"), (0, -1, 0)),
    **dict.fromkeys(("↗", "up-right"), (1, 1, 0)),
    **dict.fromkeys(("↖", "up-left"), (-1, 1, 0)),
    **dict.fromkeys(("↙", "down-left"), (-1, -1, 0)),
    **dict.fromkeys(("↘", "down-right"), (1, -1, 0)),
    "+z": (0, 0, 1),
    "-z": (0, 0, -1),
}
PULLS = AXIAL | {"tensile": 1, "compressive": -1, "comp": -1}
_SENSE_WORDS = sorted(
    (w for w in (*WAYS, *PULLS, *TURNING, "slack") if w[0] != "+" and w[:2] not in ("-x", "-y", "-z")),
    key=len,
    reverse=True,
)
_SENSE = re.compile(
    r"(?<![^\W\d])(?<![_.@])[ ,]*\(?(?:in |to the )?("
    + "|".join(map(re.escape, _SENSE_WORDS))
    + r")\)?(?: on (?:pin |member )?(\S+))?$",
    re.IGNORECASE,
)
_VERBS: dict[str, Verb] = {
    **dict.fromkeys(("body", "fbd", "free body"), Verb.BODY),
    **dict.fromkeys(("zero-force", "zero force", "zero", "slack"), Verb.ZERO),
    **dict.fromkeys(("two-force", "two force"), Verb.TWO_FORCE),
    "assume": Verb.ASSUME,
    "forces": Verb.FORCES,
    "indeterminate": Verb.INDETERMINATE,
    **dict.fromkeys(("no equilibrium", "no solution"), Verb.NO_EQUILIBRIUM),
    "let": Verb.LET,
}
_VERB = re.compile(
    f"({'|'.join(_VERBS)})(?: members?(?<=force member)| members(?<=force members))?(?:[ :]+|$)(.*)",
    re.IGNORECASE,
)
_BODY = re.compile(r"(whole|entire|joints?|pin|pulley|members?|cut|section)\b[^=]*", re.IGNORECASE)
_CLAIM = re.compile(
    r"(\S+) (?:is|=) (?:an? )?(zero|slack|two.force|indeterminate)(?:.force)?(?: member)?", re.IGNORECASE
)
_NEXT_STATEMENT = re.compile(r";|=>|⇒|∴|,? (?:so|hence) |(?:, | and | -> | → )(?=[^\W\d][\w.@',-]* ?=)")
_SENSE_OF_SUM = re.compile(r"^\(?(?:\+ ?(?:[→↑←↓↗↖↙↘↺↻]|->|(?:up|down|ccw|cw)\b)|[→↑↺↻] ?\+)\)? ?")
_SUM_SIGN = re.compile(r"(?:Σ|∑|sum ?(?:of )?(?=[FM]))\s*", re.IGNORECASE)
_SUM_OF = r"(?:(?:the )?sum (?:of )?|[Σ∑] ?|tak(?:e|ing) )?(?:the |all )?"
_WAY = r"([xyz]|horizontal|vertical)(?:ly)?"
_MOMENTS_IN_WORDS = re.compile(
    _SUM_OF + r"(?:moments?|torques?) (?:(?:about|around|at) )?(?:(?:the )?([xyz])[ -]axis (?:through|at) )?"
    r"(?:point |joint |pin )?(.+)",
    re.IGNORECASE,
)
_FORCES_IN_WORDS = re.compile(
    _SUM_OF + f"(?:{_WAY}[ -]forces|forces (?:(?:in|along) )?(?:the )?{_WAY}(?:[ -](?:direction|axis))?)",
    re.IGNORECASE,
)
_UNEQUAL = re.compile(r"(?:≠|!=) ?0$")
_REASONS = ("by inspection", "inspection", "symmetry", "by symmetry", "required", "slack")


def statements_in(line: str) -> list[tuple[str, Statement]]:
    """Each with its text; none for a blank line or a comment."""
    text = line.partition("#")[0]
    if len(text) > limits.VALUE_LENGTH:
        raise refuse(f"this line is longer than the limit of {limits.VALUE_LENGTH} characters")
    text = " ".join(plain_signs(re.sub("[\u200b-\u200f\u2060\u00ad]", "", text)).split())
    text = re.sub(r"^> |\s*(?:◀|<<|✓(?: checks)?|Ans\.)$", "", text).replace("≈", "=").replace("==", "=")
    if (unequal := _UNEQUAL.search(text)) and ":" in text:
        label, _, sides = text[: unequal.start()].partition(":")
        text = f"{label}: {sides.partition('=')[0]} = 0; no equilibrium"
    parts = text.split(";") if _VERB.fullmatch(text) else _NEXT_STATEMENT.split(text)
    return [(part.strip(), _statement(part.strip())) for part in parts if part.strip()]


def _statement(text: str) -> Statement:
    if (verb := _VERB.fullmatch(text)) and (verb[1].lower() == "let" or "=" not in text):
        return Command(_VERBS[verb[1].lower()], verb[2])
    if claim := _CLAIM.fullmatch(text):
        return Command(_VERBS.get(claim[2].lower(), Verb.TWO_FORCE), claim[1])
    if _BODY.fullmatch(text):
        return Command(Verb.BODY, text)
    label, text = _labelled(text)
    if "=" not in text and not label:
        raise refuse(
            "this is not a free body, an equation or a value",
            fix="write such as 'body joint A', 'Fy: 3/5 AD - 90 = 0' or 'AD = 150 T'",
        )
    sides = [side.strip() for side in text.rstrip(".").split("=")]
    if len(sides) == 1:
        sides.append("0")
    sense = _SENSE.search(sides[-1])
    if sense is None or not sense.start() or sides[-1][: sense.start()].rstrip()[-1:] in "+-*/^(":
        return Equality(tuple(sides), label)
    sides[-1] = sides[-1][: sense.start()].rstrip(" ,")
    return Equality(tuple(sides), label, sense[1].lower(), sense[2] or "", sense[0])


def _in_short(label: str) -> str:
    """`sum of moments about A` as `M A`, and `vertical forces` as `Fy`."""
    if moments := _MOMENTS_IN_WORDS.fullmatch(label):
        return f"M{(moments[1] or '').lower()} {moments[2]}"
    if forces := _FORCES_IN_WORDS.fullmatch(label):
        way = (forces[1] or forces[2]).lower()
        return "F" + {"h": "x", "v": "y"}.get(way[0], way)
    return label


def _labelled(text: str) -> tuple[str, str]:
    """The sum's name, in the student's short form or as the page has it, and the rest."""
    text = _SENSE_OF_SUM.sub("", text)
    if ":" in text:
        label, _, text = text.partition(":")
    elif "=" in text and (_SUM_SIGN.match(text) or _MOMENTS_IN_WORDS.match(text)):
        label, _, text = text.partition("=")
    else:
        return "", text
    label = _SUM_SIGN.sub("", _in_short(re.sub(r" ?= ?0 ?$", "", label.strip())), count=1).strip()
    if label.lower() in _REASONS:
        return "", text
    if not label:
        raise refuse("the sum has no name", fix="write Fx, Fy or M C before the colon")
    return re.sub(r"^M_?(\w+),([xyz])$", r"M\2 \1", label.replace("@", " ")), text
