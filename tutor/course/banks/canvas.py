"""QTI 1.2 as Canvas writes it. A numerical question there has one blank, so each answer has its own bank."""

from __future__ import annotations

import hashlib
import io
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from xml.etree.ElementTree import Element

from tutor.course.banks.bank_question import BankQuestion, Blank, as_html, child, decimal_text, xml_file
from tutor.render.writers.arrangement import cleaned

_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_PACKAGE = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
_FIGURES = "figures"
_LEAST_MARGIN = 0.0001  # Canvas keeps four decimals


def canvas_zip(title: str, problems: Sequence[Sequence[BankQuestion]]) -> bytes:
    banks: dict[str, bytes] = {}
    figures: dict[str, bytes] = {}
    for number, variants in enumerate(problems, 1):
        for place in range(max(len(variant.blanks) for variant in variants)):
            asked = [(variant, variant.blanks[place]) for variant in variants if place < len(variant.blanks)]
            names = {blank.name for _, blank in asked}
            answer = names.pop() if len(names) == 1 else f"answer {place + 1}"
            name = cleaned(f"{title}, problem {number}, {answer}")
            banks[f"{_identifier(name)}.xml"] = _bank(name, asked)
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


def _bank(name: str, asked: Sequence[tuple[BankQuestion, Blank]]) -> bytes:
    root = Element("questestinterop", xmlns=_QTI)
    bank = child(root, "objectbank", ident=_identifier(name))
    _add_fields(child(bank, "qtimetadata"), {"bank_title": name})
    for index, (variant, blank) in enumerate(asked, 1):
        identifier = _identifier(name, str(index), variant.problem.html)
        item = child(bank, "item", ident=identifier, title=f"Variant {index}, {blank.name}")
        fields = {"question_type": "numerical_question", "points_possible": "1"}
        _add_fields(child(item, "itemmetadata/qtimetadata"), fields)
        presentation = child(item, "presentation")
        text = f"<div>{variant.problem.with_figures_in(_FIGURES)}{_prompt(blank)}</div>"
        child(presentation, "material/mattext", text, texttype="text/html")
        response = child(presentation, "response_str", ident="response1", rcardinality="Single")
        child(child(response, "render_fib", fibtype="Decimal"), "response_label", ident="answer1")
        _add_marking(child(item, "resprocessing"), blank)
        feedback = child(item, "itemfeedback", ident="general_fb")
        child(
            feedback,
            "flow_mat/material/mattext",
            variant.solution.with_figures_in(_FIGURES),
            texttype="text/html",
        )
    return xml_file(root)


def _add_fields(metadata: Element, fields: Mapping[str, str]) -> None:
    for label, entry in fields.items():
        field = child(metadata, "qtimetadatafield")
        child(field, "fieldlabel", label)
        child(field, "fieldentry", entry)


def _prompt(blank: Blank) -> str:
    sign = "positive for tension (T), negative for compression (C)" if blank.sense else blank.positive
    words = ", ".join(filter(None, (blank.words, f"in {blank.unit}" if blank.unit else "", sign)))
    return f"<p><strong>Enter this answer only.</strong> {as_html(words)}.</p>"


def _add_marking(processing: Element, blank: Blank) -> None:
    child(processing, "outcomes/decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    always = child(processing, "respcondition", None, **{"continue": "Yes"})
    child(always, "conditionvar/other")
    child(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    right = child(processing, "respcondition", None, **{"continue": "No"})
    either = child(right, "conditionvar/or")
    child(either, "varequal", decimal_text(blank.value), respident="response1")
    within, margin = child(either, "and"), max(blank.margin, _LEAST_MARGIN)
    child(within, "vargte", decimal_text(blank.value - margin), respident="response1")
    child(within, "varlte", decimal_text(blank.value + margin), respident="response1")
    child(right, "setvar", "100", action="Set", varname="SCORE")
