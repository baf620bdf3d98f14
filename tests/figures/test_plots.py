"""Plots, drawn by the backends of every other figure."""

import re

from tutor.figures.backends.braille import to_terminal
from tutor.figures.backends.tikz import to_tikz
from tutor.figures.plots.plot import Chart, Plot

SHEAR = Plot("V", "x", (0, 4), [[(0, 1), (2, 1), (2, -1), (4, -1)]])
MOMENT = Plot("M", "x", (0, 4), [[(0, 0), (2, 2000), (4, 0)]], marks=[(2, 2000, "2000")])


def test_a_jump_stands_above_the_peak_of_the_next_plot():
    lines = [line.plain for line in to_terminal(Chart((SHEAR, MOMENT), among=2), 60, ascii=True)]
    jump = {line.index("*") for line in lines[: lines.index("M")] if line.count("*") == 1}
    assert jump == {next(line.index("o") for line in lines if "2000 +" in line)}


def test_rows_keep_the_size_and_lose_no_plot():
    rows = Chart((SHEAR, MOMENT, SHEAR), among=3, abreast=2).rows()
    assert rows == [Chart((SHEAR, MOMENT), 3, 2), Chart((SHEAR,), 3, 2)]


def test_a_curve_of_very_many_points_is_short_enough_for_tex():
    line = [(index / 2500, index / 2500) for index in range(10_001)]
    longest = max(to_tikz(Chart((Plot("y", "x", (0, 4), [line]),))).splitlines(), key=len)
    assert 100 < len(re.findall(" -- ", longest)) < 1500
