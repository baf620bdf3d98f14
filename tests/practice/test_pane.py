"""The fixed pane: fitted to a window, and in a real pseudo-terminal that an emulator reads."""

import os
import sys
import time

import pytest

from tests.practice.helpers import OVERHANG, say, session
from tutor.cli.interactive.dialogue_screen import Screen
from tutor.cli.interactive.reply_lines import exchange_of
from tutor.practice.history.data_folder import DataFolder
from tutor.problem.bundled import bundled

pexpect, pyte = pytest.importorskip("pexpect"), pytest.importorskip("pyte")
needs_a_terminal = pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
SIZES = [(80, 24), (120, 40)]


def window(attempt, columns, rows, ascii=False):
    screen = Screen(ascii)
    screen.add(exchange_of(None, attempt.opening()))
    screen.show(attempt.overview())
    return [line.plain for line in screen.lines(columns, rows - 2)]


@pytest.mark.parametrize("name", [entry.name for entry in bundled()][::6])
def test_a_problem_opens_with_all_of_its_figure_in_sight(name):
    attempt = session(name)
    for columns, rows in SIZES:
        lines = window(attempt, columns, rows)
        assert len(lines) == rows - 2
        assert max(map(len, lines)) <= columns
        assert attempt.record.title[:20] in lines[0]
        assert "off the screen" not in "".join(lines)


@pytest.mark.parametrize(("columns", "rows"), [(20, 5), (49, 30), (60, 16), (200, 20)])
def test_any_window_gets_as_many_lines_as_it_has(columns, rows):
    attempt = session("three-members")
    say(attempt, "body whole")
    lines = window(attempt, columns, rows, ascii=True)
    assert len(lines) == rows - 2
    assert max(map(len, lines)) <= columns
    assert "".join(lines).isascii()


class Terminal:
    def __init__(self, columns, rows, *arguments):
        self.screen = pyte.Screen(columns, rows)
        self.stream = pyte.Stream(self.screen)
        environment = os.environ | {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1", "PYTHONUTF8": "1"}
        self.child = pexpect.spawn(
            sys.executable,
            ["-m", "tutor", *arguments],
            env=environment,
            encoding="utf-8",
            dimensions=(rows, columns),
        )
        self.child.delaybeforesend = None

    def press(self, keys, *awaited):
        """The window, once it has all that is awaited and has come to rest."""
        self.child.send(keys)
        deadline = time.monotonic() + 30
        while time.monotonic() < deadline:
            try:
                self.stream.feed(self.child.read_nonblocking(65536, 0.05))
            except (pexpect.TIMEOUT, pexpect.EOF):
                shown = "\n".join(self.screen.display)
                if all(each in shown for each in awaited):
                    return shown
                if not self.child.isalive():
                    break
        pytest.fail("\n".join([f"{awaited} did not appear in", *self.screen.display]))

    def resize(self, columns, rows):
        self.screen.resize(rows, columns)
        self.child.setwinsize(rows, columns)


@needs_a_terminal
@pytest.mark.parametrize(("columns", "rows"), SIZES)
def test_the_figure_stays_while_the_student_draws_slips_and_takes_hints(columns, rows):
    terminal = Terminal(columns, rows, "practice", "overhang", "--find", "AB,AD")
    terminal.press("", "Overhanging truss", "2000 lb", "roller at E", "Choose a free body", "quit")
    assert "F_AD" not in terminal.press("body joint A\r", "─ Free body: joint A", "What acts on it")
    terminal.press("\t\x1b[A2000", "At A: 2000 up at A")
    terminal.press("\r", "✗ 2000", "Look again at the way the load at A points")
    terminal.press("\t\x1b[Bm m\r", "That is all of them")
    terminal.press("Fy: -2000 - 3/5 AD = 0\rhint\rhint\rhint\r", "Type:", "▷ F_AB", "◿", "2000 lb")
    terminal.press(f"{OVERHANG[7]}\r2500 C\r", "AD = 2500 lb C", "Known")
    other = SIZES[SIZES.index((columns, rows)) - 1]
    terminal.resize(*other)
    title = "─ Free body: joint A ".ljust(other[0], "─")
    assert terminal.press("", title, "▷ F_AB", "✓ Right.").splitlines()[-1].startswith(" help")
    terminal.press(
        f"\x1b[200~{OVERHANG[9]}\n{OVERHANG[10]}\x1b[201~\r", "The tutor gave you", "tutor progress"
    )
    terminal.child.expect(pexpect.EOF)
    terminal.child.close()
    assert (terminal.child.exitstatus, DataFolder().read_all()[0][0].finished) == (0, True)


@needs_a_terminal
@pytest.mark.parametrize(("columns", "rows"), SIZES)
def test_a_walk_keeps_each_steps_figure_in_sight(columns, rows):
    terminal = Terminal(columns, rows, "walk", "overhang")
    terminal.press("", "Overhanging truss", "roller at E", "q quit")
    terminal.press("2\r", "─ 2 Free body: joint A", "Why this one?")
    terminal.press("w", "Only AB and AD are unknown", "▷ F_AB")
    assert "2500" not in terminal.press("\r\r", "(4/5)F_AD = 0", "▷ F_AB")
    terminal.press("w", "adds the part of each force", "▷ F_AB", "◿")
    terminal.press("q")
    terminal.child.expect(pexpect.EOF)
    terminal.child.close()
    assert terminal.child.exitstatus == 0
