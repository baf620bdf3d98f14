"""How large a set or a new problem may be. The limits of a problem file hold for a set file too."""

PANELS = 1_000
FIND = 20

PROBLEMS = 50
STUDENTS = 5_000
VARIANTS = 50_000  # students times problems
LISTED_VALUES = 200  # of one name
STEPS = 1_000_000  # of one range
TEXT_LENGTH = 200  # of a title, or of a student's id or name
POINTS = 1_000  # of one problem
HAND_IN_LENGTH = 2_000  # characters

COLUMNS = 1_000  # of a table
CELLS = 1_000_000
SUBMITTED_FILES = 20_000
PACKED_BYTES = 30_000_000  # of a workbook, a .docx, or a zip inside the submissions
XML_BYTES = 10_000_000  # of one part of a workbook or a .docx, unpacked
UNPACKED_BYTES = 1_000_000_000  # all that is read from the submissions
SUBMITTED_TEXT = 50_000_000  # characters, of the whole class
