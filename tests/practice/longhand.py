"""Sums worked longhand from each force's place and direction, and written out in a seeded way."""

import math
from dataclasses import dataclass

from sympy import S, sqrt, sympify


@dataclass(frozen=True)
class Term:
    """sign × size × factor × arm × the unknown. `other` is the factor of the other component."""

    action: object
    sign: int
    size: object
    factor: object = S.One
    arm: object = None
    other: object = None
    unknown: object = None
    about: str = ""


def name_of(unknown):
    return f"{unknown.letter}_{unknown.subscript}".replace(" ", "_") if unknown.subscript else unknown.letter


class Longhand:
    """`sense` is how each unknown has been drawn, and `found` its value so drawn."""

    def __init__(self, structure, dice):
        self.structure, self.dice, self.number = structure, dice, structure.problem.number
        self.sense, self.found = {}, {}

    def drawn(self, action):
        """1 if the student draws an unknown as the structure does. A pin force is + where first used."""
        force = action.force
        is_pin = force.role == "pin" and force.unknown.subscript[0] in "xyz" and not force.unknown.one_way
        return self.sense.get(force.unknown, action.side if is_pin else 1)

    def about(self, force):
        unknown = force.unknown
        if unknown is None:
            return force.on.point if force.role == "weight" and force.on.point else force.owner
        along = [i for i, c in enumerate(force.direction.vector) if abs(self.number(S(c))) > 1e-12]
        if unknown.role not in ("reaction", "pin") or (len(along) > 1 and not force.is_couple):
            return unknown.owner
        axis = "xyz"[along[0]] if len(along) == 1 else ""
        return f"{unknown.owner}." + (
            "M" + axis * (self.structure.dimensions == 3) if force.is_couple else axis
        )

    def unit(self, vector):
        length = sqrt(sum(S(c) ** 2 for c in vector))
        return [S(c) / length if length.free_symbols else sympify(self.number(c / length)) for c in vector]

    def terms(self, body, axis, centre):
        axis, found = self.unit(axis), []
        is_square = sum(abs(self.number(c)) > 1e-12 for c in axis) == 1
        for action in body.actions:
            force = action.force
            along = [
                action.side * (self.drawn(action) if force.unknown else 1) * c
                for c in self.unit(force.direction.vector)
            ]
            if force.is_couple == bool(centre):
                cosine = sum(a * b for a, b in zip(along, axis, strict=True))
                pieces = [(cosine, None, sqrt(abs(1 - cosine**2)) if len(along) == 2 else None)]
            elif not centre:
                continue
            else:
                reach, along = (
                    [*(a - c for a, c in zip(action.at, centre, strict=True)), 0][:3],
                    [*along, S.Zero][:3],
                )
                arms = [
                    axis[(i + 1) % 3] * reach[(i + 2) % 3] - axis[(i + 2) % 3] * reach[(i + 1) % 3]
                    for i in range(3)
                ]
                pieces = [
                    (along[i], S(arms[i]), along[1 - i] if len(centre) == 2 else None) for i in range(3)
                ]
                moment = sum(along[i] * arms[i] for i in range(3))
                if abs(self.number(moment)) < 1e-9:
                    continue
                pieces = pieces if is_square else [(S.One, moment, None)]
            for factor, arm, other in pieces:
                value = self.number(factor * (1 if arm is None else arm))
                if abs(value) > 1e-9 and force.size != 0:
                    other = self.size(other) if other is not None and abs(self.number(other)) > 1e-6 else None
                    sizes = force.size, self.size(factor), None if arm is None else self.size(arm), other
                    found.append(
                        Term(action, 1 if value > 0 else -1, *sizes, force.unknown, self.about(force))
                    )
        return found

    def size(self, value):
        return value if self.number(value) > 0 else -value

    def choose_put_in(self, terms):
        """The forces, of those that have been found, that go in by their value; never all that there are."""
        unknowns = list(dict.fromkeys(term.unknown for term in terms if term.unknown))
        chosen = [u for u in unknowns if u in self.found and self.dice.random() < 0.6]
        return chosen[: len(unknowns) - 1]

    def text(self, value, figures):
        return (
            f"({value})".replace("**", "^")
            if value.free_symbols
            else f"{self.number(value):.{figures}g}".replace("e+", "e")
        )

    def written(self, terms, rewritten=False, put_in=None):
        dice = self.dice
        put_in = self.choose_put_in(terms) if put_in is None else put_in
        terms, sides = list(terms), ([], [])
        scale = dice.choice([1, 1, -1, -1, 2, 0.5, -5]) if rewritten else 1
        if rewritten:
            dice.shuffle(terms)
        for term in terms:
            if term.unknown in put_in and self.found[term.unknown] == 0.0 and dice.random() < 0.5:
                continue
            side = int(rewritten and dice.random() < 0.3)
            sign = term.sign * (1 if scale > 0 else -1) * (1 - 2 * side)
            sides[side].append(
                ("+ " if sign > 0 else "- ")
                + self.product(term, abs(scale), term.unknown in put_in, rewritten)
            )
        return " = ".join(" ".join(side).removeprefix("+ ") or "0" for side in sides)

    def product(self, term, scale, is_put_in, rewritten):
        dice, units = self.dice, self.structure.problem.units
        style = dice.choice(["stars", "brackets", "multiplied", "angle"]) if rewritten else "stars"
        numbers = [
            each
            for each in (S(scale), term.size, term.factor, term.arm)
            if each is not None and (each - 1).is_zero is not True
        ]
        numbers += [self.found[term.unknown]] if is_put_in else []
        name = name_of(term.unknown) if term.unknown and not is_put_in else ""
        if (
            rewritten
            and name
            and term.unknown.role == "member"
            and term.unknown.owner.isalpha()
            and len(term.unknown.owner) == 2
        ):
            name = dice.choice(
                [name, term.unknown.owner, term.unknown.owner[::-1], f"F_{term.unknown.owner[::-1]}"]
            )
        if style == "multiplied":
            return f"{self.text(math.prod(numbers, start=S.One), 3)} {name}".strip()
        texts = [self.text(each, 4) for each in numbers]
        # A factor of 1 is not written, and its unit would go with it.
        is_unit_arm = term.arm is not None and (term.arm - 1).is_zero
        has_units = units.length and units.force and not is_unit_arm and (term.unknown or term.size != 1)
        for index, each in list(enumerate(numbers))[scale != 1 : len(numbers) - is_put_in]:
            if style == "angle" and each is term.factor and not each.free_symbols and self.number(each) < 1:
                texts[index] = f"cos {math.degrees(math.acos(self.number(each))):.3f}"
            elif style == "brackets" and not each.free_symbols and has_units:
                is_size = index == (scale != 1) and term.size != 1
                is_load = is_size and not term.unknown and not term.action.force.is_couple
                is_arm = each is term.arm and not is_size
                texts[index] += f" {units.length}" if is_arm else f" {units.force}" * is_load
        if style == "brackets":
            return name + "".join(f"({text})" for text in texts) or "1"
        return "*".join([*(f"({t})" if t[0] == "-" else t for t in texts), *[name] * bool(name)]) or "1"
