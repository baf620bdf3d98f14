"""Documents and data to the terminal or to `-o FILE`, in any format. Importing this loads no mathematics."""

from __future__ import annotations

import json
import sys
from collections.abc import Mapping, Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tutor.base.errors import Location, refuse
from tutor.cli import common
from tutor.render.writers.formats import TEXT, TYPESET, Format, file_stem

if TYPE_CHECKING:
    from tutor.render.document import Document

TYPESET_SUFFIXES = tuple(each.suffixes[0] for each in TYPESET)


class PaperSize(StrEnum):
    letter = "letter"
    a4 = "a4"


def one_of(words: Sequence[str]) -> str:
    """Such as `.pdf, .html or .txt`."""
    *others, last = words
    return f"{', '.join(others)} or {last}" if others else last


def check_output(output: Path | None, inputs: Sequence[str]) -> None:
    """Before the work is done, so that nobody waits to hear of it. `inputs` are the problem files."""
    if output is None:
        return
    if output.is_dir():
        raise refuse(f"'{output}' is a folder", Location("-o"), "name a file in it")
    if not output.parent.is_dir():
        raise refuse(f"there is no folder '{output.parent}'", Location("-o"))
    _check_is_no_problem(output, inputs)


def write_documents(
    documents: Sequence[Document],
    format: Format,
    output: Path | None,
    inputs: Sequence[str],
    *,
    paper: PaperSize = PaperSize.letter,
    fragment: bool = False,
    ascii: bool = False,
) -> None:
    """To `output`, and says so; or with none, to standard output. No problem file is written over."""
    if format is TEXT and output is None:
        _show(documents, ascii)
        return
    from tutor.render.writers.printout import Printout

    stem = file_stem(output.stem) if output else "solution"
    printout = Printout(documents, paper=paper.value, stem=stem, is_fragment=fragment, is_ascii=ascii)
    with common.working("Typesetting"):
        written = format.write(printout)
    if written.warning:
        print(written.warning, file=sys.stderr)
    if output is None:
        sys.stdout.buffer.write(written.content)
    else:
        figures = {output.parent / name: content for name, content in written.figures.items()}
        _save({**figures, output: written.content}, inputs)


def write_json(data: Any, output: Path | None, inputs: Sequence[str]) -> None:
    if output is None:
        common.print_json(data)
    else:
        _save({output: (json.dumps(data, indent=2) + "\n").encode()}, inputs)


def _show(documents: Sequence[Document], ascii: bool) -> None:
    from tutor.render.writers.terminal import show

    for index, document in enumerate(documents):
        if index:
            print()
        show(document, common.console(), ascii)


def _check_is_no_problem(path: Path, inputs: Sequence[str]) -> None:
    from tutor.problem.bundled import locate

    if path.is_file() and (
        path.suffix.lower() in (".yaml", ".yml") or any(path.samefile(locate(each)) for each in inputs)
    ):
        raise refuse(
            f"'{path}' is a problem file, and is not written over", Location("-o"), "choose another name"
        )


def _save(contents: Mapping[Path, bytes], inputs: Sequence[str]) -> None:
    """The document itself is the last, so that it never stands without its figures."""
    from tutor.base.files.saving import write_atomically

    for path in contents:
        _check_is_no_problem(path, inputs)
    for path, content in contents.items():
        path.parent.mkdir(exist_ok=True)
        write_atomically(path, content)
    *figures, document = contents
    if document.is_file():
        print(f"Wrote {document}" + (f", with its figures in {figures[0].parent}" if figures else ""))
