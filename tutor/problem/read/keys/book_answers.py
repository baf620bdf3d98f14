"""Answers as the back of a book gives them: `R_A`, `M_A`, `T_AB`, and a reaction as one size."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Sequence
from dataclasses import replace

from sympy import Expr, sqrt

from tutor.base.units import FORCE
from tutor.base.vectors import dot
from tutor.problem.model import Cable, Direction, Expectation, MemberKind, Mention, Restraint
from tutor.problem.read.fields import components, text_of
from tutor.problem.read.keys.members import Assembly
from tutor.problem.read.yaml_tree import Node, Text

# Most files need neither pattern, so they are compiled when used.
_ASKING = (
    r"(?i)^(?:the )?(?:(?:(?:support )?reactions?|(?:pin )?forces?) at (?:the )?"
    r"(?:(?:support|pin|roller|hinge)s? )?"
    r"|(?:stretch|extension|elongation|(?:free|unstretched) length) (?:of|in) (?:the )?(?:spring )?"
    r"|(?:forces? (?:on|in) (?:the )?)?(?:support|pin|hinge)s? (?:at )?"
    r"|(?:all )?(?:the )?(?:components of (?:all )?(?:the )?)?"
    r"forces? (?:acting |exerted )?on (?:the )?(?:members? )?"
    r"|members? |reactions? "
    r"|(?:forces?|tensions?) in (?:the )?(?:(?:member|bar|link|cable|wire|cord|rope|spring)s? )?)(?=\S)"
)
_INSIDE = {"N": "axial", "V": "shear", "M": "moment"}
_EVERY_MEMBER = (
    *("members", "member forces", "bar forces", "forces in all members", "force in each member"),
    *("forces in the members", "force in every member"),
)
_EVERY_CABLE = (
    r"(?i)(?:all )?(?:the )?(?:max(?:imum)? |greatest |largest )?(?:(?:cable |rope )?tensions?|cables)"
    r"(?: in (?:each|every|all|all the|the) (?:cable|rope|cord|wire|chain|segment)s?)?|T_?max"
)
_OF_A_SPRING = "stretch|extension|elongation|compression|deformation|(?:free|unstretched)[_ ]length"
_EVERY_SPRING = (
    rf"(?i)(?:the )?(?:(?:spring )?(?:{_OF_A_SPRING})|spring forces?|springs?"
    rf"|(?:{_OF_A_SPRING}|forces?|tension) (?:of|in) (?:the |each )?springs?)"
)
_Part = tuple[str, Expr | None, str]  # a part of a reaction, its value, and how that was written


class BookAnswers:
    """`taken` are the names of unknowns and cables, which stay as they are."""

    def __init__(
        self,
        assembly: Assembly,
        supports: Sequence[Restraint],
        cables: Sequence[Cable],
        taken: Container[str],
        connections: Sequence[Restraint],
    ) -> None:
        self.connections = connections
        self.assembly, self.placement, self.taken = assembly, assembly.placement, taken
        self.supports = {support.label: support for support in supports}
        self.routed = [each.name for each in cables]
        straight = [(each.name, (each.start, each.end)) for each in cables if not each.wraps]
        self.cables = {f"{a}{b}": name for name, ends in straight for a, b in (ends, ends[::-1])}

    def named(self, mention: Mention) -> Mention:
        """Under its answer name, where it is a book's symbol and can be nothing else."""
        text = mention.text
        if " " in text and (joined := self._joined(text)):
            return replace(mention, text=joined)
        if self._is_own(text):
            return mention
        if cable := self.cables.get(re.sub("^[FT]_", "", text)):
            return replace(mention, text=cable)
        symbol = re.fullmatch(r"([FTRNMV])_?(.+)", text)
        if symbol and symbol[1] in "FT" and (member := self.assembly.find(symbol[2])):
            return mention if text.startswith("F_") else replace(mention, text=member.name)
        if symbol and symbol[2] not in self.supports and self.assembly.at(symbol[2]) and symbol[1] in _INSIDE:
            return replace(mention, text=f"{symbol[2]}.{_INSIDE[symbol[1]]}")
        return self._as_a_reaction(mention, symbol)

    def _joined(self, text: str) -> str | None:
        """With the hyphens that stand for spaces in a name of the file's own: `C.x@upper handle`."""
        joined = text.replace(" ", "-")
        owners = (self.assembly.members, self.supports, self.taken)
        names = (each for each in re.split("[.@]", joined) if each not in re.split("[.@]", text))
        return joined if all(any(name in owner for owner in owners) for name in names) else None

    def _as_a_reaction(self, mention: Mention, symbol: re.Match[str] | None) -> Mention:
        readings = [
            ("", mention.text),
            *([(symbol[1], symbol[2])] if symbol and symbol[1] not in "TV" else []),
        ]
        for letter, rest in readings:
            place, axis = rest[:-1].rstrip("_."), rest[-1]
            if axis in "xyz"[: 3 if letter == "M" else self.placement.dimensions] and place in self.supports:
                part = axis if letter != "M" else "M" + axis * (self.placement.dimensions == 3)
                return replace(mention, text=f"{place}.{part}")
            if letter and rest in self.supports:
                return replace(mention, text=f"{rest}.M" if letter == "M" else rest)
        return mention

    def all_named(self, mentions: Iterable[Mention]) -> tuple[Mention, ...]:
        """For `find`, which may also ask in words: `all members`, `support reactions`."""
        found = []
        for mention in self._rejoined(mentions):
            words = "" if self._is_own(mention.text) else re.sub("^(all )?(the )?", "", mention.text.lower())
            if words in _EVERY_MEMBER:
                found += [replace(mention, text=name) for name in self.assembly.members]
            elif words in ("reactions", "support reactions", "reaction forces"):
                found.append(replace(mention, text="reactions"))
            elif words and (names := self._in_words(mention.text)):
                found += [replace(mention, text=name) for name in names]
            else:
                found += map(self.named, self._listed(mention))
        return tuple(found)

    def _rejoined(self, mentions: Iterable[Mention]) -> list[Mention]:
        """The commas in `normal force, shear and moment at C` do not part answers."""
        found: list[Mention] = []
        for mention in mentions:
            if found and (more := self._more_places(found[-1].text, mention.text)):
                found[-1] = replace(found[-1], text=" and ".join([found[-1].text, *more]))
                continue
            found.append(mention)
            while found[1:] and " " in mention.text and (whole := self._as_one(*found[-2:])):
                found[-2:] = [whole]
        return found

    def _more_places(self, before: str, text: str) -> list[str]:
        """After `shear at C`, points at which no support or other member could be meant."""
        if " " not in before or self._is_own(before):
            return []
        from tutor.problem.read.wording.asked_in_words import points_cut_at

        points, meeting = text.removeprefix("and ").split(" and "), self.assembly.meeting
        are_inside = all(len(meeting.get(each, ())) == 1 and each not in self.supports for each in points)
        return points if are_inside and points_cut_at(before)[1] else []

    def _as_one(self, first: Mention, rest: Mention) -> Mention | None:
        from tutor.problem.read.wording.asked_in_words import is_bare_effect

        if self._is_own(first.text) or self._is_own(rest.text) or not is_bare_effect(first.text):
            return None
        comma = ", " if self._in_words(f"{first.text}, {rest.text}") else " and "
        text = first.text + comma + rest.text
        return replace(first, text=text) if self._in_words(text) else None

    def _in_words(self, text: str) -> list[str]:
        members = self.assembly.members.values()
        if re.fullmatch(_EVERY_CABLE, text) and not self._may_be_another_greatest(text):
            return [*(each.name for each in members if each.kind == MemberKind.CABLE), *self.routed]
        if springs := [each.name for each in members if each.kind == MemberKind.SPRING]:
            if re.fullmatch(_EVERY_SPRING, text):
                return springs
            asked = re.fullmatch(rf"(.+)\.(?:{_OF_A_SPRING})", text)  # the page gives these with the force
            if asked and (spring := self.assembly.find(asked[1])) and spring.name in springs:
                return [spring.name]
        from tutor.problem.read.wording.asked_in_words import AskedInWords

        return AskedInWords(self.assembly, self.supports, self.taken).names(text) or self._by_kind(text)

    def _by_kind(self, text: str) -> list[str]:
        if len(text) > 200 or not re.search("(?i)force|reaction|friction", text):
            return []
        from tutor.problem.read.wording.joints_by_kind import forces_by_kind

        return forces_by_kind(text, self.assembly, list(self.supports.values()), self.connections)

    def _may_be_another_greatest(self, text: str) -> bool:
        """The greatest tension may be the limit of an unknown, or be in a bar."""
        bars = (m for m in self.assembly.members.values() if m.kind == MemberKind.BAR and len(m.points) == 2)
        has_others = bool(self.placement.scope.unknowns) or "T" in self.taken or any(bars)
        return has_others and bool(re.search("(?i)max|est ", text))

    def _listed(self, mention: Mention) -> list[Mention]:
        """The names in `reactions at A and E`, `the force in member BC` or `CD and DE`."""
        text = mention.text
        if self._is_own(text):
            return [mention]
        names = re.sub(_ASKING, "", text).removeprefix("and ").split(" and ")
        return [replace(mention, text=name) for name in names] if all(names) else [mention]

    def _is_own(self, text: str) -> bool:
        is_place = text.partition(".")[0] in self.placement.names or text.partition(".")[0] in self.supports
        folded = (self.assembly.find(each) for each in (text, text.upper(), text.lower()))
        return is_place or text in self.taken or any(folded) or text.replace(" ", "-") in self.taken

    def whole_reaction(self, name: Mention, node: Node) -> list[Expectation] | None:
        """`B: 246`, `B: 246 up`, `B: 246 at 60 deg` or `B: [3, 4]`; None for the name of anything else."""
        support = self.supports.get(name.text)
        if support is None or name.text in self.taken or name.text in self.assembly.members:
            return None
        return [
            Expectation(replace(name, text=f"{name.text}.{part}"), value, shown)
            for part, value, shown in self._parts(support, node)
        ]

    def _parts(self, support: Restraint, node: Node) -> Iterable[_Part]:
        placement, scope = self.placement, self.placement.scope
        size, after = placement.size_and_direction(node) if isinstance(node, Text) else (None, None)
        if size is None or (after is None and components(node)):
            shown = (text_of(each, "a value") for each in components(node) or ())
            return zip("xyz", placement.vector(node, FORCE), shown, strict=False)
        written = text_of(node, "an expected answer")
        if written.lower() == "indeterminate":
            return [("mag", None, written)]
        value = scope.value(size, FORCE)
        if after is not None:
            return self._along(placement.direction(after), value, written)
        if len(support.forces) == 1 and scope.number(value) < 0:
            return self._along(support.forces[0], value, written)
        return [("mag", value, written)]

    def _along(self, way: Direction, size: Expr, shown: str) -> list[_Part]:
        if way.angle is not None and self.placement.dimensions == 2 and self.placement.scope.number(size) > 0:
            return [("mag", size, shown), ("angle", way.angle, shown)]
        length = sqrt(dot(way.vector, way.vector))
        return [(axis, size * each / length, shown) for axis, each in zip("xyz", way.vector, strict=False)]
