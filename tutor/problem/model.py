"""A checked problem: what the file says, as exact values in the problem's own units.

Every value is a sympy expression without floats. Angles are in radians. Letters are positive
symbols; unknown load sizes are real symbols, and enter sizes linearly.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal, TypeAlias

from sympy import Expr, Symbol

from tutor.base.display import Displayable
from tutor.base.errors import Location, Mistake
from tutor.base.frozen import frozen
from tutor.base.units import Dimension, Units
from tutor.base.vectors import Vector
from tutor.problem.restraint_types import PUSHING_ONLY, RestraintType
from tutor.problem.roughness import ContactState, Grip, Roughness, Thread


@frozen
class Direction:
    """A non-zero vector of any length. `angle` is kept where the file gave one."""

    vector: Vector
    angle: Expr | None = None


@frozen
class Mention:
    """A user's words that a later layer makes sense of: an answer name or a free-body name."""

    text: str
    where: Location | None = None


@frozen
class Given:
    """A named value. `shown` is how the file or `--set` wrote it, with its unit: `60°`, `9.81 kN`."""

    value: Expr
    dimension: Dimension
    shown: str


@frozen
class Letter:
    """A symbol that stays in the working.

    `sketch` is a number, for drawing and for settling contacts. With `is_given` it is the real value,
    kept as a letter by `--symbolic`. With `bounds` it is a dimension to find from a condition.
    """

    symbol: Symbol
    sketch: Expr
    dimension: Dimension
    is_given: bool = False
    bounds: tuple[Expr, Expr] | None = None


@frozen
class UnknownLoad:
    """A load size to solve for."""

    symbol: Symbol
    dimension: Dimension
    is_added: bool = False  # by the solver, to hold a structure still


@frozen
class Mass:
    """A mass as it was given. The force of whatever holds this is its weight, `amount` × `gravity`."""

    amount: Expr
    unit: str  # "kg", or "kg/m" for a mass per length
    gravity: Expr
    gravity_unit: str  # "m/s^2" or "ft/s^2"

    @property
    def times_g(self) -> Expr:
        return self.amount * self.gravity


class ConstructionKind(StrEnum):
    """See `Construction`."""

    OFFSET = "offset"
    POLAR = "polar"
    BETWEEN = "between"
    DISTANCES = "distances"
    LINE = "line"
    INTERSECTION = "intersection"
    TANGENT = "tangent"


@frozen
class Construction:
    """How a point was placed, where that was not by its coordinates.

    | kind | `points` | `lengths` | `directions` |
    |---|---|---|---|
    | `offset` | start | | |
    | `polar` | start | distance | from the start |
    | `between` | both ends | the fraction | |
    | `distances` | both centres | both distances | |
    | `line` | start, a point of the line | distance from the start | the line's |
    | `intersection` | a point of each line | | each line's |
    | `tangent` | start, circle's centre | radius | |
    """

    kind: ConstructionKind
    points: tuple[str, ...]
    lengths: tuple[Expr, ...] = ()
    directions: tuple[Direction, ...] = ()
    is_for_figure: bool = False  # the far end of a tie that was given by its direction alone


class MemberKind(StrEnum):
    """A member's `kind` in a problem file."""

    BAR = "bar"
    CABLE = "cable"
    COUNTER = "counter"
    SPRING = "spring"
    CYLINDER = "cylinder"


class MemberShape(StrEnum):
    """How a member is drawn between its points."""

    STRAIGHT = "straight"
    ARC = "arc"
    PARABOLA = "parabola"


@frozen
class Member:
    """A rigid member through `points`."""

    name: str
    points: tuple[str, ...]
    kind: MemberKind = MemberKind.BAR
    weight: Expr | None = None  # a force; a force per length with `weight_per_length`
    weight_per_length: bool = False
    mass: Mass | None = None  # what `weight` came from
    cg: str | None = None
    force: Expr | None = None  # a known axial force, tension positive
    stiffness: Expr | None = None
    free_length: Expr | None = None
    count: int = 1
    shape: MemberShape = MemberShape.STRAIGHT
    where: Location | None = field(default=None, compare=False)
    turns: bool = True  # not so for a block whose size is not given: only its forces are summed
    on: str | None = None  # the member that a tie holds at its first point, in place of the pin


@frozen
class Restraint:
    """What a support or connection can carry: one unknown for each force and each couple.

    A couple's axis has three components, (0, 0, 1) in the plane.
    `forces` of a connection point the way that they act on its member `on`.
    """

    point: str
    type: RestraintType
    forces: tuple[Direction, ...]
    couples: tuple[Direction, ...] = ()
    on: str | None = None
    count: int = 1
    where: Location | None = field(default=None, compare=False)
    name: str = ""  # of one of several supports at a point
    friction: Roughness | None = None
    to: str | None = None  # the other end of a face
    is_hinge: bool = field(default=False, compare=False)  # as the file calls it

    @property
    def label(self) -> str:
        """What its answers are named by."""
        return self.name or self.point

    @property
    def is_surface(self) -> bool:
        """Whether it is a face, or rubs along a surface."""
        return self.to is not None or (self.friction is not None and self.friction.axle is None)

    @property
    def pushes_only(self) -> bool:
        return self.type in PUSHING_ONLY


@frozen
class Wrap:
    """A cable's way round a pulley."""

    pulley: str
    counter_clockwise: bool


@frozen
class EndPull:
    """The tension that is given at one end of a cable."""

    force: Expr
    mass: Mass | None = None


@frozen
class Cable:
    """A cable round pulleys. Each end is tied to a point, or runs off in a direction.

    One that grips a pulley has `ends` in place of one `force`.
    """

    name: str
    start: str | Direction
    wraps: tuple[Wrap, ...]
    end: str | Direction
    force: Expr | None = None
    mass: Mass | None = None
    where: Location | None = field(default=None, compare=False)
    ends: tuple[EndPull | None, ...] = ()


@frozen
class PointLoad:
    """A force on the pin at a point, or on the member `on`. `[3, -4]` is one for each non-zero component."""

    at: str
    size: Expr
    direction: Direction
    on: str | None = None
    mass: Mass | None = None
    where: Location | None = field(default=None, compare=False)


@frozen
class CoupleLoad:
    """A couple on a member. Its axis has three components: (0, 0, -1) is clockwise in the plane."""

    on: str
    size: Expr
    axis: Direction
    at: str | None = None
    where: Location | None = field(default=None, compare=False)


class Per(StrEnum):
    """What the intensity of a distributed load is measured along."""

    LENGTH = "length"
    HORIZONTAL = "horizontal"
    VERTICAL = "vertical"


@frozen
class DistributedLoad:
    """A load along the straight line from `start` to `end` of a member, with `intensities` at those.

    It varies linearly, unless it has a `formula` in `intensity.DISTANCE`, which the file calls `distance`.
    """

    on: str
    start: str
    end: str
    intensities: tuple[Expr, Expr]
    direction: Direction
    per: Per = Per.LENGTH
    where: Location | None = field(default=None, compare=False)
    formula: Expr | None = None
    distance: str = ""


@frozen
class FloorLoad:
    """A force on the floor between two deck joints, at the horizontal `distance` from `left`."""

    left: str
    right: str
    distance: Expr
    size: Expr
    direction: Direction
    mass: Mass | None = None
    where: Location | None = field(default=None, compare=False)


Load: TypeAlias = PointLoad | CoupleLoad | DistributedLoad | FloorLoad


@frozen
class Expectation:
    """A back-of-the-book answer, signed as the answer is (`5 C` is -5); None for `indeterminate`."""

    name: Mention
    value: Expr | None
    shown: str
    is_stale: bool = False  # it goes with the file's own values, and `--set` has changed one


@frozen
class PlannedBody:
    """One free body of the author's route. `sums` are such as `M C` and `Fy`."""

    body: Mention
    sums: tuple[Mention, ...] = ()
    remark: str = ""


@frozen
class Condition:
    """`left = right`, in which each symbol of `names` stands for an answer."""

    left: Expr
    right: Expr
    names: Mapping[Symbol, Mention]
    shown: str


@frozen
class Origin:
    """The text that a problem was read from and how, so that it can be read with other values."""

    text: str = ""
    file: str = "<problem>"
    values: Mapping[str, str] = field(default_factory=dict)
    symbolic: bool | frozenset[str] = False
    units: str | None = None
    case: str | None = None  # which of the text's cases this is


@dataclass(frozen=True, eq=False, repr=False)
class Problem(Displayable):
    """A structure, its loads, and what is asked."""

    points: Mapping[str, Vector]
    members: tuple[Member, ...] = ()
    supports: tuple[Restraint, ...] = ()
    connections: tuple[Restraint, ...] = ()
    pulleys: Mapping[str, Expr] = field(default_factory=dict)  # the radius at each point
    cables: tuple[Cable, ...] = ()
    loads: tuple[Load, ...] = ()
    title: str = ""
    statement: str = ""  # with each `{P}` filled in
    source: str = ""
    units: Units = field(default_factory=Units)
    up: Literal["y", "z"] = "y"
    given: Mapping[str, Given] = field(default_factory=dict)
    letters: tuple[Letter, ...] = ()
    unknowns: tuple[UnknownLoad, ...] = ()
    constructions: Mapping[str, Construction] = field(default_factory=dict)
    deck: tuple[str, ...] = ()
    find: tuple[Mention, ...] = ()  # empty for everything
    expect: tuple[Expectation, ...] = ()
    plan: tuple[PlannedBody, ...] = ()
    conditions: tuple[Condition, ...] = ()
    symmetric: bool = False
    method: Literal["auto", "joints", "sections", "areas"] = "auto"
    cases: Mapping[str, Problem] = field(default_factory=dict)  # each named loading, as a whole problem
    warnings: tuple[Mistake, ...] = ()
    origin: Origin = field(default_factory=Origin)
    grips: Mapping[str, Grip] = field(default_factory=dict)  # by the pulley's point
    thread: Thread | None = None
    state: ContactState | None = None  # never from a file: the solver works each state as a problem

    def __repr__(self) -> str:
        """Short, and without `expect`, since a notebook saves it beside the problem's display."""
        return f"<Problem {self.title or self.origin.file!r}>"

    @property
    def dimensions(self) -> int:
        return len(next(iter(self.points.values())))

    @property
    def has_friction(self) -> bool:
        """A smooth face counts too, since a body can tip on it."""
        return bool(self.grips) or any(r.friction or r.to for r in (*self.supports, *self.connections))

    @property
    def seeks_a_dimension(self) -> bool:
        return any(letter.bounds for letter in self.letters)

    @property
    def is_conditional(self) -> bool:
        """Whether it takes more than the equilibrium of one position: a condition, or a dimension to find."""
        return bool(self.conditions) or self.seeks_a_dimension

    @property
    def sketch(self) -> dict[Symbol, Expr]:
        return {letter.symbol: letter.sketch for letter in self.letters}

    def number(self, value: Expr) -> float:
        """A value at the sketch's values for the letters."""
        if value.is_Rational:
            return float(value.p / value.q)
        return float(value.xreplace(self.sketch).evalf(20, chop=1e-30))
