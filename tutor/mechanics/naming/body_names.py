"""Free-body names: `whole`, `joint A`, `member BCD`, `members ACE BCD`, `cut FH GH GI keep L`."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace
from enum import Enum

from tutor.base.errors import refuse, suggestion
from tutor.mechanics.cuts import Cuts
from tutor.mechanics.freebody import BodyKind, FreeBody, crossing, free_body, pins_between, two_force_body
from tutor.mechanics.naming.member_names import member_named
from tutor.mechanics.structure import Part, PartKind, Role, Structure
from tutor.problem.model import Mention, Problem


class _Named(Enum):
    """What the first word of a name asks for."""

    WHOLE = ("whole", "entire", "all")
    JOINT = ("joint", "joints", "pin", "pulley")
    MEMBER = ("member", "members")
    CUT = ("cut", "section")


_KINDS = {word: kind for kind in _Named for word in kind.value}
_EXAMPLES = "write whole, joint A, member BCD, members ACE BCD, or cut FH GH GI keep L"


def _words(problem: Problem, mention: Mention) -> tuple[_Named, list[str]]:
    first, *rest = mention.text.replace(",", " ").split() or [""]
    if first.lower() not in _KINDS:
        if any(first.lower() == member.name.lower() for member in problem.members):
            return _Named.MEMBER, [first, *rest]
        raise refuse(f"'{mention.text}' is not the name of a free body", mention.where, _EXAMPLES)
    return _KINDS[first.lower()], rest


def _split(words: list[str], keyword: str) -> tuple[list[str], list[str]]:
    lowered = [word.lower() for word in words]
    if keyword not in lowered:
        return words, []
    return words[: lowered.index(keyword)], words[lowered.index(keyword) + 1 :]


def _point(problem: Problem, word: str, mention: Mention) -> str:
    matches = [word] if word in problem.points else [p for p in problem.points if p.lower() == word.lower()]
    if len(matches) != 1:
        raise refuse(f"there is no point '{word}'", mention.where, suggestion(word, problem.points))
    return matches[0]


def pins_named(problem: Problem, mentions: Iterable[Mention]) -> frozenset[str]:
    """The pins that have to be parts of their own, for `Layout.loose_pins`, if these names are to work."""
    points = []
    for mention in mentions:
        kind, words = _words(problem, mention)
        if kind not in (_Named.JOINT, _Named.MEMBER):
            continue
        named = _split(words, "of")[0] if kind == _Named.JOINT else _split(words, "with")[1]
        points += [_point(problem, word, mention) for word in named if word.lower() not in ("pin", "pins")]
    return frozenset(points)


def body_named(structure: Structure, mention: Mention) -> FreeBody:
    kind, words = _words(structure.problem, mention)
    if kind == _Named.WHOLE:
        return free_body(structure, frozenset(structure.parts))
    if not words:
        raise refuse(f"'{mention.text}' does not say which", mention.where, _EXAMPLES)
    if kind == _Named.JOINT:
        points, of = _split(words, "of")
        owner = _member(structure, of[0], mention) if of else ""
        return free_body(structure, frozenset(_pin(structure, word, mention, owner) for word in points))
    if kind == _Named.CUT:
        return _section(structure, mention, *_split(words, "keep"))
    names, pins = _split(words, "with")
    members = list(dict.fromkeys(_member(structure, word, mention) for word in names))
    if len(members) == 1 and not pins and members[0] in structure.two_force:
        return two_force_body(structure, members[0])
    parts = {Part(PartKind.MEMBER, name) for name in members if name not in structure.two_force}
    parts |= pins_between(structure, members)
    parts |= {_pin(structure, word, mention) for word in pins if word.lower() not in ("pin", "pins")}
    if not parts:
        raise refuse(f"{' and '.join(members)} do not touch", mention.where, "take them one at a time")
    body = free_body(structure, frozenset(parts))
    return (
        body
        if body.kind == BodyKind.WHOLE
        else replace(body, members=tuple(dict.fromkeys([*members, *body.members])))
    )


def _member(structure: Structure, word: str, mention: Mention) -> str:
    member = member_named(structure, word)
    if member is None:
        raise refuse(f"there is no member '{word}'", mention.where, suggestion(word, structure.members))
    return member


def _pin(structure: Structure, word: str, mention: Mention, of: str = "") -> Part:
    part = Part(PartKind.PIN, _point(structure.problem, word, mention), of)
    if part in structure.forces_on:
        return part
    if part.name in structure.hosts:
        host = structure.hosts[part.name]
        raise refuse(f"the pin at {part.name} stays with {host}", mention.where, f"take member {host}")
    raise refuse(f"no force acts at {part.name}, so it is not a joint", mention.where)


def _section(structure: Structure, mention: Mention, names: list[str], keep: list[str]) -> FreeBody:
    cut = list(dict.fromkeys(_member(structure, word, mention) for word in names))
    for member in cut:
        if member not in structure.two_force:
            raise refuse(
                f"{member} is not a two-force member, so a cut through it has shear and bending too",
                mention.where,
                f"take it whole: member {member}",
            )
    sides = _sides(structure, mention, cut)
    if keep:
        point = _point(structure.problem, keep[0], mention)
        sides = [side for side in sides if any(point in structure.points_of(part) for part in side)]
        if not sides:
            raise refuse(f"{point} is on neither side of the cut", mention.where)
    return free_body(structure, min(sides, key=lambda side: _effort(structure, side)))


def _sides(structure: Structure, mention: Mention, cut: list[str]) -> list[frozenset[Part]]:
    pieces = pieces_after(structure, cut)
    piece_of = {part: index for index, piece in enumerate(pieces) for part in piece}
    ends = {m: (f.on.part, f.by.part) for m in cut if (f := structure.member_forces[m]).by is not None}
    _check_parts_it(structure, mention, cut, [m for m, (a, b) in ends.items() if piece_of[a] != piece_of[b]])
    touched = [pieces[index] for index in sorted({piece_of[part] for pair in ends.values() for part in pair})]
    # Where the supports alone hold the rest together, it is one side though it is in pieces.
    facing = [piece for piece in touched if all((a in piece) != (b in piece) for a, b in ends.values())]
    return [facing[0], frozenset().union(*touched) - facing[0]] if len(facing) == 1 else touched


def _check_parts_it(structure: Structure, mention: Mention, cut: list[str], parted: list[str]) -> None:
    """`parted` are the members of the cut whose ends it leaves on different pieces."""
    if not parted:
        missing = _to_complete(structure, cut)
        fix = f"cut {' and '.join(missing)} too" if missing else "cut every member that the section crosses"
        raise refuse(f"a cut through {' '.join(cut)} does not part the {structure.noun}", mention.where, fix)
    if idle := [member for member in cut if member not in parted]:
        raise refuse(
            f"the section does not cross {' or '.join(idle)}, which has both ends on one side",
            mention.where,
            f"write cut {' '.join(parted)}",
        )


def _effort(structure: Structure, parts: frozenset[Part]) -> tuple[int, int]:
    forces = [force for force, _ in crossing(structure, parts)]
    return len(forces) + 2 * sum(force.unknown is not None for force in forces), len(parts)


def pieces_after(structure: Structure, cut: Collection[str]) -> list[frozenset[Part]]:
    """The pieces that a structure falls into when these two-force members are cut."""
    pieces: list[frozenset[Part]] = []
    seen: set[Part] = set()
    for start in structure.parts:
        if start in seen:
            continue
        piece, queue = {start}, [start]
        while queue:
            for force, _ in structure.forces_on[queue.pop()]:
                if force.by is not None and not (force.role == Role.MEMBER and force.owner in cut):
                    fresh = {force.on.part, force.by.part} - piece
                    piece |= fresh
                    queue += fresh
        seen |= piece
        pieces.append(frozenset(piece))
    return pieces


def _to_complete(structure: Structure, cut: list[str]) -> list[str]:
    """The fewest further members that make a section of `cut`."""
    cuts = Cuts(structure)
    for size in range(len(cut) + 1, len(cut) + 4):
        for found in cuts.through(cut, size):
            return [member for member in found if member not in cut]
    return []
