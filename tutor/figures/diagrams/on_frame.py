"""One of N, V and M, drawn along the members of a frame and square to them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tutor.figures.diagrams.stacked import in_one_line
from tutor.figures.diagrams.traces import described, drawn_effects, marked, title_of_curve, trace
from tutor.figures.parts.view import Projection, view_of
from tutor.figures.scene import Dot, DotKind, Item, Label, Panel, Polyline, Scene, Spot, Tag, line
from tutor.mechanics.inside.loaded_member import Stretch
from tutor.mechanics.inside.member_walk import Effect
from tutor.notation.nodes import Name, Words
from tutor.notation.quantities import Notation
from tutor.solving.inside.inside_record import Profile

_TALLEST = 2.4  # lines of text


def frame_figure(profiles: Sequence[Profile], notation: Notation, on_tension_side: bool) -> Scene | None:
    """None for one straight line of members, of which it would say nothing new."""
    groups = in_one_line(profiles)
    if len(groups) == 1 and all(len(each.member.walk.legs) == 1 for each in profiles):
        return None
    view, panels = view_of(notation.geometry), []
    for effect in drawn_effects(profiles):
        way = -1 if on_tension_side and effect == Effect.MOMENT else 1
        items = (*_members(view, profiles), *_curves(view, profiles, effect, way, notation))
        panels.append(Panel(items, title_of_curve(notation, effect), 0.0, 1.35))
    side = "tension" if on_tension_side else "compression"
    note = Words(f"M is drawn on the {side} side. N and V are given with their signs.")
    return (
        Scene(tuple(panels), f"Diagrams along the members. {described(notation, profiles)}", (note,))
        if panels
        else None
    )


def _members(view: Projection, profiles: Sequence[Profile]) -> Iterator[Item]:
    drawn = {each.member.name for each in profiles}
    for member in view.geometry.problem.members[:60]:
        if member.name not in drawn and len(member.points) > 1:
            yield line("faded", *map(view.point, member.points))
    yield from (line("bar", *(view.point(s.name) for s in each.member.walk.stations)) for each in profiles)
    ends = (end.name for each in profiles for leg in each.member.walk.legs for end in (leg.start, leg.end))
    for name in dict.fromkeys(ends):
        yield Dot(view.point(name), DotKind.POINT)
        yield Tag(Spot(view.point(name)), Label(Name(name)))


def _curves(
    view: Projection, profiles: Sequence[Profile], effect: Effect, way: int, notation: Notation
) -> Iterator[Item]:
    traces = [(each.start.stretch, trace(p, each)) for p in profiles for each in p.known(effect)]
    tallest = max((abs(y) for _, points in traces for _, y in points), default=0.0)
    scale = way * _TALLEST / tallest if tallest else 0.0

    def spot(stretch: Stretch, x: float, y: float) -> Spot:
        along, gone = view.direction(stretch.leg.along), x - view.geometry.number(stretch.start.distance)
        return Spot(view.point(stretch.start.name) + along * gone, along * 1j * y * scale)

    for stretch, points in traces:
        if any(abs(y) > 1e-9 * tallest for _, y in points):
            ends = [(points[0][0], 0.0), *points, (points[-1][0], 0.0)]
            spots = tuple(spot(stretch, *point) for point in ends)
            yield Polyline(spots, "area", is_closed=True, is_detail=True)
            yield Polyline(spots, "curve")
    for profile in profiles:
        for each in marked(profile, effect) if effect in profile.curves else ():
            stretch = each.ordinate.stretch
            at, along = (
                spot(stretch, each.place, each.ordinate.value.number),
                view.direction(stretch.leg.along),
            )
            label = Label(notation.result(each.ordinate.value, "number"), "known")
            yield Tag(at, label, at.by / abs(at.by) + 0.3 * each.lean * along)
