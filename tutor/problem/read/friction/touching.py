"""Where two bodies only touch there is no pin, so a force at that point may be meant for either."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass

from tutor.base.errors import Location
from tutor.problem.model import Cable, Load, MemberKind, PointLoad, Restraint
from tutor.problem.read.fields import Report
from tutor.problem.read.keys.members import Assembly


@dataclass
class Touching:
    """`ties` are the members that were written as supports."""

    assembly: Assembly
    ties: Container[str]
    supports: Sequence[Restraint]
    cables: Sequence[Cable]
    loads: Sequence[Load]

    def warn(self, connections: Sequence[Restraint], report: Report) -> None:
        """Says which of them takes each force that names neither."""
        for contact in connections:
            point, apart = contact.point, contact.on or ""
            joined = {each.on for each in connections if each.point == point}
            bodies = [
                m for m in self.assembly.at(point) if m.kind == MemberKind.BAR and m.name not in self.ties
            ]
            others = [each.name for each in bodies if each.name not in joined]
            if not contact.pushes_only or not others or apart not in (each.name for each in bodies):
                continue
            other = others[0] if len(others) == 1 else f"the pin of {' and '.join(others)}"
            said = f"at {point} acts on {other}, and not on {apart}, which only touches it there"
            for what, where in self._without_on(point):
                report.warn(
                    f"this {what} {said}", where, f"add 'on: {apart}', or 'on: {others[0]}' to say so"
                )
            if len(self.assembly.members[apart].points) == 1:  # so a cable for it has nowhere else to end
                for name, where in self._cables_to(point):
                    fix = f"if it holds {apart}, give {apart} a second point and tie it there"
                    report.warn(f"the end of {name} {said}", where, fix)

    def _without_on(self, point: str) -> Iterator[tuple[str, Location | None]]:
        loads = (each for each in self.loads if isinstance(each, PointLoad))
        yield from dict.fromkeys(("load", each.where) for each in loads if each.at == point and not each.on)
        yield from (("support", each.where) for each in self.supports if each.point == point and not each.on)
        for tie in self.assembly.at(point):
            if tie.name in self.ties and tie.points[0] == point and not tie.on:
                yield "support", tie.where

    def _cables_to(self, point: str) -> Iterator[tuple[str, Location | None]]:
        for member in self.assembly.at(point):
            if member.kind != MemberKind.BAR and not (member.name in self.ties and member.points[0] == point):
                yield member.name, member.where
        yield from ((each.name, each.where) for each in self.cables if point in (each.start, each.end))
