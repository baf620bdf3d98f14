"""The member that a user's text names."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.mechanics.structure import Structure


def member_named(structure: Structure, text: str) -> str | None:
    """The member that `text` names, in either order of its points, and in either case if that is clear."""
    if text in structure.members:
        return text
    for fold in (str, str.lower):
        matches = [
            member.name
            for member in structure.problem.members
            if fold(text)
            in map(fold, _spellings(member.name, member.points, structure.two_force.get(member.name)))
        ]
        if len(matches) == 1:
            return matches[0]
    return None


def _spellings(name: str, points: tuple[str, ...], ends: tuple[str, str] | None) -> Iterator[str]:
    yield from (name, name.replace("-", "_"), name.replace("-", " "))
    for order in (points, ends or points):
        if len(order) > 1:
            for joiner in ("", "-"):
                yield joiner.join(order)
                yield joiner.join(order[::-1])
