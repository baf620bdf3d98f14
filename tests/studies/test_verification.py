"""A value that is broken on purpose stops the study with a fault."""

from dataclasses import replace
from decimal import Decimal

import pytest
from pytest import approx

from tests.studies.running import data, run
from tutor.base.errors import Fault
from tutor.mechanics.equilibrium import Equilibrium
from tutor.mechanics.positions import MovableStructure
from tutor.studies.balancing.stretches import LinearStretch
from tutor.studies.greatest_load import at_the_limit, largest
from tutor.studies.greatest_load.at_the_limit import AtLoad
from tutor.studies.member_sizes.sizing import _Sizer
from tutor.studies.moving_loads.crossing import Crossing
from tutor.studies.moving_loads.vehicle import Vehicle
from tutor.studies.sweeps import sampling

A_LITTLE_MORE = Decimal("1.000001")
KINGPOST = ("solve", "greatest-load", "--limit", "8 T, 6 C", "--largest", "P")
LIGHTEST = ("size", "lightest-kingpost", "--stress", "20 ksi", "--vary", "h=4:16:1")
CRANK = ("sweep", "couple-round-a-crank", "--vary", "theta=0:180:15")
OVERHANG = """
    points: {A: [0, 0], B: [4, 0], D: [5, 0], C: [6, 0]}
    members: [ABDC]
    supports: {A: {type: contact, normal: up}, B: pin}
    loads: [{at: A, force: 1 down}]
"""


@pytest.fixture
def spoil(monkeypatch):
    """Passes what a function returns through `change`."""

    def spoiled(owner, name, change):
        original = getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *arguments: change(original(*arguments), *arguments))

    return spoiled


def test_a_wrong_limiting_load(spoil):
    """BD's is 8 kN, which does not govern."""
    spoil(LinearStretch, "reaches", lambda at, *_: at * A_LITTLE_MORE if abs(at - 8) < 1e-9 else at)
    with pytest.raises(Fault, match="the force in BD at its limiting load"):
        run(*KINGPOST)


def test_a_wrong_least_load(spoil):
    spoil(LinearStretch, "reaches", lambda at, *_: at * A_LITTLE_MORE if abs(at - 900) < 1e-9 else at)
    with pytest.raises(Fault, match="at its limiting load"):
        run("solve", "canopy-in-a-gale", "--limit", "1000", "--largest", "Q")


def test_a_wrong_greatest_load(spoil):
    spoil(largest, "force_at", lambda force, *_: 2 * force)
    with pytest.raises(Fault, match="the greatest P"):
        run(*KINGPOST)


def test_a_wrong_formula_for_a_member(spoil):
    spoil(AtLoad, "_put_in", lambda exact, *_: 2 * exact if exact.free_symbols else exact)
    with pytest.raises(Fault, match="AB at P = P"):
        run(*KINGPOST)


def test_a_wrong_answer_at_the_greatest_load(spoil):
    spoil(AtLoad, "_put_in", lambda exact, *_: exact if exact.free_symbols else 2 * exact)
    with pytest.raises(Fault, match="at P = 26/5"):
        run(*KINGPOST)


def test_a_limiting_load_at_which_there_is_no_force(spoil):
    spoil(at_the_limit, "number_for", lambda *_: None)
    with pytest.raises(Fault, match="has no force"):
        run(*KINGPOST)


def test_a_sweep_that_gives_what_statics_does_not(spoil):
    spoil(sampling, "number_for", lambda number, *_: Decimal(1) if number is None else number)
    with pytest.raises(Fault, match="gives it no value"):
        run("sweep", "overrigid", "--vary", "P=1:2", "--find", "all")


@pytest.mark.parametrize("search", [(), ("--max", "M"), ("--until", "M=100"), ("--find", "A.angle")])
def test_a_sweep_that_is_balanced_at_the_wrong_place(monkeypatch, search):
    balance = MovableStructure.balance
    monkeypatch.setattr(
        MovableStructure,
        "balance",
        lambda self, values: balance(self, {letter: at + Decimal("0.001") for letter, at in values.items()}),
    )
    with pytest.raises(Fault, match="at theta = "):
        run(*CRANK, *search)


@pytest.mark.parametrize(
    ("function", "what"), [("number_for", "^AB at h"), ("length_of", "the length of AB")]
)
def test_a_wrong_force_or_length_in_the_lightest_shape(spoil, function, what):
    spoil(sampling, function, lambda number, *_: number * A_LITTLE_MORE)
    with pytest.raises(Fault, match=what):
        run(*LIGHTEST)


@pytest.mark.parametrize("vehicle", [(), ("--axles", "3,3", "--spacing", "2.25")])
def test_wrong_shares_of_a_moving_load(spoil, vehicle):
    spoil(Vehicle, "shares", lambda shares, *_: [share * A_LITTLE_MORE for share in shares])
    with pytest.raises(Fault, match="with the first axle at"):
        run("influence", "truck-over-counters", "--find", "BE", *vehicle)


def test_no_fault_where_an_axle_tips_the_deck_as_it_arrives(write):
    """The heavy axle lifts A. Just before it is on the deck, the light one is 1.2 past B."""
    options = ("--deck", "D,C", "--axles", "2.5,9", "--spacing", "0.2", "--with-loads", "--find", "A.y")
    least = data("influence", write(OVERHANG), *options)["extremes"]["A.y"]["min"]
    assert (least["at"], least["value"]) == approx((0.2, 1 - 2.5 * 1.2 / 4))


@pytest.mark.parametrize("study", [CRANK, ("influence", "influence-on-a-warren")])
def test_a_wrong_force_at_any_one_position(monkeypatch, study):
    balance, value, positions = MovableStructure.balance, Equilibrium.value, []

    def balanced(*arguments):
        positions.append(balance(*arguments))
        return positions[-1]

    monkeypatch.setattr(MovableStructure, "balance", balanced)
    monkeypatch.setattr(
        Equilibrium,
        "value",
        lambda self, unknown: value(self, unknown) + (self in positions[3:4] and unknown.index == 0),
    )
    with pytest.raises(Fault, match="the forces that were found leave"):
        run(*study)


def test_a_wrong_row_between_the_joints(spoil):
    spoil(Crossing, "station", lambda row, *_: replace(row, values=tuple(2 * each for each in row.values)))
    with pytest.raises(Fault, match="with the first axle at"):
        run("influence", "influence-on-a-warren", "--step", "1.5")


@pytest.mark.parametrize(("field", "what"), [("area", "the area of AB"), ("amount", "the material in AB")])
def test_a_wrong_size(spoil, field, what):
    spoil(_Sizer, "sized", lambda sizes, *_: [replace(s, **{field: 2 * getattr(s, field)}) for s in sizes])
    with pytest.raises(Fault, match=what):
        run(*LIGHTEST[:4])
