"""Forces that are asked for by the kind of place: `the reactions at the hinges`, `the friction force`."""

from __future__ import annotations

import re
from collections.abc import Sequence

from tutor.problem.model import MemberKind, Restraint
from tutor.problem.read.keys.members import Assembly
from tutor.problem.restraint_types import RestraintType

_KIND = "support|pin|hinge|joint|bearing|roller"
_FORCES = r"(?:reactions?(?: forces?)?|forces?)"
_EVERY = r"(?:(?:all|each|every|both)(?: of)? )?"
_COMPONENTS = r"(?:(?:horizontal and vertical |x and y )?components of )?"
_AT_JOINTS = (
    rf"{_COMPONENTS}{_EVERY}{_FORCES} (?:acting )?(?:at|on|in|of) {_EVERY}({_KIND})s?",
    rf"{_COMPONENTS}{_EVERY}({_KIND}) {_FORCES}",
)
_PART = r"(?:normal|friction(?:al)?)(?: (?:force|reaction)s?)?"
_AT_SURFACES = rf"(?P<parts>{_PART}(?: and {_PART})?)(?: at (?P<points>[\w']+(?: and [\w']+)*))?"
_TYPES = {"bearing": RestraintType.BEARING, "roller": RestraintType.ROLLER}


def forces_by_kind(
    text: str, assembly: Assembly, supports: Sequence[Restraint], connections: Sequence[Restraint]
) -> list[str]:
    """The answer names; none if the file has no such place."""
    text = re.sub(r"(?i)^and |\bthe ", "", text)
    text = re.sub("(?i)^forces? of friction", "friction", text)
    if asked := re.fullmatch(_AT_SURFACES, text, re.IGNORECASE):
        return _at_surfaces(asked["parts"].lower(), asked["points"], supports, connections)
    for form in _AT_JOINTS:
        if asked := re.fullmatch(form, text, re.IGNORECASE):
            kind, last = asked[1].lower(), text.split()[-1]
            if assembly.find(last) or any(last == each.label for each in supports):  # a name of the file's
                return []
            names = [each.label for each in supports if _is_a(kind, each, assembly)]
            is_outside_only = kind in ("support", *_TYPES) or (names and "reaction" in text.lower())
            return names if is_outside_only else [*names, *_between_members(assembly, supports, connections)]
    return []


def _is_a(kind: str, support: Restraint, assembly: Assembly) -> bool:
    if kind == "support":
        return support.type != RestraintType.CONTINUES
    if kind in _TYPES:
        return support.type == _TYPES[kind]
    is_anchor = all(each.kind == MemberKind.CABLE for each in assembly.at(support.point))
    return support.is_hinge or (support.type == RestraintType.PIN and not is_anchor)


def _between_members(
    assembly: Assembly, supports: Sequence[Restraint], connections: Sequence[Restraint]
) -> list[str]:
    """At a support the point's own name is the reaction, so there each member is named."""
    held = {each.point for each in supports}
    names = []
    for point, members in assembly.meeting.items():
        unpinned = {
            each.on or members[0].name
            for each in connections
            if each.point == point and each.type != RestraintType.PIN
        }
        pinned = [each for each in members if each.name not in unpinned]
        bars = [each.name for each in pinned if each.kind == MemberKind.BAR]
        if bars and len(pinned) > 1:
            names += [f"{point}@{name}" for name in bars] if point in held or unpinned else [point]
    return names


def _at_surfaces(
    words: str, points: str | None, supports: Sequence[Restraint], connections: Sequence[Restraint]
) -> list[str]:
    parts = re.findall("normal|friction", words)
    if points:
        return [f"{point}.{part}" for point in points.split(" and ") for part in parts if "friction" in parts]
    held = {each.label for each in supports}
    places = [(each, "") for each in supports]
    places += ((each, f"@{each.on}" if each.on and each.point in held else "") for each in connections)
    return [
        f"{each.label}.{part}{on}"
        for each, on in places
        for part in parts
        if each.is_surface or (part == "normal" and each.pushes_only)
    ]
