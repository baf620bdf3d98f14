"""A file's bytes as text, however an editor or a spreadsheet saved them."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from tutor.base import limits
from tutor.base.errors import Location, ProblemError, refuse

# UTF-32 comes first, because its mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Accented letters, Greek letters, and signs such as ° and −.
_PASTED_UTF8 = re.compile(rb"([\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf])")
# A byte that Windows-1252 lacks, a run without a Latin letter (Cyrillic, Chinese), or katakana.
_OTHER_CODE_PAGE = re.compile(rb"[\x81\x8d\x8f\x90\x9d]|[\x80-\x9f\xa1-\xff]{4}|(?:\x83.){2}")
_AS_PLAIN_TEXT = "save it as plain text, in UTF-8"


def read_text(path: str | Path) -> str:
    """The text of a file, with `\\n` ending each line."""
    return decode(read_start(path, limits.FILE_BYTES + 1), str(path))


def read_start(path: str | Path, count: int) -> bytes:
    """At most so many bytes of a file."""
    where = Location(str(path))
    try:
        with Path(path).open("rb") as file:
            return file.read(count)
    except FileNotFoundError:
        raise refuse("there is no such file", where) from None
    except IsADirectoryError:
        raise refuse("this is a folder, not a file", where) from None
    except (OSError, ValueError) as error:
        raise refuse(f"the file cannot be read: {getattr(error, 'strerror', error)}", where) from None


def decode(data: bytes, file: str = "<text>") -> str:
    """UTF-8 or UTF-16, with or without a mark, or Windows-1252. Other code pages are refused."""
    if len(data) > limits.FILE_BYTES:
        raise too_large(file)
    if data.startswith((b"PK\x03\x04", b"%PDF", b"{\\rtf", b"\xd0\xcf\x11\xe0", b"\x89PNG", b"\x1f\x8b")):
        raise refuse("this is not a plain text file", Location(file), _AS_PLAIN_TEXT)
    encoding = _likely_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise _unknown_encoding(Location(file)) from None
        text = _windows_text(data.removeprefix(codecs.BOM_UTF8), file)
    if "\0" in text:
        raise _unknown_encoding(Location(file))
    return plain_lines(text)


def plain_lines(text: str) -> str:
    """Text without byte-order marks or a DOS end mark, and with `\\n` ending each line."""
    return re.sub("\r\r?\n|\r", "\n", text.replace("\ufeff", "")).rstrip("\x1a")


def too_large(file: str) -> ProblemError:
    return refuse(f"the file is larger than the limit of {limits.FILE_BYTES // 10**6} MB", Location(file))


def _likely_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Unmarked UTF-16 shows itself by the zero byte beside each Latin letter.
    if data[1::2].count(0) > len(data) // 4:
        return "utf-16-le"
    return "utf-16-be" if data[::2].count(0) > len(data) // 4 else "utf-8"


def _windows_text(data: bytes, file: str) -> str:
    """Windows-1252, in which what was pasted from a UTF-8 file is kept as that."""
    if foreign := _OTHER_CODE_PAGE.search(_PASTED_UTF8.sub(b"?", data)):
        before = foreign.string[: foreign.start()]
        raise _unknown_encoding(Location(file, before.count(b"\n") + 1, len(before) - before.rfind(b"\n")))
    parts = _PASTED_UTF8.split(data)
    return "".join(part.decode("utf-8" if index % 2 else "cp1252") for index, part in enumerate(parts))


def _unknown_encoding(where: Location) -> ProblemError:
    return refuse("this is not text in UTF-8, UTF-16 or Windows-1252", where, _AS_PLAIN_TEXT)
