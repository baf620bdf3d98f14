"""A line cut where one thought leads to the next: at an arrow, at `so`, or round an aside."""

from __future__ import annotations

import re
from collections.abc import Iterator

from tutor.practice.judge.phrases.ways import SENSE

_CONNECTIVE = (
    r"(?:and |which |this |that )?(?:so(?: that)?|hence|therefore|thus|then|giv(?:es|ing)|means)"
    r"|implies|yields|solving(?: gives)?|substituting|i\.e\.|ie|or"
)
_THEN = re.compile(
    rf";|==?>|[⇒⟹∴]|(?<=\s):\.|[,.]? (?:{_CONNECTIVE})[,:]? "
    r"|(?<!\+)(?:->|→)(?= ?(?:[-(.]*\w[^,]*=|-?[\d.]|tension|compression|[TC]$))(?! ?(?:and|on) )"
    r"|(?:(?<== 0)|(?<==0)), (?=[^,]*=)"
    r"|(?:, and |, | and |(?<!^ans)\. )(?=[+↑↓←→↺↻ ]*[^\W\d][\w.@',-]* ?=)",
    re.IGNORECASE,
)
_OPENING = re.compile(
    rf"(?:> |[•*] |\(?\d\d?\)[.:] |\d\d?[.)] (?=[^\W\d]{{2}}|[Σ∑M])|step \d+[.:]? |[a-e]\) "
    rf"|\([a-e]\) (?=[^\W\d])|(?:final )?ans(?:wers?)?[.:] ?|solution: ?"
    rf"|(?:->|→) ?(?![ +]*(?:[Σ∑:]|sum|F_?x ?(?::|= ?0 ?:)))|(?:by|from) (?:symmetry|inspection),? (?!:)"
    rf"|(?:{_CONNECTIVE}|now|and)[,:]? (?!=))",
    re.IGNORECASE,
)
_REASON = r"(?:by |from )?(?:symmetry|inspection)|(?:a )?zero[ -]force(?: member)?"
_CLOSING = re.compile(
    rf"(?:\s*(?:◀|<<|✓(?: checks)?|\(ans\.?\)|\bans\.?)|,? \(?(?:{_REASON})\)"
    rf"|,? (?:by|from) (?:symmetry|inspection)| ?(?:\.{{2,}}|…|-{{2,}}) ?(?:eqn?\.? ?)?\(?\d\)?"
    rf"| [(\[]eqn?\.? ?\d[)\]]|,? \((?:taking )?(?:\+ ?(?:{SENSE})|(?:{SENSE}) (?:is |as )?positive"
    rf"|(?:{SENSE}) ?\+(?:ve)?)\))$",
    re.IGNORECASE,
)
_DRAWN = rf"[^\W\d][\w.@'-]* (?:is |drawn |assumed |taken |to be |as |in )*(?:{SENSE})"
_ALL_DRAWN = rf"(?:[^\W\d][\w.@'-]*(?:, | and ))*{_DRAWN}(?:(?:, | and ){_DRAWN})*"
_SUPPOSING = r"(?:assum(?:e|ing)|taking|drawing|with|where) "
_ASIDE_AFTER = re.compile(
    rf",? ?(?:[(\[](?:{_SUPPOSING})?(?!in )({_ALL_DRAWN})[)\]]|(?<= ){_SUPPOSING}({_ALL_DRAWN}))$",
    re.IGNORECASE,
)
_ASIDE_BEFORE = re.compile(rf"{_SUPPOSING}({_ALL_DRAWN})[,:] (?=.*=)", re.IGNORECASE)
_ASIDE_IN_A_LABEL = re.compile(
    rf"([^:=(]*?) ?\((?:{_SUPPOSING})?(?!taking )({_ALL_DRAWN})\)( ?:.*)", re.IGNORECASE
)
_SENSES_AFTER = re.compile(rf"(.*=[^,]*), (?!in )({_ALL_DRAWN})\.?", re.IGNORECASE)
_REMARK = re.compile(
    r",? \(([A-Za-z' .,-]+)\)\.?$|,? ((?:since|because|as there|negative|minus) [A-Za-z' .,-]+)$"
)
_PROSE = re.compile(
    r"\b(?:no|so|since|because|it|the|there|means|i\.e|negative|minus|which|only|loads|forces)\b", re.I
)
_FROM_A_SUM = re.compile(r"(.*=.*?),? \(?(?:from|by) ((?:[Σ∑]|sum |moments |[FM])[\w ]*?)(?: ?= ?0)?\)?")
_BODY_FIRST = re.compile(
    r"(?:body |at |for |from |on )?(?:the )?((?:joint|pin|member) [\w-]+|(?:whole|entire)(?: \w+)?)"
    r" ?[:,] (?=.*=)",
    re.IGNORECASE,
)
_ONLY_A_SENSE = re.compile(rf"(?:it is |it's |it )?(?:in )?\(?({SENSE})\)?\.?", re.IGNORECASE)
_ONLY_A_VALUE = re.compile(r"[-+]?[\d.][^=:]*")


def trimmed(text: str) -> str:
    """Without what only numbers the line, joins it to the one before, or marks it as the answer."""
    while (opening := _OPENING.match(text)) is not None:
        text = text[opening.end() :]
    while "=" in text and (closing := _CLOSING.search(text)) is not None:
        text = text[: closing.start()]
    return text.strip()


def clauses_of(text: str) -> list[str]:
    """Each can stand as a line of its own."""
    clauses: list[str] = []
    text = re.sub(r"^and (?=so )", "", text, flags=re.IGNORECASE)
    parts = [part for each in _THEN.split(_without_its_remark(text)) if (part := trimmed(each.strip()))]
    if "=" in text:  # no horizontal loads, so Cx = 0
        parts = [part for part in parts if not _is_a_remark(part) and trimmed(f"{part} ")]
    for part in parts:
        is_after_value = bool(clauses) and "=" in clauses[-1]
        if is_after_value and (sense := _ONLY_A_SENSE.fullmatch(part)):
            clauses.append(f"{clauses[-1].rpartition(':')[2].partition('=')[0].strip()} is {sense[1]}")
        elif is_after_value and _ONLY_A_VALUE.fullmatch(part):
            clauses[-1] += f" = {part}"
        else:
            clauses += _with_asides_first(part)
    return clauses


def _is_a_remark(text: str) -> bool:
    """Plain words that name no force and give no sense: nothing in them can be judged."""
    is_words = re.fullmatch(r"[A-Z]?[a-z' .,-]+", text) and _PROSE.search(text) and " " in text
    return (
        bool(is_words) and not _senses_in(text) and not re.search("equilibrium|solution|whole|entire", text)
    )


def _senses_in(text: str) -> list[str]:
    return [word for word in re.findall(rf"\b(?:{SENSE})\b", text) if len(word) > 1]


def _without_its_remark(text: str) -> str:
    """`(no horizontal loads)` is dropped, and `(negative, so it acts down)` is kept as its sense."""
    found = _REMARK.search(text) if "=" in text else None
    remark = "" if found is None else found[1] or found[2]
    if found is None or not _PROSE.search(remark) or re.search(r"\bnot\b|assum|taking|drawn", remark):
        return text
    before, senses = text[: found.start()], set(_senses_in(remark))
    named = re.search(r"\b[A-Z]\w+", remark[1:])
    if len(senses) == 1:
        return f"{before} so {f'{named[0]} is ' if named else ''}{senses.pop()}"
    return text if senses or named else before


def _with_asides_first(text: str) -> Iterator[str]:
    if "=" not in text and re.fullmatch(_ALL_DRAWN, text, re.IGNORECASE):  # AB tension, AD compression
        yield from re.findall(
            rf"(?:^|, | and )((?:[^\W\d][\w.@'-]*(?:, | and ))*?{_DRAWN})(?=$|, | and )", text, re.I
        )
        return
    if in_label := _ASIDE_IN_A_LABEL.fullmatch(text):
        yield f"assume {in_label[2]}"
        text = in_label[1] + in_label[3]
    if not _ASIDE_AFTER.search(text) and (senses := _SENSES_AFTER.fullmatch(text)):
        is_a_sum = ":" in text or senses[1].endswith(" 0")
        yield from (f"assume {senses[2]}", senses[1]) if is_a_sum else (senses[1], senses[2])
        return
    if body := _BODY_FIRST.match(text):
        yield f"body {body[1]}"
        text = text[body.end() :]
    if before := _ASIDE_BEFORE.match(text):
        yield f"assume {before[1]}"
        text = text[before.end() :]
    if "=" in text and (after := _ASIDE_AFTER.search(text)):
        yield f"assume {after[1] or after[2]}"
        text = text[: after.start()]
    reason = _FROM_A_SUM.fullmatch(text) if ":" not in text else None
    yield f"{reason[2]}: {reason[1]}" if reason else text
