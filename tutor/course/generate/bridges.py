"""Trusses with a lower chord L0, L1, ... and an upper chord U0, U1, ..., on two supports."""

from __future__ import annotations

from enum import StrEnum

from tutor.course.dice import Dice
from tutor.course.generate.lattice import Lattice, Scale, pick_scale

_MOST_PANELS_OF_A_SHAPED_CHORD = 10
_MOST_STOREYS = 5


class _Form(StrEnum):
    """The outline of a truss, and where its loads come on."""

    BRIDGE = "bridge"
    DECK = "deck"
    ROOF = "roof"
    CAMELBACK = "camelback"
    OVERHANG = "overhang"


def pratt(dice: Dice, panels: int) -> Lattice:
    return _with_posts(dice, panels, "Pratt")


def howe(dice: Dice, panels: int) -> Lattice:
    return _with_posts(dice, panels, "Howe")


def _forms_with_posts(panels: int) -> list[_Form]:
    if panels > _MOST_PANELS_OF_A_SHAPED_CHORD:
        return [_Form.BRIDGE]
    forms = [_Form.BRIDGE, _Form.DECK]
    if panels % 2 == 0:
        forms.append(_Form.ROOF)
    if panels > 4:
        forms.append(_Form.CAMELBACK)
    return forms


def _post_height(form: _Form, scale: Scale, rise: float, panels_from_end: int) -> float:
    if form == _Form.ROOF:
        return rise * panels_from_end
    if form == _Form.CAMELBACK and panels_from_end > 1:
        return scale.depth + scale.depth / (3 if round(scale.depth * 100) % 3 == 0 else 2)
    return scale.depth


def _with_posts(dice: Dice, panels: int, name: str) -> Lattice:
    form = dice.pick(_forms_with_posts(panels))
    scale = pick_scale(dice, low=form == _Form.ROOF)
    title = f"{name} truss with a polygonal top chord" if form == _Form.CAMELBACK else f"{name} {form} truss"
    truss = Lattice(title, scale.units)
    lower = [f"L{i}" for i in range(panels + 1)]
    upper = [f"U{i}" if form == _Form.DECK or 0 < i < panels else lower[i] for i in range(panels + 1)]
    rise = scale.depth if panels == 4 and dice.one_in(2) else scale.width / 2
    for i in range(panels + 1):
        height = _post_height(form, scale, rise, min(i, panels - i))
        truss.joints[upper[i]] = (i * scale.width, height)
        truss.joints[lower[i]] = (i * scale.width, 0)
    truss.chain(*lower)
    truss.chain(*upper)
    truss.bars += (post for post in zip(lower, upper, strict=True) if post[0] != post[1])
    # A Pratt's diagonals are in tension: they fall toward mid-span, but rise under a pitched roof.
    falls_inward = (name == "Pratt") != (form == _Form.ROOF)
    for i in range(panels) if form == _Form.DECK else range(1, panels - 1):
        falls = falls_inward == (2 * i < panels)
        diagonal = (upper[i], lower[i + 1]) if falls else (lower[i], upper[i + 1])
        truss.bars.append(diagonal)
        if 0 < i < panels - 1:
            truss.cuts.append([diagonal, (upper[i], upper[i + 1]), (lower[i], lower[i + 1])])
    truss.rest_on(dice, lower[0], lower[-1])
    if form == _Form.ROOF:
        truss.load_roof(dice, upper)
    else:
        truss.load_deck(dice, (upper if form == _Form.DECK else lower)[1:-1], panels)
    return truss


def warren(dice: Dice, panels: int) -> Lattice:
    scale = pick_scale(dice)
    form = dice.pick(
        (_Form.BRIDGE, _Form.DECK, _Form.OVERHANG)
        if 2 < panels <= _MOST_PANELS_OF_A_SHAPED_CHORD
        else (_Form.BRIDGE,)
    )
    truss = Lattice(
        "Warren truss with an overhang" if form == _Form.OVERHANG else f"Warren {form} truss", scale.units
    )
    run, depth = sorted((scale.width, scale.depth))
    long, short = ("U", "L") if form == _Form.DECK else ("L", "U")
    deck, apexes = [f"{long}{i}" for i in range(panels + 1)], [f"{short}{i}" for i in range(1, panels + 1)]
    levels = {"L": 0.0, "U": depth}
    truss.joints = {joint: (2 * i * run, levels[long]) for i, joint in enumerate(deck)}
    truss.joints |= {joint: ((2 * i + 1) * run, levels[short]) for i, joint in enumerate(apexes)}
    truss.chain(*deck)
    truss.chain(*apexes)
    for i, apex in enumerate(apexes):
        truss.chain(deck[i], apex, deck[i + 1])
        if i > 0:
            truss.cuts.append([(deck[i], apex), (apexes[i - 1], apex), (deck[i], deck[i + 1])])
        if i < panels - 1:
            truss.cuts.append([(apex, deck[i + 1]), (apex, apexes[i + 1]), (deck[i], deck[i + 1])])
    span = panels - (form == _Form.OVERHANG)
    truss.rest_on(dice, deck[0], deck[span])
    truss.load_deck(dice, apexes if panels == 2 else deck[1:span], span)
    if form == _Form.OVERHANG:
        truss.loads.append((deck[-1], truss.load_unit(dice, span), "down"))
    return truss


def k_truss(dice: Dice, panels: int) -> Lattice:
    if panels < 4 or (panels <= _MOST_STOREYS and (panels % 2 or dice.one_in(2))):
        return _k_tower(dice, panels)
    scale = pick_scale(dice, low=True)
    truss = Lattice("K truss", scale.units)
    lower = [f"L{i}" for i in range(panels + 1)]
    upper = [lower[0], *(f"U{i}" for i in range(1, panels)), lower[-1]]
    truss.joints = {joint: (i * scale.width, 2 * scale.depth) for i, joint in enumerate(upper)}
    truss.joints |= {joint: (i * scale.width, 0) for i, joint in enumerate(lower)}
    truss.chain(*lower)
    truss.chain(*upper)
    for i in range(1, panels):
        if i == panels // 2:
            truss.chain(lower[i], upper[i])
            continue
        middle, inward = f"M{i}", i + 1 if i < panels // 2 else i - 1
        truss.joints[middle] = (i * scale.width, scale.depth)
        truss.chain(lower[i], middle, upper[i])
        truss.chain(lower[inward], middle, upper[inward])
        truss.cuts.append([(upper[i], upper[inward]), (lower[i], lower[inward]), (middle, upper[inward])])
    truss.rest_on(dice, lower[0], lower[-1])
    truss.load_deck(dice, lower[1:-1], panels)
    return truss


def _k_tower(dice: Dice, storeys: int) -> Lattice:
    scale = pick_scale(dice)
    half, height = sorted((scale.width, scale.depth))
    truss = Lattice("K-braced tower", scale.units, supports={"L0": "pin", "R0": "pin"})
    truss.joints = {"L0": (0, 0), "R0": (2 * half, 0)}
    unit = truss.load_unit(dice, 1)
    for i in range(1, storeys + 1):
        left, middle, right = f"L{i}", f"M{i}", f"R{i}"
        truss.joints |= {joint: (j * half, i * height) for j, joint in enumerate((left, middle, right))}
        truss.chain(f"L{i - 1}", left, middle, right, f"R{i - 1}")
        truss.chain(f"L{i - 1}", middle, f"R{i - 1}")
        truss.loads.append((left, unit * dice.between(1, 2), "right"))
        if i < storeys:
            truss.cuts.append([(f"L{i - 1}", left), (f"R{i - 1}", right), (f"L{i - 1}", middle)])
    if dice.one_in(2):
        truss.loads.append((f"M{storeys}", 2 * unit, "down"))
    return truss


def baltimore(dice: Dice, panels: int) -> Lattice:
    scale = pick_scale(dice)
    truss = Lattice("Baltimore truss", scale.units)
    lower = [f"L{i}" for i in range(panels + 1)]
    truss.joints = {joint: (i * scale.width, 0) for i, joint in enumerate(lower)}
    truss.chain(*lower)
    truss.chain(*(f"U{i}" for i in range(2, panels - 1, 2)))
    for i in range(2, panels - 1, 2):
        truss.joints[f"U{i}"] = (i * scale.width, 2 * scale.depth)
        truss.chain(lower[i], f"U{i}")
    for i in range(1, panels, 2):
        middle, is_end = f"M{i}", i in (1, panels - 1)
        top, foot = (i - 1, i + 1) if (2 * i <= panels) != is_end else (i + 1, i - 1)
        truss.joints[middle] = (i * scale.width, scale.depth)
        truss.chain(f"U{top}", middle, lower[foot])
        truss.chain(lower[i], middle, lower[top])
        if not is_end:
            truss.cuts.append([(middle, lower[foot]), (f"U{top}", f"U{foot}"), (lower[i], lower[foot])])
    truss.rest_on(dice, lower[0], lower[-1])
    truss.load_deck(dice, lower[1:-1], panels)
    return truss
