"""The words of a student's line: forces, values and units, however they are run together."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from functools import partial

from sympy import Expr

from tutor.base import limits
from tutor.base.frozen import frozen
from tutor.base.parsing.syntax import TRIGONOMETRIC, Tree, names_in
from tutor.base.parsing.tokens import Token, TokenKind, tokenize
from tutor.base.units import STRESS, Unit, is_us, unit_named
from tutor.practice.judge.reading.addends import FUNCTIONS
from tutor.practice.judge.reading.own_names import could_be
from tutor.practice.judge.truth.force_names import ForceName, spelled
from tutor.practice.judge.truth.subject import Subject
from tutor.practice.judge.work.notebook import Notebook

_IN_THOUSANDS = re.compile(r"(?<![\w.^])(?<!sin )(?<!cos )(?<!tan )[1-9]\d{0,2}(?: \d{3})+(?!\d)")
GRAVITY_UNITS = {"m_per_s2": "m", "ft_per_s2": "ft"}


@frozen
class Vocabulary:
    """The words of a line. `own` are the student's own named values; `put_in` gives a force's value.

    With `units_first`, `5 m` is five metres though m is a letter. With `binds_tightly`, `P/2a` is P/(2a).
    With `converts_masses`, `9.81 m` is a weight in any unit; without, `0.00981 m` is one in kN.
    `aliases` are the student's names for forces, and `guess` gives those that an undeclared name could be.
    With `keys_in_radians`, a sine is what a calculator in the wrong mode gives.
    """

    subject: Subject
    own: Mapping[str, list[float]]
    aliases: Mapping[str, ForceName]
    guess: Callable[[str], list[ForceName]]
    keys_in_radians: bool = False
    units_first: bool = True
    binds_tightly: bool = False
    converts_masses: bool = True
    put_in: Callable[[ForceName, int], float] | None = None

    def is_name(self, word: str) -> bool:
        subject = self.subject
        tables = self.own, self.aliases, subject.data, subject.names.table, subject.spare_data
        return any(word in each for each in tables)

    def force(self, word: str) -> ForceName | None:
        return self.aliases.get(word) or self.subject.names.find(word) or self.guessed(word)

    def guessed(self, word: str) -> ForceName | None:
        """The one force that a word could be, if it has no other meaning."""
        forces = [] if word in self else self.guess(word)
        return forces[0] if len(forces) == 1 else None

    def datum(self, word: str) -> Expr | None:
        """The problem's value of this name, unless the student has one of their own."""
        subject = self.subject
        if word in self.own or word in self.aliases:
            return None
        if word in subject.data:
            return subject.data[word]
        return None if word in subject.names.table else subject.spare_data.get(word)

    def is_mass(self, word: str) -> bool:
        return word in self.subject.masses and self.datum(word) is not None

    def is_angle(self, word: str) -> bool:
        problem = self.subject.problem
        angles = [name for name, given in problem.given.items() if given.dimension == "angle"]
        return word in (*angles, *(each.symbol.name for each in problem.letters if each.dimension == "angle"))

    def forces_in(self, tree: Tree) -> list[ForceName]:
        """Those that stay unknown: none, if their values are put in."""
        if self.put_in is not None:
            return []
        words = (word for word in names_in(tree) if word not in self.own and self.datum(word) is None)
        return list(dict.fromkeys(filter(None, map(self.force, words))))

    def has_letters(self, tree: Tree) -> bool:
        return any(datum is not None and datum.free_symbols for datum in map(self.datum, names_in(tree)))

    def __contains__(self, word: object) -> bool:
        names = self.subject.names
        return isinstance(word, str) and (
            self.is_name(word) or word in names.crowded or bool(names.find(word))
        )


def vocabulary_of(notebook: Notebook) -> Vocabulary:
    return Vocabulary(notebook.subject, notebook.own, notebook.aliases, partial(could_be, notebook))


def tokens_of(text: str, vocabulary: Vocabulary) -> list[Token]:
    tokens = tokenize(_prepared(text, vocabulary), vocabulary)
    return [part for token in tokens for part in _parted(token, vocabulary)]


def _prepared(text: str, vocabulary: Vocabulary) -> str:
    """Habits of handwriting, and of the page, that the tokens do not know."""
    text = re.sub(r"_\{([^{}]*)\}", r"_\1", text).replace("{", "(").replace("}", ")")
    for member in vocabulary.subject.structure.members:
        if " " in member:
            text = text.replace(member, spelled(member))
    text = _IN_THOUSANDS.sub(lambda number: number[0].replace(" ", ""), text)
    text = re.sub(r"(?<![^\W\d])(k?N|KN|kn|kips?|lbs?|ft|in)\.?(mm?|ft|in|lbs?|kips?)\b", _parted_units, text)
    text = re.sub(r"(_[xyz]),(?=\w)", r"\1.", text)
    text = re.sub(r"(?<![^\W\d])(m|ft)\s*/\s*s(?:\^2|²|2)", r" \1_per_s2", text)
    text = re.sub(r"(sin|cos|tan|sqrt)(?=[\d.])", r"\1 ", text, flags=re.IGNORECASE)
    if (force := vocabulary.subject.problem.units.force) and not vocabulary.is_name("k"):
        text = re.sub(r"(?<=\d) ?k\b", " kip" if is_us(force) else " kN", text)
    if not vocabulary.is_name("x"):
        text = re.sub(r"(?<=[\d)])x(?=[\d(])", "*", text)
    # In 6E-60000, E is a force.
    return re.sub(
        r"(?<=\d)([eE])(?=[-+](\d+))",
        lambda m: f" {m[1]} " if vocabulary.is_name(m[1]) or len(m[2]) > 2 else m[1],
        text,
    )


def _parted_units(found: re.Match[str]) -> str:
    return found[0] if unit_named(found[0]) else f"{found[1]} {found[2]}"


def _parted(token: Token, vocabulary: Vocabulary) -> list[Token]:
    """`Pa` or `ADsin` as the names that are run together in it."""
    word = token.text
    if token.kind != TokenKind.WORD or vocabulary.is_name(word) or word in GRAVITY_UNITS:
        return [token]
    if word.lower() in FUNCTIONS or (unit_of(word) and vocabulary.units_first):
        return [token]
    parts, rest, forces = list[Token](), word, 0
    while rest and len(word) <= limits.NAME_LENGTH:
        heads = (rest[:end] for end in range(len(rest), 0, -1))
        head = next((h for h in heads if vocabulary.is_name(h) or h in FUNCTIONS or h == "pi"), "")
        if not head:
            break
        parts.append(Token(TokenKind.WORD, head, token.spaced and not parts))
        rest, forces = rest[len(head) :], forces + (head in vocabulary.subject.names.table)
    return parts if parts and not rest and forces <= 1 else _force_and_function(token, vocabulary)


def _force_and_function(token: Token, vocabulary: Vocabulary) -> list[Token]:
    """`Tsin`, where T has not been declared."""
    word = token.text
    if word[-3:].lower() in TRIGONOMETRIC and vocabulary.force(word[:-3]):
        return [token._replace(text=word[:-3]), Token(TokenKind.WORD, word[-3:], False)]
    return [token]


def unit_of(word: str) -> Unit | None:
    unit = unit_named(word) if word != "g" else None
    return None if unit is None or unit.powers == STRESS else unit
