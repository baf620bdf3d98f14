"""Which encoding a class list is in. A file in a code page does not say, so its names must tell."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from tutor.base import limits
from tutor.base.errors import Location, ProblemError, quoted, refuse
from tutor.base.files.decoding import decode, plain_lines, too_large

# Each one's name, and how much better than the commonest it must read to be chosen.
_CODE_PAGES = {
    "cp1252": ("Windows-1252", 0.0), "cp1250": ("Windows-1250", 0.1), "mac_roman": ("MacRoman", 0.1),
    "cp1254": ("Windows-1254", 0.2), "iso8859_2": ("ISO-8859-2", 0.2), "cp1257": ("Windows-1257", 0.8),
    "cp1251": ("Windows-1251", 0.2), "cp1253": ("Windows-1253", 0.3),
}  # fmt: skip
# The letters beyond a to z that go together in one language's names.
_LETTERS = """àâçéèêëîïôùûüÿœ áéíóúñü áâãàçéêíóôõú àèéìòù äöüßé åäöé æøåé áðéíóúýþæö ąćęłńóśźż
    áčďéěíňóřšťúůýž áäčďéíľĺňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ çğıöşüâ ąčęėįšųūž āčēģīķļņšūž äöõüšž"""
_ALPHABETS = [set(each) for each in _LETTERS.split()]
_LATIN = set().union(*_ALPHABETS)
_CYRILLIC, _GREEK = re.compile("[А-яЁёЄєІіЇїҐґЎўЈјЉљЊњЋћЂђЏџ]+"), re.compile("[Ά-ώ]+")
_NO_VOWEL = re.compile("[b-df-hj-km-np-qs-tv-xzçšžźżśčćđðþţşñńňťďłľ]{4}|^[b-df-hj-np-tv-xzšžźś]{4}")
_RARE = re.compile(r"[ðþýÿœźŕĺľ]|^[èêìòùûïîõãñ]|[ia][èêæ]$|[èê][aeiou]|[bdgpv]ø[aeiouí]|õ(?!e)|û(?!t)")
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_PUNCTUATION = re.compile(r"\xa0|(?<=^[A-Za-z])[’´‘]|[’´‘](?=[A-Z])|^[–—°“”«»§]$|(?<=^[Nn])[°º]$")
_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_UNLIKE_A_NAME = 10.0


class Decoded(NamedTuple):
    """`guess` says how a code page was chosen, if the reader should check that."""

    text: str
    guess: str = ""


def decode_names(data: bytes, file: str, encoding: str | None = None) -> Decoded:
    """Text that is plainly Unicode is read as that, whatever the `encoding`."""
    if len(data) > limits.FILE_BYTES:
        raise too_large(file)
    is_unicode = data.startswith(_MARKS) or (not data.isascii() and _is_utf8(data))
    if encoding and not is_unicode:
        return Decoded(_as_told(data, file, encoding))
    if b"\0" in data or data.startswith((*_MARKS, b"%PDF", b"{\\rtf")) or _is_utf8(data):
        return Decoded(decode(data, file))
    readings = sorted(_readings(data, file), key=lambda each: each[0])
    if not readings or readings[0][0] >= _UNLIKE_A_NAME / 2:
        fix = "name it with --encoding, such as shift-jis or gbk; or save the file as UTF-8"
        raise refuse("the encoding of this file cannot be told from its names", Location(file), fix)
    cost, name, text = readings[0]
    rivals = [other for near, _, other in readings[1:] if other != text and near < cost + 0.5]
    if name == "cp1252" and not cost and not rivals:
        return Decoded(text)
    sample = ", ".join(map(quoted, _foreign_words(text)[:3]))
    return Decoded(text, f"this is not UTF-8, and was read as {_CODE_PAGES[name][0]}, which gives {sample}")


def _as_told(data: bytes, file: str, encoding: str) -> str:
    try:
        text = plain_lines(data.decode(encoding))
        text.encode()
    except UnicodeError:
        raise refuse(
            f"this is not text in {quoted(encoding)}", Location(file), "try another --encoding"
        ) from None
    except (LookupError, ValueError):
        fix = "write such as utf-8, windows-1250 or macroman"
        raise refuse(f"there is no encoding {quoted(encoding)}", Location("--encoding"), fix) from None
    return text


def _is_utf8(data: bytes) -> bool:
    return data.decode(errors="ignore").encode() == data


def _readings(data: bytes, file: str) -> Iterator[tuple[float, str, str]]:
    """Under each code page that has all the bytes: how odd the words are on average, and the text."""
    for name, (_, rarity) in _CODE_PAGES.items():
        with suppress(UnicodeError):
            text = plain_lines(data.decode(name))
            if name == "cp1252":
                with suppress(ProblemError):
                    text = decode(data, file)  # which also knows what was pasted from UTF-8
            words = _foreign_words(text)
            parts = [part for word in words for part in _PUNCTUATION.split(word) if not part.isascii()]
            yield rarity + sum(map(_oddness, parts)) / (len(parts) or 1), name, text


def _foreign_words(text: str) -> list[str]:
    return [word for word in dict.fromkeys(_WORD.findall(text)) if not word.isascii()]


def _oddness(word: str) -> float:
    small = word.replace("İ", "i").lower()
    letters = {letter for letter in small if not letter.isascii()}
    plain_case = re.sub("^(?:Ma?c|D[aei]|L[ae])(?=.)", "", word)
    if not (word.isalpha() and (word.isupper() or word[1:] == small[1:] or plain_case.istitle())):
        return _UNLIKE_A_NAME
    if _CYRILLIC.fullmatch(word) or _GREEK.fullmatch(word):
        has_vowel = re.search("[аеиоуыэюяёіїєαεηιουωάέήίόύώ]", small)
        return 0 if has_vowel and len(word) > 2 and word.istitle() else _UNLIKE_A_NAME / 2
    if not letters <= _LATIN or not re.search("[a-z]", small):
        return _UNLIKE_A_NAME
    is_of_one_language = any(letters <= alphabet for alphabet in _ALPHABETS)
    return 3 * (not is_of_one_language) + 2 * bool(_NO_VOWEL.search(small)) + bool(_RARE.search(small))
