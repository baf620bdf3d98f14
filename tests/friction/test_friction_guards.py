"""Each guard of friction fires when something is broken."""

from dataclasses import replace
from decimal import Decimal

import pytest

import tutor
from tutor.base import simplex
from tutor.base.errors import Fault
from tutor.base.linear import CONSTANT
from tutor.base.simplex import Optimum, Reach, maximise, verify_optimum
from tutor.mechanics.friction import rough_forces
from tutor.planning import impending
from tutor.problem.bundled import locate
from tutor.solving import step_writer
from tutor.solving.friction import friction_triangles, letter_limits, load_limits, states


def rows(*lists):
    return [{c: Decimal(v) for c, v in enumerate(each, CONSTANT) if v} for each in lists]


def solved(name):
    return tutor.solve(tutor.load(locate(name)))


def test_the_simplex_method_does_not_cycle():
    """Beale's example, on which the usual rule does. Its greatest value is 1/20."""
    form, *limits = rows(
        (0, "0.75", -150, "0.02", -6),
        (0, "-0.25", 60, "0.04", -9),
        (0, "-0.5", 90, "0.02", -3),
        (1, 0, 0, -1, 0),
    )
    found = maximise(form, [*limits, *({column: Decimal(1)} for column in range(4))])
    assert float(simplex.value_at(form, found.point)) == pytest.approx(0.05)


@pytest.mark.parametrize(
    "claim",
    [
        Optimum(Reach.NOWHERE, weights={0: Decimal(1), 1: Decimal(1)}),
        Optimum(Reach.FINITE, {0: Decimal(1)}, {1: Decimal(1)}),
        Optimum(Reach.FINITE, {0: Decimal(3)}, {1: Decimal(1)}),
        Optimum(Reach.ENDLESS, ray={0: Decimal(1)}),
    ],
)
def test_a_false_optimum_is_caught(claim):
    form, *limits = rows((0, 1), (0, 1), (2, -1))
    verify_optimum(form, limits, Optimum(Reach.FINITE, {0: Decimal(2)}, {1: Decimal(1)}))
    with pytest.raises(Fault):
        verify_optimum(form, limits, claim)


def test_friction_drawn_with_the_motion_is_caught(monkeypatch):
    keys = load_limits.keys_reached
    monkeypatch.setattr(
        load_limits, "keys_reached", lambda *given: [replace(k, way=-k.way) for k in keys(*given)]
    )
    with pytest.raises(Fault, match="at its limit"):
        solved("push-up-a-slope")


def test_a_wrong_ratio_in_the_sums_is_caught(monkeypatch):
    def doubled(structure):
        return {
            u: replace(each, ratio=2 * each.ratio) for u, each in impending.proportions_of(structure).items()
        }

    monkeypatch.setattr(step_writer, "proportions_of", doubled)
    with pytest.raises(Fault):
        solved("push-up-a-slope")


@pytest.mark.parametrize(("name", "said"), [("cabinet", "was to govern"), ("block-holds", "one by one")])
def test_a_limit_that_is_passed_is_caught(monkeypatch, name, said):
    monkeypatch.setattr(states, "_standing", lambda *_: states.MarginKind.BEYOND)
    with pytest.raises(Fault, match=said):
        solved(name)


def test_a_wrong_claim_of_self_locking_is_caught(monkeypatch):
    monkeypatch.setattr(load_limits.LoadRange, "stretches", [(Decimal(1), Decimal(2))])
    with pytest.raises(Fault, match="disagree"):
        solved("screw-jack")


def test_a_root_that_the_scan_did_not_find_is_caught(monkeypatch):
    root = letter_limits._root
    monkeypatch.setattr(letter_limits, "_root", lambda *given: (2 * root(*given)[0], None))
    with pytest.raises(Fault, match="scan"):
        solved("capstan-test")


def test_a_wrong_pull_on_a_leg_is_caught(monkeypatch):
    given = rough_forces.given_tensions
    monkeypatch.setattr(
        rough_forces, "given_tensions", lambda *a: {leg: 2 * size for leg, size in given(*a).items()}
    )
    with pytest.raises(Fault, match="pull of the cable"):
        solved("bollard")


def test_a_triangle_that_does_not_close_is_caught(monkeypatch):
    state, vector = solved("lifting-wedge").limits["P.max"], friction_triangles._vector
    monkeypatch.setattr(
        friction_triangles,
        "_vector",
        lambda s, a: tuple((1 + (a.force.unknown is None)) * c for c in vector(s, a)),
    )
    with pytest.raises(Fault, match="triangle"):
        friction_triangles.triangles_to(state, "P")
