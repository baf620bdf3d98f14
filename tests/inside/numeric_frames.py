"""Seeded beams and frames, and a numpy solver for them that shares no code with the tutor."""

import json
import random
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

NODES, WEIGHTS = np.polynomial.legendre.leggauss(24)
WAYS = {"down": (0, -1), "up": (0, 1), "right": (1, 0), "[3, -4]": (0.6, -0.8)}
FORMULAS = {
    "2*s^2": lambda s: 2 * s**2,
    "5 - s^3/8": lambda s: 5 - s**3 / 8,
    "4*sin(pi*s/6)": lambda s: 4 * np.sin(np.pi * s / 6),
}


def cross(a, b):
    return a[0] * b[1] - a[1] * b[0]


@dataclass
class Frame:
    """A chain of members, each with its points from left to right."""

    points: dict
    members: list
    supports: dict
    loads: list = field(default_factory=list)
    weights: dict = field(default_factory=dict)
    backwards: bool = False

    def text(self):
        members = [
            {"name": m, "points": list(m[::-1] if self.backwards else m)}
            | ({"weight": f"{self.weights[m]} kN/m"} if m in self.weights else {})
            for m in self.members
        ]
        file = {"units": "m, kN", "points": self.points, "members": members, "supports": self.supports}
        return json.dumps(file | {"loads": self.loads, "find": ["diagrams"]})

    def at(self, point):
        return np.array(self.points[point], float)

    def distances(self, member):
        steps = [np.linalg.norm(self.at(b) - self.at(a)) for a, b in pairwise(member)]
        return dict(zip(member, np.cumsum([0, *steps]), strict=True))

    def place(self, member, x):
        """With the unit vector along the member there."""
        far = self.distances(member)
        a, b = next(pair for pair in pairwise(member) if x <= far[pair[1]] + 1e-12)
        along = (self.at(b) - self.at(a)) / (far[b] - far[a])
        return self.at(a) + along * (x - far[a]), along

    def applied(self, member, x):
        """The force, and its moment about the origin, of the loads on a member before the distance x."""
        total, far = np.zeros(3), self.distances(member)
        loads = [load for load in self.loads if load["on"] == member]
        for a, b in pairwise(member) if member in self.weights else ():
            loads.append({"from": a, "to": b, "intensity": self.weights[member], "direction": "down"})
        for load in loads:
            if "intensity" in load:
                total += self._spread(member, load, x)
            elif far[load["at"]] < x and "couple" in load:
                total[2] += float(load["couple"].split()[0])
            elif far[load["at"]] < x:
                force = load["force"] * np.array(WAYS[load["direction"]])
                total += [*force, cross(self.at(load["at"]), force)]
        return total

    def _spread(self, member, load, x):
        start, end = (self.distances(member)[load[key]] for key in ("from", "to"))
        low, high, total = min(start, end), min(max(start, end), x), np.zeros(3)
        for node, weight in zip(NODES, WEIGHTS, strict=True) if high > low else ():
            here = low + (high - low) * (node + 1) / 2
            place, along = self.place(member, here)
            size, gone = load["intensity"], abs(here - start)
            if isinstance(size, list):
                size = size[0] + (size[1] - size[0]) * gone / abs(end - start)
            elif isinstance(size, str):
                size = FORMULAS[size](gone)
            size *= abs(along[0]) if load.get("per") == "horizontal" else 1
            force = size * weight * (high - low) / 2 * np.array(WAYS[load["direction"]])
            total += [*force, cross(place, force)]
        return total

    def unknowns(self):
        """Each as its unit wrench, its point, and its sign on each member that it acts on."""
        for point, kind in self.supports.items():
            member = next(m for m in self.members if point in m)
            for way in {"pin": (0, 1), "roller": (1,), "fixed": (0, 1, 2)}[kind]:
                yield self._unit(point, way), point, {member: 1}
        for first, second in pairwise(self.members):
            yield from ((self._unit(second[0], way), second[0], {first: 1, second: -1}) for way in (0, 1))

    def _unit(self, point, way):
        wrench = np.eye(3)[way]
        wrench[2] += cross(self.at(point), wrench[:2])
        return wrench

    def solver(self):
        """A function of a member and a distance, which gives N, V and M."""
        unknowns = list(self.unknowns())
        matrix = np.array([np.concatenate([w * on.get(m, 0) for m in self.members]) for w, _, on in unknowns])
        sizes = np.linalg.solve(matrix.T, -np.concatenate([self.applied(m, 1e9) for m in self.members]))

        def inside(member, x):
            total, far = self.applied(member, x), self.distances(member)
            for size, (wrench, point, on) in zip(sizes, unknowns, strict=True):
                if member in on and far[point] < x:
                    total += size * on[member] * wrench
            place, along = self.place(member, x)
            moment = cross(place, total[:2]) - total[2]
            return {"axial": -total[:2] @ along, "shear": cross(along, total[:2]), "moment": moment}

        return inside


def random_frame(seed):
    dice = random.Random(seed)
    is_bent, names = seed % 3 == 2, "ABCDEFGHIJK"[: dice.choice([3, 4, 5, 5, 6, 11])]
    slope = dice.choice([(4, 3), (1, 1), (2, -1)]) if seed % 3 == 1 else (1, 0)
    points, here = {}, np.zeros(2)
    for index, name in enumerate(names):
        points[name] = here.tolist()
        way = dice.choice([(1, 0), (0.8, 0.6), (0.8, -0.6), (1, 0.5), *[(0, 1)] * (index == 0)])
        here = (here + np.array(way if is_bent else slope) * dice.choice([1, 1.5, 2, 3])).round(6)
    members, kind = [names], dice.choice(["span", "overhang", "wall", "far wall", "hinge"])
    supports = {
        "span": {names[0]: "pin", names[-1]: "roller"},
        "overhang": {names[1]: "roller", names[-1]: "pin"},
        "wall": {names[0]: "fixed"},
        "far wall": {names[-1]: "fixed"},
        "hinge": {names[0]: "fixed", names[-1]: "roller"},
    }[kind]
    if kind == "hinge":
        members = [names[: len(names) // 2 + 1], names[len(names) // 2 :]]
    frame = Frame(points, members, supports, backwards=dice.random() < 0.3)
    for member in members:
        frame.loads.append({"at": member[1], "on": member, "couple": f"{dice.randint(1, 9)} ccw"})
        frame.loads += (_load(dice, frame, member, is_bent) for _ in range(dice.randint(1, len(member))))
        if dice.random() < 0.2:
            frame.weights[member] = dice.randint(1, 3)
    return frame


def _load(dice, frame, member, is_bent):
    load = {"on": member, "direction": dice.choice(["down", "down", "down", *WAYS])}
    if dice.random() < 0.5:
        return load | {"at": dice.choice(member), "force": dice.randint(1, 20)}
    first = dice.randrange(len(member) - 1)
    ends = [member[first], member[first + 1 if is_bent else dice.randrange(first + 1, len(member))]]
    dice.shuffle(ends)
    sizes = [dice.randint(1, 6), [dice.randint(-3, 6), dice.randint(1, 6)], dice.choice(list(FORMULAS))]
    load |= {"from": ends[0], "to": ends[1], "intensity": dice.choices(sizes, [3, 3, 1])[0]}
    if isinstance(load["intensity"], str):
        load["distance"] = "s"
    if dice.random() < 0.3 and frame.points[ends[0]][0] != frame.points[ends[1]][0]:
        load["per"] = "horizontal"
    return load
