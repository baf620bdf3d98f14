"""An exact table of the units of statics, and the dimensions that they measure."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from sympy import Expr, Rational, S, pi

from tutor.base.frozen import frozen

Dimension: TypeAlias = Literal[
    "number", "angle", "length", "force", "couple", "intensity", "stiffness", "mass", "acceleration", "other"
]


@frozen
class Units:
    """The units of all values, spelled as the page shows them; empty where none are shown."""

    length: str = ""
    force: str = ""
    mass: str = ""

    def label(self, dimension: Dimension) -> str:
        both = bool(self.length and self.force)
        per_length = f"{self.force}/{self.length}" if both else ""
        return {
            "angle": "deg",
            "length": self.length,
            "force": self.force,
            "couple": f"{self.force}*{self.length}" if both else "",
            "intensity": per_length,
            "stiffness": per_length,
            "mass": self.mass,
        }.get(dimension, "")


class Powers(NamedTuple):
    """A dimension, as powers of the quantities that statics measures. Time only appears in gravity."""

    length: Fraction | int = 0
    force: Fraction | int = 0
    mass: Fraction | int = 0
    acceleration: Fraction | int = 0
    angle: Fraction | int = 0

    def times(self, other: Powers, exponent: Fraction | int = 1) -> Powers:
        return Powers(*(mine + theirs * exponent for mine, theirs in zip(self, other, strict=True)))

    def reduced(self) -> Powers:
        """Mass × acceleration is a force, and an angle beside anything else is just a number."""
        length, force, mass, acceleration, _ = self
        if mass and mass == acceleration:
            return Powers(length, force + mass)
        if force and force == -acceleration and not mass:
            return Powers(length, mass=force)
        if force and force == -mass and not acceleration:
            return Powers(length, acceleration=force)
        return Powers(length, force, mass, acceleration) if any(self[:4]) else self

    @property
    def dimension(self) -> Dimension:
        return _NAMES.get(self, ("other", ""))[0]

    @property
    def described(self) -> str:
        return _NAMES.get(self, ("other", "a mixture of units"))[1]


NUMBER = Powers()
LENGTH = Powers(length=1)
FORCE = Powers(force=1)
MASS = Powers(mass=1)
ACCELERATION = Powers(acceleration=1)
ANGLE = Powers(angle=1)
COUPLE = Powers(length=1, force=1)
INTENSITY = Powers(length=-1, force=1)
MASS_PER_LENGTH = Powers(length=-1, mass=1)
AREA = Powers(length=2)
STRESS = Powers(length=-2, force=1)
WEIGHT_DENSITY = Powers(length=-3, force=1)
MASS_DENSITY = Powers(length=-3, mass=1)

_NAMES: dict[Powers, tuple[Dimension, str]] = {
    NUMBER: ("number", "a pure number"),
    LENGTH: ("length", "a length"),
    FORCE: ("force", "a force"),
    MASS: ("mass", "a mass"),
    ACCELERATION: ("acceleration", "an acceleration"),
    ANGLE: ("angle", "an angle"),
    COUPLE: ("couple", "a couple"),
    INTENSITY: ("intensity", "a force per length"),
    MASS_PER_LENGTH: ("other", "a mass per length"),
    AREA: ("other", "an area"),
    STRESS: ("other", "a stress"),
    WEIGHT_DENSITY: ("other", "a weight per volume"),
    MASS_DENSITY: ("other", "a mass per volume"),
}


@frozen
class Unit:
    """`size` is in metres, newtons, kilograms and radians. `parts` are the table's units that make it up."""

    size: Expr
    powers: Powers
    parts: tuple[str, ...]

    def times(self, other: Unit, exponent: int = 1) -> Unit:
        powers = self.powers.times(other.powers, exponent)
        return Unit(self.size * other.size**exponent, powers, self.parts + other.parts)


ONE = Unit(S.One, NUMBER, ())
SECOND_SQUARED = Unit(S.One, Powers(length=1, acceleration=-1), ())

BARE_MASS = "mass"  # stands among the units met for a mass, whose weight needs a unit of force

_INCH = Rational(254, 10_000)
_FOOT = 12 * _INCH
_POUND = Rational("0.45359237") * Rational("9.80665")

# Each unit in its main spelling, with its size and its other spellings. A plural in -s is understood.
_TABLE: dict[Powers, dict[str, tuple[Expr | int, str]]] = {
    LENGTH: {
        "mm": (Rational(1, 1000), "millimetre millimeter"),
        "cm": (Rational(1, 100), "centimetre centimeter"),
        "m": (1, "metre meter"),
        "km": (1000, "kilometre kilometer"),
        "in": (_INCH, 'inch inches "'),
        "ft": (_FOOT, "foot feet '"),
        "yd": (3 * _FOOT, "yard"),
    },
    FORCE: {
        "N": (1, "newton"),
        "kN": (1000, "kilonewton"),
        "MN": (10**6, "meganewton"),
        "oz": (_POUND / 16, "ounce"),
        "lb": (_POUND, "lbf pound"),
        "kip": (1000 * _POUND, ""),
        "ton": (2000 * _POUND, ""),
    },
    MASS: {
        "g": (Rational(1, 1000), "gram"),
        "kg": (1, "kilogram"),
        "Mg": (1000, "megagram"),
        "tonne": (1000, ""),
        "slug": (_POUND / _FOOT, ""),
    },
    STRESS: {
        "Pa": (1, "pascal"),
        "kPa": (10**3, ""),
        "MPa": (10**6, ""),
        "GPa": (10**9, ""),
        "psf": (_POUND / _FOOT**2, ""),
        "psi": (_POUND / _INCH**2, ""),
        "ksi": (1000 * _POUND / _INCH**2, ""),
    },
    ANGLE: {"deg": (pi / 180, "degree °"), "rad": (1, "radian")},
}
UNITS = {
    name: Unit(S.One * size, powers, (name,))
    for powers, group in _TABLE.items()
    for name, (size, _) in group.items()
}
_SPELLINGS = {
    spelling.lower(): name
    for group in _TABLE.values()
    for name, (_, others) in group.items()
    for spelling in (name, *others.split())
}
_RUN_TOGETHER = {"Nm": "N m", "Nmm": "N mm", "kNm": "kN m", "KNm": "kN m", "lbft": "lb ft", "ftlb": "ft lb"}
_US = frozenset({"in", "ft", "yd", "oz", "lb", "kip", "ton", "slug", "psf", "psi", "ksi"})


def unit_named(word: str) -> Unit | None:
    """The unit that one word spells. Letter case matters only where it tells units apart."""
    if word in UNITS:
        return UNITS[word]
    if word in _RUN_TOGETHER:
        first, second = _RUN_TOGETHER[word].split()
        return UNITS[first].times(UNITS[second])
    lower = word.lower()
    if lower in ("m", "n", "g", "mg", "mn", "pa") or word in ("Mm", "mPa"):
        return None
    name = _SPELLINGS.get(lower) or (_SPELLINGS.get(lower.removesuffix("s")) if len(word) > 2 else None)
    return UNITS[name] if name else None


def units_of(powers: Powers) -> list[str]:
    return list(_TABLE.get(powers, ()))


def is_us(unit: str) -> bool:
    return unit in _US


@frozen
class System:
    """The units that bare numbers and results are in. An empty name is the SI unit, not shown."""

    length: str = ""
    force: str = ""
    mass: str = "kg"

    @classmethod
    def of(cls, length: str, force: str) -> System:
        return cls(length, force, "slug" if is_us(force or length) else "kg")

    @property
    def gravity_unit(self) -> str:
        return "ft/s^2" if self.mass == "slug" else "m/s^2"

    @property
    def standard_gravity(self) -> Expr:
        return Rational("32.2" if self.mass == "slug" else "9.81")

    @property
    def shown(self) -> Units:
        return Units(self.length, self.force, self.mass if self.force else "")

    def size(self, powers: Powers) -> Expr:
        """This system's unit of a dimension, in SI units."""
        return _size(self, powers)

    def completed(self, met: list[str]) -> System:
        """With what is missing taken from the first units that the values carry."""
        length = self.length or next((name for name in met if name in _TABLE[LENGTH]), "")
        force = self.force or next((name for name in met if name in _TABLE[FORCE]), "")
        if not force and (weighed := [n for n in met if n in _TABLE[MASS] or n in _TABLE[STRESS]]):
            force = "lb" if is_us(weighed[0]) else "N"
        if not force and BARE_MASS in met:
            force = "lb" if is_us(length) else "N"
        return System.of(length, force)

    def changed(self, length: str, force: str) -> System:
        """With other units for results. Masses and gravity stay as they were given."""
        return replace(self, length=length or self.length, force=force or self.force)


@lru_cache(maxsize=512)
def _size(system: System, powers: Powers) -> Expr:
    bases = (system.length or "m", system.force or "N", system.mass, system.gravity_unit.split("/")[0])
    size = S.One
    for name, exponent in zip(bases, powers, strict=False):
        size *= UNITS[name].size ** Rational(exponent.numerator, exponent.denominator)
    return size
