"""What an exercise asks in its own words: `the shear at C`, `V_C`, `maximum moment`, `least P`."""

from __future__ import annotations

import re
from collections.abc import Container, Mapping

from tutor.base.parsing.tokens import letter_name
from tutor.problem.model import MemberKind, Restraint
from tutor.problem.read.keys.members import Assembly

_EFFECTS = {
    "axial": r"(?:normal|axial)(?: force)?|n",
    "shear": r"shear(?:ing)?(?: force)?|v",
    "moment": r"(?:bending[ -])?moment|m",
}
_EFFECT = "|".join(_EFFECTS.values())
_AND = r"(?:,? and |, | & |/)"
_SEVERAL = rf"(?:internal )?((?:{_EFFECT})(?:{_AND}(?:{_EFFECT})){{0,2}})"
_POINT = r"(?:the )?(?:points? |sections? )?([\w']+(?: and [\w']+)*)"
_GREATEST = "max(?:imum)?|largest|greatest"
_LEAST = "min(?:imum)?|smallest|least"


def _matched(pattern: str, text: str) -> re.Match[str] | None:
    return re.fullmatch(rf"(?:and )?(?:the )?(?:{pattern})", text, re.IGNORECASE)


def _effects(words: str) -> list[str]:
    parts = re.split(_AND, words.lower())
    return [name for part in parts for name, form in _EFFECTS.items() if re.fullmatch(form, part)]


def points_cut_at(text: str) -> tuple[list[str], list[str]]:
    """The points and the effects in `V_C`, `shear and moment at C` or `internal forces at C and D`."""
    if symbol := re.fullmatch(r"([NVM])_?([\w']+)", text):
        return [symbol[2]], _effects(symbol[1])
    if asked := _matched(rf"{_SEVERAL} at {_POINT}", text):
        return asked[2].split(" and "), _effects(asked[1])
    if asked := _matched(rf"internal (?:forces?|loadings?|loads|actions) at {_POINT}", text):
        return asked[1].split(" and "), list(_EFFECTS)
    return [], []


def is_bare_effect(text: str) -> bool:
    """Whether it is `normal force` or `V`, which a comma may have parted from its place."""
    return _matched(rf"(?:internal )?(?:{_EFFECT})", text) is not None


class AskedInWords:
    """`unknowns` are the names that have a least and a greatest value."""

    def __init__(
        self, assembly: Assembly, supports: Mapping[str, Restraint], unknowns: Container[str]
    ) -> None:
        self.assembly, self.supports, self.unknowns = assembly, supports, unknowns

    def names(self, text: str) -> list[str]:
        """The answer names that it stands for; none if it is not recognised."""
        if len(text) > 200:
            return []
        if _matched(rf"(?:{_SEVERAL}[ -])?diagrams?|(?:[sb][fm]d(?:{_AND})?){{1,2}}|[nvm]\(x\)", text):
            return ["diagrams"]
        if _matched("zero[ -]force members?", text):
            return ["zero"]
        if asked := _matched(rf"friction(?:al)?(?: force)? at {_POINT}", text):
            return [f"{point}.friction" for point in asked[1].split(" and ")]
        return self._limit(text) or self._peak(text) or self._inside(text) or self._at_a_joint(text)

    def _at_a_joint(self, text: str) -> list[str]:
        if " " not in text:
            return []
        from tutor.problem.read.wording.joint_forces import forces_at_joints

        return forces_at_joints(text, self.assembly, self.supports)

    def _limit(self, text: str) -> list[str]:
        for bound, words in (("max", _GREATEST), ("min", _LEAST)):
            asked = _matched(rf"(?:{words}) (?:value of |force |load |angle )?(\S+)|(\S+?)[_ ]?{bound}", text)
            if asked and (name := letter_name(asked[1] or asked[2])) in self.unknowns:
                return [f"{name}.{bound}"]
        return []

    def _peak(self, text: str) -> list[str]:
        """The greatest in size may be of either sign, so both are given."""
        asked = _matched(rf"(?:absolute )?(?:{_GREATEST}) (?:absolute )?{_SEVERAL}|([nvm])_?max", text)
        if not asked:
            return []
        bars = [each.name for each in self.assembly.members.values() if each.kind == MemberKind.BAR]
        if len(bars) != 1:
            return ["diagrams"]
        effects = _effects(asked[1] or asked[2])
        return [f"{bars[0]}.{effect}.{bound}" for effect in effects for bound in ("max", "min")]

    def _inside(self, text: str) -> list[str]:
        points, effects = points_cut_at(text)
        if not all(point in self.assembly.placement.names or point in self.supports for point in points):
            return []
        is_symbol = " " not in text
        is_said_inside = re.search("internal|bending|axial|shear", text.lower()) or effects[1:]
        found: list[str] = []
        for point in points:
            support = None if is_said_inside else self.supports.get(point)
            if support is None:
                found += (f"{point}.{effect}" for effect in effects)
            elif effects == ["moment"]:
                is_passed = any(point in each.points[1:-1] for each in self.assembly.at(point))
                found.append(f"{point}.moment" if is_passed and not support.couples else f"{point}.M")
            elif effects == ["axial"] and not is_symbol:
                found.append(f"{point}.normal" if support.pushes_only else point)
            else:  # N_A is a reaction, and V_A is the vertical one in many books
                return []
        return found
