"""Fink roofs, cantilevers, three-hinged arches, and simple trusses of no standard form."""

from __future__ import annotations

from itertools import combinations, product
from typing import TypeAlias

from tutor.base.vectors import cross, minus
from tutor.course.dice import Dice
from tutor.course.generate.lattice import Lattice, pick_scale

_Cell: TypeAlias = tuple[int, int]
_Triangle: TypeAlias = tuple[_Cell, _Cell, _Cell]


def fink(dice: Dice, panels: int) -> Lattice:
    """`panels` are those of the top chord: 4 in a plain Fink, 6 in a fan, 8 in a compound one."""
    is_metric = not dice.one_in(3)
    # With the first run and rise, the foot of a strut square to the rafter falls on a tidy place.
    sizes = (
        ((2, 1), (2.4, 1.2), (3, 1.5), (1.6, 1.2), (3.2, 2.4))
        if is_metric
        else ((6, 3), (8, 4), (8, 6), (10, 5))
    )
    run, rise = dice.pick([size for size in sizes if panels < 8 or size[0] == 2 * size[1]])
    title = {4: "Fink roof truss", 6: "Fan Fink roof truss", 8: "Compound Fink roof truss"}[panels]
    truss = Lattice(title, ("m", "kN") if is_metric else ("ft", "kip"))
    half, span = panels // 2, panels * run
    foot = 2 * run if panels == 6 else (run + rise * rise / run) * half / 2
    rafters = [f"U{i}" for i in range(panels + 1)]
    truss.joints = {joint: (i * run, min(i, panels - i) * rise) for i, joint in enumerate(rafters)}
    truss.chain(*rafters)
    truss.chain("L", "R")
    for side, top, start, way in (("L", rafters, 0.0, 1), ("R", rafters[::-1], span, -1)):
        truss.joints[side] = (start + way * foot, 0)
        tie = side
        if panels == 8:
            low, tie = f"{side}1", f"{side}2"
            truss.joints[low] = (start + way * foot / 2, 0)
            truss.joints[tie] = (start + way * (foot + span / 2) / 2, half * rise / 2)
            truss.chain(top[0], low, side, tie, top[half])
            truss.chain(top[1], low, top[2], tie, top[3])
            truss.chain(side, top[2])
        else:
            truss.chain(top[0], side, top[half])
            truss.bars += ((side, joint) for joint in top[1:half])
        truss.cuts.append([(tie, top[half]), (top[half - 1], top[half]), ("L", "R")])
    truss.rest_on(dice, rafters[0], rafters[-1])
    truss.load_roof(dice, rafters)
    return truss


def cantilever(dice: Dice, panels: int) -> Lattice:
    """On a wall at L0 and U0. One chord is level; the other is parallel to it, or tapers to the tip."""
    is_tapered, is_level_on_top = panels < 6 and dice.one_in(2), dice.one_in(2)
    scale = pick_scale(dice, low=is_tapered)
    truss = Lattice("Tapered cantilever truss" if is_tapered else "Cantilever truss", scale.units)
    level_name, other_name, way = ("U", "L", -1) if is_level_on_top else ("L", "U", 1)
    level = [f"{level_name}{i}" for i in range(panels + 1)]
    other = [*(f"{other_name}{i}" for i in range(panels)), level[-1]]
    taper = scale.depth if panels == 2 else scale.width / 2 if panels == 3 else scale.depth / 2
    depths = [taper * (panels - i) if is_tapered else scale.depth for i in range(panels + 1)]
    height = depths[0] if is_level_on_top else 0
    truss.joints = {joint: (i * scale.width, height + way * depths[i]) for i, joint in enumerate(other)}
    truss.joints |= {joint: (i * scale.width, height) for i, joint in enumerate(level)}
    truss.chain(*level)
    truss.chain(*other)
    leans_out = dice.one_in(2)
    for i in range(panels - 1):
        diagonal = (level[i], other[i + 1]) if leans_out else (other[i], level[i + 1])
        truss.bars += [diagonal, (level[i + 1], other[i + 1])]
        truss.cuts.append([diagonal, (level[i], level[i + 1]), (other[i], other[i + 1])])
    truss.supports = {"U0": "pin", "L0": "pin"}
    if dice.one_in(2):
        truss.chain("L0", "U0")
        truss.supports["L0"] = "{type: roller, normal: right}"
    truss.load_deck(dice, level[1:-1], 1)
    truss.loads.append((level[-1], truss.load_unit(dice, 1), "down"))
    return truss


def arch(dice: Dice, panels: int) -> Lattice:
    """Two trussed halves under a level deck. With an odd number of panels, one springs from lower down."""
    is_metric = not dice.one_in(3)
    width, drop = dice.pick(
        ((3, 1), (4, 1), (4, 1.5), (3, 0.75)) if is_metric else ((12, 3), (8, 3), (10, 2.5))
    )
    drop *= 2 if panels < 5 else 1
    truss = Lattice("Three-hinged trussed arch", ("m", "kN") if is_metric else ("ft", "kip"))
    crown = (panels + dice.below(2)) // 2
    depths = [drop * abs(i - crown) * (abs(i - crown) + 1) / 2 for i in range(panels + 1)]
    deck = [f"U{i}" for i in range(panels + 1)]
    rib = [deck[i] if i == crown else f"L{i}" for i in range(panels + 1)]
    for i in range(panels + 1):
        truss.joints[rib[i]] = (i * width, max(depths) - depths[i])
        truss.joints[deck[i]] = (i * width, max(depths))
        inward = i + 1 if i < crown else i - 1
        if i != crown:
            truss.chain(rib[i], deck[i])
        if abs(i - crown) > 1:
            truss.chain(deck[i], rib[inward])
            truss.cuts.append([(deck[i], rib[inward]), (rib[i], rib[inward]), (deck[i], deck[inward])])
    truss.chain(*deck)
    truss.chain(*rib)
    truss.supports = {rib[0]: "pin", rib[-1]: "pin"}
    truss.asked_reaction = dice.pick((rib[0], rib[-1]))
    truss.load_deck(dice, deck[1:-1], panels)
    if dice.one_in(3):
        truss.loads.append((deck[0], truss.load_unit(dice, panels), "right"))
    return truss


def simple(dice: Dice, panels: int) -> Lattice:
    """`panels` triangles on a grid, each added to the last by two members and a joint."""
    scale = pick_scale(dice)
    triangles = _strip(dice, panels)
    cells = list(dict.fromkeys(cell for triangle in triangles for cell in triangle))
    left, bottom = (min(cell[axis] for cell in cells) for axis in (0, 1))
    name = {cell: f"J{index}" for index, cell in enumerate(cells)}
    truss = Lattice("Simple truss", scale.units)
    truss.joints = {name[x, y]: ((x - left) * scale.width, (y - bottom) * scale.depth) for x, y in cells}
    edges = _edges(triangles)
    truss.bars = [(name[start], name[end]) for start, end in edges]
    feet = sorted(cell for cell in cells if cell[1] == bottom)
    truss.rest_on(dice, name[feet[0]], name[feet[-1]])
    unit = truss.load_unit(dice, feet[-1][0] - feet[0][0])
    for cell in _loaded_cells(dice, [cell for cell in cells if name[cell] not in truss.supports], edges):
        is_exposed = cell[1] > bottom and cell[0] == min(x for x, y in cells if y == cell[1])
        size = unit * dice.between(1, 4)
        truss.loads.append((name[cell], size, "right" if is_exposed and dice.one_in(2) else "down"))
    return truss


def _edges(triangles: list[_Triangle]) -> list[tuple[_Cell, _Cell]]:
    return list(dict.fromkeys(edge for triangle in triangles for edge in combinations(sorted(triangle), 2)))


def _loaded_cells(dice: Dice, unsupported: list[_Cell], edges: list[tuple[_Cell, _Cell]]) -> list[_Cell]:
    """Tips come first: one without a load or a support would hang on two idle members."""
    free = dice.shuffled(unsupported)
    tips = [cell for cell in free if sum(cell in edge for edge in edges) == 2]
    return list(dict.fromkeys([*tips, *free]))[: dice.between(2, 3)]


def _strip(dice: Dice, count: int) -> list[_Triangle]:
    """Well-shaped triangles that do not overlap, each on a side of the last."""
    while True:
        triangles: list[_Triangle] = [((0, 0), (dice.between(1, 2), 0), (1, 1))]
        while len(triangles) < count and (options := _next_triangles(triangles)):
            triangles.append(dice.pick(options))
        if len(triangles) == count and _is_like_a_truss(triangles):
            return triangles


def _next_triangles(triangles: list[_Triangle]) -> list[_Triangle]:
    first, second, newest = triangles[-1]
    return [
        (kept, newest, cell)
        for kept in (first, second)
        for cell in product(range(newest[0] - 2, newest[0] + 3), range(3))
        if _is_well_shaped((kept, newest, cell))
        and all(cell not in each and _are_apart((kept, newest, cell), each) for each in triangles)
    ]


def _is_like_a_truss(triangles: list[_Triangle]) -> bool:
    """It lies wider than tall, stands on two feet well apart, and has no joint along a member."""
    cells = {cell for triangle in triangles for cell in triangle}
    across, feet = [x for x, _ in cells], [x for x, y in cells if y == 0]
    width = max(across) - min(across)
    is_clear = not any(
        a < cell < b and _turn(a, b, cell) == 0 for a, b in _edges(triangles) for cell in cells
    )
    return is_clear and 2 * (max(feet) - min(feet)) >= width >= max(2, len(triangles) / 2)


def _turn(a: _Cell, b: _Cell, c: _Cell) -> float:
    return cross(minus(b, a), minus(c, a))[0]


def _is_well_shaped(triangle: _Triangle) -> bool:
    longest = max((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 for a, b in combinations(triangle, 2))
    return longest <= 5 and 5 * abs(_turn(*triangle)) >= 2 * longest


def _are_apart(one: _Triangle, other: _Triangle) -> bool:
    """Whether a side of either has the whole of the other beyond it."""
    return any(
        all(_turn(own[i], own[i - 1], cell) * _turn(own[i], own[i - 1], own[i - 2]) <= 0 for cell in rest)
        for own, rest in ((one, other), (other, one))
        for i in range(3)
    )
