"""Walk and practice in a real pseudo-terminal, in their plain scrolling form."""

import os
import signal
import sys

import pytest

from tests.practice.helpers import OVERHANG, say, session
from tutor.practice.history.data_folder import DataFolder

pexpect = pytest.importorskip("pexpect")
pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")

READY = "\x1b[?2004h"  # written each time that a prompt begins to read keys


class Terminal:
    def __init__(self, *arguments):
        environment = os.environ | {
            "TERM": "xterm",
            "NO_COLOR": "1",
            "TUTOR_PLAIN": "1",
            "PROMPT_TOOLKIT_NO_CPR": "1",
            "PYTHONUTF8": "1",
        }
        self.child = pexpect.spawn(
            sys.executable,
            ["-m", "tutor", *arguments],
            env=environment,
            encoding="utf-8",
            dimensions=(40, 100),
            timeout=60,
        )
        self.child.delaybeforesend = None
        self.opening = self.press("")

    def press(self, keys):
        """All that is shown up to the next prompt, or the end."""
        self.child.send(keys)
        self.is_over = bool(self.child.expect_exact([READY, pexpect.EOF]))
        assert "Traceback" not in self.child.before
        return " ".join(self.child.before.split())

    def status(self):
        self.child.close()
        return self.child.exitstatus


def test_practice_from_start_to_finish():
    terminal = Terminal("practice", "overhang")
    assert "'help'" in terminal.opening
    assert "Free body: joint A" in terminal.press("body joint A\r")
    assert "Look again at the part of AD" in terminal.press("Fy: -2000 - 3/5 AD = 0\r")
    assert "goes with the 8" in terminal.press("hint\r")
    assert "Look again at the part of AD" in terminal.press("\x1b[A\x1b[A\r")
    ending = [terminal.press(f"{line}\r") for line in OVERHANG][-1]
    assert "You made 2 slips, and took 1 hint" in ending
    assert (terminal.is_over, terminal.status()) == (True, 0)


def test_tab_completes():
    terminal = Terminal("practice", "overhang", "--no-figures")
    terminal.child.send("body wh\t")
    terminal.child.expect_exact("ole")
    assert "entire truss" in terminal.press("\r")
    terminal.press("quit\r")
    assert terminal.status() == 0


def test_pasted_lines_are_judged_one_by_one():
    terminal = Terminal("practice", "overhang", "--find", "AD")
    assert "That is all that was asked" in terminal.press(
        "\x1b[200~" + "\n".join(OVERHANG[6:9]) + "\x1b[201~\r"
    )


@pytest.mark.parametrize(
    "ending", ["\x03", "\x04", signal.SIGHUP, signal.SIGKILL], ids=["Ctrl-C", "Ctrl-D", "closed", "killed"]
)
def test_an_interrupt_loses_nothing(ending):
    terminal = Terminal("practice", "overhang", "--no-figures")
    for line in OVERHANG[:9]:
        terminal.press(f"{line}\r")
    if isinstance(ending, str):
        assert "tutor practice overhang --resume" in terminal.press(ending)
        assert terminal.status() == 0
    else:
        terminal.child.kill(ending)
        terminal.child.expect(pexpect.EOF)
    assert [turn.text for turn in DataFolder().read_all()[0][0].turns] == OVERHANG[:9]


def test_saved_work_goes_on_in_a_terminal():
    say(session("overhang", storage=DataFolder()), *OVERHANG[:9])
    resumed = Terminal("practice", "overhang", "--resume", "--no-figures")
    assert "AD = 2500 C" in resumed.opening
    assert "That is all that was asked" in [resumed.press(f"{line}\r") for line in OVERHANG[9:]][-1]


def test_walk_from_start_to_finish():
    terminal, seen = Terminal("walk", "overhang"), []
    assert "Overhanging truss" in terminal.opening
    while not terminal.is_over:
        seen.append(terminal.press("\r"))
    equation = next(index for index, text in enumerate(seen) if "(4/5)F_AD = 0" in text)
    assert "2500" not in " ".join(seen[: equation + 1])
    assert "2500 lb C" in seen[equation + 1]
    assert "Answers" in seen[-2]
    assert terminal.status() == 0


@pytest.mark.parametrize("ending", ["q", "\x03", "\x04"], ids=["q", "Ctrl-C", "Ctrl-D"])
def test_the_keys_of_a_walk(ending):
    terminal = Terminal("walk", "overhang", "--no-figures")
    assert "Free body: joint D" in terminal.press("o")
    assert "Free body: joint A" in terminal.press("2\r")
    terminal.press(" ")
    assert "(4/5)F_AD = 0" in terminal.press("n")
    assert "goes with the 8 ft" in terminal.press("w")
    assert "2500 lb C" in terminal.press("\r")
    back = terminal.press("b")
    assert "(4/5)F_AD = 0" in back
    assert "2500" not in back
    terminal.press(ending)
    assert (terminal.is_over, terminal.status()) == (True, 0)
