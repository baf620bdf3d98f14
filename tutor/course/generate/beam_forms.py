"""Fresh beams, whose diagrams are to be drawn."""

from __future__ import annotations

from itertools import accumulate, pairwise
from string import ascii_uppercase

from tutor.course.dice import Dice
from tutor.course.generate.draft import Ask, Draft, force, number, reaction, spread


def beam(dice: Dice) -> Draft:
    is_metric = not dice.one_in(3)
    units, step, size = (("m", "kN"), 1, 2.0) if is_metric else (("ft", "kip"), 2, 1.0)
    form = dice.pick(("span", "overhang", "overhang", "cantilever", "hinge"))
    count = 3 if form == "cantilever" else 4
    places = accumulate((step * dice.between(2, 4) for _ in range(count - 1)), initial=0)
    points = {name: (float(x), 0.0) for name, x in zip(ascii_uppercase, places, strict=False)}
    title, members, supports = {
        "span": ("A simple beam", ["ABCD"], {"A": "pin", "D": "roller"}),
        "overhang": ("A beam with an overhang", ["ABCD"], {"A": "pin", "C": "roller"}),
        "cantilever": ("A cantilever", ["ABC"], {"A": "fixed"}),
        "hinge": ("A beam with a hinge", ["AB", "BCD"], {"A": "fixed", "D": "roller"}),
    }[form]
    last = members[-1]
    free = dice.shuffled(point for point in last[1:] if point not in supports)
    start, end = dice.pick([*pairwise(last), (last[0], last[-1])])
    intensity = size * dice.between(1, 4)
    loads = [force(free[0], size * dice.between(3, 12)), spread(start, end, intensity)]
    if dice.one_in(3):
        loads[1] = f"{{from: {start}, to: {end}, intensity: [0, {number(1.5 * intensity)}], direction: down}}"
    if free[1:] and dice.one_in(2):
        turning = f"{number(size * step * dice.between(3, 10))} {dice.pick(('cw', 'ccw'))}"
        loads.append(f"{{at: {free[1]}, couple: {turning}}}")
    hogging = Ask((f"{members[0]}.moment.min",), "the greatest hogging moment")
    sagging = Ask((f"{last}.moment.max",), "the greatest sagging moment")
    peaks = {"span": [sagging], "cantilever": [hogging]}.get(form, [sagging, hogging])
    asks = [
        *peaks,
        *(reaction(point, "y") for point in supports),
        Ask((f"{last}.shear.max",), "the greatest shear"),
    ]
    description = (
        "Draw the shear and bending-moment diagrams of the"
        f" beam{', which is hinged at B' * (form == 'hinge')}."
    )
    return Draft(
        title, units, points, members, supports, loads, asks, len(peaks), description, also=("diagrams",)
    )
