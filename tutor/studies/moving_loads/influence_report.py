"""Influence lines and a vehicle's worst positions in words, rows and plots."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Any

from tutor.base import numeric
from tutor.base.numeric import precise
from tutor.figures.plots.plot import Plot, Point
from tutor.notation.numbers import written
from tutor.problem.model import MemberKind
from tutor.render.document import Block, Paragraph, Table
from tutor.render.headings import title_of
from tutor.render.words.phrases import names
from tutor.studies.moving_loads.crossing import Crossing, LoadPosition, Worst
from tutor.studies.moving_loads.influence import Influence
from tutor.studies.moving_loads.vehicle import Vehicle
from tutor.studies.reporting.study_report import Cell, StudyReport, as_float
from tutor.studies.reporting.study_words import (
    answer_title,
    asides_for,
    brief,
    figures,
    heading,
    series,
    signs,
    table,
    with_unit,
)
from tutor.studies.sweeps.range_report import gap_sentence, gaps_json


@precise
def influence_report(study: Influence, digits: int | None = None) -> StudyReport:
    writer = _InfluenceWriter(study, digits)
    return writer.of_lines() if study.vehicle is None else writer.of_vehicle(study.vehicle)


class _InfluenceWriter:
    def __init__(self, study: Influence, digits: int | None) -> None:
        self.study, self.digits, self.deck = study, digits, study.deck
        self.length, self.force = study.problem.units.length, study.problem.units.force
        self.names = [question.name for question in study.questions]
        self.titles = [answer_title(question) for question in study.questions]
        self.units = [study.problem.units.label(question.dimension) for question in study.questions]
        self.has_both_ways = len(study.trips) > 1
        self.ends = {1: self.deck.joints[-1], -1: self.deck.joints[0]}

    def of_lines(self) -> StudyReport:
        study, joints = self.study, self.deck.joints
        text = (
            f"A unit load stands on the deck at x from {joints[0]}. The floor rests on {names(joints)}. It"
            " passes the load to the joints on both sides, and the nearer takes the larger share. Each value"
            f" is for one unit of load.{signs(study.questions)}"
        )
        if self.deck.is_direct:
            text = (
                f"A unit load rolls along the beam, at x from {joints[0]}. Each"
                " value is for one unit of load."
            )
            text += signs(study.questions)
            if any(question.part == "shear" for question in study.questions):
                text += " The shear at a point jumps as the load passes; the table has the load just past it."
        per_load = [self.length if question.dimension == "couple" else "" for question in study.questions]
        plots = [
            self._plot(study.lines, column, f"Influence line of {heading(title, per_load[column])}")
            for column, title in enumerate(self.titles)
        ]
        return StudyReport(
            title_of(study.problem),
            [Paragraph((text,)), self._table(study.line_table, per_load, "Load at")],
            [plot for plot in plots if any(plot.curves)],
            [*self._sign_changes(), *self._gaps(study.lines, "the load")],
            [
                ["x", *self.names],
                *([float(each.at), *map(as_float, each.values)] for each in study.line_table),
            ],
            self._data() | {"gaps": gaps_json(study.lines.gaps)},
            study.exit_status,
            self._asides(),
        )

    def _sign_changes(self) -> Iterator[Paragraph]:
        for column, question in enumerate(self.study.questions):
            senses = ("compression", "tension") if question.is_axial else ("negative", "positive")
            changes = [
                f"from {senses[sign < 0]} to {senses[sign > 0]} at x = {with_unit(brief(at), self.length)}"
                for at, sign in self.study.lines.sign_changes(column)
            ]
            if changes:
                yield Paragraph((f"{self.titles[column]} passes {names(changes)}.",), "good")

    def of_vehicle(self, vehicle: Vehicle) -> StudyReport:
        study = self.study
        body: list[Block] = [Paragraph((self._vehicle_text(vehicle),))]
        for trip in study.trips if study.is_stepped else ():
            stations = [station for way, station in study.table if way == trip.way]
            if self.has_both_ways:
                body.append(Paragraph((f"Towards {self.ends[trip.way]}:",)))
            body.append(self._table(stations, self.units, "Axle 1 at"))
        plots = [
            self._plot(trip, column, f"{heading(title, self.units[column])}, towards {self.ends[trip.way]}")
            for column, title in enumerate(self.titles)
            for trip in study.trips
        ]
        data = {
            "axles": [float(load) for load in vehicle.loads],
            "extremes": {
                name: {"max": self._worst_data(most), "min": self._worst_data(least)}
                for name, (most, least) in zip(self.names, study.extremes, strict=True)
            },
            "positions": [
                self._station_data(each) | {"towards": self.ends[way]} for way, each in study.table
            ],
            "gaps": [
                gap | {"towards": self.ends[trip.way]} for trip in study.trips for gap in gaps_json(trip.gaps)
            ],
        }
        return StudyReport(
            title_of(study.problem),
            body,
            [plot for plot in plots if any(plot.curves)],
            [*self._extremes(vehicle), *(gap for trip in study.trips for gap in self._gaps(trip, "axle 1"))],
            self._vehicle_rows(),
            self._data() | data,
            study.exit_status,
            self._asides(),
        )

    def _vehicle_rows(self) -> list[list[Cell]]:
        rows: list[list[Cell]] = [["x", *self.names, "towards"]]
        rows += (
            [float(each.at), *map(as_float, each.values), self.ends[way]] for way, each in self.study.table
        )
        return rows if self.has_both_ways else [row[:-1] for row in rows]

    def _vehicle_text(self, vehicle: Vehicle) -> str:
        loads = [with_unit(brief(load), self.force) for load in vehicle.loads]
        spaces = [with_unit(brief(b - a), self.length) for a, b in pairwise(vehicle.behind)]
        first, last = self.ends[-1], self.ends[1]
        what = f"A load of {loads[0]} crosses"
        if spaces:
            apart = spaces[0] if len(set(spaces)) == 1 else names(spaces)
            what = f"Axles of {names(loads)}, front first and {apart} apart, cross"
        ways = f"from {first} to {last} and back" if self.has_both_ways else f"from {first} to {last}"
        floor = " The floor passes each load to the joints on both sides of it."
        return (
            f"{what} the beam {ways}." if self.deck.is_direct else f"{what} the deck {ways}.{floor}"
        ) + f" x is the distance of axle 1, the front one, from {first}.{signs(self.study.questions)}"

    def _table(self, stations: Sequence[LoadPosition], units: Sequence[str], over: str) -> Table:
        decimals = min(3, max(-int(Decimal(f"{s.at:.9f}").normalize().as_tuple().exponent) for s in stations))
        rows = [
            [
                written(round(station.at, max(0, decimals)) + 0),
                self.deck.joint_at(station.at) or "",
                *(figures(value, self.digits) for value in station.values),
            ]
            for station in stations
        ]
        headers = [heading("x", self.length), over, *map(heading, self.titles, units)]
        return series(headers, rows, "rl" + "r" * len(units), [station.gap for station in stations])

    def _plot(self, trip: Crossing, column: int, title: str) -> Plot:
        curves: list[list[Point]] = [[]]
        gaps: list[tuple[float, float]] = []
        for leg in trip.legs:
            points = [
                (float(end.at), float(value)) for end in leg if (value := end.values[column]) is not None
            ]
            if len(points) == 2:
                curves[-1] += points
            else:
                start = gaps.pop()[0] if gaps and not curves[-1] else float(leg[0].at)
                gaps.append((start, float(leg[1].at)))
                curves.append([])
        span = float(trip.stops[0].at), float(trip.stops[-1].at)
        if self.study.vehicle is None:
            joints = list(zip(map(float, self.deck.places), self.deck.joints, strict=True))
            points = [point for curve in curves for point in curve]
            peaks = [max(points, key=lambda p: sign * p[1], default=(0.0, 0.0)) for sign in (1, -1)]
            ordinates = [
                (x, y, figures(y, self.digits))
                for sign, (x, y) in zip((1, -1), peaks, strict=True)
                if sign * y > 1e-40
            ]
            return Plot(title, "place of the load", span, curves, gaps, marks=ordinates, stations=joints)
        is_axial = self.study.questions[column].is_axial
        marks = [
            (float(worst.at), float(worst.value), figures(worst.value, self.digits))
            for sign, worst in zip((1, -1), self.study.extremes[column], strict=True)
            if worst is not None and worst.at is not None and worst.way == trip.way
            if (sign * worst.value > 0 if is_axial else worst.value)
        ]
        return Plot(title, heading("x", self.length), span, curves, gaps, marks=marks)

    def _extremes(self, vehicle: Vehicle) -> Iterator[Block]:
        """Members by tension and compression; anything else by its greatest and least."""
        study = self.study
        for is_axial, first in ((True, "Member"), (False, "Answer")):
            rows = []
            for column, question in enumerate(study.questions):
                if question.is_axial == is_axial:
                    most, least = study.extremes[column]
                    rows.append([self.titles[column], *self._worst_cells(column, most, 1, vehicle)])
                    rows.append(["", *self._worst_cells(column, least, -1, vehicle)])
            if rows:
                headers = [first, "Greatest" if is_axial else "Extreme", "Force" if is_axial else "Value"]
                yield table([*headers, heading("x", self.length), "Where the vehicle stands"], rows, "llrrl")

    def _worst_cells(self, column: int, worst: Worst | None, sign: int, vehicle: Vehicle) -> list[str]:
        is_axial = self.study.questions[column].is_axial
        kind = (("compression", "tension") if is_axial else ("least", "greatest"))[sign > 0]
        if worst is None:
            return [kind, "—", "", "statics does not give it"]
        if is_axial and numeric.sign(worst.value) != sign:
            return [kind, "none", "", ""]
        value = with_unit(
            figures(abs(worst.value) if is_axial else worst.value, self.digits), self.units[column]
        )
        if is_axial:
            value += " T" if sign > 0 else " C"
        if worst.at is None:
            return [kind, value, "", "off the deck"]
        return [kind, value, brief(worst.at), self._where(worst, worst.at, vehicle)]

    def _where(self, worst: Worst, at: Decimal, vehicle: Vehicle) -> str:
        joints = [self.deck.joint_at(place) for place in vehicle.axles_at(worst.way, at)]
        passed = self.ends.values() if worst.is_approached else ()
        near = "just beside" if worst.is_approached and self.deck.is_direct else "over"
        over = [
            f"axle {number} {'just off' if joint in passed else near} {joint}"
            for number, joint in enumerate(joints, 1)
            if joint is not None
        ]
        is_at_gap = any(at in (g.low, g.high) for t in self.study.trips if t.way == worst.way for g in t.gaps)
        where = ", ".join(over) or ("at the edge of a gap" if is_at_gap else "as the counters change over")
        return f"{where}, towards {self.ends[worst.way]}" if self.has_both_ways else where

    def _gaps(self, trip: Crossing, what: str) -> Iterator[Paragraph]:
        towards = f" towards {self.ends[trip.way]}" if self.has_both_ways else ""
        for gap in trip.gaps:
            low, high = (with_unit(brief(end), self.length) for end in (gap.low, gap.high))
            text = f"Gap: with {what} between x = {low} and {high}{towards}, {gap_sentence(gap.why)}."
            yield Paragraph((text,), "warning")

    def _asides(self) -> list[str]:
        study, found = self.study, []
        problem = study.problem
        if study.with_loads:
            found.append("The file's own loads act too.")
        elif problem.loads or any(member.weight is not None for member in problem.members):
            found.append(
                "The file's own loads are left off"
                + ("; --with-loads keeps them on." if study.vehicle else ".")
            )
        if study.vehicle is None and any(member.kind == MemberKind.COUNTER for member in problem.members):
            found.append(
                "Counters change over, so these lines cannot be added up for several loads: use --axles."
            )
        return [*found, *asides_for(problem, study.held)]

    def _station_data(self, station: LoadPosition) -> dict[str, Any]:
        answers = dict(zip(self.names, map(as_float, station.values), strict=True))
        return {"at": float(station.at), "answers": answers, "gap": station.gap or None}

    def _worst_data(self, worst: Worst | None) -> dict[str, Any] | None:
        if worst is None:
            return None
        towards = None if worst.at is None else self.ends[worst.way]
        return {"value": float(worst.value), "at": as_float(worst.at), "towards": towards}

    def _data(self) -> dict[str, Any]:
        return {
            "deck": dict(zip(self.deck.joints, map(float, self.deck.places), strict=True)),
            "units": {"length": self.length or None, "force": self.force or None},
            "lines": [self._station_data(station) for station in self.study.line_table],
        }
