"""The lines of a document from Word (.docx) or LibreOffice (.odt). Word's equations become plain text."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple
from xml.etree.ElementTree import Element

from tutor.course.office.archives import Archive

_WORD, _OPEN_DOCUMENT = "word/document.xml", "content.xml"
_PICTURES = {"drawing", "pict", "object", "image"}
_UNSEEN = {"del", "moveFrom", "Fallback", "instrText", "tracked-changes", "annotation"}
_SPACES = {"br": "\n", "cr": "\n", "line-break": "\n", "tab": " ", "s": " ", "noBreakHyphen": "-"}
_IN_THE_SYMBOL_FONT = {
    "F053": "Σ", "F0E5": "Σ", "F02D": "-", "F0B4": "×", "F0B0": "°", "F0D6": "√", "F071": "θ", "F061": "α",
    "F062": "β", "F0AC": "←", "F0AD": "↑", "F0AE": "→", "F0AF": "↓", "F0E0": "→", "F0E8": "=>",
}  # fmt: skip


class DocumentText(NamedTuple):
    text: str
    has_pictures: bool = False


def document_text(archive: Archive) -> DocumentText | None:
    """None if it is some other kind of zip."""
    if _WORD in archive:
        body = archive.xml(_WORD)
        text = _word_text(body)
    elif _OPEN_DOCUMENT in archive and (found := archive.xml(_OPEN_DOCUMENT).find("body/text")) is not None:
        body, text = found, _open_document_text(found)
    else:
        return None
    return DocumentText(text, any(each.tag in _PICTURES for each in body.iter()))


def _open_document_text(element: Element) -> str:
    if element.tag in _UNSEEN:
        return ""
    inside = (element.text or "") + "".join(_open_document_text(each) + (each.tail or "") for each in element)
    return _SPACES.get(element.tag, "") + inside + ("\n" if element.tag in ("p", "h") else "")


def _word_text(element: Element) -> str:
    tag = element.tag
    if tag in _UNSEEN or tag.endswith("Pr"):
        return ""
    if tag == "t":
        # An equation's letters may be those of a mathematical alphabet.
        return "".join(unicodedata.normalize("NFKC", c) if c > "\uffff" else c for c in element.text or "")
    if tag == "sym":
        return _IN_THE_SYMBOL_FONT.get(element.get("char", "").upper(), "\ufffd")
    if tag == "r" and _setting(element, "rPr/strike", "on") not in ("", "0", "false"):
        return ""
    if (formula := _formula(element)) is not None:
        return formula
    inside = "".join(map(_word_text, element))
    if tag == "r" and _setting(element, "rPr/vertAlign") == "superscript" and inside.strip():
        return _raised(inside)
    if tag in ("oMathPara", "eqArr"):
        inside = "\n".join(filter(None, map(_word_text, element)))
    return _SPACES.get(tag, "") + inside + ("\n" if tag == "p" else "")


def _formula(element: Element) -> str | None:
    def part(name: str) -> str:
        return "".join(map(_word_text, element.findall(name)))

    match element.tag:
        case "f":
            return f"({_grouped(part('num'))}/{_grouped(part('den'))})"
        case "rad":
            return f"({part('e')})^(1/{degree})" if (degree := part("deg")) else f" sqrt({part('e')})"
        case "sSub" | "sSup" | "sSubSup":
            lowered, raised = part("sub"), part("sup")
            return part("e") + (f"_{lowered} " if lowered else "") + (_raised(raised) if raised else "")
        case "d":
            start, end = (element.find(f"dPr/{side}Chr") for side in ("beg", "end"))
            inside = ", ".join(map(_word_text, element.findall("e")))
            return (
                ("(" if start is None else start.get("val", ""))
                + inside
                + (")" if end is None else end.get("val", ""))
            )
        case "func":
            return f" {part('fName')}({part('e')})"
        case "nary":
            return (_setting(element, "naryPr/chr") or "∫") + part("e")
    return None


def _setting(element: Element, path: str, if_bare: str = "") -> str:
    found = element.find(path)
    return "" if found is None else found.get("val", if_bare)


def _grouped(text: str) -> str:
    return (
        text.strip()
        if re.fullmatch(r" *[\w.]+ *", text) and not re.match(r" *[\d.]+[^\d. ]", text)
        else f"({text.strip()})"
    )


def _raised(text: str) -> str:
    return "°" if text.strip() in ("o", "°", "∘") else f"^({text.strip()})"
