"""The `points` of a problem file, each placed once those that it is built on are."""

from __future__ import annotations

import re
from collections import Counter
from typing import Literal

from tutor.base import limits
from tutor.base.errors import ProblemError, quoted, refuse
from tutor.base.parsing.tokens import plain_signs
from tutor.problem.model import Construction
from tutor.problem.read.fields import Report, components, described, entries, within_limit
from tutor.problem.read.keys.placement import NotPlacedYet, Placement
from tutor.problem.read.scope import Scope
from tutor.problem.read.yaml_tree import Items, Node, Pairs, Text


def read_points(
    node: Node, up: Literal["y", "z"], scope: Scope, report: Report
) -> tuple[Placement, dict[str, Construction]]:
    written = _named(node, report)
    dimensions = _dimensions(list(written.values()))
    placement = Placement(scope, written, dimensions, up if dimensions == 3 else "y")
    constructions: dict[str, Construction] = {}
    for first in written:
        # A stack in place of recursion, since a long truss may be built point by point from its far end.
        chain = {first: None} if first in placement.waiting else {}
        while chain:
            name = next(reversed(chain))
            try:
                with report:
                    _place(name, written[name], placement, constructions, report)
            except NotPlacedYet as needed:
                if needed.name not in chain:
                    chain[needed.name] = None
                    continue
                circle = [*list(chain)[list(chain).index(needed.name) :], needed.name]
                message = f"point {name} is placed from itself: {quoted(' -> '.join(circle))}"
                report.add(message, written[name].where, "give one of them by its coordinates")
            placement.waiting.discard(name)
            del chain[name]
    placement.points = {name: placement.points[name] for name in written if name in placement.points}
    return placement, constructions


def _named(node: Node, report: Report) -> dict[str, Node]:
    pairs = entries(node, "'points'", report)
    within_limit(len(pairs), limits.POINTS, "points", node.where)
    if not pairs:
        raise refuse("there are no points", node.where, "add some, as 'A: [0, 0]'")
    written: dict[str, Node] = {}
    for key, value in pairs:
        name = plain_signs(key.text)
        if not re.fullmatch(r"[^\W_]\w*'*", name) or len(name) > limits.NAME_LENGTH:
            fix = f"use up to {limits.NAME_LENGTH} letters, digits and _, then any primes"
            report.add(f"{quoted(name)} cannot be a point's name", key.where, fix)
        if name in written:
            report.add(f"duplicate point {quoted(name)}", key.where, "keep one")
        if name:
            written.setdefault(name, value)
    return written


def _dimensions(nodes: list[Node]) -> int:
    """Two or three, as most of the points have it, so that the odd one out gets the message."""
    counts = Counter(
        len(node.items) if isinstance(node, Items) else node.text.count(",") + 1
        for node in nodes
        if not isinstance(node, Pairs)
    )
    return 3 if counts[3] > counts[2] else 2


def _place(
    name: str, node: Node, placement: Placement, constructions: dict[str, Construction], report: Report
) -> None:
    if isinstance(node, Pairs):
        from tutor.problem.read.keys.constructed_points import construct

        position, constructions[name] = construct(name, node, placement, report)
        try:
            for coordinate in position:
                placement.scope.calculator.check_size(coordinate, name)
        except ProblemError as error:
            fix = "give this point, or one that it is placed from, by its coordinates"
            raise refuse(error.mistakes[0].message, node.where, fix) from None
    elif isinstance(node, Text) and components(node) is None:
        example = [3, 4, 0][: placement.dimensions]
        doubt = ", whose comma may be a decimal comma" if "," in node.text else ""
        message = f"point {name} needs coordinates, not {described(node)}{doubt}"
        raise refuse(message, node.where, f"write them like {example}")
    else:
        position = placement.vector(node)
    placement.points[name] = position
    placement.places[name] = placement.numbers(position)
