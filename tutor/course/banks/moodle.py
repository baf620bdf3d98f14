"""Moodle XML: a category for each problem, and an embedded-answers (Cloze) question for each variant."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Sequence
from xml.etree.ElementTree import Element

from tutor.course.banks.bank_html import as_html, in_tex
from tutor.course.banks.bank_question import (
    BankFormat,
    BankQuestion,
    Blank,
    Markup,
    child,
    decimal_text,
    xml_file,
)
from tutor.render.writers.arrangement import cleaned

_SENSES = {"T": "tension", "C": "compression", "0": "zero force"}
# A box is as wide as its longest answer, so each has this wrong one, which is longer than any right one.
# Moodle keeps it as a float, whose fourteen figures come back as they are; zeros would not.
_WIDENER = "~%0%-987654321.98765:0"


def moodle_xml(title: str, problems: Sequence[Sequence[BankQuestion]]) -> bytes:
    quiz = Element("quiz")
    # A slash in a name is doubled. Moodle trims each name, so a space can keep it from the path's own.
    category = re.sub(r"^(?=/)|(?<=/)$", " ", cleaned(title).replace("/", "//"))
    for number, variants in enumerate(problems, 1):
        path = f"$course$/top/{category}/Problem {number}"
        child(child(quiz, "question", type="category"), "category/text", path)
        for index, variant in enumerate(variants, 1):
            question = child(quiz, "question", type="cloze")
            child(question, "name/text", f"Problem {number}, variant {index}")
            child(question, "idnumber", f"tutor-{variant.code}")
            _add_html(question, "questiontext", variant.problem, "".join(map(_blank, variant.blanks)))
            _add_html(question, "generalfeedback", variant.solution)
    return xml_file(quiz)


def _add_html(question: Element, tag: str, markup: Markup, blanks: str = "") -> None:
    element = child(question, tag, format="html")
    child(element, "text", markup.with_figures_in("@@PLUGINFILE@@") + blanks)
    for name, data in markup.figures.items():
        child(element, "file", b64encode(data).decode(), name=name, path="/", encoding="base64")


def _blank(blank: Blank) -> str:
    words = ", ".join(filter(None, (blank.words, "without a sign" if blank.sense else blank.positive)))
    value = abs(blank.value) if blank.sense else blank.value
    fields = [
        f"{{2:NUMERICAL:={decimal_text(value)}:{decimal_text(blank.margin)}{_WIDENER}}}",
        as_html(blank.unit),
    ]
    if blank.sense:
        options = "~".join(f"={word}" if sense == blank.sense else word for sense, word in _SENSES.items())
        fields.append(f"{{1:MULTICHOICE:{options}}}")
    return f"<p>{as_html(words)}: {' '.join(filter(None, fields))}</p>\n"


MOODLE = BankFormat("moodle.xml", moodle_xml, in_tex)
