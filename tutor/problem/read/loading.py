"""The structure under one loading: the file's own, or that of one of its cases."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Literal, TypeVar

from tutor.base.errors import nearest, quoted
from tutor.base.parsing.file_dialect import parse
from tutor.base.parsing.syntax import is_plain_number, names_in
from tutor.base.parsing.tokens import letter_name
from tutor.base.units import ACCELERATION, ANGLE, NUMBER, Powers
from tutor.problem.model import Given, Problem
from tutor.problem.read.declarations import Declared
from tutor.problem.read.fields import TRUTH, Fields, Report, choice
from tutor.problem.read.friction.coefficients import check_how_many
from tutor.problem.read.friction.gripping import with_axles
from tutor.problem.read.friction.short_forms import read_screw
from tutor.problem.read.keys.asked import (
    points_asked_about,
    read_conditions,
    read_expect,
    read_find,
    read_plan,
)
from tutor.problem.read.keys.book_answers import BookAnswers
from tutor.problem.read.keys.floor import read_deck
from tutor.problem.read.keys.loads import LoadReader
from tutor.problem.read.keys.members import read_members
from tutor.problem.read.keys.points import read_points
from tutor.problem.read.keys.pulleys import ends_of, ground_ties, parted_cables, read_cables, read_pulleys
from tutor.problem.read.keys.restraints import read_connections, read_supports
from tutor.problem.read.keys.short_beam import with_beam_spelled_out
from tutor.problem.read.oddities import attach, warn_of_letters_read_as_units, warn_of_points_on_members
from tutor.problem.read.scope import Scope
from tutor.problem.read.ties import Ties
from tutor.problem.read.yaml_tree import Node, Text
from tutor.problem.roughness import Thread

_T = TypeVar("_T")
_UP: dict[str, Literal["y", "z"]] = {"y": "y", "z": "z"}
_METHODS: dict[str, Literal["auto", "joints", "sections", "areas"]] = {
    "auto": "auto",
    "joints": "joints",
    "sections": "sections",
    "areas": "areas",
    "method_of_joints": "joints",
    "method_of_sections": "sections",
}


class Loading:
    """Reads the structure and the loads at once, and the rest when the names' dimensions are known."""

    def __init__(self, file: Fields, case: Mapping[str, Node] | None, scope: Scope, report: Report) -> None:
        file, case = with_beam_spelled_out(file, case, scope, report)
        self.file, self.case, self.scope, self.report = file, case, scope, report
        up = self._chosen("up", _UP, "upward axis")
        self.placement, self.constructions = read_points(
            file.need("points", "{A: [0, 0]}"), up or "y", scope, report
        )
        if up == "z" and self.placement.dimensions == 2:
            report.add("'up: z' is for problems in space", file["up"].where, "leave it out")
        straight, routed = parted_cables(file.get("cables"))
        self.assembly = assembly = read_members(file.get("members"), straight, self.placement, report)
        ties = Ties(file.get("supports"), assembly, self.constructions, report)
        is_bare = not assembly.members and assembly.is_complete and "pulleys" not in file
        if is_bare and (routed or "supports" in file or "loads" not in file):
            assembly.is_complete = False
            with report:
                raise file.lacking("the problem has no members", "add 'members: [AB, BC]'")
        self.pulleys, self.grips = read_pulleys(file.get("pulleys"), assembly, report)
        self.cables = read_cables(routed, assembly, self.pulleys, self.grips, report)
        tied = {*self.pulleys, *(end for cable in self.cables for end in ends_of(cable))}
        self.supports = read_supports(ties.supports, assembly, tied, report)
        self.connections = read_connections(
            file.get("connections"), assembly, self.pulleys, self.supports, report
        )
        screw = report.attempt(read_screw, file.get("screw"), scope, report)
        self.thread: Thread | None = screw[0] if screw else None
        pushes = screw[1] if screw else []
        with report:
            where = file.get("pulleys", file).where
            self.supports, axles = with_axles(self.grips, self.supports, assembly, where)
            self.connections += axles
            check_how_many([*self.supports, *self.connections], self.cables, self.grips)
        self.deck = report.attempt(read_deck, file.get("deck"), assembly)
        held = {*self.pulleys, *(support.point for support in self.supports)}
        reader = LoadReader(assembly, held, tied, self.deck, report)
        self.loads = reader.read(file.get("loads")) + pushes + reader.read((case or {}).get("loads"))
        self.supports += ground_ties(assembly, straight, ties.names, {*held, *tied}, self.loads)
        if is_bare and not assembly.members and not report.mistakes:
            report.add("the problem has no members", file.where, "add 'members: [AB, BC]'")
        for point in points_asked_about(file.get("find"), file.get("expect"), tied):
            attach(point, assembly)
        warn_of_points_on_members(assembly, sorted(tied), report)
        self._warn_at_contacts(ties)

    def _warn_at_contacts(self, ties: Ties) -> None:
        if any(connection.pushes_only for connection in self.connections):
            from tutor.problem.read.friction.touching import Touching

            touching = Touching(self.assembly, ties.names, self.supports, self.cables, self.loads)
            touching.warn(self.connections, self.report)

    def powers(self, inferred: Mapping[str, Powers]) -> dict[str, Powers]:
        """The dimension of each declared name."""
        return {
            name: self.scope.written.get(name) or inferred.get(name, NUMBER) for name in self.scope.declared
        }

    def problem(self, powers: Mapping[str, Powers]) -> Problem:
        file, scope, report = self.file, self.scope, self.report
        bounded = [name for name, letter in scope.letters.items() if letter.bounds]
        asked = {name: powers[name] for name in (*scope.unknowns, *bounded)}
        unknowns = {name: unknown for name, unknown in scope.unknowns.items() if name in scope.used_unknowns}
        given = {name: self._given(name, powers[name]) for name in scope.declared if name in scope.given}
        cables = [cable.name for cable in self.cables]
        book = BookAnswers(self.assembly, self.supports, self.cables, {*asked, *cables}, self.connections)
        conditions = read_conditions(file.get("require"), book, cables, asked, report)
        was_set = any(scope.declared[name].kind == Declared.BOUNDED for name in given)
        for name in asked.keys() & {*self.assembly.members, *cables}:
            message = f"the unknown '{name}' has the name of a member or cable"
            report.add(message, scope.declared[name].where, "rename one")
        warn_of_letters_read_as_units(scope, powers, report)
        expect = (file if self.case is None else self.case).get("expect")
        return Problem(
            points=self.placement.points,
            members=tuple(self.assembly.members.values()),
            supports=tuple(self.supports),
            connections=tuple(self.connections),
            pulleys=self.pulleys,
            grips=self.grips,
            thread=self.thread,
            cables=tuple(self.cables),
            loads=tuple(self.loads),
            title=" ".join(self._free_text("title").split()),
            statement=self._statement(given),
            source=" ".join(self._free_text("source").split()),
            units=scope.system.shown,
            up=self.placement.up,
            given=given,
            letters=tuple(
                replace(scope.letters[name], dimension=powers[name].dimension)
                for name in scope.declared
                if name in scope.letters
            ),
            unknowns=tuple(replace(u, dimension=powers[name].dimension) for name, u in unknowns.items()),
            constructions=self.constructions,
            deck=self.deck or (),
            find=book.all_named(read_find(file.get("find"), scope, report)),
            expect=read_expect(expect, book, asked, report),
            plan=read_plan(file.get("plan"), report),
            # Once the dimension that they were to fix is set, conditions have nothing left to find.
            conditions=() if was_set and not (bounded or unknowns) else conditions,
            symmetric=bool(self._chosen("symmetric", TRUTH, "truth value")),
            method=self._chosen("method", _METHODS, "method") or "auto",
        )

    def _chosen(self, key: str, words: Mapping[str, _T], what: str) -> _T | None:
        return self.report.attempt(choice, self.file[key], words, what) if key in self.file else None

    def _free_text(self, key: str) -> str:
        node = self.file.get(key)
        if node is None or isinstance(node, Text):
            return node.text if node else ""
        self.report.add(f"'{key}' is free text, but YAML reads this as more", node.where, "put it in quotes")
        return ""

    def _given(self, name: str, powers: Powers) -> Given:
        given = self.scope.given[name]
        shown = given.shown
        if is_plain_number(parse(shown, self.scope.names)):
            radians = powers == ANGLE and re.search("pi|π", shown, re.IGNORECASE)
            unit = "m/s^2" if powers == ACCELERATION else self.scope.system.shown.label(powers.dimension)
            is_call = powers == ANGLE and re.search("sin|cos|tan", shown, re.IGNORECASE)
            shown = shown if is_call else f"{shown} {'rad' if radians else unit}".strip()
        shown = re.sub(r"(?<=[\d)]) ?(deg(rees?|s)?\b|°)", "°", shown)
        return Given(given.value, powers.dimension, shown)

    def _statement(self, given: Mapping[str, Given]) -> str:
        def filled(field: re.Match[str]) -> str:
            name = letter_name(field[1])
            if name in given:
                spoken = re.sub(
                    r"(?<=[A-Za-z])\*(?=(?:m|mm|cm|ft|in|lb|kips?)$)", "·", self._spoken(given[name])
                )
                return re.sub(r"(?<=\d) (?=[A-Za-z])", "\u00a0", spoken)
            if name not in self.scope.names:
                where = self.file["statement"].where
                message = f"the statement shows {quoted(field[0])}, which is not a given value"
                self.report.warn(message, where, nearest(name, given))
                return field[0]
            return field[1]

        return re.sub(r"\{([^\W\d]\w*['′]*)\}", filled, self._free_text("statement"))

    def _spoken(self, given: Given) -> str:
        """A value for the statement, in which one that is defined by others is worked out."""
        letters = {letter.symbol: letter.sketch for letter in self.scope.letters.values() if letter.is_given}
        value = given.value.xreplace(letters)
        if value.free_symbols or not names_in(parse(given.shown, self.scope.names)):
            return given.shown
        number = self.scope.number(value)
        if given.dimension == "angle":
            return f"{math.degrees(number):.6g}°"
        return f"{number:.6g} {self.scope.system.shown.label(given.dimension)}".strip()
