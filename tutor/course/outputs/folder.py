"""The output folder. Files are gathered out of sight, and moved in only when all are whole."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from tutor.base.errors import Location, Mistake, refuse
from tutor.base.files.saving import check_replaceable, put_in_place
from tutor.course.workers import uninterrupted


class Output:
    """`inputs` are never written over, and earlier output only with `force`. `option` chose the place."""

    def __init__(self, folder: Path, force: bool, inputs: Iterable[Path], option: str = "-o") -> None:
        self.folder, self._force, self._fix = folder, force, f"choose another place with {option}"
        self._inputs = {path.resolve() for path in inputs}
        self._names: list[str] = []

    def __enter__(self) -> Output:
        if self.folder.exists() and not self.folder.is_dir():
            raise refuse("this is a file, not a folder", Location(str(self.folder)))
        self._was_there = self.folder.exists()
        self.folder.mkdir(parents=True, exist_ok=True)
        # Not `mkdtemp`: on Windows, files keep its owner-only rights when they are moved out.
        self.staging = self.folder / f".unfinished-{os.urandom(6).hex()}"
        self.staging.mkdir()
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        with uninterrupted():
            shutil.rmtree(self.staging, ignore_errors=True)
            if error is not None and not self._was_there:
                with suppress(OSError):
                    self.folder.rmdir()

    def check(self, names: Iterable[str]) -> None:
        """Refuses if one of these files could not be put in its place."""
        for name in names:
            path = self.folder / name
            where = Location(str(path))
            parents = (self.folder / parent for parent in Path(name).parents)
            if path.is_dir() or any(parent.exists() and not parent.is_dir() for parent in parents):
                raise refuse("a file or folder is in the way of this", where, self._fix)
            if os.path.lexists(path) and path.resolve() in self._inputs:
                raise refuse("this is one of the files that were read", where, self._fix)
            if os.path.lexists(path) and not self._force:
                raise refuse("this is there already", where, f"--force writes over it; or {self._fix}")
            check_replaceable(path)

    def add(self, name: str, data: bytes) -> None:
        path = self.staging / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as file:
            file.write(data)
        self._names.append(name)

    def finish(self) -> None:
        self.check(self._names)
        with uninterrupted():
            for name in self._names:
                (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
                put_in_place(self.staging / name, self.folder / name)

    def notes_on_leftovers(self, patterns: Iterable[str]) -> list[Mistake]:
        """Files like ours that this run did not write. They may be the user's, so they stay."""
        found = (path for pattern in patterns for path in self.folder.glob(pattern))
        names = {
            path.relative_to(self.folder).as_posix()
            for path in found
            if path.is_file() and path.resolve() not in self._inputs
        }
        if not (left := sorted(names.difference(self._names))):
            return []
        listed = ", ".join(left[:3]) + (f" and {len(left) - 3} more" if len(left) > 3 else "")
        return [Mistake(f"not from this run, and left as they were: {listed}", Location(str(self.folder)))]
