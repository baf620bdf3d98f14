"""`2400 down at D, Ex left, AB T` as its arrows. The commas may be left out."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from tutor.base import limits
from tutor.base.errors import refuse
from tutor.practice.judge.diagrams.items import ArrowItem, ArrowWay, LoadKind, PlaceKind, WayKind, Whereabouts
from tutor.practice.judge.phrases.ways import SENSE
from tutor.practice.judge.reading.vocabulary import Vocabulary, unit_of
from tutor.practice.judge.truth.force_names import spelled

_MOST_ITEMS = limits.VALUE_LENGTH // 4
_WORD = r"[^\W\d][\w.@'-]*(?<!\.)"
_LENGTH = r"(-?[\d.(][^\s,]*(?: (?:mm|cm|m|ft|in)\b)?|[a-zL](?:/\d+)?)"
_OF = r"(?:the )?(?:(?:joint|pin|point|support|roller|member|cable|link|beam) )?"
_THROUGH = r"(?:at|in|through) (?:the |its )?"
_END = r"(?=[\s,)]|$)"
_KINDS = {
    **dict.fromkeys(("load", "applied"), LoadKind.LOAD),
    **dict.fromkeys(("weight", "self-weight", "mass", "mg", "gravity"), LoadKind.WEIGHT),
    **dict.fromkeys(("couple", "moment", "torque"), LoadKind.COUPLE),
    **dict.fromkeys(("distributed", "resultant", "udl", "triangular", "uniform"), LoadKind.DISTRIBUTED),
}
_FILLERS = re.compile(
    r"the|an?|its|own|none|nothing|forces?|reactions?|in|is|of|from|with|also|plus|each|unknown|component"
    r"|member|cable|link|normal|support|pin|roller"
)


def _way(kind: WayKind) -> Callable[[re.Match[str]], ArrowWay]:
    return lambda found: ArrowWay(kind, found[1])


_PHRASES: tuple[tuple[re.Pattern[str], Callable[[re.Match[str]], ArrowWay | Whereabouts]], ...] = tuple(
    (re.compile(rf"\(?(?:{pattern})\)?{_END}", re.IGNORECASE), made)
    for pattern, made in (
        (
            r"(?:at )?(-?[\d.]+ ?(?:deg(?:rees)?|°)(?: (?:below|above) (?:the )?horizontal)?)",
            _way(WayKind.ANGLE),
        ),
        (r"(horizontal|vertical)(?:ly)?", _way(WayKind.AXIS)),
        (rf"(?:along|parallel to) {_OF}({_WORD})", _way(WayKind.ALONG)),
        (rf"(?:across|(?:perpendicular|normal|square) to) {_OF}({_WORD})", _way(WayKind.ACROSS)),
        (rf"(?:towards?|into) {_OF}({_WORD})", _way(WayKind.TOWARDS)),
        (rf"(?:away from|out of) {_OF}({_WORD})", _way(WayKind.AWAY)),
        (r"at \(([^()]*,[^()]*)\)", lambda m: Whereabouts(PlaceKind.COORDINATES, m[1])),
        (
            rf"(?:at )?{_LENGTH} (from|past|left of|right of|above|below) {_OF}({_WORD})",
            lambda m: Whereabouts(PlaceKind.DISTANCE, m[1], m[3], m[2].split()[0].lower()),
        ),
        (rf"(?:(?:at )?x ?= ?|at (?=-?[\d.])){_LENGTH}", lambda m: Whereabouts(PlaceKind.DISTANCE, m[1])),
        (
            rf"{_THROUGH}(?:c\.?g\.?|cent(?:re|er) of (?:gravity|mass))(?: of {_OF}({_WORD}))?",
            lambda m: Whereabouts(PlaceKind.GRAVITY, of=m[1] or ""),
        ),
        (
            rf"{_THROUGH}centroid(?: of {_OF}({_WORD}))?",
            lambda m: Whereabouts(PlaceKind.CENTROID, of=m[1] or ""),
        ),
        (
            rf"{_THROUGH}(?:middle|mid(?:[ -]?(?:point|span))?|cent(?:re|er))(?: of {_OF}({_WORD}))?",
            lambda m: Whereabouts(PlaceKind.MIDDLE, of=m[1] or ""),
        ),
        (rf"(?:at|on|over) (?:each of )?{_OF}({_WORD})", lambda m: Whereabouts(PlaceKind.NAMED, m[1])),
        (rf"({SENSE}|[-+][xyz])", lambda m: ArrowWay(WayKind.WORD, m[1].lower())),
    )
)


class _Reader:
    def __init__(self, text: str, vocabulary: Vocabulary, is_only_a_place: Callable[[str], bool]) -> None:
        text = re.sub(
            r"(?<![\d.(])([1-9]\d?),(\d{3})(?![\d,])", r"\1\2", re.sub(r"(_[xyz]),(?=\w)", r"\1.", text)
        )
        text = re.sub(r" ?([*/]) ?|(?<=\d) x (?=\d)", lambda found: found[1] or "*", text.rstrip("."))
        self.rest = re.sub(r"(?<=\d) (?=000\b)", "", text).replace("=", " = ").replace("x  = ", "x =")
        self.vocabulary, self.is_only_a_place = vocabulary, is_only_a_place
        self.has_commas = "," in text
        self.items: list[ArrowItem] = []
        self.item, self.is_joined = ArrowItem(), False

    def read(self) -> list[ArrowItem]:
        while (rest := " ".join(self.rest.split())) and len(self.items) <= _MOST_ITEMS:
            self.rest = rest
            if not (self._more_places() or self._phrase()):
                word = re.match(r",|(?:[^\s,()]|\([^()]*\))+|.", rest)
                assert word is not None
                self.rest = rest[word.end() :]
                self._word(word[0])
        self._close()
        return self.items

    def _close(self) -> None:
        self.items += [self.item] if self.item != ArrowItem() else []
        self.item = ArrowItem()

    def _set(self, starts_anew: bool, **fields: Any) -> None:
        if starts_anew and not self.is_joined:
            self._close()
        self.item, self.is_joined = replace(self.item, **fields), False

    def _more_places(self) -> bool:
        """`5 down at C, E and G` is three arrows."""
        place, found = self.item.place, re.match(rf"(?:, and |, ?|and )?({_WORD})", self.rest)
        if (
            place is None
            or place.kind != PlaceKind.NAMED
            or found is None
            or not self.is_only_a_place(found[1])
        ):
            return False
        if self.item.name or re.match(r" ?=", self.rest[found.end() :]):
            return False
        self.items.append(self.item)
        self.item, self.rest = (
            replace(self.item, place=replace(place, text=found[1])),
            self.rest[found.end() :],
        )
        return True

    def _phrase(self) -> bool:
        for pattern, made in _PHRASES:
            found = pattern.match(self.rest)
            said = None if found is None else made(found)
            if found is None or said is None or not self._can_take(said):
                continue
            self.rest = self.rest[found.end() :]
            if isinstance(said, Whereabouts):
                if self.item.place is None or self.item.place.kind == PlaceKind.NAMED:
                    self._set(False, place=said)
            elif self.item.way is None or (self.item.way.kind != WayKind.WORD and said.kind == WayKind.WORD):
                name = self.item.way.text if self.item.way and self.item.way.kind == WayKind.ALONG else ""
                self._set(False, way=said, name=self.item.name or (name if name in self.vocabulary else ""))
            elif said.kind == WayKind.WORD:
                self._set(True, way=said)
            return True
        return False

    def _can_take(self, said: ArrowWay | Whereabouts) -> bool:
        """T, C and `strut` can be forces too; and in `18 from B`, the 18 is a size."""
        item = self.item
        if isinstance(said, Whereabouts):
            return said.kind != PlaceKind.DISTANCE or item != ArrowItem()
        if said.kind != WayKind.WORD or said.text not in ("t", "c", "strut", "tie"):
            return True
        force = self.vocabulary.force(spelled(item.name)) if item.name else None
        is_open = item.way is None or item.way.kind == WayKind.ALONG
        may_pull = force.question.is_axial if force else bool(item.size or item.label) and self.has_commas
        word = self.rest.split()[0].rstrip(",")
        is_a_force = word in self.vocabulary.subject.names.table and not self.is_only_a_place(word)
        return is_open and (may_pull or bool(item.way)) and (self.has_commas or not is_a_force)

    def _word(self, word: str) -> None:
        vocabulary = self.vocabulary
        is_name = spelled(word) in vocabulary.subject.names.table or word in vocabulary.aliases
        is_name &= not (self.item.size and word == vocabulary.subject.problem.units.force)
        if word == "," or word.lower() == "and":
            self._close()
        elif word == "=":
            self.is_joined = True
        elif not is_name and self._is_taken_as_no_name(word):
            return
        elif self.is_joined and self.item.name:
            self._set(False, label=self.item.name, name=word)
        else:
            self._name(word, is_name)

    def _is_taken_as_no_name(self, word: str) -> bool:
        item, lower = self.item, word.lower()
        if item.size and not (item.way or item.place) and unit_of(re.split("[*./-]", word)[0]):
            self._set(False, size=f"{item.size} {word}")
        elif kind := _KINDS.get(lower) or _KINDS.get(lower.removesuffix("s")):
            self._kind(kind, is_plural=lower not in _KINDS)
        elif _FILLERS.fullmatch(lower):
            self._filler(lower)
        elif self._is_a_size(word):
            self._set(bool(item.size or item.name or (item.kind and not self.has_commas)), size=word)
        else:
            return False
        return True

    def _filler(self, word: str) -> None:
        """`weight of ABC` is a place, and `weight of 400` a size."""
        owner = re.match(rf" {_OF}({_WORD})", self.rest) if word == "of" and self.item.kind else None
        structure = self.vocabulary.subject.structure
        if owner and (owner[1] in structure.members or owner[1] in structure.problem.points):
            self.rest = " on" + self.rest
        elif owner and not self._is_a_size(owner[1]):  # the weight of the crate
            self.rest = self.rest[owner.end() :]
        self.is_joined |= word == "of" and owner is None

    def _kind(self, kind: LoadKind, is_plural: bool) -> None:
        item = self.item
        if kind == LoadKind.LOAD and (item.size or item.kind):
            self._set(False, is_plural=is_plural)
        elif item.kind in (LoadKind.LOAD, kind) and (self.has_commas or kind == LoadKind.DISTRIBUTED):
            self._set(False, kind=kind)
        else:
            is_apart = item.kind or ((item.name or item.size) and not self.has_commas)
            self._set(bool(is_apart), kind=kind, is_plural=is_plural)

    def _is_a_size(self, word: str) -> bool:
        vocabulary = self.vocabulary
        if word in vocabulary.own or vocabulary.datum(word) is not None:
            return True
        return not re.fullmatch(_WORD, word) or all(vocabulary.datum(letter) is not None for letter in word)

    def _name(self, word: str, is_name: bool) -> None:
        item = self.item
        is_apart = bool(item.name or item.size or (item.kind and not self.has_commas))
        if is_name or spelled(word) in self.vocabulary:
            self._set(is_apart or bool(item.label and not self.has_commas), name=word)
        else:
            self._set(is_apart or bool(item.label), label=word)


def items_in(text: str, vocabulary: Vocabulary, is_only_a_place: Callable[[str], bool]) -> list[ArrowItem]:
    """`is_only_a_place` says whether a word is a point at which no force on this body goes by that name."""
    items = _Reader(text, vocabulary, is_only_a_place).read()
    if len(items) > _MOST_ITEMS:
        raise refuse(f"this has more than the limit of {_MOST_ITEMS} arrows")
    return items
