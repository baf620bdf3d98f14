"""New problems with friction: a block, a crate, a ladder, a wedge, a rope on a peg, or a screw."""

from __future__ import annotations

import textwrap
from collections.abc import Callable

from tutor.base.errors import Fault, refuse
from tutor.base.frozen import frozen
from tutor.course.dice import Dice
from tutor.problem.read.reader import loads
from tutor.solving.solver import solve

_DRAFTS = 100
MOST_ASKED = 2
_COEFFICIENTS = (0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5)


@frozen
class _Setup:
    """Round data in one system of units. `asks` are answer names with their words, best first."""

    title: str
    statement: str
    lines: str
    asks: tuple[tuple[str, str], ...]


def _weight(dice: Dice, force: str) -> int:
    return dice.pick(range(200, 1001, 50) if force == "N" else range(40, 251, 10))


def _block(dice: Dice, length: str, force: str) -> _Setup:
    weight, slope, mu = _weight(dice, force), dice.pick(range(20, 46, 5)), dice.pick(_COEFFICIENTS)
    way, words = dice.pick((("P", "up the slope"), ("P right", "that is level")))
    return _Setup(
        "A block on a slope",
        f"A block of {weight} {force} is on a slope of {slope}°, with a push P {words}. The static"
        f" coefficient is {mu}.",
        f"unknowns: [P]\nblock: {{weight: {weight}, slope: {slope} deg, mu: {mu}, force: {way}}}",
        (("P.max", "the P that starts it up the slope"), ("P.min", "the least P that holds it")),
    )


def _crate(dice: Dice, length: str, force: str) -> _Setup:
    step = 0.2 if length == "m" else 0.5
    width, height = (round(step * dice.pick(each), 2) for each in (range(3, 7), range(4, 10)))
    weight, mu = _weight(dice, force), dice.pick(_COEFFICIENTS)
    return _Setup(
        "Does the crate slip or tip?",
        f"A uniform crate of {weight} {force} is {width:g} {length} wide and {height:g} {length} tall. A"
        f" level force P"
        f" pushes at its top. The static coefficient is {mu}.",
        f"unknowns: [P]\npoints: {{A: [0, 0], B: [{width:g}, 0], C: [0, {height:g}], G: [{width / 2:g},"
        f" {height / 2:g}]}}\n"
        f"members: [{{name: crate, points: [C, A, B], weight: {weight}, cg: G}}]\n"
        f"supports: {{A: {{type: face, to: B, normal: up, mu: {mu}}}}}\nloads: [{{at: C, force: P right}}]",
        (("P.max", "the greatest P that does not move it"), ("A.friction", "the friction then")),
    )


def _ladder(dice: Dice, length: str, force: str) -> _Setup:
    size = dice.pick((3, 4, 5, 6) if length == "m" else (10, 12, 16, 20))
    weight, angle = _weight(dice, force) // 2, dice.pick(range(50, 76, 5))
    wall, words = dice.pick((("", "The wall is smooth."), (", mu: mu", "Floor and wall are equally rough.")))
    return _Setup(
        "A ladder on a wall",
        f"A uniform ladder of {weight} {force}, {size} {length} long, stands at {angle}° to the floor."
        f" {words}",
        f"unknowns: {{mu: [0, 1]}}\npoints: {{A: [0, 0], B: {{from: A, length: {size}, direction: {angle}"
        f" deg}}}}\n"
        f"members: [{{name: ladder, points: [A, B], weight: {weight}}}]\n"
        f"supports:\n  A: {{type: contact, normal: up, mu: mu}}\n  B: {{type: contact, normal: left{wall}}}",
        (
            ("mu.min", "the least static coefficient that holds it"),
            ("B.normal", "the normal force at the wall then"),
        ),
    )


def _wedge(dice: Dice, length: str, force: str) -> _Setup:
    weight, angle, mu = (
        5 * _weight(dice, force),
        dice.pick((5, 6, 8, 10, 12, 15)),
        dice.pick(_COEFFICIENTS[:5]),
    )
    return _Setup(
        "A wedge under a block",
        f"A wedge of {angle}° is pushed under a block of {weight} {force}, which a wall guides. The"
        f" static coefficient is"
        f" {mu} at every surface.",
        f"unknowns: [P]\nwedge: {{angle: {angle} deg, weight: {weight}, mu: {mu}, force: P}}",
        (
            ("P.max", "the push P that starts the block upward"),
            ("A.normal", "the normal force at the wall then"),
        ),
    )


def _peg(dice: Dice, length: str, force: str) -> _Setup:
    weight, mu = _weight(dice, force), dice.pick(_COEFFICIENTS)
    way, words = dice.pick(
        (("down", "straight down"), ("left", "level"), ("225 deg", "at 45° below the level"))
    )
    return _Setup(
        "A rope over a peg",
        f"A load of {weight} {force} hangs on a rope over a fixed peg. The other end is pulled {words}"
        f" with a force P. The"
        f" static coefficient is {mu}.",
        f"unknowns: [P]\npoints: {{O: [0, 0]}}\npulleys: {{O: {{radius: 0.1, mu: {mu}}}}}\nsupports: {{O:"
        f" fixed}}\n"
        f"cables: [{{name: rope, path: [{way}, O cw, down], ends: [P, {weight}]}}]",
        (("P.min", "the least P that holds the load"), ("P.max", "the P that starts to raise it")),
    )


def _screw(dice: Dice, length: str, force: str) -> _Setup:
    sizes = ("20 mm", "30 mm", "40 mm"), ("4 mm", "5 mm", "6 mm")
    diameter, lead = map(
        dice.pick, sizes if length == "m" else (("1 in", "1.5 in", "2 in"), ("0.2 in", "0.25 in"))
    )
    load, mu = 10 * _weight(dice, force), dice.pick(_COEFFICIENTS[:3])
    return _Setup(
        "A screw jack",
        f"A jack carries {load} {force} on a square thread of mean diameter {diameter} and lead {lead}."
        f" The static"
        f" coefficient is {mu}.",
        f"unknowns: [M]\nscrew: {{diameter: {diameter}, lead: {lead}, mu: {mu}, load: {load}, couple: M}}",
        (("M.max", "the couple M that raises the load"),),
    )


_FORMS: tuple[Callable[[Dice, str, str], _Setup], ...] = (_block, _crate, _ladder, _wedge, _peg, _screw)


def friction_problem(dice: Dice, find: int | None, units: str | None) -> str:
    """Each answer is finite and above zero."""
    if (count := find or 1) > MOST_ASKED:
        raise refuse(f"a problem with friction asks for 1 or {MOST_ASKED} things, not {count}")
    for _ in range(_DRAFTS):
        length, force = ("m", "N") if (units or dice.pick(("SI", "US"))).upper() == "SI" else ("ft", "lb")
        setup = dice.pick(_FORMS)(dice, length, force)
        names, words = zip(*setup.asks[:count], strict=True)
        statement = textwrap.wrap(f"{setup.statement} Find {', and '.join(words)}.", 100)
        text = "\n".join(
            [
                f"title: {setup.title}",
                "statement: >-",
                *(f"  {line}" for line in statement),
                f"units: {{length: {length}, force: {force}}}",
                setup.lines,
                f"find: [{', '.join(names)}]\n",
            ]
        )
        values = [answer.value for answer in solve(loads(text)).answers.values()]
        if len(values) == count and all(value is not None and value.number > 0 for value in values):
            return text
    raise Fault("no sound problem with friction came up")
