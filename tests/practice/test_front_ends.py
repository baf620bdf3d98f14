"""A session with a prompt and a storage that are not the terminal's."""

import gc
import subprocess
import sys
import weakref

import pytest

from tests.practice.helpers import OVERHANG, InMemory, say, session, text_of
from tutor.practice.dialogue.session import Session


class Scripted:
    def __init__(self, lines):
        self.lines, self.shown = iter(lines), []

    def ask(self):
        return next(self.lines, None)

    def show(self, reply):
        self.shown.append(text_of(reply))


def test_another_front_end_stops_and_goes_on_with_nothing_on_disk(data_folder):
    storage, first = InMemory(), Scripted([*OVERHANG[:9], "known", "quit", OVERHANG[9]])
    session("overhang", storage=storage).run(first)
    assert "✓ Now solve it for AD." in first.shown
    assert [len(record.turns) for record in storage.copies] == list(range(1, 10))
    second = Scripted(OVERHANG[9:])
    Session(storage.copies[-1], storage, figures=False).run(second)
    assert "AD = 2500 C" in second.shown[0]
    assert "That is all that was asked" in second.shown[-1]
    assert storage.copies[-1].finished
    assert not data_folder.exists()


class Unreliable(InMemory):
    trouble = None

    def save(self, record):
        trouble, self.trouble = self.trouble, None
        if trouble:
            raise trouble
        super().save(record)


def test_a_storage_that_fails_is_reported_once_and_tried_again():
    storage = Unreliable()
    attempt, replies = session("overhang", storage=storage), []
    for line in OVERHANG[:2]:
        storage.trouble = OSError("it is full")
        replies.append(say(attempt, line))
    assert ["not being saved: it is full." in reply for reply in replies] == [True, False]
    say(attempt, "known")
    assert [turn.text for turn in storage.copies[-1].turns] == OVERHANG[:2]
    assert not attempt.storage_failure


def test_an_interrupt_while_saving_loses_nothing():
    storage = Unreliable()
    storage.trouble = KeyboardInterrupt()
    with pytest.raises(KeyboardInterrupt):
        session("overhang", storage=storage).run(Scripted(OVERHANG))
    assert [turn.text for turn in storage.copies[-1].turns] == OVERHANG[:1]


def test_a_finished_session_and_its_subject_are_collected():
    attempt = session("overhang", figures=True)
    say(attempt, "hint", OVERHANG[0], "M C: 6 Ey = 1", "hint", *OVERHANG[1:])
    assert attempt.overview().known
    assert attempt.is_over
    held = [weakref.ref(each) for each in (attempt, attempt.subject, attempt.subject.structure)]
    del attempt
    gc.collect()
    assert [each() for each in held] == [None, None, None]


WITHOUT_A_TERMINAL = """
import importlib, pkgutil, sys
import tutor.practice
from tutor.practice.dialogue.session import Session
from tutor.practice.history.attempts import Exercise, Record
from tutor.practice.history.data_folder import DataFolder
from tutor.problem.bundled import locate

for module in pkgutil.walk_packages(tutor.practice.__path__, "tutor.practice."):
    importlib.import_module(module.name)
session = Session(Record(Exercise("overhang", locate("overhang").read_text(encoding="utf-8"))), DataFolder())
session.opening()
for line in ("body joint A", "hint", "explain joints", "help"):
    session.reply(line)
print([name for name in ("rich", "typer", "prompt_toolkit") if name in sys.modules])
"""


def test_practice_loads_nothing_of_the_terminal():
    done = subprocess.run([sys.executable, "-c", WITHOUT_A_TERMINAL], capture_output=True, text=True)
    assert done.stdout == "[]\n", done.stderr
