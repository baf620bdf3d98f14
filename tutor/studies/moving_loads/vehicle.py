"""A deck, a row of axles, and what the floor system passes from the axles to the deck's joints."""

from __future__ import annotations

from bisect import bisect_right
from decimal import Decimal
from itertools import accumulate, pairwise

from tutor.base import numeric, vectors
from tutor.base.errors import Location, refuse, suggestion
from tutor.base.evaluator import Evaluator
from tutor.base.frozen import frozen
from tutor.base.numeric import ZERO
from tutor.base.units import FORCE, LENGTH, Powers
from tutor.mechanics.build.applied_loads import downward
from tutor.problem.model import Problem
from tutor.render.words.phrases import counted
from tutor.studies.moving_loads.rolling import Axles, beam_points
from tutor.studies.option_values import mentions, read_positive

MOST_AXLES = 50


@frozen
class Deck:
    """`places` are the joints' horizontal distances from the first."""

    joints: tuple[str, ...]
    places: tuple[Decimal, ...]
    is_direct: bool = False  # the load rolls on a beam itself

    @property
    def span(self) -> Decimal:
        return self.places[-1]

    def joint_at(self, place: Decimal) -> str | None:
        pairs = zip(self.joints, self.places, strict=True)
        return next((joint for joint, own in pairs if numeric.is_zero(own - place)), None)


@frozen
class Vehicle:
    """Each axle's load, and how far it is behind the first."""

    loads: tuple[Decimal, ...]
    behind: tuple[Decimal, ...]

    @property
    def length(self) -> Decimal:
        return self.behind[-1]

    @property
    def is_symmetric(self) -> bool:
        mirrored = tuple(self.length - each for each in reversed(self.behind))
        return self.loads == self.loads[::-1] and vectors.vanishes(vectors.minus(self.behind, mirrored))

    @property
    def ways(self) -> tuple[int, ...]:
        """Onwards (1), and back (-1) unless that is no different."""
        return (1,) if self.is_symmetric else (1, -1)

    def axles_at(self, way: int, at: Decimal) -> list[Decimal]:
        return [numeric.difference(at, way * each) for each in self.behind]

    def axles(self, way: int, at: Decimal, as_at: Decimal) -> Axles:
        return list(zip(self.loads, self.axles_at(way, at), self.axles_at(way, as_at), strict=True))

    def stops(self, deck: Deck, way: int) -> list[Decimal]:
        """The first axle's places, in order, at which some axle is over a joint."""
        places = (numeric.difference(place, -way * each) for place in deck.places for each in self.behind)
        return sorted({vectors.key_of((place,)): place for place in places}.values())

    def shares(self, deck: Deck, way: int, at: Decimal, as_at: Decimal) -> list[Decimal]:
        """The load on each joint with the first axle `at`, from the axles that are on the deck `as_at`."""
        shares = [ZERO] * len(deck.joints)
        for load, place, then in zip(
            self.loads, self.axles_at(way, at), self.axles_at(way, as_at), strict=True
        ):
            if numeric.sign(then) >= 0 and numeric.sign(deck.span - then) >= 0:
                panel = min(max(bisect_right(deck.places, then), 1), len(shares) - 1)
                left, right = deck.places[panel - 1 : panel + 1]
                shares[panel - 1] += load * numeric.difference(right, place) / (right - left)
                shares[panel] += load * numeric.difference(place, left) / (right - left)
        return shares


def read_deck(problem: Problem, text: str | None) -> Deck:
    where = Location("--deck")
    joints = problem.deck if text is None else tuple(each.text for each in mentions(text, "--deck"))
    is_direct = not joints and text is None
    joints = beam_points(problem) if is_direct else joints
    if len(joints) < 2:
        raise refuse("name two or more joints that carry the deck", where, "write such as --deck A,C,E")
    held = list(dict.fromkeys(point for member in problem.members for point in member.points))
    for joint in joints:
        if joint not in held:
            raise refuse(f"no member has a joint '{joint}'", where, suggestion(joint, held))
    evaluate, down = Evaluator(problem.sketch), downward(problem).vector
    in_plan = [
        tuple(
            ZERO if is_down else evaluate(x) for x, is_down in zip(problem.points[joint], down, strict=True)
        )
        for joint in joints
    ]
    panels = [vectors.minus(end, start) for start, end in pairwise(in_plan)]
    if not all(vectors.parallel(panels[0], panel) for panel in panels):
        raise refuse("seen from above, the deck's joints are not in a straight line", where)
    if any(numeric.sign(vectors.dot(panels[0], panel)) <= 0 for panel in panels):
        fix = "list them as a load meets them, with none straight above another"
        raise refuse("the deck's joints are not in order from one end to the other", where, fix)
    return Deck(joints, tuple(accumulate(map(vectors.norm, panels), initial=ZERO)), is_direct)


def read_vehicle(problem: Problem, axles: str | None, spacing: str | None) -> Vehicle | None:
    """The loads from front to back, and the distances between them: one for each space, or one for all."""
    if axles is None:
        if spacing is not None:
            raise refuse("a spacing needs axles", Location("--spacing"), "add such as --axles 3,3")
        return None
    loads = _numbers(problem, axles, FORCE, "--axles")
    if spacing is None and len(loads) > 1:
        raise refuse("how far apart are the axles?", Location("--axles"), "add such as --spacing 2.25")
    if spacing is not None and len(loads) == 1:
        raise refuse(
            "one axle has no spacing", Location("--spacing"), "give each axle's load, as in --axles 3,3"
        )
    spaces = [] if spacing is None else _numbers(problem, spacing, LENGTH, "--spacing")
    if len(spaces) == 1 and len(loads) > 2:
        spaces *= len(loads) - 1
    if len(spaces) != len(loads) - 1:
        fix = "give one distance for each space between axles, or one for all"
        message = f"there are {counted(len(loads), 'axle')} and {counted(len(spaces), 'distance')}"
        raise refuse(message, Location("--spacing"), fix)
    return Vehicle(tuple(loads), tuple(accumulate(spaces, initial=ZERO)))


def _numbers(problem: Problem, text: str, wanted: Powers, option: str) -> list[Decimal]:
    parts = text.split(",")
    if len(parts) > MOST_AXLES:
        raise refuse(f"that is more axles than the limit of {MOST_AXLES}", Location(option))
    if any(part.startswith("0") and part[1:2].isdigit() for part in parts):
        raise refuse("a comma here parts one value from the next", Location(option), "write 2000, not 2,000")
    return [Evaluator({})(read_positive(problem, part.strip(), wanted, option)) for part in parts]
