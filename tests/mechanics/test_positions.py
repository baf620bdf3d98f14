"""One structure, balanced at other values of a letter."""

from decimal import Decimal
from math import sin

import pytest
from pytest import approx

from tutor.mechanics.build.assemble import assemble
from tutor.mechanics.positions import MovableStructure, UnsignedGeometry
from tutor.problem.read.reader import loads

SLING = """
given: {theta: 30 deg}
points: {A: [0, 0], B: [-cos(theta), sin(theta)], C: [cos(theta), sin(theta)]}
members: [AB, AC]
supports: {B: pin, C: pin}
loads: [{at: A, force: 10 down}]
"""


@pytest.mark.parametrize("angle", [0.3, 2.0, -1.0])
def test_a_sling_in_any_quadrant(angle):
    problem = loads(SLING, symbolic=True)
    (theta,) = (letter.symbol for letter in problem.letters)
    structure = assemble(problem, geometry=UnsignedGeometry(problem))
    equilibrium = MovableStructure(structure, [theta]).balance({theta: Decimal(angle)})
    assert float(equilibrium.value(structure.member_forces["AB"].unknown)) == approx(5 / sin(angle))
