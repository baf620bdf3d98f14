"""The dimension of each name that has no unit, from the way that it is used."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction

from tutor.base.parsing.syntax import (
    TRIGONOMETRIC,
    Addition,
    Call,
    Exponentiation,
    Identifier,
    Measure,
    Numeral,
    Product,
    Tree,
    branches,
    names_in,
)
from tutor.base.units import ACCELERATION, ANGLE, LENGTH, NUMBER, Powers, System

# In `2*t` as an angle, t is the angle; in `30*n`, the 30 is.
_LARGEST_MULTIPLE_OF_AN_ANGLE = 8


def infer(
    written: Mapping[str, Powers],
    definitions: Iterable[tuple[str, Tree]],
    uses: Iterable[tuple[Tree, Powers]],
    system: System,
) -> dict[str, Powers]:
    """Each name's dimension, as far as it shows. The plainest uses count first: `a` before `2*w*a`."""
    inference = _Inference(written, system)
    defined = list(definitions)
    used = list(dict.fromkeys(uses))
    for tree in [tree for tree, _ in used] + [tree for _, tree in defined]:
        calls = (branch for branch in branches(tree) if isinstance(branch, Call))
        used += [(call.argument, ANGLE) for call in calls if call.function in TRIGONOMETRIC]
    # A bare value that is a length in one place keeps its number there, whatever else it is used as.
    used.sort(key=lambda use: (not isinstance(use[0], Identifier), use[1] == ANGLE))
    for tree, powers in used:
        if isinstance(tree, Identifier):
            inference.require(tree, powers)
    # A bare g is gravity, unless it is part of the geometry.
    inference.spread(defined, [use for use in used if use[1] in (LENGTH, ANGLE)])
    inference.known.setdefault("g", ACCELERATION)
    inference.spread(defined, used)
    return inference.known


class _Inference:
    def __init__(self, written: Mapping[str, Powers], system: System) -> None:
        self.known = dict(written)
        self.system = system

    def spread(self, defined: list[tuple[str, Tree]], used: list[tuple[Tree, Powers]]) -> None:
        """Draws conclusions until there are no new ones."""
        count = -1
        while count != len(self.known):
            count = len(self.known)
            for name, tree in defined:
                if name in self.known:
                    self.require(tree, self.known[name])
                elif (found := self.powers(tree)) is not None and found != NUMBER:
                    self.known[name] = found
            used = [use for use in used if not self.known.keys() >= set(names_in(use[0]))]
            for tree, powers in used:
                self.require(tree, powers)

    def powers(self, tree: Tree) -> Powers | None:
        """A tree's dimension; None while that of a name in it is not known."""
        match tree:
            case Identifier(name):
                return self.known.get(name)
            case Measure(_, unit):
                return unit.powers
            case Addition(terms):
                found = [self.powers(term) for _, term in terms]
                return next((p for p in found if p not in (None, NUMBER)), None if None in found else NUMBER)
            case Product(factors):
                total = NUMBER
                for way, factor in factors:
                    if (powers := self.powers(factor)) is None:
                        return None
                    total = total.times(powers, way).reduced()
                return total
            case Exponentiation(base, Numeral(exponent)):
                return None if (powers := self.powers(base)) is None else NUMBER.times(powers, exponent)
            case Call("sqrt", argument):
                return self.powers(Exponentiation(argument, Numeral(Fraction(1, 2))))
            case Call(function, _) if function not in TRIGONOMETRIC:
                return ANGLE
        return NUMBER

    def require(self, tree: Tree, wanted: Powers) -> None:
        """Notes what follows for the names in a tree of this dimension."""
        match tree:
            case Identifier(name):
                self.known.setdefault(name, wanted)
            case Addition(terms):
                for _, term in terms:
                    self.require(term, wanted)
            case Product(factors):
                self._require_product(factors, wanted)
            case Exponentiation(base, Numeral(exponent)) if exponent and wanted != ANGLE:
                self.require(base, NUMBER.times(wanted, 1 / exponent))
            case Call("sqrt", argument) if wanted != ANGLE:
                self.require(argument, NUMBER.times(wanted, 2))
            case Call("asin" | "acos" | "atan", Product() as ratio):
                self.require(ratio, NUMBER)
            case Measure(amount, unit):
                is_own_unit = unit.size == self.system.size(unit.powers) and unit.powers != ANGLE
                self.require(amount, unit.powers if is_own_unit or unit.parts == ("deg",) else NUMBER)

    def _require_product(self, factors: tuple[tuple[int, Tree], ...], wanted: Powers) -> None:
        found = [(way, factor, self.powers(factor)) for way, factor in factors]
        unsettled = [(way, factor) for way, factor, powers in found if powers is None]
        for _, factor, powers in found:
            if powers is not None and not isinstance(factor, Identifier):
                self.require(factor, powers)
        if len(unsettled) != 1:
            return
        rest = wanted
        for way, _, powers in found:
            rest = rest.times(powers or NUMBER, -way).reduced()
        way, factor = unsettled[0]
        if rest == ANGLE and (way == -1 or not all(map(_may_scale_an_angle, factors))):
            return
        if not rest.angle or rest == ANGLE:
            self.require(factor, NUMBER.times(rest, way))


def _may_scale_an_angle(factor: tuple[int, Tree]) -> bool:
    way, tree = factor
    if isinstance(tree, Numeral):
        return way == -1 or tree.value <= _LARGEST_MULTIPLE_OF_AN_ANGLE
    return all(isinstance(branch, Identifier | Addition | Numeral) for branch in branches(tree))
