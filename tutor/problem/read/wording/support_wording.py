"""A support as a book describes it: a rough wall, a roller on an incline, a door's hinge."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from tutor.base.errors import refuse
from tutor.base.vectors import CLOSE
from tutor.problem.read.fields import TRUTH, keyword, our_word, text_of
from tutor.problem.read.keys.members import Assembly
from tutor.problem.read.yaml_tree import Node, Pairs, Text
from tutor.problem.restraint_types import SUPPORTS, SURFACE_KEYS, Forces, by_word

_SURFACE = re.compile(
    r"(?:(smooth|frictionless|rough)_?)?(?:(?:vertical|horizontal|inclined)_)?"
    r"(surface|contact|floor|ground|wall|incline|slope|ramp|plane|)"
)
_SLOPING = ("incline", "slope", "ramp", "plane")
_INCLINE_KEYS = ("incline", "inclination", "slope", "surface", "surface_angle", "incline_angle")
_OFF_VERTICAL = re.compile(r"(?<=left of |ight of )(?:the )?vertical$", re.IGNORECASE)
_ON_AN_INCLINE = re.compile(r"(.+?) on (?:an? )?(.+?) (?:incline|slope|ramp)", re.IGNORECASE)


class Described:
    """A support's keys, to be looked up and changed under their main spellings."""

    def __init__(self, node: Node) -> None:
        self.where = node.where
        short: list[tuple[Text, Node]] = [(Text("type", node.where), node)]
        self.pairs = list(node.pairs) if isinstance(node, Pairs) else short

    def get(self, *words: str) -> Node | None:
        return next((v for k, v in self.pairs if keyword(k.text) in words or our_word(k.text) in words), None)

    def drop(self, value: Node | None) -> None:
        self.pairs = [pair for pair in self.pairs if pair[1] is not value]

    def put(self, key: str, value: Node | str) -> None:
        old = self.get(key)
        self.drop(old)
        where = (old or self).where
        self.pairs.append((Text(key, where), Text(value, where) if isinstance(value, str) else value))

    @property
    def type(self) -> str:
        node = self.get("type")
        return keyword(node.text).removesuffix("_support") if isinstance(node, Text) else ""

    @property
    def node(self) -> Pairs:
        return Pairs(self.where, self.pairs)


def in_main_words(node: Node, point: str | None, assembly: Assembly, beside: Iterable[Node]) -> Node:
    """`beside` are the other supports of the same member. What is not recognised is left as it is."""
    support = Described(node)
    if support.get("type") is None and support.get(*SURFACE_KEYS):
        support.put("type", "face" if support.get("to") else "contact")
    if not support.type:
        return node
    is_plane = assembly.placement.dimensions == 2
    if isinstance(node, Text) and (parts := _ON_AN_INCLINE.fullmatch(node.text[:200])):
        support.put("type", parts[1])
        support.put("incline", parts[2])
    if support.type == "thrust_bearing":
        support.put("type", "bearing")
        support.put("thrust", "true")
    elif support.type == "hinge" and support.get("axis") and not is_plane:
        _hinge(support, [Described(each) for each in beside], assembly)
    elif support.type != "ground" and (surface := _SURFACE.fullmatch(support.type)):
        _surface(support, surface[1], surface[2], point, assembly)
    if is_plane and (incline := support.get(*_INCLINE_KEYS)) and not support.get("normal", "along"):
        _on_incline(support, incline, assembly)
    if isinstance(normal := support.get("normal"), Text):  # a surface pushes up, not down
        support.put("normal", _OFF_VERTICAL.sub("up", normal.text))
    return support.node


def _surface(
    support: Described, finish: str | None, name: str, point: str | None, assembly: Assembly
) -> None:
    written, has_friction = support.type.replace("_", " "), support.get(*SURFACE_KEYS) is not None
    where = (support.get("type") or support).where
    if finish == "rough" and not has_friction:
        fix = f"write '{{type: {written}, mu: 0.3}}'; to find it, 'mu: mu' and 'unknowns: [mu]'"
        raise refuse("a rough surface needs its coefficient of friction", where, fix)
    if not (finish or has_friction or name == "contact") and name == "wall":
        fix = "write 'fixed' if it is built in, or 'smooth wall' if it leans there"
        raise refuse("a wall may hold in several ways", where, fix)
    is_sloping = name in _SLOPING or "inclined" in written
    if is_sloping and (angle := support.get("angle")) and not support.get("normal", *_INCLINE_KEYS):
        support.drop(angle)
        support.put("incline", angle)
    support.put("type", "contact")
    is_wall = name == "wall" or "vertical" in written
    if support.get("normal", *_INCLINE_KEYS) or not (is_wall or is_sloping):
        return
    if is_sloping or (side := _side_of(point, assembly)) is None:
        mu = ", mu: 0.3" * has_friction
        way = "incline: 30 deg" if is_sloping and assembly.placement.dimensions == 2 else "normal: left"
        fix = f"write '{{type: contact, {way}{mu}}}'" + ", with the way that it pushes" * ("normal" in way)
        raise refuse(f"this {written} needs a direction", where, fix)
    support.put("normal", side)


def _side_of(point: str | None, assembly: Assembly) -> str | None:
    """A wall pushes toward the side that holds all that rests on it."""
    placement = assembly.placement
    if point is None or placement.dimensions == 3:
        return None
    here = placement.place(point)[0]
    runs = [placement.place(each)[0] - here for member in assembly.at(point) for each in member.points]
    sides = {"right" if run > 0 else "left" for run in runs if abs(run) > CLOSE}
    return sides.pop() if len(sides) == 1 else None


def _on_incline(support: Described, incline: Node, assembly: Assembly) -> None:
    """The surface is given as any direction is. What can only push does so from beneath."""
    placement, fitting = assembly.placement, by_word(SUPPORTS).get(support.type)
    if fitting is None or "normal" not in fitting.keys:
        return
    way = placement.direction(incline, is_line=True)
    run, rise = placement.numbers(way.vector)
    if fitting.forces == Forces.PUSH and abs(run) <= CLOSE * abs(rise):
        raise refuse("a vertical surface may push either way", incline.where, "write 'normal: left' or right")
    support.drop(incline)
    support.put("incline" if fitting.forces == Forces.PUSH else "along", incline)
    if way.angle is not None and run > 0 and rise > 0 and not re.search("right|x", text_of(incline, "it")):
        fix = f"write '{text_of(incline, 'an angle')} above right' to say so, or 'above left'"
        placement.scope.report.warn("this surface is taken to rise to the right", incline.where, fix)


def _hinge(support: Described, beside: Sequence[Described], assembly: Assembly) -> None:
    """As the books have it: hinges in line share a moment by their forces, and a lone one takes couples."""
    mates = [each for each in beside if re.search("hinge|bearing|ball|socket|pin", each.type)]
    if mates:
        support.put("type", "bearing")
        if not support.get("thrust") and not any(map(_takes_thrust, mates)):
            support.put("thrust", "true")
        return
    axis, thrust = support.get("axis") or support.node, support.get("thrust")
    shaft = assembly.placement.numbers(assembly.placement.direction(axis, is_line=True).vector)
    across = [letter for letter, part in zip("xyz", shaft, strict=True) if not part]
    if len(across) < 2:
        fix = "write 'resists: [Fx, Fy, Fz]', with two axes across it as 'couples'"
        raise refuse("a lone hinge that is along no axis needs its reactions listed", axis.where, fix)
    forces = across if thrust and not _takes_thrust(support) else list("xyz")
    for each in (axis, thrust, support.get("type")):
        support.drop(each)
    support.put("resists", ", ".join([*(f"F{each}" for each in forces), *(f"M{each}" for each in across)]))


def _takes_thrust(support: Described) -> bool:
    """Whether it is said to."""
    thrust = support.get("thrust")
    is_said = isinstance(thrust, Text) and TRUTH.get(thrust.text.lower(), False)
    return is_said or support.type == "thrust_bearing"
