"""QTI 1.2 as Canvas writes it: a bank for each problem, and one question for each variant.

A numerical question there has one blank, and a quiz draws its questions apart. So a variant with several
answers is a question with several blanks, which Canvas marks as text: each lists the numbers that it takes.
"""

from __future__ import annotations

import hashlib
import io
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from decimal import ROUND_CEILING, ROUND_HALF_UP, Context, Decimal
from xml.etree.ElementTree import Element

from tutor.course.banks.bank_html import as_html, in_text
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

_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_PACKAGE = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
_FIGURES = "figures"
_LEAST_MARGIN = 0.0001  # Canvas keeps four decimals
_LONGEST_FEEDBACK = 5_120  # characters; Canvas will not save an edited question with more
_GROWTH_OF_A_FIGURE = 250  # an allowance for the addresses that Canvas puts in its tag
_FIGURES_TYPED = 3


def canvas_zip(title: str, problems: Sequence[Sequence[BankQuestion]]) -> bytes:
    banks: dict[str, bytes] = {}
    figures: dict[str, bytes] = {}
    for number, variants in enumerate(problems, 1):
        name = cleaned(f"{title}, problem {number}")
        banks[f"{_identifier(name)}.xml"] = _bank(name, variants)
        for markup in (each for variant in variants for each in (variant.problem, variant.solution)):
            figures |= {f"{_FIGURES}/{name}": data for name, data in markup.figures.items()}
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as package:
        for name, data in {"imsmanifest.xml": _manifest(title, banks, figures), **banks, **figures}.items():
            entry = zipfile.ZipInfo(name)  # without a date, so that the same set gives the same file
            entry.external_attr = 0o644 << 16
            package.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return archive.getvalue()


def _identifier(*words: str) -> str:
    return "g" + hashlib.sha256("\n".join(words).encode()).hexdigest()[:32]


def _manifest(title: str, banks: Iterable[str], figures: Iterable[str]) -> bytes:
    manifest = Element("manifest", identifier=_identifier(title), xmlns=_PACKAGE)
    metadata = child(manifest, "metadata")
    child(metadata, "schema", "IMS Content")
    child(metadata, "schemaversion", "1.1.3")
    child(manifest, "organizations")
    resources = child(manifest, "resources")
    for kind, names in (("imsqti_xmlv1p2", banks), ("webcontent", figures)):
        for name in names:
            resource = child(resources, "resource", identifier=_identifier(name), type=kind, href=name)
            child(resource, "file", href=name)
    return xml_file(manifest)


def _bank(name: str, variants: Sequence[BankQuestion]) -> bytes:
    root = Element("questestinterop", xmlns=_QTI)
    bank = child(root, "objectbank", ident=_identifier(name))
    _add_fields(child(bank, "qtimetadata"), {"bank_title": name})
    for index, variant in enumerate(variants, 1):
        item = child(bank, "item", ident=_identifier(name, variant.code), title=f"Variant {index}")
        is_numerical = len(variant.blanks) == 1
        kind = "numerical_question" if is_numerical else "fill_in_multiple_blanks_question"
        _add_fields(child(item, "itemmetadata/qtimetadata"), {"question_type": kind, "points_possible": "1"})
        presentation, processing = child(item, "presentation"), child(item, "resprocessing")
        text = f"<div>{variant.problem.with_figures_in(_FIGURES)}{_prompts(variant.blanks)}</div>"
        child(presentation, "material/mattext", text, texttype="text/html")
        child(processing, "outcomes/decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
        always = child(processing, "respcondition", None, **{"continue": "Yes"})
        child(always, "conditionvar/other")
        child(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
        if is_numerical:
            _add_number(presentation, processing, variant.blanks[0])
        else:
            _add_blanks(presentation, processing, variant.blanks)
        feedback = child(child(item, "itemfeedback", ident="general_fb"), "flow_mat/material")
        child(feedback, "mattext", variant.solution.with_figures_in(_FIGURES), texttype="text/html")
    return xml_file(root)


def _add_fields(metadata: Element, fields: Mapping[str, str]) -> None:
    for label, entry in fields.items():
        field = child(metadata, "qtimetadatafield")
        child(field, "fieldlabel", label)
        child(field, "fieldentry", entry)


def _prompts(blanks: Sequence[Blank]) -> str:
    if len(blanks) == 1:
        return f"<p>{_prompt(blanks[0])}.</p>"
    lines = (f"<p>{_prompt(blank)}: [answer{place}]</p>" for place, blank in enumerate(blanks, 1))
    how = "Give each to <strong>three significant figures</strong>, with no unit, as -12.3 or 4560."
    return f"<p>{how}</p>{''.join(lines)}"


def _prompt(blank: Blank) -> str:
    sign = "positive for tension (T), negative for compression (C)" if blank.sense else blank.positive
    return as_html(", ".join(filter(None, (blank.words, f"in {blank.unit}" if blank.unit else "", sign))))


def _add_blanks(presentation: Element, processing: Element, blanks: Sequence[Blank]) -> None:
    """Canvas takes every choice of such a blank as right."""
    count = 0
    for place, blank in enumerate(blanks, 1):
        response = child(presentation, "response_lid", ident=f"response_answer{place}")
        child(response, "material/mattext", f"answer{place}")
        right = child(processing, "respcondition")
        child(right, "conditionvar/varequal", str(count + 1), respident=f"response_answer{place}")
        child(right, "setvar", f"{100 / len(blanks):.2f}", varname="SCORE", action="Add")
        choices = child(response, "render_choice")
        for text in accepted_texts(blank.value, blank.margin):
            count += 1
            label = child(choices, "response_label", ident=str(count))
            child(label, "material/mattext", text, texttype="text/plain")


def accepted_texts(value: float, margin: float) -> list[str]:
    """The answer rounded to three to six figures, and then each number of three figures within the margin.

    One that begins with 1 may have four, as the tutor's own results do.
    """
    exact, room = Decimal(decimal_text(abs(value))), Decimal(decimal_text(margin))
    if not exact:
        return ["0", "0.0", "0.00", "0.000"]
    sizes = [_rounded(exact, figures, ROUND_HALF_UP) for figures in range(_FIGURES_TYPED, 7)]
    for figures in (_FIGURES_TYPED, _FIGURES_TYPED + 1):
        size = _rounded(max(exact - room, exact / 10), figures, ROUND_CEILING)
        while size <= exact + room:
            if figures == _FIGURES_TYPED or size.as_tuple().digits[0] == 1:
                sizes.append(size)
            size = _rounded(size.next_plus(Context(prec=figures)), figures, ROUND_CEILING)
    texts = (text for size in sizes for text in (f"{size:f}", f"{size.normalize():f}"))
    ways = (way for text in texts for way in (text, text.removeprefix("0")))
    return [f"-{text}" if value < 0 else text for text in dict.fromkeys(ways)]


def _rounded(number: Decimal, figures: int, rounding: str) -> Decimal:
    """With its trailing zeros."""
    number = Context(prec=figures, rounding=rounding).plus(number)
    return number.quantize(Decimal(1).scaleb(number.adjusted() - figures + 1))


def _add_number(presentation: Element, processing: Element, blank: Blank) -> None:
    response = child(presentation, "response_str", ident="response1", rcardinality="Single")
    child(child(response, "render_fib", fibtype="Decimal"), "response_label", ident="answer1")
    right = child(processing, "respcondition", None, **{"continue": "No"})
    either = child(right, "conditionvar/or")
    child(either, "varequal", decimal_text(blank.value), respident="response1")
    within, margin = child(either, "and"), max(blank.margin, _LEAST_MARGIN)
    child(within, "vargte", decimal_text(blank.value - margin), respident="response1")
    child(within, "varlte", decimal_text(blank.value + margin), respident="response1")
    child(right, "setvar", "100", action="Set", varname="SCORE")


def _fits(feedback: Markup) -> bool:
    return len(feedback.html) + _GROWTH_OF_A_FIGURE * feedback.html.count("<img") <= _LONGEST_FEEDBACK


CANVAS = BankFormat("canvas.zip", canvas_zip, in_text, _fits)
