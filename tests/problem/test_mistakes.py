"""One fault gets one message, at its line and column, and all of a file's faults come at once."""

import pytest

from tests.problem.samples import FRAME, SPACE, TRUSS, mistakes, text
from tutor.base import limits


def with_c(written, **changes):
    return text(points=f"{{A: [0, 0], B: [8, 0], C: {written}}}", **changes)


def with_load(written, base=FRAME, **changes):
    return text(base, loads=f"[{written}]", **changes)


# A file, the text at which its one mistake is placed (its last occurrence), and words of the message.
FAULTS = [
    ("", "", "the file is empty"),
    ("- AB\n", "- AB", "needs keys and values"),
    (text(format="2", novelty="x"), "2\n", "in format 2, and this version of statics-tutor reads format 1"),
    (text(points="\n\tA: [0, 0]"), "\tA", "a tab is used for indentation"),
    (text(members="[AB, BC, AC"), "[AB", "'[' is not closed"),
    (text(title='"Problem 6.1": a truss'), ": a truss", "put the whole text in quotes"),
    (text() + "---\n" + text(), "units", "a second document"),
    (text(title="!!python/object/apply:os.system [ls]"), "!!", "tags are not read"),
    (text() + "members: [AB]\n", "members", "duplicate key 'members' (it is also on line 3"),
    (text() + "Loads: []\n", "Loads", "duplicate key 'Loads'"),
    (text().replace("points", "pionts"), "pionts", "did you mean 'points'?"),
    (text(points=None), "units", "needs 'points'"),
    (text(members=None), "units", "has no members"),
    (text(units="{length: kN, force: kN}"), "kN,", "'kN' is not a unit of length"),
    (text(units="cgs"), "cgs", "write {length: m, force: kN}"),
    (text(up="z"), "z", "for problems in space"),
    (text(points="{A: [0, 0], B: [8, 0], C: [4, 3], A: [1, 1]}"), "A: [1", "duplicate key 'A'"),
    (with_c("[1,200, 0]"), "1,200", "'1,200' is ambiguous"),
    (with_c("[4, 1,5]"), "1,5", "'1,5' is ambiguous"),
    (with_c("[1,000]"), "1,000", "'1,000' is ambiguous"),
    (with_c("[4, 3, 0]"), "[4", "2 components are needed here, as the points have, not 3"),
    (with_c("4"), "4}", "point C needs coordinates"),
    (with_c("[4, h]"), "h]", "'h' is not a declared name"),
    (with_c("[4, 3 kN]"), "3 kN", "is a force, where a length is needed"),
    (with_c("[4, 2m]", symbols="[m]"), "2m", "'m' is a unit and also a declared letter"),
    (with_c("[4, r*t + 2]", given="{r: 2, t: 30 deg}"), "r*t", "may or may not be an angle"),
    (with_c("[8, 0]"), "BC", "member BC has no length: B and C are both at (8, 0)"),
    (with_c("[8, 0]", members="[ABC]"), "ABC", "joins two points at one place"),
    (with_c("{from: C, by: [1, 1]}"), "{from", "placed from itself"),
    (with_c("{from: Z, by: [1, 1]}"), "Z", "there is no point 'Z'"),
    (with_c("{from: A, length: 3}"), "{from", "does not say where point C is"),
    (with_c("{between: [A, B], at: 3}"), "3}", "from 0 to 1"),
    (with_c("{distances: {A: 5, B: 5}}"), "{dist", "can be at [4, 3] or at [4, -3]"),
    (with_c("{distances: {A: 5, B: 5}, near: [1, 0]}"), "[1, 0]", "as near to"),
    (with_c("{distances: {A: 2, B: 5}, near: [1, 1]}"), "{dist", "which are 8 apart"),
    (with_c("{from: A, length: 3, line: [B, up]}"), "{from", "does not reach"),
    (with_c("{intersection: [[A, 20], [B, 200]]}"), "[[A", "parallel"),
    (with_c("{tangent_from: A, circle: [B, 9]}"), "{tan", "inside the circle"),
    (with_c("[4, h]", given="{h: 2*k, k: h}"), "h}", "defined by itself: h -> k -> h"),
    (with_c("[4, h]", given="{h: 1,5}"), "1,5", "write '1.5'"),
    (with_c("[4, h]", given="{h: }"), "h: }", "a value is needed"),
    (with_c("[4, h]", symbols="{h: -3}"), "-3", "stands for a positive value"),
    (with_c("[4, h]", unknowns="[h]", loads="{C: h down}"), "h]}", "can only be in the size of a load"),
    (with_c("[4, h]", unknowns="{h: [3, 1]}"), "h: [3", "is empty"),
    (text(given="{P: 1}", symbols="[P]"), "P", "declared twice"),
    (text(symbols="[pi]"), "pi", "a meaning of its own"),
    (text(unknowns="[Q]"), "Q", "is in no load"),
    (text(members="[AB, BC, AC, BA]"), "BA", "duplicate member BA"),
    (text(members="[AB, BX, AC]"), "BX", "passes through 'X', but there is no such point"),
    (text(members="[AB, bc]"), "bc", "keep their letter case"),
    (text(members="[AB BC AC]"), "AB BC", "put commas between them"),
    (text(members="[AB, CC]"), "CC", "has no length"),
    (text(members="[AB, {name: lever}]"), "lever", "does not spell points"),
    (text(members="[AB, {name: my/bar, points: BC}]"), "my/bar", "cannot be a member's name"),
    (text(members="[AB, {name: BC, kind: cabel}]"), "cabel", "did you mean 'cable'?"),
    (text(members="[AB, {name: BC, free_length: 3}]"), "{name", "needs 'stiffness'"),
    (text(members="[AB, {name: BC, weight: 1, mass: 1}]"), "1}", "both 'weight' and 'mass'"),
    (text(members="[AB, {name: BC, mass: 50 lb}]"), "50 lb", "lb is a force"),
    (text(members="[AB, {name: BC, force: -5 C}]"), "-5 C", "is ambiguous"),
    (text(members="[AB, {name: BC, count: 0}]"), "0}", "whole number from 1"),
    (
        text(
            points="{1: [0, 0], 2: [1, 0], 11: [2, 0], 12: [0, 1]}",
            members="[112]",
            supports=None,
            loads=None,
        ),
        "112",
        "may be 1-12 or 11-2",
    ),
    (text(supports="{A: pinn}"), "pinn", "did you mean 'pin'?"),
    (text(supports="{a: pin}"), "a: pin", "did you mean 'A'?"),
    (text(supports="{A:pin}"), "A:pin", "space after the colon"),
    (text(supports="{A: {type: roller, nromal: x}}"), "nromal", "did you mean 'normal'?"),
    (text(supports="{A: {type: pin, normal: x}}"), "x}", "no meaning for a pin"),
    (text(supports="{A: fixed}"), "fixed", "say which it holds"),
    (text(supports="{A: {type: fixed, on: BC}}"), "BC", "does not pass through A"),
    (text(supports="{A: {resists: [Fz]}}"), "Fz", "unknown component in the plane"),
    (text(supports="{A: {type: roller, normal: [0, 0]}}"), "[0, 0]", "every component zero"),
    (text(members="[AC]"), "B: roller", "holds nothing"),
    (text(FRAME, connections="{C: {type: slot, along: x}}"), "C: {", "two members do not meet at C"),
    (text(FRAME, connections="{B: {type: contact, normal: up}}"), "{type", "can only push, so it needs 'on'"),
    (text(FRAME, connections="{B: slot}"), "slot", "needs a direction"),
    (text(SPACE, connections="{B: {type: universal, arm: x}}"), "x}", "not at right angles to its shaft AB"),
    (text(SPACE, connections="{B: {resists: [Mx], couples: [A->B]}}"), "[A->B]", "combination of the others"),
    (
        text(FRAME, pulleys="{D: {radius: -1}}", cables="[{path: [A, D cw, up]}]"),
        "-1",
        "must not be negative",
    ),
    (text(FRAME, pulleys="{D: 1}", cables="[{path: [A, D, up]}]"), "D, up", "write 'D cw' or 'D ccw'"),
    (text(FRAME, pulleys="{D: 3}", cables="[{path: [C, D cw, up]}]"), "[C, D", "too close for the pulley"),
    (text(FRAME, cables="[{path: [A, D cw, up]}]"), "D cw", "there is no pulley at D"),
    (with_load("{at: C, force: 6}"), "6}", "has no direction"),
    (with_load("{at: C, force: 6 dwon}"), "6 dwon", "did you mean 'down'?"),
    (with_load("{at: C, force: 6, direction: north}"), "north", "unknown direction"),
    (with_load("{at: C, force: 6 up, direction: left}"), "left", "two directions"),
    (with_load("{at: C, force: 6 z}"), "6 z", "no z direction"),
    (with_load("{at: C, force: 1,5 down}"), "1,5", "decimal comma"),
    (with_load("{at: C, force: 6 m down}"), "6 m", "is a length, where a force is needed"),
    (with_load("{at: C, froce: 6 down}"), "froce", "did you mean 'force'?"),
    (with_load("{at: C, mass: 6 kg left}"), "6 kg", "can only pull down"),
    (with_load("{at: C, force: 2a down}"), "2a", "declare it under"),
    (with_load("{force: 6 down}"), "{force", "needs 'at'"),
    (with_load("{at: C, force: Q^2 down}", unknowns="[Q]"), "Q^2", "not linear"),
    (with_load("{on: AB, couple: 6}"), "{on", "has no sense"),
    (with_load("{on: AB, couple: 6 kN cw}"), "6 kN", "where a couple is needed"),
    (with_load("{at: B, couple: 6 cw}"), "{at", "any of 2 members"),
    (with_load("{on: BDC2, couple: 6 cw}"), "BDC2", "there is no member"),
    (with_load("{on: AB, couple: 6 cw}", SPACE), "6 cw", "do not tell the axis"),
    (
        with_load("{from: A, to: C, intensity: 6 up}", TRUSS, members="[AB, BC]"),
        "{from",
        "no member passes through A and C",
    ),
    (with_load("{from: A, to: B, intensity: 6 up, per: vertical}"), "{from", "no vertical extent"),
    (with_load("{deck: 1, force: 6 up}"), "1, force", "but there is none"),
    (with_load("{deck: 8, force: 6 up}", deck="[A, B, C]"), "8, force", "from 0 to 7"),
    (with_load("{deck: 1, force: 6 up}", deck="[A, C, B]"), "[A, C", "not in order"),
    (text(expect="{A.y: 3 m}"), "3 m", "where a force is needed"),
    (text(require="[A.y > 2]"), "A.y", "needs one '='"),
    (text(require="[A.y = 2 m]"), "A.y", "sets a force equal to a length"),
    (text(require="[XY = 2]"), "XY", "not a declared name"),
    (text(cases="{wind: {laods: []}}"), "laods", "did you mean 'loads'?"),
    (text(cases="{a: [], b: []}", supports="{A: pinn}"), "pinn", "did you mean 'pin'?"),
    (text(plan="[{sums: [Fy]}]"), "{sums", "needs 'body'"),
]


@pytest.mark.parametrize(("source", "at", "words"), FAULTS, ids=[words for _, _, words in FAULTS])
def test_one_fault_gets_one_placed_message(source, at, words):
    before = source[: source.rindex(at)]
    line, column = before.count("\n") + 1, len(before) - before.rfind("\n")
    (mistake,) = mistakes(source)
    assert mistake.startswith(f"f.yaml:{line}:{column}: ")
    assert words in mistake


def test_all_mistakes_come_at_once_in_the_order_of_the_file():
    source = text(
        points="{A: [0, 0], B: [8, q], C: [4, 3], D: {from: B, by: [1, 1]}}",
        members="[AB, BC, AC, CZ, BD]",
        supports="{A: pinn, B: roller}",
        loads="[{at: Y, force: 6 ft down}, {at: D, force: 1, direction: B->D}]",
        given="{P: 1/0}",
    )
    places = [mistake.split(": ")[0] for mistake in mistakes(source)]
    assert places == [f"f.yaml:{place}" for place in ("2:28", "3:23", "4:15", "5:14", "5:24", "6:12")]


def doubling(count, step):
    return "{" + ", ".join(["v0: 1 + d"] + [f"v{i + 1}: {step.format(f'v{i}')}" for i in range(count)]) + "}"


ALIASES = "l0: &l0 [x, x]\n" + "".join(
    f"l{i + 1}: &l{i + 1} [{', '.join([f'*l{i}'] * 9)}]\n" for i in range(12)
)
LINKAGE = ", ".join(
    f"Q{i + 2}: {{distances: {{Q{i}: {5 + i}, Q{i + 1}: {4 + i}}}, near: [{i}, 99]}}" for i in range(40)
)
TOO_MUCH = {
    "file": ("#" * (limits.FILE_BYTES + 1), "larger than the limit"),
    "aliases": (ALIASES, "with its aliases written out"),
    "alias of itself": ("points: &p [*p]", "no anchor before it"),
    "nesting": ("points: " + "[" * 100_000, "nested deeper"),
    "nesting by aliases": (
        "a0: &a0 []\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}]\n" for i in range(99)),
        "deeper",
    ),
    "members": (text(members=f"[{'AB, ' * (limits.MEMBERS + 1)}]"), "members, over the limit"),
    "letters": (text(symbols=str([f"a{i}" for i in range(limits.LETTERS + 1)])), "over the limit"),
    "cases": (text(cases=str({f"c{i}": [] for i in range(limits.CASES + 1)})), "cases, over the limit"),
    "tower": (with_c("[4, 9^9^9^9]"), "over the limit"),
    "doubling": (text(symbols="{d: 0.01}", given=doubling(60, "sin({0}) + cos({0})")), "written out in full"),
    "fractions": (text(symbols="{d: 0.01}", given=doubling(190, "1/(3 - d*{0})")), "written out in full"),
    "waiting": (text(given=str({f"v{i}": f"v{i + 1}" for i in range(199)} | {"v199": 1})), "deeper"),
    "linkage": (with_c(f"[4, 3], Q0: [0, 0], Q1: [3, 1], {LINKAGE}"), "by its coordinates"),
    "mistakes": (text(members=f"[{'XY, ' * 9000}]"), "mend these first"),
}


@pytest.mark.parametrize(("source", "words"), TOO_MUCH.values(), ids=TOO_MUCH)
def test_past_a_limit_the_file_is_refused(source, words):
    assert words in mistakes(source)[-1]
