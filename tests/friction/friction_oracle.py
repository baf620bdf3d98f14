"""Random rough structures, and their limits by scipy. It shares no code with the tutor.

Each contact force is a positive mix of the edges of its friction cone. A face is a contact at each end.
"""

import itertools
import math
import random

import numpy as np
from scipy.optimize import linprog

SLOPES = [(0, 1), (1, 0), (-1, 0), (3, 4), (-3, 4), (-5, 12), (4, 3), (0, 1), (0, 1)]


def structure(seed):
    """Bodies in a row, each on the ground and touching the one before."""
    dice = random.Random(seed)
    points, bodies, contacts = {}, [], []
    places = iter(dice.sample([(x, y) for x in range(-6, 7) for y in range(-6, 7)], 40))

    def point(body, place=None):
        name = f"p{len(points)}"
        # No three of these are in line, so that no member is reordered or warned of.
        x, y = place or next(places)
        points[name] = (x, y) if place else (x + dice.randrange(1, 99) / 100, y + dice.randrange(1, 99) / 100)
        body["points"].append(name)
        return name

    for index in range(dice.choice([1, 1, 2, 2, 3])):
        body = {
            "name": f"body{index}",
            "points": [],
            "turns": dice.random() < 0.6,
            "weight": dice.randint(5, 50),
        }
        body["cg"] = point(body)
        for other in [None] * dice.choice([1, 2, 2, 3]) + bodies[-1:]:
            kind = dice.choice(["contact"] * 5 + ["face"] * 2 + ["collar"])
            at, normal = point(body), dice.choice(SLOPES)
            contact = {
                "type": kind,
                "at": at,
                "normal": normal,
                "mu": dice.choice([None, 0.2, 0.35, 0.5, 0.8]),
            }
            if kind == "face":
                x, y = points[at]
                contact["to"] = point(body, (round(x + normal[1], 2), round(y - normal[0], 2)))
            if other:
                other["points"].append(at)
            contacts.append(contact | {"on": body, "by": other})
        bodies.append(body)
    contacts[0]["mu"] = 0.3
    pushed = dice.choice(bodies)
    return points, bodies, contacts, (pushed, point(pushed), dice.choice(SLOPES))


def text_of(seed, force="P"):
    points, bodies, contacts, (_, at, way) = structure(seed)

    def written(contact):
        more = "".join(f", {key}: {contact[key]}" for key in ("mu", "to") if contact.get(key))
        kind = f"type: {contact['type']}, on: {contact['on']['name']}"
        return f"{contact['at']}: {{{kind}, normal: {list(contact['normal'])}{more}}}"

    members = (
        f"{{name: {b['name']}, points: [{', '.join(b['points'])}], weight: {b['weight']}, "
        f"cg: {b['cg']}, turns: {b['turns']}}}"
        for b in bodies
    )
    return "\n".join(
        [
            "unknowns: [P]\nfind: [P.min, P.max]" * (force == "P"),
            f"points: {{{', '.join(f'{name}: [{x:.2f}, {y:.2f}]' for name, (x, y) in points.items())}}}",
            f"members: [{', '.join(members)}]",
            f"supports: {{{', '.join(written(each) for each in contacts if not each['by'])}}}",
            f"connections: {{{', '.join(written(each) for each in contacts if each['by'])}}}",
            f"loads: [{{at: {at}, force: {force}, direction: {list(way)}}}]",
        ]
    )


def stretches(seed):
    """The least and greatest P for each choice of the collars' sides in which it can hold."""
    points, bodies, contacts, (pushed, at, way) = structure(seed)

    def wrench(body, point, force):
        column, (x, y) = np.zeros(3 * len(bodies)), points[point]
        if body is not None:
            row = 3 * bodies.index(body)
            column[row : row + 3] = force[0], force[1], (x * force[1] - y * force[0]) * body["turns"]
        return column

    weights = sum(wrench(body, body["cg"], (0, -body["weight"])) for body in bodies)
    found = []
    for sides in itertools.product(*([1, -1] if each["type"] == "collar" else [1] for each in contacts)):
        columns = [wrench(pushed, at, np.array(way) / math.hypot(*way))]
        for side, each in zip(sides, contacts, strict=True):
            (a, b), mu = each["normal"], each["mu"] or 0
            for point, lean in itertools.product(filter(None, (each["at"], each.get("to"))), (mu, -mu)):
                edge = side * a + lean * b, side * b - lean * a
                columns.append(wrench(each["on"], point, edge) - wrench(each["by"], point, edge))
        given = {
            "A_eq": np.array(columns).T,
            "b_eq": -weights,
            "bounds": [(None, None)] + [(0, None)] * (len(columns) - 1),
        }
        if linprog(np.zeros(len(columns)), **given).status == 0:
            ends = [linprog([sign] + [0] * (len(columns) - 1), **given) for sign in (1, -1)]
            found.append(
                [
                    end.x[0] if end.status == 0 else -sign * math.inf
                    for sign, end in zip((1, -1), ends, strict=True)
                ]
            )
    return found
