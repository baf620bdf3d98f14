"""`block`, `wedge` and `screw`: a book's few data, written out as points, members, supports and loads."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from sympy import S

from tutor.base.errors import Location, refuse
from tutor.base.units import COUPLE, LENGTH
from tutor.problem.model import Direction, Load, PointLoad
from tutor.problem.read.fields import Fields, Report, items, keyword, text_of
from tutor.problem.read.scope import Scope
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text
from tutor.problem.restraint_types import SURFACE_KEYS
from tutor.problem.roughness import Thread

BLOCK_KEYS = ("weight", "mass", "slope", *SURFACE_KEYS, "force", "direction")
WEDGE_KEYS = ("angle", "weight", "mass", *SURFACE_KEYS, "mu_wall", "mu_floor", "force")
SCREW_KEYS = ("radius", "diameter", "lead", "load", *SURFACE_KEYS, "couple")
_WRITTEN_OUT = ("points", "members", "supports", "connections")


def written_out(root: Node, report: Report) -> Node:
    """The file, with the keys that its short form stands for. Its own `loads` are kept."""
    if not isinstance(root, Pairs):
        return root
    keys = {keyword(key.text): (key, value) for key, value in root.pairs}
    if not (forms := [word for word in keys if word in _FORMS]):
        return root
    key, node = keys[forms[0]]
    if clash := [word for word in (*forms[1:], *_WRITTEN_OUT) if word in keys]:
        message = f"'{forms[0]}' stands for the whole structure, so '{clash[0]}' cannot be given too"
        raise refuse(message, keys[clash[0]][0].where, "keep one of them")
    own_keys, write = _FORMS[forms[0]]
    long_form = write(Fields(node, own_keys, f"a {forms[0]}", report))
    long_form["loads"] += items(keys["loads"][1]) if "loads" in keys else []
    kept = [pair for pair in root.pairs if keyword(pair[0].text) != "loads"]
    return Pairs(
        root.where, [*kept, *((Text(k, key.where), _tree(v, key.where)) for k, v in long_form.items())]
    )


def read_screw(node: Node | None, scope: Scope, report: Report) -> tuple[Thread, list[Load]] | None:
    """Its thread, and the push of its couple: each is read in its own units before they are divided."""
    if node is None:
        return None
    fields = Fields(node, SCREW_KEYS, "a screw", report)
    radius = scope.positive(_radius(fields), LENGTH, "a screw's radius")
    thread = Thread(radius, scope.positive(fields["lead"], LENGTH, "a screw's lead"))
    if "couple" not in fields:
        return thread, []
    thread = replace(thread, couple=scope.value(fields["couple"], COUPLE, is_load=True))
    return thread, [PointLoad("A", thread.push, Direction((S.One, S.Zero)), where=fields["couple"].where)]


def _tree(value: Any, where: Location) -> Node:
    if isinstance(value, str):
        return Text(value, where)
    if isinstance(value, list):
        return Items(where, [_tree(each, where) for each in value])
    if isinstance(value, Text | Items | Pairs):
        return value
    return Pairs(where, [(Text(key, where), _tree(each, where)) for key, each in value.items()])


def _within(pattern: str, node: Node) -> Text:
    """A value inside a formula, still at its own place in the file."""
    return Text(pattern.format(text_of(node, "a value")), node.where)


def _some(fields: Fields, *keys: str) -> dict[str, Node]:
    return {key: fields[key] for key in keys if key in fields}


def _weight(fields: Fields) -> dict[str, Node]:
    return _some(fields, "weight", "mass") or {"weight": fields.need("weight", "100")}


def _rough(fields: Fields, normal: object, own: str = "") -> dict[str, object]:
    """A contact. The key `own` may give it a coefficient other than `mu`."""
    if "friction" not in fields:
        fields.need("mu", "0.3")
    friction = {"mu": fields[own]} if own in fields else _some(fields, *SURFACE_KEYS)
    return {"type": "contact", "normal": normal, **friction}


def _square_to(slope: Node) -> list[Text]:
    return [_within("-sin({})", slope), _within("cos({})", slope)]


def _block(fields: Fields) -> dict[str, Any]:
    """The slope rises to the right. The force acts up the slope, unless it has a direction."""
    slope = fields.get("slope", Text("0", fields.where))
    loads = []
    if "force" in fields or "direction" in fields:
        force = fields.need("force", "P")
        is_directed = text_of(force, "a force").split()[-1].lower() in ("up", "down", "left", "right")
        along = {} if is_directed else {"direction": slope}
        loads.append({"at": "A", "force": force, **along, **_some(fields, "direction")})
    return {
        "points": {"A": ["0", "0"]},
        "members": [{"name": "block", "points": ["A"], "turns": "false", **_weight(fields)}],
        "supports": {"A": _rough(fields, _square_to(slope))},
        "loads": loads,
    }


def _wedge(fields: Fields) -> dict[str, Any]:
    """A wedge on a floor is driven to the left, under a block that stands against a wall."""
    angle = fields.need("angle", "10 deg")
    push = {"at": "D", "force": fields.get("force"), "direction": "left"}
    return {
        "points": {"A": ["0", "7"], "B": ["4", "2"], "C": ["4", "0"], "D": ["9.6", "1"]},
        "members": [
            {"name": "block", "points": ["A", "B"], "turns": "false", **_weight(fields)},
            {"name": "wedge", "points": ["B", "C", "D"], "turns": "false"},
        ],
        "supports": {"A": _rough(fields, "right", "mu_wall"), "C": _rough(fields, "up", "mu_floor")},
        "connections": {"B": {**_rough(fields, _square_to(angle)), "on": "block"}},
        "loads": [push] if "force" in fields else [],
    }


def _radius(fields: Fields) -> Node:
    if fields.one_of("radius", "diameter") == "diameter":
        return _within("({})/2", fields["diameter"])
    return fields.need("radius", "5 mm")


def _screw(fields: Fields) -> dict[str, Any]:
    """One turn of the thread is a slope. `read_screw` adds the push of the couple."""
    radius, lead = _radius(fields), fields.need("lead", "2 mm")
    loads = [{"at": "A", "force": fields.need("load", "5 kN"), "direction": "down"}]
    return {
        "points": {"A": ["0", "0"]},
        "members": [{"name": "load", "points": ["A"], "turns": "false"}],
        "supports": {"A": _rough(fields, [_within("-({})", lead), _within("2*pi*({})", radius)])},
        "loads": loads,
    }


_FORMS: Mapping[str, tuple[tuple[str, ...], Callable[[Fields], dict[str, Any]]]] = {
    "block": (BLOCK_KEYS, _block),
    "wedge": (WEDGE_KEYS, _wedge),
    "screw": (SCREW_KEYS, _screw),
}
