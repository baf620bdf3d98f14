"""A scene as a PNG or a PDF, set by Typst from the SVG."""

from __future__ import annotations

from typing import Literal

from tutor.figures.backends.svg import to_svg
from tutor.figures.plots.plot import Picture

_PAGE = b"""#set page(width: auto, height: auto, margin: 4pt)
#image(bytes(sys.inputs.figure), format: "svg", alt: sys.inputs.description)
"""


def to_png(scene: Picture) -> bytes:
    return _compiled(scene, "png")


def to_pdf(scene: Picture) -> bytes:
    return _compiled(scene, "pdf")


def _compiled(scene: Picture, format_: Literal["png", "pdf"]) -> bytes:
    import typst

    inputs = {"figure": to_svg(scene), "description": scene.description}
    result = typst.compile(_PAGE, format=format_, ppi=240, sys_inputs=inputs, ignore_system_fonts=True)
    assert isinstance(result, bytes)
    return result
