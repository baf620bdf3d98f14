"""One Pratt truss, written as the tutor and each peer take it."""

import json
from dataclasses import dataclass
from pathlib import Path

PANEL, HEIGHT = 4, 3


@dataclass(frozen=True)
class Pratt:
    """A pin at one end and a roller at the other. Unless the loads are equal, symmetry saves no work."""

    panels: int
    has_equal_loads: bool = False

    @property
    def points(self):
        lower = {f"L{i}": (PANEL * i, 0) for i in range(self.panels + 1)}
        return lower | {f"U{i}": (PANEL * i, HEIGHT) for i in range(1, self.panels)}

    @property
    def members(self):
        last, half = self.panels, self.panels // 2
        return [
            *((f"L{i}", f"L{i + 1}") for i in range(last)),
            *((f"U{i}", f"U{i + 1}") for i in range(1, last - 1)),
            *((f"L{i}", f"U{i}") for i in range(1, last)),
            *((f"U{i}", f"L{i + 1}") for i in range(1, half)),
            *((f"L{i}", f"U{i + 1}") for i in range(half, last - 1)),
            ("L0", "U1"),
            (f"U{last - 1}", f"L{last}"),
        ]

    @property
    def loads(self):
        if self.has_equal_loads:
            return {f"L{i}": 5 for i in range(1, self.panels)}
        return {f"L{i}": 2 + i * i % 7 + (i == 1) for i in range(1, self.panels)}

    @property
    def mid_span(self):
        """The three members of the panel just left of the middle."""
        i = self.panels // 2 - 1
        return [f"U{i}-U{i + 1}", f"U{i}-L{i + 1}", f"L{i}-L{i + 1}"]

    @property
    def mid_chord_force(self):
        """The force in the last of `mid_span`: the bending moment at its left end, over the height."""
        i = self.panels // 2 - 1
        loads = {int(name[1:]): size for name, size in self.loads.items()}
        left = sum(size * (self.panels - j) for j, size in loads.items()) / self.panels
        return (left * i - sum(size * (i - j) for j, size in loads.items() if j < i)) * PANEL / HEIGHT

    def write(self, folder: Path):
        """The tutor's file, engmech's, and plain data for the two libraries."""
        texts = {"tutor.yaml": self._for_tutor(), "engmech.yaml": self._for_engmech()}
        texts["data.json"] = json.dumps({"points": self.points, "members": self.members, "loads": self.loads})
        for name, text in texts.items():
            (folder / f"{self.panels}-{name}").write_text(text, encoding="utf-8")
        return [str(folder / f"{self.panels}-{name}") for name in texts]

    def _common(self):
        places = (f"  {name}: [{x}, {y}]" for name, (x, y) in self.points.items())
        return ["units: {length: m, force: kN}", "points:", *places]

    def _for_tutor(self):
        lines = [*self._common(), "members:", *(f"  - {a}-{b}" for a, b in self.members)]
        lines += [f"supports: {{L0: pin, L{self.panels}: roller}}", "loads:"]
        lines += (f"  - {{at: {point}, force: {size} down}}" for point, size in self.loads.items())
        return "\n".join(lines) + "\n"

    def _for_engmech(self):
        lines, end, loads = ["analysis: planar", *self._common(), "bodies:"], f"L{self.panels}", self.loads
        for point in self.points:
            load = f", loads: [{{force: [0, -{loads[point]}], at: {point}}}]" if point in loads else ""
            lines.append(f"  {point}: {{particle: true{load}}}")
        lines += ["supports:", "  left: {type: pin, body: L0, at: L0}"]
        lines += [f"  right: {{type: roller, body: {end}, at: {end}, normal: +y}}", "joints:"]
        lines += (f"  {a}_{b}: {{type: link, bodies: [{a}, {b}], ends: [{a}, {b}]}}" for a, b in self.members)
        return "\n".join(lines) + "\n"
