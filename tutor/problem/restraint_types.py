"""The types of support and connection. The reader, the schema and the suggestions follow from these tables.

To add one, name it in `RestraintType` and give it a row. It is then worded by what it resists. A
support is drawn as the first that resists the same, or else as links and a collar.
"""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, StrEnum, auto

from tutor.base.frozen import frozen


class RestraintType(StrEnum):
    """The file's word in its main spelling."""

    PIN = "pin"
    ROLLER = "roller"
    CONTACT = "contact"
    FACE = "face"
    FIXED = "fixed"
    SLIDER = "slider"
    BEARING = "bearing"
    CONTINUES = "continues"
    SLOT = "slot"
    TEETH = "teeth"
    UNIVERSAL = "universal"
    RESISTS = "resists"


class Forces(Enum):
    """Which forces a type resists."""

    NONE = auto()
    EVERY = auto()
    NORMAL = auto()  # one, in either sense
    PUSH = auto()  # one, which cannot pull
    ACROSS_AXIS = auto()  # all but the one along a shaft, unless it takes thrust
    LISTED = auto()


class Couples(Enum):
    """Which couples a type resists."""

    NONE = auto()
    EVERY = auto()
    OF_A_FACE = auto()  # the one that places its normal force
    ACROSS_ARMS = auto()  # the one at right angles to both arms of a cross
    LISTED = auto()


@frozen
class Fitting:
    """A row of a table: what a type resists, and how a file gives it."""

    type: RestraintType
    forces: Forces
    couples: Couples = Couples.NONE
    also_called: tuple[str, ...] = ()
    stands_level: bool = False  # with no direction given, its one force is vertical
    has_guide: bool = False  # it slides along something, so `along` is the key to suggest
    is_plane_only: bool = False
    friction_keys: tuple[str, ...] = ()

    @property
    def keys(self) -> tuple[str, ...]:
        """Those that it takes besides the keys of every support or connection."""
        if self.forces == Forces.LISTED:
            return ("resists", "couples")
        if self.forces == Forces.ACROSS_AXIS:
            return ("axis", "thrust")
        directed = ("normal", "along") if self.forces in (Forces.NORMAL, Forces.PUSH) else ()
        own = {Couples.ACROSS_ARMS: ("arm",), Couples.OF_A_FACE: ("to",)}.get(self.couples, ())
        return (*directed, *own, *self.friction_keys)


SURFACE_KEYS = ("mu", "mu_k", "friction")
_FACE = Fitting(
    RestraintType.FACE,
    Forces.PUSH,
    Couples.OF_A_FACE,
    stands_level=True,
    is_plane_only=True,
    friction_keys=SURFACE_KEYS,
)
_SLOT = Fitting(
    RestraintType.SLOT,
    Forces.NORMAL,
    also_called=("collar", "smooth_collar", "smooth_slot", "pin_in_slot", "pin_in_a_slot", "piston"),
    has_guide=True,
    friction_keys=SURFACE_KEYS,
)


# In the order in which they are suggested.
SUPPORTS = (
    Fitting(
        RestraintType.PIN,
        Forces.EVERY,
        also_called=("ball", "hinge", "pinned", "hinged", "pivot", "ball_and_socket", "socket", "smooth_pin"),
        friction_keys=("axle",),
    ),
    Fitting(
        RestraintType.ROLLER, Forces.NORMAL, also_called=("rocker", "rollers", "wheel"), stands_level=True
    ),
    Fitting(
        RestraintType.CONTACT,
        Forces.PUSH,
        also_called=("smooth", "smooth_surface", "smooth_floor", "smooth_ground"),
        stands_level=True,
        friction_keys=SURFACE_KEYS,
    ),
    Fitting(
        RestraintType.FIXED,
        Forces.EVERY,
        Couples.EVERY,
        also_called=("built_in", "clamped", "cantilever", "encastre", "embedded"),
    ),
    Fitting(
        RestraintType.SLIDER,
        Forces.NORMAL,
        Couples.EVERY,
        has_guide=True,
        is_plane_only=True,
        friction_keys=SURFACE_KEYS,
    ),
    Fitting(
        RestraintType.BEARING,
        Forces.ACROSS_AXIS,
        also_called=("journal_bearing", "journal", "radial_bearing", "smooth_bearing"),
    ),
    Fitting(RestraintType.CONTINUES, Forces.EVERY),
    _FACE,
    _SLOT,
)
CONNECTIONS = (
    _SLOT,
    Fitting(RestraintType.TEETH, Forces.NORMAL),
    Fitting(RestraintType.CONTACT, Forces.PUSH, friction_keys=SURFACE_KEYS),
    Fitting(
        RestraintType.SLIDER,
        Forces.NORMAL,
        Couples.EVERY,
        has_guide=True,
        is_plane_only=True,
        friction_keys=SURFACE_KEYS,
    ),
    Fitting(RestraintType.UNIVERSAL, Forces.EVERY, Couples.ACROSS_ARMS),
    Fitting(
        RestraintType.PIN,
        Forces.EVERY,
        also_called=("hinge", "ball", "internal_hinge", "pinned"),
        friction_keys=("axle",),
    ),
    _FACE,
)
AS_LISTED = Fitting(RestraintType.RESISTS, Forces.LISTED, Couples.LISTED)  # where a file gives no type

PUSHING_ONLY = frozenset(row.type for row in (*SUPPORTS, *CONNECTIONS) if row.forces == Forces.PUSH)


def by_word(table: Sequence[Fitting]) -> dict[str, Fitting]:
    """Under every spelling, the main ones first."""
    return {row.type.value: row for row in table} | {word: row for row in table for word in row.also_called}


def first_support_like(kind: RestraintType) -> RestraintType:
    """The first type of support that resists just what this one does; it may be this one."""
    resisted = {row.type: (row.forces, row.couples) for row in SUPPORTS}
    return next((other for other in resisted if resisted[other] == resisted.get(kind)), kind)
