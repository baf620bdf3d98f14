"""Supports in a terminal, where a few characters say more than a few dots."""

from __future__ import annotations

from tutor.figures.layout.placed import Sign
from tutor.figures.layout.sheet import Sheet
from tutor.figures.scene import Stamp, StampKind
from tutor.notation.nodes import Words

# For the ground below, above, to the left and to the right. The star is the point.
_STAMPS: dict[StampKind, dict[complex, tuple[str, ...]]] = {
    StampKind.PIN: {
        -1j: ("  *  ", "▁╱▁╲▁"),
        1j: ("▔╲▔╱▔", "  *  "),
        -1: ("▕╲ ", "▕ *", "▕╱ "),
        1: (" ╱▏", "* ▏", " ╲▏"),
    },
    StampKind.ROLLER: {
        -1j: ("  *  ", "▁▁◯▁▁"),
        1j: ("▔▔◯▔▔", "  *  "),
        -1: ("▕  ", "▕◯*", "▕  "),
        1: ("  ▏", "*◯▏", "  ▏"),
    },
    StampKind.CONTACT: {
        -1j: ("  *  ", "▔▔▔▔▔"),
        1j: ("▁▁▁▁▁", "  *  "),
        -1: ("▕ ", "▕*", "▕ "),
        1: (" ▏", "*▏", " ▏"),
    },
    StampKind.FIXED: {
        -1j: ("  *  ", "▨▨▨▨▨"),
        1j: ("▨▨▨▨▨", "  *  "),
        -1: ("▨ ", "▨*", "▨ "),
        1: (" ▨", "*▨", " ▨"),
    },
}
_STAMPS[StampKind.BALL] = _STAMPS[StampKind.PIN]


def draw_stamps(sheet: Sheet, stamps: list[Stamp]) -> None:
    named = [(each.called or each.kind, each.point) for each in stamps if each.is_in_key]
    for name in dict(named):
        sheet.key.append(Words(f"{name} at {', '.join(point for each, point in named if each == name)}"))
    for stamp in stamps:
        if stamp.way:
            _draw(sheet, stamp)


def _draw(sheet: Sheet, stamp: Stamp) -> None:
    point, rows = sheet.place(stamp.at), _STAMPS[stamp.kind][stamp.way]
    star = next(complex(text.index("*") / 2, -row) for row, text in enumerate(rows) if "*" in text)
    for row, text in enumerate(rows):
        for column, character in enumerate(text):
            if character not in " *":
                sheet.marker(Sign(point + complex(column / 2, -row) - star, character, "fitting"))
    sheet.segments.append((point, point + stamp.way * 1.4))
    sheet.rays[stamp.at] += [stamp.way * (1 + 0.7j), stamp.way, stamp.way * (1 - 0.7j)]
