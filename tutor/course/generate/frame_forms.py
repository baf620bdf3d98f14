"""Frames: rigid on their supports, with at least one multi-force member."""

from __future__ import annotations

from tutor.base.frozen import frozen
from tutor.course.dice import Dice
from tutor.course.generate.draft import (
    Draft,
    couple,
    force,
    member_force,
    number,
    pin_force,
    reaction,
    spread,
)

_ROLLER_ON_A_WALL = "{type: roller, normal: right}"


@frozen
class _FrameSize:
    """The units, and the steps that lengths, forces and intensities come in."""

    dice: Dice
    units: tuple[str, str]
    length: float
    force_step: float
    intensity_step: float

    def load(self) -> float:
        return self.force_step * self.dice.between(2, 9)

    def intensity(self) -> float:
        return self.intensity_step * self.dice.between(2, 6)

    def places(self, **points: tuple[float, float]) -> dict[str, tuple[float, float]]:
        return {name: (x * self.length, y * self.length) for name, (x, y) in points.items()}


def frame(dice: Dice) -> Draft:
    size = (
        _FrameSize(dice, ("ft", "lb"), 1, 60, 20)
        if dice.one_in(3)
        else _FrameSize(dice, ("m", "kN"), 0.5, 3, 1)
    )
    forms = (_a_frame, _wall_crane, _portal, _hinged_beam, _braced_posts, _propped_shelf, _trestle)
    return dice.pick(forms)(dice, size)


def _a_frame(dice: Dice, size: _FrameSize) -> Draft:
    run, rise = dice.pick(((1.5, 2), (1, 2), (1.5, 3), (2, 3)))
    above, below = dice.pick(((2, 1), (2, 2), (3, 1), (3, 2)))
    top, level = above + below, below * rise
    points = size.places(
        A=(0, 0),
        B=(below * run, level),
        C=(top * run, top * rise),
        D=((top + above) * run, level),
        E=(2 * top * run, 0),
        F=((top + dice.pick((-1, 1, above + 2))) * run, level),
    )
    bar = "BFD" if points["F"] < points["D"] else "BDF"
    loads = [force("F", size.load()), *[force("C", size.load(), "right")] * dice.below(2)]
    asks = [pin_force(dice.pick("BD"), bar), reaction("E", "y"), pin_force("C", "CDE"), reaction("A", "y")]
    return Draft(
        "A-frame", size.units, points, ["ABC", "CDE", bar], {"A": "pin", "E": "roller"}, loads, asks, 2
    )


def _wall_crane(dice: Dice, size: _FrameSize) -> Draft:
    reach, drop = dice.pick(((4, 3), (3, 4), (6, 4.5), (4, 4)))
    foot, head, tip = dice.between(1, 2), dice.between(3, 4), reach + dice.between(2, 4)
    level, radius = foot + drop, dice.pick((0.8, 1))
    points = size.places(
        A=(0, level + head),
        B=(0, level + radius),
        C=(0, level),
        D=(0, foot),
        E=(0, 0),
        F=(reach, level),
        G=(tip, level),
    )
    hung = f"mass: {50 * dice.between(2, 12)} kg" if size.units[0] == "m" else f"force: {number(size.load())}"
    extras = [
        f"pulleys: {{G: {{radius: {number(radius * size.length)}}}}}",
        f"cables: [{{name: rope, path: [B, G cw, down], {hung}}}]",
    ]
    asks = [member_force("DF", "strut"), pin_force("C", "CFG"), reaction("A"), reaction("E", "x")]
    supports = {"A": "pin", "E": _ROLLER_ON_A_WALL}
    return Draft(
        "Wall crane with a pulley",
        size.units,
        points,
        ["ABCDE", "CFG", "DF"],
        supports,
        [],
        asks,
        2,
        "",
        extras,
    )


def _portal(dice: Dice, size: _FrameSize) -> Draft:
    half, eave, ridge = dice.pick((6, 8, 10, 12)), dice.pick((6, 8)), dice.pick((0, 2, 4))
    points = size.places(A=(0, 0), B=(0, eave), C=(half, eave + ridge), D=(2 * half, eave), E=(2 * half, 0))
    snow, per = size.intensity(), "horizontal" if ridge else ""
    loads = [spread("B", "C", snow, per=per), *[spread("C", "D", snow, per=per)] * dice.below(2)]
    loads.append(dice.pick((force("B", size.load(), "right"), spread("A", "B", size.intensity(), "right"))))
    title = f"Three-hinged {'gable' if ridge else 'portal'} frame"
    asks = [reaction("A"), reaction("E"), pin_force("C", "ABC")]
    return Draft(title, size.units, points, ["ABC", "CDE"], {"A": "pin", "E": "pin"}, loads, asks, 2)


def _hinged_beam(dice: Dice, size: _FrameSize) -> Draft:
    hinge, span, overhang = dice.pick((4, 6, 8)), dice.pick((6, 8, 10)), dice.between(2, 4)
    points = size.places(
        A=(0, 0), B=(hinge, 0), C=(hinge + span / 2, 0), D=(hinge + span, 0), E=(hinge + span + overhang, 0)
    )
    rising = f"{{from: A, to: B, intensity: [{number(1.5 * size.intensity())}, 0], direction: down}}"
    loads = [
        dice.pick((spread("A", "B", size.intensity()), rising)),
        force("C", 5 * size.force_step * dice.between(1, 3), dice.pick(("[3, -4]", "[-3, -4]"))),
        dice.pick((force("E", size.force_step * dice.between(1, 3)), spread("D", "E", size.intensity()))),
    ]
    asks = [reaction("A", "x", "y", "M"), reaction("D", "y"), pin_force("B", "AB")]
    supports = {"A": "fixed", "D": "roller"}
    return Draft("Compound beam with a hinge", size.units, points, ["AB", "BCDE"], supports, loads, asks, 2)


def _braced_posts(dice: Dice, size: _FrameSize) -> Draft:
    gap, slope = dice.pick(((4, 3), (8, 6), (6, 2.5), (6, 4.5)))
    low, between, head = dice.between(2, 4), dice.between(2, 4), dice.between(2, 3)
    upper = low + slope + between
    points = size.places(
        A=(0, 0),
        B=(0, low),
        C=(0, upper),
        D=(0, upper + head),
        E=(gap, 0),
        F=(gap, low + slope),
        G=(gap, upper),
    )
    asks = [member_force("BF", "link"), member_force("CG", "link"), reaction("A"), reaction("E")]
    loads, supports = [force("D", size.load(), "right")], {"A": "pin", "E": "pin"}
    return Draft(
        "Two posts joined by links", size.units, points, ["ABCD", "EFG", "BF", "CG"], supports, loads, asks, 3
    )


def _propped_shelf(dice: Dice, size: _FrameSize) -> Draft:
    reach, drop = dice.pick(((4, 3), (6, 4.5), (6, 2.5), (8, 6), (3, 4)))
    is_hung = dice.one_in(2)
    points = size.places(
        A=(0, 0), B=(reach, 0), C=(reach + dice.between(2, 4), 0), D=(0, drop if is_hung else -drop)
    )
    loads = [spread(dice.pick("AB") if not is_hung else "B", "C", size.intensity())]
    loads.append(dice.pick((force("C", size.load()), couple("ABC", size.load() * 2, "cw"))))
    asks = [member_force("BD", "link"), reaction("A"), reaction("D")]
    return Draft(
        "Beam held by a link", size.units, points, ["ABC", "BD"], {"A": "pin", "D": "pin"}, loads, asks, 2
    )


def _trestle(dice: Dice, size: _FrameSize) -> Draft:
    half, rise = dice.pick(((3, 2), (3, 4), (4, 3), (2, 2), (4, 2)))
    place = dice.pick([x for x in range(1, 2 * half) if x != half] + [2 * half + 2])
    points = size.places(
        A=(0, 0),
        B=(2 * half, 0),
        C=(half, rise),
        D=(0, 2 * rise),
        E=(2 * half, 2 * rise),
        F=(place, 2 * rise),
    )
    top = "DFE" if place < 2 * half else "DEF"
    loads = [force("F", size.load())]
    intensity = size.intensity()  # thrown for either top, so that a seed keeps its problem
    if top == "DEF":
        loads.append(spread("D", "E", intensity))
    asks = [pin_force("C", "ACE"), pin_force("E", top), reaction("B", "y"), reaction("A", "y")]
    supports = {"A": "pin", "B": "roller"}
    return Draft(
        "Trestle with crossed legs", size.units, points, ["ACE", "BCD", top], supports, loads, asks, 2
    )
