"""Axes for a student to draw a member's diagrams on. They show nothing of the answer."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.figures.diagrams.stacked import Laid, stations_of
from tutor.figures.diagrams.traces import title_of_curve
from tutor.figures.scene import Item, Label, Panel, Polyline, Scene, Spot, Tag
from tutor.mechanics.inside.member_walk import Effect
from tutor.notation.nodes import Name
from tutor.notation.quantities import Notation

_HALF_HEIGHT, _BETWEEN = 2.6, 1.1  # in lines of text


def empty_axes(group: Sequence[Laid], notation: Notation) -> Scene:
    stations = stations_of(group)
    length, effects = max(stations.values()), [Effect.SHEAR, Effect.MOMENT]
    if any(Effect.AXIAL not in each.profile.idle or not each.profile.member.walk.is_level for each in group):
        effects.append(Effect.AXIAL)
    items: list[Item] = []
    for index, effect in enumerate(effects):
        zero = -(_HALF_HEIGHT + index * (2 * _HALF_HEIGHT + _BETWEEN)) * 1j
        low, high = zero - _HALF_HEIGHT * 1j, zero + _HALF_HEIGHT * 1j
        items += (
            Polyline((Spot(complex(x), low), Spot(complex(x), high)), "guide") for x in stations.values() if x
        )
        items += [
            Polyline((Spot(0j, low), Spot(0j, high)), "axis"),
            Polyline((Spot(0j, zero), Spot(complex(length), zero)), "axis"),
            Tag(
                Spot(complex(-0.12 * length), zero), Label(title_of_curve(notation, effect)), is_on_spot=True
            ),
        ]
    items += (Tag(Spot(complex(x), 0.2j), Label(Name(name)), 1j) for name, x in stations.items())
    what = " and ".join(effect.letter for effect in effects)
    return Scene(
        (Panel(tuple(items), None, length / 1000),), f"Empty axes for {what}, along {', '.join(stations)}."
    )
