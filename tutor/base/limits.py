"""How much input is accepted. Each limit is far above a course's needs, and keeps a refusal quick."""

FILE_BYTES = 2_000_000
FILE_ITEMS = 150_000  # texts, lists and mappings, with every alias written out
NESTING = 20  # of lists and mappings, of brackets in a value, and of given values that use later ones

POINTS = 10_000
MEMBERS = 10_000
POINTS_OF_A_MEMBER = 200
LOADS = 20_000
SUPPORTS_AT_A_POINT = 6
CABLES = 100
CONDITIONS = 100
ROUGH_CONTACTS = 20  # surfaces, axles, and wraps of a cable that grips
TWO_SIDED_CONTACTS = 6  # rough slots, collars and sliders; each doubles the work, and an axle counts as two
TURNS = 20  # of a cable round one pulley
CASES = 50
ITEMS_OF_ALL_CASES = 500_000  # each case reads the whole file again
COUNT = 1_000
GIVENS = 200
LETTERS = 26
UNKNOWNS = 50
NAME_LENGTH = 40

VALUE_LENGTH = 1_000  # characters
VALUE_SIZE = 2_000  # numbers, letters and operations, with given values and powers written out
FUNCTION_NESTING = 5  # of roots and functions; sympy's time doubles with each
EFFORT = 1_000  # of all the roots and functions of long values in a file; about a second
FORMULA_LEVELS = 30  # of all operations, with given values written out
DIGITS = 40  # of a number as it is typed
EXACT_DIGITS = 300  # of a fraction that is worked out
MAGNITUDE = 30  # a value that is not zero lies between 1e-30 and 1e30
POWER = 12  # the largest numerator and denominator of an exponent

MISTAKES_SHOWN = 50
