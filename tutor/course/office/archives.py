"""A zip, read in memory and within limits. Nothing in it is ever written to disk."""

from __future__ import annotations

import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from tutor.base.errors import Location, refuse
from tutor.course import set_limits
from tutor.problem.read.fields import within_limit

ZIP_MARKS = (b"PK\x03\x04", b"PK\x05\x06")

_ENCRYPTED, _NAMED_IN_UTF8 = 0x1, 0x800
_DEEPEST = 200  # of elements in elements


class Archive:
    def __init__(self, source: Path | bytes, file: str) -> None:
        self.where = Location(file)
        with self._undamaged():
            self._zip = ZipFile(io.BytesIO(source) if isinstance(source, bytes) else source)
        entries = [each for each in self._zip.infolist() if not each.filename.endswith(("/", "\\"))]
        self.entries = [(_name_of(each), each) for each in entries]
        self._by_name = dict(self.entries)
        self.xml_bytes_read = 0

    def __enter__(self) -> Archive:
        if len(self.entries) > set_limits.SUBMITTED_FILES:
            self._zip.close()
        within_limit(len(self.entries), set_limits.SUBMITTED_FILES, "files", self.where)
        return self

    def __exit__(self, *_: object) -> None:
        self._zip.close()

    def __contains__(self, name: str) -> bool:
        return name in self._by_name

    def start_of(self, entry: ZipInfo, count: int) -> bytes:
        """At most so many bytes, whatever size the entry claims to have."""
        if entry.flag_bits & _ENCRYPTED:
            raise refuse("it is locked with a password", self.where)
        # The other methods unpack a whole block at once, however large it proves.
        if entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise refuse("it is packed in an unusual way", self.where, "unpack it first")
        with self._undamaged(), self._zip.open(entry) as file:
            return file.read(count)

    def xml(self, name: str) -> ElementTree.Element:
        """One part of a workbook or a document, with no namespaces in its names."""
        if name not in self:
            raise refuse("the file is damaged", self.where)
        data = self.start_of(self._by_name[name], set_limits.XML_BYTES + 1)
        self.xml_bytes_read += len(data)
        if len(data) > set_limits.XML_BYTES:
            raise refuse(
                f"it unpacks to more than the limit of {set_limits.XML_BYTES // 10**6} MB", self.where
            )
        with self._undamaged():
            return ElementTree.fromstring(data, ElementTree.XMLParser(target=_PlainTree()))

    @contextmanager
    def _undamaged(self) -> Iterator[None]:
        try:
            yield
        except (
            BadZipFile,
            zlib.error,
            EOFError,
            ValueError,
            SyntaxError,
            LookupError,
            RuntimeError,
            OSError,
        ):
            raise refuse("the file is damaged", self.where) from None


class _PlainTree(ElementTree.TreeBuilder):
    _depth = 0

    def start(self, tag: str, attributes: dict[str, str], /) -> ElementTree.Element:
        self._depth += 1
        if self._depth > _DEEPEST:
            raise ValueError("too deep")
        return super().start(_local(tag), {_local(name): value for name, value in attributes.items()})

    def end(self, tag: str, /) -> ElementTree.Element:
        self._depth -= 1
        return super().end(_local(tag))

    def doctype(self, *_: object) -> None:
        raise ValueError("entities can grow without bound, and no office program writes any")


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _name_of(entry: ZipInfo) -> str:
    """Many programs write names in UTF-8 without saying so."""
    name = entry.filename
    if not entry.flag_bits & _NAMED_IN_UTF8:
        with suppress(UnicodeError):
            name = name.encode("cp437").decode()
    return name.replace("\\", "/")
