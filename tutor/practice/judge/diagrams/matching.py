"""What is common to holding each arrow against the forces on one free body."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from tutor.mechanics.freebody import Action
from tutor.practice.judge.diagrams.items import ArrowItem, LoadKind
from tutor.practice.judge.diagrams.lines_and_places import Lie
from tutor.practice.judge.reading.vocabulary import vocabulary_of
from tutor.practice.judge.truth.force_names import ForceName, Meaning
from tutor.practice.judge.verdicts import Slip
from tutor.practice.judge.work.diagram import OwnArrow
from tutor.practice.judge.work.notebook import Chosen, Notebook
from tutor.problem.read.senses import TURNING


@dataclass
class Matching:
    """`meant` are the forces that some arrow is a try at, right or wrong, so that they are not missed too."""

    notebook: Notebook
    chosen: Chosen
    meant: set[Action] = field(default_factory=set)
    components: dict[Action, set[int]] = field(default_factory=dict)  # of the loads that are drawn in parts
    arrows: list[OwnArrow] = field(default_factory=list)
    right: list[ArrowItem] = field(default_factory=list)
    slips: list[Slip] = field(default_factory=list)
    senses: dict[ForceName, tuple[Meaning, Action]] = field(default_factory=dict)
    names: dict[str, ForceName] = field(default_factory=dict)
    values: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.subject, self.body = self.notebook.subject, self.chosen.body
        self.lie = Lie(vocabulary_of(self.notebook), self.body)

    def open(self, actions: Sequence[Action]) -> list[Action]:
        return [action for action in actions if action not in self.meant]

    def accept(self, item: ArrowItem, arrow: OwnArrow) -> None:
        self.meant.update(arrow.actions)
        self.arrows.append(arrow)
        self.right.append(item)

    def reject(self, item: ArrowItem, slip: Slip, actions: Sequence[Action] = ()) -> None:
        """The arrow is shown as it was drawn, where that can be done."""
        action = next(iter(actions), None)
        at = self.lie.spot(item.place, action)
        way = self.lie.vector(item.way, at) if item.way else None
        if way is None and item.way is None and action is not None and action.force.unknown is None:
            way = self.lie.direction(action)
        self.meant.update(actions)
        self.arrows.append(OwnArrow(item.shown, at, way, is_couple(item)))
        self.slips.append(slip)


def is_couple(item: ArrowItem) -> bool:
    return item.kind == LoadKind.COUPLE or (item.way is not None and item.way.text in TURNING)
