"""Machines: free to move, and held by a force or a couple that is to be found."""

from __future__ import annotations

from tutor.base.frozen import frozen
from tutor.course.dice import Dice
from tutor.course.generate.draft import (
    Ask,
    Draft,
    Place,
    couple,
    force,
    member_force,
    number,
    pin_load,
    reaction,
    vector,
)


@frozen
class _MachineSize:
    """The units, and the steps that lengths and a hand's force come in."""

    units: tuple[str, str]
    length: float
    hand: float

    def places(self, **points: tuple[float, float]) -> dict[str, tuple[float, float]]:
        return {name: (x * self.length, y * self.length) for name, (x, y) in points.items()}

    def in_metres(self, length: float) -> _MachineSize:
        """For a machine with couples, which read badly in N·mm."""
        return _MachineSize(("m", "N"), length, self.hand) if self.units[1] == "N" else self

    def spoken(self, size: float) -> str:
        return f"{number(size)} {self.units[1]}"


def machine(dice: Dice) -> Draft:
    is_metric = not dice.one_in(3)
    hand = dice.between(4, 12)
    size = (
        _MachineSize(("mm", "N"), 10, 20 * hand) if is_metric else _MachineSize(("in", "lb"), 0.5, 5 * hand)
    )
    forms = (_pliers, _compound_lever, _slider_crank, _toggle_press, _boom, _four_bar, _crusher)
    return dice.pick(forms)(dice, size)


def _pliers(dice: Dice, size: _MachineSize) -> Draft:
    handle, jaw, grip = dice.between(9, 15), dice.pick((2.5, 3, 4, 5)), dice.pick((2.5, 3))
    points = size.places(A=(0, grip), B=(0, -grip), C=(handle, 0), D=(handle + jaw, -1), E=(handle + jaw, 1))
    loads = [
        force("A", size.hand),
        force("B", size.hand, "up"),
        "{at: D, force: Q down}",
        "{at: E, force: Q up}",
    ]
    asks = [Ask(("Q",), "the force Q that the bolt exerts on each jaw"), pin_load("C", "ACD")]
    description = (
        f"Two forces of {size.spoken(size.hand)} on the handles of the pliers grip a bolt between D and E."
    )
    return Draft(
        "Pliers", size.units, points, ["ACD", "BCE"], {}, loads, asks, 2, description, ["unknowns: [Q]"]
    )


def _compound_lever(dice: Dice, size: _MachineSize) -> Draft:
    short, long = dice.pick((8, 10, 12)), dice.pick((30, 36, 40, 48))
    near, far = dice.pick((8, 10, 12)), dice.pick((24, 30, 36))
    height = dice.pick((12, 15, 18))
    points = size.places(
        A=(far - short, height),
        B=(far, height),
        C=(far - short + long, height),
        D=(0, 0),
        E=(near, 0),
        F=(far, 0),
    )
    loads = [force("C", size.hand), "{at: E, force: Q up}"]
    asks = [
        Ask(("Q",), "the force Q that the work exerts at E"),
        member_force("BF", "link"),
        reaction("A", "y"),
    ]
    description = f"A force of {size.spoken(size.hand)} on the handle of the press squeezes the work under E."
    members, supports = ["ABC", "BF", "DEF"], {"A": "pin", "D": "pin"}
    return Draft(
        "Compound-lever press",
        size.units,
        points,
        members,
        supports,
        loads,
        asks,
        2,
        description,
        ["unknowns: [Q]"],
    )


def _slider_crank(dice: Dice, size: _MachineSize) -> Draft:
    rise, run = dice.pick(((5, 12), (6, 8), (8, 15), (7, 24), (9, 12), (7.5, 18)))
    size = size.in_metres(0.01)
    throw = dice.pick((-4, -3, 3, 4, 5, 6))
    points = size.places(A=(0, 0), B=(throw, rise), C=(throw + run, 0))
    if dice.one_in(2):
        push = 10 * size.hand
        loads, unknown = [force("C", push, "left"), "{on: AB, couple: M cw}"], "M"
        first = Ask(("M",), "the couple M on the crank that holds it still")
        description = f"A force of {size.spoken(push)} acts on the piston C, which slides without friction."
    else:
        turning, shown = _crank_couple(dice, size)
        loads, unknown = [turning, "{at: C, force: P left}"], "P"
        first = Ask(("P",), "the force P on the piston that holds it still")
        description = f"A couple of {shown} turns the crank AB. The piston C slides without friction."
    asks = [first, member_force("BC", "rod"), reaction("C", "y"), reaction("A")]
    supports, extras = {"A": "pin", "C": "roller"}, [f"unknowns: [{unknown}]"]
    return Draft(
        "Crank and piston", size.units, points, ["AB", "BC"], supports, loads, asks, 2, description, extras
    )


def _crank_couple(dice: Dice, size: _MachineSize) -> tuple[str, str]:
    """A clockwise couple on AB, as a load and in words."""
    step, unit = (6, "N·m") if size.units[1] == "N" else (60, "lb·in")
    amount = step * dice.between(2, 15)
    return couple("AB", amount, "cw"), f"{amount} {unit}"


def _toggle_press(dice: Dice, size: _MachineSize) -> Draft:
    rise, run = dice.pick(((5, 12), (7, 24), (8, 15), (4, 15)))
    reach = dice.pick((2, 2.5, 3))
    points = size.places(A=(0, 0), B=(run, rise), C=(reach * run, reach * rise), D=(2 * run, 0))
    loads = [force("C", size.hand), "{at: D, force: Q left}"]
    description = (
        f"A force of {size.spoken(size.hand)} on the handle of the toggle drives the ram D, "
        "which slides without friction, against the work."
    )
    return _lever_and_ram("Toggle press", size, points, "roller", loads, description, "work")


def _boom(dice: Dice, size: _MachineSize) -> Draft:
    is_metric = size.units[0] == "mm"
    step, units = (0.2, ("m", "kN")) if is_metric else (0.5, ("ft", "lb"))
    # The boom's run and rise to B, and the cylinder's.
    run, rise, back, drop = dice.pick(
        (
            (4, 1, 4, 3),
            (6, 1.5, 6, 4.5),
            (3, 1, 3, 4),
            (6, 2, 6, 8),
            (6, 2, 3, 4),
            (4, 1, -3, 4),
            (5, 2, -2.5, 6),
        )
    )
    reach, height = dice.pick((2.5, 3, 4)), drop - rise
    points = _MachineSize(units, step, 0).places(
        A=(0, height), B=(run, drop), C=(reach * run, height + reach * rise), D=(run - back, 0)
    )
    if is_metric:
        mass = 50 * dice.between(4, 20)
        load, shown = f"{{at: C, mass: {mass} kg}}", f"{mass} kg"
    else:
        weight = 100 * dice.between(4, 20)
        load, shown = force("C", weight), f"{weight} lb"
    asks = [member_force("BD", "cylinder"), reaction("A"), reaction("D")]
    description = f"The hydraulic cylinder BD holds the boom of a hoist still, with a load of {shown} at C."
    members = ["ABC", "{name: BD, kind: cylinder}"]
    return Draft(
        "Hydraulic hoist", units, points, members, {"A": "pin", "D": "pin"}, [load], asks, 2, description
    )


def _four_bar(dice: Dice, size: _MachineSize) -> Draft:
    crank, (run, rise) = (
        dice.pick(((0, 8), (3, 8), (-3, 6), (6, 8), (0, 10))),
        dice.pick(((12, 5), (16, 12), (15, 8))),
    )
    size = size.in_metres(0.05)
    knee = (crank[0] + run, crank[1] + rise)
    points = size.places(A=(0, 0), B=crank, C=knee, D=(knee[0] + dice.pick((2, 4, 6)), 0))
    turning, shown = _crank_couple(dice, size)
    asks = [
        Ask(("M",), "the couple M on the rocker CD that holds it still"),
        member_force("BC", "link"),
        reaction("D"),
    ]
    description = f"A couple of {shown} acts on the crank AB of the linkage."
    members, loads = ["AB", "BC", "CD"], [turning, "{on: CD, couple: M ccw}"]
    supports = {"A": "pin", "D": "pin"}
    return Draft(
        "Four-bar linkage",
        size.units,
        points,
        members,
        supports,
        loads,
        asks,
        2,
        description,
        ["unknowns: [M]"],
    )


def _crusher(dice: Dice, size: _MachineSize) -> Draft:
    (run, drop), reach = dice.pick(((6, 8), (5, 12), (9, 12), (8, 15))), dice.pick((3, 4, 5))
    lift = dice.pick((0, 1, 2))
    points = size.places(A=(0, drop), B=(run, drop + lift), C=(reach * run, drop + reach * lift), D=(0, lift))
    loads = [force("C", size.hand, dice.pick(("down", vector(-3, -4)))), "{at: D, force: Q up}"]
    description = (
        f"A force of {size.spoken(size.hand)} on the handle crushes a can under the ram D, "
        "which slides on the wall without friction."
    )
    return _lever_and_ram(
        "Can crusher", size, points, "{type: roller, normal: right}", loads, description, "can"
    )


def _lever_and_ram(
    title: str,
    size: _MachineSize,
    points: dict[str, Place],
    guide: str,
    loads: list[str],
    description: str,
    pressed: str,
) -> Draft:
    """The lever ABC drives the ram D through a link."""
    first = Ask(("Q",), f"the force Q that the {pressed} exerts on the ram")
    asks = [first, member_force("BD", "link"), reaction("A")]
    members, supports, extras = ["ABC", "BD"], {"A": "pin", "D": guide}, ["unknowns: [Q]"]
    return Draft(title, size.units, points, members, supports, loads, asks, 2, description, extras)
