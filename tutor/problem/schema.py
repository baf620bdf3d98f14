"""A JSON Schema of the problem file, with which an editor completes keys and marks misspelt ones.

It describes files in the main spelling. The reader accepts more, and checks much that a schema cannot.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from tutor.base import limits
from tutor.base.units import FORCE, LENGTH, units_of
from tutor.problem.read.friction.short_forms import BLOCK_KEYS, SCREW_KEYS, WEDGE_KEYS
from tutor.problem.read.keys.loads import PER
from tutor.problem.read.keys.members import KINDS, SHAPES
from tutor.problem.read.reader import FORMAT
from tutor.problem.restraint_types import CONNECTIONS, SUPPORTS, by_word

Schema = dict[str, Any]

_TEXT: Schema = {"type": ["string", "number"]}
_TRUTH: Schema = {"enum": [True, False, "true", "false"]}


def json_schema() -> Schema:
    """The schema, as data for `json.dumps`."""
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A problem file of statics-tutor",
        **_keys(
            format=_about("The version of the file format.", {"enum": [FORMAT, str(FORMAT)]}),
            title=_about("The problem's title."),
            statement=_about("The problem in words. {P} shows the given value P."),
            source=_about("Where the data is from."),
            topic=_about("What the problem practises."),
            difficulty=_about("How hard the problem is."),
            units=_about(
                "The units of bare numbers and of answers.",
                _keys(length=_suggested(units_of(LENGTH)), force=_suggested(units_of(FORCE))),
            ),
            given=_about("Named values, as {W: 9.81 kN, h: 2*a}.", _named(_ref("value"))),
            symbols=_about(
                "Letters that stay letters: [P, a], or {a: 3} with values for the sketch.",
                _either(_list(_TEXT), _named(_either(_ref("value"), {"type": "null"}))),
            ),
            unknowns=_about(
                "Load sizes to solve for, as [Q, M]; or a dimension with its range, as {x: [0, 6]}.",
                _either(_list(_TEXT), _named({"enum": [None, ""]}, _list(_ref("value"), 2, 2))),
            ),
            points=_about("Each point's coordinates, or how it is placed.", _named(_ref("point"))),
            beam=_about(
                "A straight beam's length. Supports and loads then go by their distance from its left end.",
                _either(
                    _ref("value"),
                    _keys(
                        "length",
                        length=_ref("value"),
                        points=_named(_ref("value")),
                        hinges=_list(_ref("value")),
                        weight=_ref("value"),
                        mass=_ref("value"),
                    ),
                ),
            ),
            members=_about("Rigid members, named by their points.", _list(_ref("member"), 0, limits.MEMBERS)),
            supports=_about("The support at each point.", _named(_ref("support"), _list(_ref("support"), 1))),
            connections=_about(
                "What replaces the pin at a shared point.",
                _named(_ref("connection"), _list(_ref("connection"))),
            ),
            pulleys=_about(
                "The pulley at each point.",
                _named(_keys(radius=_ref("value"), diameter=_ref("value"), **_grip()), _TEXT),
            ),
            cables=_about(
                "Straight cables, as AD; or those that run round pulleys.",
                _list(_either(_TEXT, _ref("cable"))),
            ),
            deck=_about("The joints that carry the floor, in order.", _list(_TEXT, 2)),
            loads=_ref("loads"),
            **_short_forms(),
            up=_about("The vertical axis, in space.", {"enum": ["y", "z"]}),
            symmetric=_about("Two like parts share a load equally.", _TRUTH),
            require=_about("Conditions on answers, as 'A.y = 2*B.y'.", _either(_TEXT, _list(_TEXT))),
            method=_about("For a truss, or for diagrams.", {"enum": ["auto", "joints", "sections", "areas"]}),
            cases=_about("Named loadings of the one structure.", _named(_ref("loads"), _ref("case"))),
            find=_about("The answers that are asked for: AB, C.y, C@BCD, all.", _either(_TEXT, _list(_TEXT))),
            expect=_ref("expect"),
            plan=_about("The route that the solution takes.", _list(_either(_TEXT, _ref("step")))),
            **{"$schema": _about("Where an editor finds this schema.")},
        ),
        "anyOf": [{"required": [key]} for key in ("points", "beam", *_short_forms())],
        "definitions": _definitions(),
    }


def _definitions() -> dict[str, Schema]:
    value, direction, vector = _ref("value"), _ref("direction"), _ref("vector")
    line = {"type": "array", "items": [_TEXT, direction], "minItems": 2, "maxItems": 2}
    count = _about("How many alike stand side by side.", {"type": ["integer", "string"], "minimum": 1})
    restraint = {
        "on": _about("The member that it acts on."),
        "normal": _about("The direction of its force.", direction),
        "along": _about("The direction in which it slides freely.", direction),
        "resists": _about("What it carries.", _list({"enum": ["Fx", "Fy", "Fz", "M", "Mx", "My", "Mz"]})),
        "couples": _about("In space, the axes of the couples that it carries.", _list(direction, 1, 3)),
        "to": _about("The other end of a face."),
        "axle": _axle(),
        **_roughness(),
    }
    support_type, connection_type = {"enum": list(by_word(SUPPORTS))}, {"enum": list(by_word(CONNECTIONS))}
    return {
        "value": _about(
            "A number or an expression, with an optional unit last: 3/4, 250 mm, 2*a*cos(theta)."
        ),
        "vector": _list(value, 2, 3),
        "direction": _about(
            "A word, an axis, an angle from +x, a slope such as [3, -4], or A->B.",
            _either(_suggested(["up", "down", "left", "right", "x", "-x", "y", "-y", "z", "-z"]), vector),
        ),
        "point": _either(
            vector,
            {"type": "string", "pattern": ","},
            _keys(
                **{"from": _about("The point that this one is measured from.")},
                by=_about("The offset.", vector),
                length=_about("The distance.", value),
                direction=direction,
                line=_about("The line that it lies on: [A, right].", line),
                between=_about("The two points that it lies between.", _list(_TEXT, 2, 2)),
                at=_about("The fraction of the way between them.", value),
                distances=_about("Its distances from two points.", _named(value)),
                intersection=_about("Two lines: [[A, 30 deg], [B, up]].", _list(line, 2, 2)),
                tangent_from=_about("The point that the tangent comes from."),
                circle=_about("The circle's centre and radius.", _list(_TEXT, 2, 2)),
                near=_about("Picks the nearer of two solutions.", _either(vector, _TEXT)),
            ),
        ),
        "member": _either(
            _TEXT,
            _list(_TEXT, 1),
            _keys(
                name=_about("A name, or its points spelled out."),
                points=_about(
                    "The points that it passes through, in order.", _either(_list(_TEXT, 1), _TEXT)
                ),
                kind={"enum": list(KINDS)},
                weight=_about("Total, or per length.", value),
                mass=_about("Total, or per length.", value),
                cg=_about("The point where its weight acts."),
                force=_about("A known axial force: 12 T, 5 C.", value),
                stiffness=_about("A spring's force per length.", value),
                free_length=_about("A spring's length with no force.", value),
                count=count,
                turns=_about(
                    "False for a block whose size is not given.", {"enum": [True, False, "true", "false"]}
                ),
                shape=_about("How it is drawn.", {"enum": list(SHAPES)}),
            ),
        ),
        "support": _either(
            support_type,
            _keys(
                "type",
                type={"enum": ["cable", "rope", "wire", "cord", "chain", "link", "spring"]},
                to=_about("Its far end: a point, or coordinates.", _either(_TEXT, vector)),
                direction=_about("The way to its far end.", direction),
                **dict.fromkeys(("length", "stiffness", "free_length"), value),
                name=_about("The name of its force."),
                on=_about("The member that it holds, in place of the pin."),
                count=count,
            ),
            _keys(
                type=support_type,
                count=count,
                name=_about("For one of several at a point, the name of its answers."),
                incline=_about("The direction of the surface that it rests on.", direction),
                axis=_about("The direction of a bearing's shaft.", direction),
                thrust=_about("Whether a bearing holds its shaft lengthwise too.", _TRUTH),
                **restraint,
            ),
        ),
        "connection": _keys(
            type=connection_type,
            arm=_about("A universal joint's arm that the yoke of the member 'on' holds.", direction),
            **restraint,
        ),
        "cable": _keys(
            "path",
            name=_about("The name of its tension."),
            path=_about("A point, pulleys as 'F cw', then a point or a direction.", _list(direction, 2)),
            force=_about("Its tension.", value),
            weight=_about("The weight that hangs from it.", value),
            ends=_about("The pull at each end: a force, a mass, or unknown.", _list(value, 2, 2)),
            mass=_about("The mass that hangs from it.", value),
        ),
        "load": _keys(
            at=_about(
                "The point where it acts, or several; on a beam, the distance.",
                _either(value, _list(value, 1)),
            ),
            name=_about("A note for the author."),
            weight=_about("A force that acts down.", value),
            on=_about("The member that it acts on, or several.", _either(_TEXT, _list(_TEXT, 1))),
            deck=_about("Its horizontal distance from the first deck joint.", value),
            force=_about(
                "A size with a direction, as '2000 lb down'; or components.", _either(value, vector)
            ),
            mass=_about("A mass, whose weight is the load.", value),
            couple=_about("A size with cw or ccw; in space, also components.", _either(value, vector)),
            direction=direction,
            **{"from": _about("Where a distributed load starts.")},
            to=_about("Where a distributed load ends."),
            intensity=_about("Force per length, or that at both ends.", _either(value, _list(value, 2, 2))),
            distance=_about("The letter for the distance from 'from', in a formula.", {"type": "string"}),
            per=_about("What the intensity is measured along.", {"enum": list(PER)}),
        ),
        "loads": _about(
            "Forces, masses, couples and distributed loads.", _list(_ref("load"), 0, limits.LOADS)
        ),
        "expect": _about("Answers to compare with, as {AB: 1500 T, C.y: -7000}.", _named(value)),
        "case": _keys(loads=_ref("loads"), given=_named(value), expect=_ref("expect")),
        "step": _keys(
            "body",
            body=_about("whole, joint A, member BCD, or cut FH GH GI keep L."),
            sums=_about("The sums to write, as [M C, Fy].", _list(_TEXT)),
            remark=_about("A sentence for the reader."),
        ),
    }


def _roughness() -> dict[str, Schema]:
    return {
        "mu": _about("The coefficient of static friction."),
        "mu_k": _about("The coefficient of kinetic friction."),
        "friction": _about("Another word for mu."),
    }


def _axle() -> Schema:
    return _about(
        "The pin's radius, and its friction.", _keys("radius", radius=_ref("value"), **_roughness())
    )


def _grip() -> dict[str, Schema]:
    wraps, on = _about("Whole turns of the cable."), _about("The member that it is part of.")
    return {**_roughness(), "wraps": wraps, "on": on, "axle": _axle()}


def _short_forms() -> dict[str, Schema]:
    forms = {
        "block": ("A block on a slope that rises to the right.", BLOCK_KEYS),
        "wedge": ("A wedge under a block that a wall guides.", WEDGE_KEYS),
        "screw": ("A screw with a square thread.", SCREW_KEYS),
    }
    return {
        name: _about(
            about, _keys(**{key: _ref("direction" if key == "direction" else "value") for key in keys})
        )
        for name, (about, keys) in forms.items()
    }


def _ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def _about(description: str, schema: Schema = _TEXT) -> Schema:
    # Draft 7 ignores whatever stands beside a $ref.
    return {"description": description, **({"allOf": [schema]} if "$ref" in schema else schema)}


def _either(*schemas: Schema) -> Schema:
    return schemas[0] if len(schemas) == 1 else {"anyOf": list(schemas)}


def _suggested(words: Iterable[str]) -> Schema:
    return _either({"enum": list(words)}, _TEXT)


def _list(item: Schema, least: int = 0, most: int | None = None) -> Schema:
    return {"type": "array", "items": item, "minItems": least, **({} if most is None else {"maxItems": most})}


def _named(*values: Schema) -> Schema:
    return {"type": "object", "additionalProperties": _either(*values)}


def _keys(*required: str, **properties: Schema) -> Schema:
    return {
        "type": "object",
        "properties": properties,
        "required": list(required),
        "additionalProperties": False,
    }
