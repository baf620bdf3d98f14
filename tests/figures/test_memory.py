"""Drawing a problem does not keep it alive."""

import gc
import weakref

import pytest

import tutor
from tutor.render.document import Figure, PageOptions
from tutor.render.page import page
from tutor.render.writers.formats import FORMATS, files_for


@pytest.mark.parametrize("name", ["overhang", "pliers", "where-it-rests", "drive-shaft"])
def test_a_solution_is_collected_after_its_page_was_written(name):
    solution = tutor.solve(tutor.load(name))
    document = page(solution, PageOptions(polygons=True))
    assert any(isinstance(block, Figure) for section in document.sections for block in section.blocks)
    for format in FORMATS:
        files_for([document], format, "out")
    held = [solution, solution.structure, solution.structure.geometry, solution.problem]
    references = [weakref.ref(each) for each in held]
    del solution, document, held
    gc.collect()
    assert [each() for each in references] == [None] * 4
