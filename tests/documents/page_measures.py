"""What a finished PDF shows of its own layout."""

import io
import math
import re
import subprocess

import pypdf

from tutor.solving.record.steps import Purpose

_MARGIN, _FOOTER = 36, 42  # points; the first is less than any margin, so fullness is understated


def equations_in(solution):
    """Those that find something, in all its cases. A check is not counted."""
    cases = solution.cases.values() or [solution]
    steps = [step for case in cases for step in case.steps]
    steps += (cutting.step for case in cases if case.inside for cutting in case.inside.cuttings)
    return sum(len(step.lines) for step in steps if step.role != Purpose.CHECK)


def fullness(pdf):
    """For each page, how far down the ink goes above the footer, as a share of the whole sheet's room."""
    images = subprocess.run(["pdftoppm", "-gray", "-r", "24"], input=pdf, capture_output=True, check=True)
    rest, shares = images.stdout, []
    while header := re.match(rb"P5\s(\d+) (\d+)\s255\s", rest):
        across, down = int(header[1]), int(header[2])
        pixels, rest = rest[header.end() :][: across * down], rest[header.end() + across * down :]
        inked = len(pixels[: across * (down - _FOOTER // 3)].rstrip(b"\xff")) / across
        shares.append((3 * inked - _MARGIN) / (3 * down - 2 * _MARGIN))
    return shares


def smallest_type(pdf):
    """In points, in text and figures alike. Indices, which are under four fifths of it, are left out."""
    sizes = []

    def note(text, matrix, _, __, size):
        if any(map(str.isalnum, text)):
            sizes.append(size * math.hypot(matrix[0], matrix[1]))

    for page in pypdf.PdfReader(io.BytesIO(pdf)).pages:
        page.extract_text(visitor_text=note)
    return min(size for size in sizes if size > 7.6)
