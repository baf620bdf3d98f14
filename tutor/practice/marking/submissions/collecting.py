"""The files in a folder or a zip, each as text or with the reason why not. Nothing is unpacked to disk."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path, PurePosixPath

from tutor.base import limits
from tutor.base.errors import Location, ProblemError, refuse
from tutor.base.files.decoding import decode, read_start
from tutor.base.frozen import frozen
from tutor.course import set_limits
from tutor.course.office.archives import ZIP_MARKS, Archive
from tutor.course.office.web_pages import WebPage, is_html
from tutor.course.office.word_files import document_text

_LITTER = re.compile(r"(^|/)(__MACOSX/|\.(?!\.?/)|~\$|(Thumbs\.db|desktop\.ini)$)", re.IGNORECASE)
_SCANS = re.compile(rb"%PDF|\x89PNG|\xff\xd8\xff|GIF8|II\*\0|MM\0\*|RIFF|....ftyp", re.DOTALL)
_SCAN_SUFFIXES = (".pdf", ".png", ".jpg", ".jpeg", ".heic", ".gif", ".tif", ".tiff", ".webp", ".bmp")
_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")
_OTHER_PROGRAMS = ("xl/workbook.xml", "content.xml", "[Content_Types].xml", "Index/Document.iwa")
_DEEPEST_ZIP = 2  # the class's, and in that a student's

_Start = Callable[[int], bytes]
"""Gives at most so many bytes of a file."""


@frozen
class SubmittedFile:
    """`path` starts inside what was given. `table` has the bytes of what may be a form's export."""

    path: str
    text: str = ""
    error: str = ""
    has_pictures: bool = False
    table: bytes = b""


class Collector:
    """`ours` are the files and folders that the marking itself writes or reads, and so passes over."""

    def __init__(self, ours: Collection[Path] = ()) -> None:
        self.files: list[SubmittedFile] = []
        self.paths: list[Path] = []
        self._ours = {path.resolve() for path in ours}
        self._bytes_read = self._kept = 0

    def collect(self, source: Path) -> None:
        where = Location(str(source))
        for file in self._in_folder(source) if source.is_dir() else self._given(source):
            self.files.append(file)
            self._kept += len(file.text) + len(file.table)
            if len(self.files) > set_limits.SUBMITTED_FILES:
                raise refuse(f"there are more files than the limit of {set_limits.SUBMITTED_FILES}", where)
            if self._kept > set_limits.SUBMITTED_TEXT or self._bytes_read > set_limits.UNPACKED_BYTES:
                message = (
                    f"the submissions are over the limit of {set_limits.SUBMITTED_TEXT // 10**6} MB of text"
                )
                raise refuse(f"{message}, or of {set_limits.UNPACKED_BYTES // 10**6} MB in all", where)

    def _given(self, source: Path) -> Iterator[SubmittedFile]:
        """A zip that is given by itself may be of any size, and must be whole."""
        self.paths.append(source)
        if read_start(source, 4) in ZIP_MARKS:
            with Archive(source, str(source)) as archive:
                if not _is_one_document(archive):
                    yield from self._in_archive(archive, "", 1)
                    return
        yield from self._read(source.name, partial(read_start, source), 1)

    def _in_folder(self, folder: Path) -> Iterator[SubmittedFile]:
        def fail(error: OSError) -> None:
            raise error

        for parent, folders, names in os.walk(folder, onerror=fail):
            links = [name for name in folders if Path(parent, name).is_symlink()]
            folders[:] = sorted(name for name in folders if Path(parent, name).resolve() not in self._ours)
            for path in (Path(parent, name) for name in sorted([*names, *links])):
                name = path.relative_to(folder).as_posix().encode(errors="replace").decode()
                if _LITTER.search(name) or Path(os.path.realpath(path)) in self._ours:
                    continue
                if path.is_symlink() or not path.is_file():
                    yield SubmittedFile(name, error="it is a link or a device, which is not followed")
                else:
                    self.paths.append(path)
                    yield from self._read(name, partial(read_start, path), 0)

    def _in_archive(self, archive: Archive, folder: str, depth: int) -> Iterator[SubmittedFile]:
        for name, entry in sorted(archive.entries, key=lambda each: each[0]):
            if not _LITTER.search(name):
                yield from self._read(folder + name, partial(archive.start_of, entry), depth)

    def _read(self, path: str, start: _Start, depth: int) -> Iterator[SubmittedFile]:
        suffix = PurePosixPath(path).suffix.lower()
        file = SubmittedFile(path)
        try:
            head = start(16)
            if suffix in _SCAN_SUFFIXES or _SCANS.match(head):
                raise refuse("it is a scan, a picture or a PDF, which cannot be read")
            is_zip = head.startswith(ZIP_MARKS)
            data = start(1 + (set_limits.PACKED_BYTES if is_zip else limits.FILE_BYTES))
            self._bytes_read += len(data)
            if suffix in _TABLE_SUFFIXES:
                file = replace(file, table=data)
            if is_zip:
                yield from self._unpacked(path, data, depth)
                return
            text = decode(data, path)
        except ProblemError as error:
            yield replace(file, error=error.mistakes[0].message)
            return
        page = WebPage(text) if is_html(text) or suffix in (".html", ".htm") else None
        yield replace(file, text=page.text if page else text, has_pictures=bool(page and page.has_pictures))

    def _unpacked(self, path: str, data: bytes, depth: int) -> Iterator[SubmittedFile]:
        if len(data) > set_limits.PACKED_BYTES:
            raise refuse(f"it is larger than the limit of {set_limits.PACKED_BYTES // 10**6} MB")
        with Archive(data, path) as archive:
            try:
                document = document_text(archive)
            finally:
                self._bytes_read += archive.xml_bytes_read
            if document is not None:
                yield SubmittedFile(path, document.text, has_pictures=document.has_pictures)
            elif _is_one_document(archive):
                raise refuse("it is neither plain text nor a Word file")
            elif depth >= _DEEPEST_ZIP:
                raise refuse("it is a zip inside too many others")
            else:
                # An empty one counts as a file too, or nothing would bound their number.
                yield from self._in_archive(archive, f"{path}/", depth + 1)
                if all(_LITTER.search(name) for name, _ in archive.entries):
                    raise refuse("it is an empty zip")


def _is_one_document(archive: Archive) -> bool:
    return any(name in archive for name in (*_OTHER_PROGRAMS, "word/document.xml"))
