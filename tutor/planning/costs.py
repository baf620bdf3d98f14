"""What each kind of hand work costs. An equation outweighs all else, so routes come out short."""

from __future__ import annotations

EQUATION = 10.0
MOMENT = 1.0  # over a force sum, except on a section, where moments are the usual way
GAUGED = 9.0  # a given force that the check is to test
TERM = 0.6
ARM = 0.3  # on top of a term, in a moment equation
INCLINED = 0.4  # a force that has to be resolved
MOST_LOADS_COUNTED = 8  # past this many, more loads are only more of the same

CUT_MEMBER = 1.0  # in a section's equation: one that stands alone carries no earlier slip
AT_A_PIN = -1.0  # moments about a point with two unknowns are what a class expects
CENTRE_OFF_BODY = 0.5
UNNAMED_CENTRE = 7.0  # where two cut members meet, or two reactions on the whole
UNNAMED_CENTRE_IN_FRAME = 16.0  # worth it to avoid a pair, but not to save one equation
LABOURED_CENTRE = 48.0  # to dodge a reaction in a section, or on a sloping line in a frame
SLOPING_AXIS = 2.5
EASY_ANGLE = 0.5  # between a force and a sloping axis: one that the figure shows
AWKWARD_ANGLE = 7.0  # one that takes a line of its own to work out
ANGLE_IN_LETTERS = 12.0

SLOPING_MOMENT_AXIS = 5.0

INSPECTION = 7.0
SYMMETRY = 11.0
EQUAL_REACTIONS = 6.0
CONDITION = 1.0

JOINT = 2.0
WHOLE = 2.0
MEMBER = 3.0
SECTION = 5.5
EXTRA_CUT = 1.5  # times the cube of the members past three: a K truss needs four, and a class never cuts five
BOTH_SIDES = 14.0  # of one cut: a class expects a reaction and one side
ASSEMBLY = 4.0  # and 1 more for each of its parts

PAIR_AT_JOINT = 4.0
PAIR = 14.0
PAIR_ON_A_MEMBER = 30.0
PAIR_IN_FRAME = 45.0  # one-unknown equations come first, even by a longer way
AGAINST_JOINTS = 1e6  # for a section under --method joints
AGAINST_SECTIONS = 80.0  # for a joint under --method sections


MUCH_SHORTER = 0.7  # a search must save this much to be taken in place of the usual method
