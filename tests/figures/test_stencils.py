"""A figure from a stencil is the one that its own layout gives, with its own numbers."""

import pytest

import tutor
from tutor.figures.backends import stencils
from tutor.figures.backends.paper import paper_drawing, printed
from tutor.render.document import Figure, PageOptions
from tutor.render.page import page


def scenes(name, **values):
    document = page(tutor.solve(tutor.load(name, values=values)), PageOptions())
    return [block.scene for each in document.sections for block in each.blocks if isinstance(block, Figure)]


def words(ink):
    return {"".join(run.text for run in each.runs) for each in ink.words}


def test_variants_share_a_layout_and_keep_their_numbers(monkeypatch):
    laid_out = []
    monkeypatch.setattr(stencils, "paper_drawing", lambda s: laid_out.append(s) or paper_drawing(s))
    shared = stencils.Stencils()
    first = shared.printed(scenes("overhang", P="2000 lb", Q="1000 lb")[0])
    second = shared.printed(scenes("overhang", P="2700 lb", Q="1300 lb")[0])
    assert len(laid_out) == 1
    assert {"2000 lb", "1000 lb"} <= words(first)
    assert words(second) - words(first) == {"2700 lb", "1300 lb"}
    assert words(first) - words(second) == {"2000 lb", "1000 lb"}


@pytest.mark.parametrize(
    ("name", "variants"),
    [
        ("overhang", [{"P": "2000 lb"}, {"P": "1000 lb"}, {"P": "2100 lb"}, {"P": "900 lb"}]),
        ("pliers", [{}]),
        ("overhanging-beam", [{}]),
    ],
)
def test_a_stencil_changes_nothing(name, variants):
    shared = stencils.Stencils()
    figures = [scene for values in variants for scene in scenes(name, **values)]
    assert figures
    for scene in figures:
        assert shared.printed(scene) == printed(paper_drawing(scene))
