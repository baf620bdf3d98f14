"""A `Screen` in the whole of a terminal, with some lines of its own below."""

from __future__ import annotations

import os
import sys

from prompt_toolkit import Application
from prompt_toolkit.formatted_text import ANSI, StyleAndTextTuples, to_formatted_text
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout import (
    AnyContainer,
    Float,
    FloatContainer,
    HSplit,
    Layout,
    UIContent,
    UIControl,
    Window,
)
from prompt_toolkit.layout.menus import CompletionsMenu
from rich.console import Console

from tutor.cli.interactive.dialogue_screen import Screen


def wants_a_pane(is_plain: bool, figures: bool) -> bool:
    is_a_terminal = sys.stdin.isatty() and sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
    return is_a_terminal and figures and not is_plain


class _ScreenControl(UIControl):
    """It is asked for its lines at each key and each resize, and lays them out if they have changed."""

    def __init__(self, screen: Screen, console: Console) -> None:
        self._screen, self._console = screen, console
        self._made_for: tuple[int, int, int] | None = None
        self._lines: list[StyleAndTextTuples] = []

    def create_content(self, width: int, height: int) -> UIContent:
        if self._made_for != (width, height, self._screen.version):
            self._made_for = width, height, self._screen.version
            self._lines = []
            for line in self._screen.lines(width, height):
                with self._console.capture() as captured:
                    self._console.print(line, end="", soft_wrap=True)
                self._lines.append(to_formatted_text(ANSI(captured.get())))
        return UIContent(self._lines.__getitem__, len(self._lines), show_cursor=False)


def full_window(
    screen: Screen, console: Console, below: list[AnyContainer], keys: KeyBindings
) -> Application[None]:
    @keys.add("pageup")
    def _(event: KeyPressEvent) -> None:
        screen.scroll(-1)

    @keys.add("pagedown")
    def _(event: KeyPressEvent) -> None:
        screen.scroll(1)

    @keys.add("f3")
    def _(event: KeyPressEvent) -> None:
        screen.add_whole_figure()

    menu = Float(CompletionsMenu(max_height=5), xcursor=True, ycursor=True)
    rows = HSplit([Window(_ScreenControl(screen, console)), *below])
    application: Application[None] = Application(
        Layout(FloatContainer(rows, [menu])), key_bindings=keys, full_screen=True
    )
    application.ttimeoutlen = 0.05  # so that Escape is felt at once
    return application
