"""A free body in a student's words: `FBD of the whole truss`, `section through BD, CD and CE, keep right`."""

from __future__ import annotations

import re
from statistics import fmean

from tutor.base.errors import refuse
from tutor.mechanics.naming.body_names import pieces_after
from tutor.mechanics.naming.member_names import member_named
from tutor.mechanics.structure import Part, Structure
from tutor.problem.model import MemberKind

_STRUCTURE = r"(?:truss|frame|structure|beam|machine|system|body|thing)"
_KIND = r"(?:whole|entire|overall|joints?|node|pin|pulley|members?|cut|section)\b"
_MEMBER = r"(?:beam|bar|rod|boom|link|lever|arm|plate|shaft|pole|mast|member)"
_WITH_A_PULLEY = rf"{_MEMBER}s?|with|plus|including|together|its|a|pulleys?|[+&]"
_SIDE = r"left|right|top|upper|above|bottom|lower|below|[lr]hs"
BODY_PHRASE = re.compile(
    r"(?:(?:take|taking|consider(?:ing)?|isolate|draw|use|look at|go to|move to|at|for) )?(?:the |an? )?"
    rf"(?:(?:fbd|free[ -]body(?: diagram)?) (?:of |for |at )?(?:the )?[^=]+|{_KIND}[^=]*"
    rf"|(?:{_SIDE}) (?:\w+ )?of [^=]+)|isolate [^=]+",
    re.IGNORECASE,
)
_FILLERS = re.compile(
    r"\b(?:take|taking|consider(?:ing)?|isolate|draw|use|look|go|move|to|at|for|the|fbd|free[ -]body|diagram"
    r"|through|thru|across|and|side|part|portion|half|piece|hand|section(?= *$))\b"
    r"|[,:.](?= |$)|[()]",
    re.IGNORECASE,
)
_TOWARDS = {"l": (0, -1), "r": (0, 1), "t": (1, 1), "u": (1, 1), "a": (1, 1), "b": (1, -1), "lo": (1, -1)}


def body_name(structure: Structure, text: str) -> str:
    """As the engine names free bodies. What it does not know is left for the engine to refuse."""
    problem = structure.problem
    own = {*problem.points, *structure.members}
    words = _FILLERS.sub(lambda found: found[0] if found[0] in own else " ", text).split()
    while words and words[0] not in own and words[0].lower() in ("of", "a"):
        del words[0]
    name = " ".join(words)
    if name in problem.points or (name not in own and name.upper() in problem.points):
        return f"joint {name}"
    if name and member_named(structure, name) is not None:
        return f"member {name}"
    if re.fullmatch(rf"(?:overall|whole|entire)(?: {_STRUCTURE})?|{_STRUCTURE}", name, re.IGNORECASE):
        return "whole"
    if {"cut", "section"} & {word.lower() for word in words}:
        return _section(structure, words)
    name = re.sub(r"^node\b", "joint", name, flags=re.IGNORECASE)
    rigid = [each.name for each in problem.members if each.kind != MemberKind.CABLE]
    if len(rigid) == 1 and re.fullmatch(_MEMBER, name, re.IGNORECASE):
        return f"member {rigid[0]}"
    return _with_pulleys(structure, re.sub(rf"^{_MEMBER} ", "member ", name, flags=re.IGNORECASE))


def _with_pulleys(structure: Structure, name: str) -> str:
    """`pulley`, where there is one; and members with a pulley of theirs, however that is put."""
    pulleys, words = structure.problem.pulleys, name.split()
    if len(pulleys) == 1 and name.lower() == "pulley":
        return f"joint {next(iter(pulleys))}"
    members = [member for word in words if (member := member_named(structure, word))]
    points = [word for word in words if word in pulleys and not member_named(structure, word)]
    others = [word.lower() for word in words if word not in points and not member_named(structure, word)]
    if not points and {"pulley", "pulleys"} & set(others):
        points = [p for p in pulleys if any(p in structure.members[each].points for each in members)]
    if members and points and all(re.fullmatch(_WITH_A_PULLEY, word) for word in others):
        return f"member {' '.join(members)} with {' '.join(points)}"
    return name


def with_body_named(structure: Structure, line: str) -> str:
    """`block`, alone or before a colon and an equation, chooses that free body."""
    head, _, rest = line.strip().partition(":")
    is_word = re.fullmatch(r"[A-Za-z][a-z]{3,}", head) is not None
    if not is_word or head.lower() not in structure.members or head.lower() in structure.two_force:
        return line
    if not rest.strip():
        return f"body {head}"
    return f"member {head}: {rest.strip()}" if "=" in rest else line


def _section(structure: Structure, words: list[str]) -> str:
    own = {*structure.problem.points, *structure.members}
    sides = [word.lower() for word in words if word not in own and re.fullmatch(_SIDE, word, re.IGNORECASE)]
    idle = (*sides, "cut", "section", "of", "a", "member", "members", *(("keep", "keeping") if sides else ()))
    rest = ["keep" if w.lower() == "keeping" else w for w in words if w in own or w.lower() not in idle]
    cut = [member_named(structure, word) for word in rest]
    keep = (
        _point_on(structure, [member for member in cut if member], sides[0]) if sides and all(cut) else None
    )
    return " ".join(["cut", *rest, *(("keep", keep) if keep else ())])


def _point_on(structure: Structure, cut: list[str], side: str) -> str | None:
    """None if the cut does not part the structure."""
    axis, sign = _TOWARDS.get(side[:2], _TOWARDS[side[0]])
    places, ends = (
        structure.geometry.places,
        {p for member in cut for p in structure.two_force.get(member, ())},
    )

    def points_of(piece: frozenset[Part]) -> list[str]:
        return sorted(point for part in piece for point in structure.points_of(part))

    def middle(points: list[str], axis: int) -> float:
        return fmean(float(places[point][axis]) for point in points)

    pieces = [points_of(piece) for piece in pieces_after(structure, cut)]
    pieces = sorted((each for each in pieces if ends & set(each)), key=lambda each: sign * middle(each, axis))
    if len(pieces) < 2:
        return None
    apart = [abs(middle(pieces[-1], each) - middle(pieces[0], each)) for each in (0, 1)]
    if apart[axis] <= 0.3 * apart[1 - axis]:
        raise refuse(
            f"neither side of this cut is plainly '{side}'", fix=f"name a joint: keep {pieces[-1][0]}"
        )
    return pieces[-1][0]
