"""A force at a pin or a support, as an exercise asks for it: `the components of the force at C on CDE`."""

from __future__ import annotations

import re
from collections.abc import Container

from tutor.problem.read.keys.members import Assembly

_WAY = "horizontal|vertical|[xyz]"
_PARTS = (
    rf"(?P<ways>(?:{_WAY})(?:-? and (?:{_WAY}))?)(?:[ -]components?(?: of)?)?|components? of"
    r"|(?P<size>magnitudes?|size|resultant)(?P<angle> and directions?)?(?: of)?|(?P<way>direction|angle) of"
)
_FORCE = r"(?:(?:support|pin|resultant) )?(?:reactions?(?: forces?)?|forces?)(?: acting| exerted)?"
_PLACE = r"(?:(?:support|pin|roller|hinge|joint|point)s? )?(?:at )?(?P<points>[\w']+(?: and [\w']+)*)"
_MEMBER = r"(?:member )?(?P<member>.+?)"
_FORMS = (
    rf"{_FORCE} (?:at|of|in|on|by|(?:supported|carried) by) {_PLACE}(?: (?:acting )?on {_MEMBER})?",
    rf"{_FORCE} on {_MEMBER} (?:at|by) {_PLACE}",
    rf"{_FORCE} (?:that |which )?{_PLACE} exerts? on {_MEMBER}",
    rf"{_PLACE}(?: on {_MEMBER})?",
)
_COUPLE = (
    r"(?:(?:reaction|support|fixing|fixed[ -]end) (?:moment|couple)|couple(?: moment)?|moment reaction)"
    rf" at {_PLACE}"
)


def forces_at_joints(text: str, assembly: Assembly, supports: Container[str]) -> list[str]:
    """The answer names; none unless every point and member in it is the file's."""
    text = re.sub(r"(?i)^and |\bthe ", "", text)
    if asked := re.fullmatch(_COUPLE, text, re.IGNORECASE):
        points = asked["points"].split(" and ")
        couples = ["M"] if assembly.placement.dimensions == 2 else ["Mx", "My", "Mz"]
        return [
            f"{point}.{each}" for point in points for each in couples if all(p in supports for p in points)
        ]
    for form in _FORMS:
        asked = re.fullmatch(rf"(?:(?:{_PARTS}) )?{form}", text, re.IGNORECASE)
        if asked is None:
            continue
        points, written = asked["points"].split(" and "), (asked["member"] or "").replace(" ", "-")
        member = assembly.find(written) if written else None
        if (member or not written) and all(p in assembly.placement.names or p in supports for p in points):
            on = f"@{member.name}" if member else ""
            return [f"{point}{part}{on}" for point in points for part in _parts(asked, assembly)]
    return []


def _parts(asked: re.Match[str], assembly: Assembly) -> list[str]:
    placement = assembly.placement
    if asked["ways"]:
        level = "xyz"[: placement.dimensions].replace(placement.up, "")
        axes = {"horizontal": level, "vertical": placement.up}
        ways = re.split("-? and ", asked["ways"].lower())
        return [f".{axis}" for way in ways for axis in axes.get(way, way)]
    if asked["angle"] and placement.dimensions == 3:  # there the components tell the direction
        return [".mag", ""]
    return [".mag"] * bool(asked["size"]) + [".angle"] * bool(asked["angle"] or asked["way"]) or [""]
