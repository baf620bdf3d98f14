import os
import subprocess
import sys
from copy import deepcopy
from functools import cache

from tutor.practice.dialogue.session import Session
from tutor.practice.drawing.asking import DrawingRule
from tutor.practice.history.attempts import Exercise, Record
from tutor.practice.judge.truth.subject import Subject, case_of
from tutor.practice.marking.workings import mark_text
from tutor.problem.bundled import locate
from tutor.problem.read.reader import load
from tutor.render.writers.terminal import as_text

# The overhanging truss of Beer and Johnston's Sample Problem 6.1, with the book's answers.
OVERHANG = """\
body whole
M C: 2000*24 + 1000*12 - 6 Ey = 0
Ey = 10000 up
Fy: Cy + 10000 - 3000 = 0
Cy = 7000 down
Fx: Cx = 0
body joint A
Fy: -2000 - 4/5 AD = 0
AD = 2500 C
Fx: AB + 3/5 AD = 0
AB = 1500 T
body joint D
Fy: 4/5 AD + 4/5 BD = 0
BD = 2500 T
Fx: DE + 3/5 BD - 3/5 AD = 0
DE = 3000 C
body joint B
Fy: -1000 - 4/5 BD - 4/5 BE = 0
BE = 3750 C
Fx: BC - AB - 3/5 BD + 3/5 BE = 0
BC = 5250 T
body joint E
Fx: 3/5 CE - DE - 3/5 BE = 0
CE = 8750 C""".splitlines()


@cache
def subject(name, symbolic=False):
    return Subject(case_of(load(locate(name), symbolic=symbolic), None))


def last_verdict(name, lines, symbolic=False):
    """`lines` are parted by |."""
    return mark_text(subject(name, symbolic), lines.replace("|", "\n")).lines[-1].verdict


class InMemory:
    """A storage such as another front end might have."""

    def __init__(self):
        self.copies = []

    def save(self, record):
        self.copies.append(deepcopy(record))


def session(name, figures=False, text=None, storage=None, drawing=DrawingRule.NEVER, earlier=(), **options):
    exercise = Exercise(name, text or locate(name).read_text(encoding="utf-8"), **options)
    return Session(Record(exercise), storage or InMemory(), figures, drawing, earlier)


def text_of(document):
    return " ".join(as_text(document).split())


def say(attempt, *lines):
    """The reply to the last line."""
    return [text_of(attempt.reply(line)) for line in lines][-1]


def tutor(*arguments, input="", **environment):
    return subprocess.run(
        [sys.executable, "-m", "tutor", *map(str, arguments)],
        input=input,
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"PYTHONUTF8": "1"} | environment,
        timeout=120,
    )
