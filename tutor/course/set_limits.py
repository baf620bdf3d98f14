"""How large a set or a new problem may be. The limits of a problem file hold for a set file too."""

PANELS = 1_000
FIND = 20

PROBLEMS = 50
STUDENTS = 5_000
VARIANTS = 50_000  # students times problems
LISTED_VALUES = 200  # of one name
STEPS = 1_000_000  # of one range
TEXT_LENGTH = 200  # of a title, or of a student's id or name
