"""A set dealt into a folder that holds an earlier deal, whose sheets may be in students' hands."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from tutor.base.errors import Location, Mistake, refuse
from tutor.course.inputs.set_file import Generated, SetProblem
from tutor.course.outputs.dealt_set import Dealing, DealtSet
from tutor.course.rosters.student import Student
from tutor.render.words.phrases import counted


def request_of(problem: SetProblem) -> str:
    if not isinstance(problem, Generated):
        return ""
    return f"{problem.name}: panels {problem.panels}, find {problem.find}, units {problem.units}"


def turns_of(students: Sequence[Student], dealing: Dealing, earlier: DealtSet | None) -> tuple[str, ...]:
    """Newcomers go last, wherever the roster has them; and one who has left keeps their turn."""
    if not dealing.distinct:
        return ()
    ids, was = [student.id for student in students], earlier and earlier.dealing
    is_same = earlier and was and was.distinct and was.seed == dealing.seed and set(earlier.turns) & set(ids)
    return tuple(dict.fromkeys([*(earlier.turns if earlier and is_same else ()), *ids]))


class EarlierDeal:
    """`handed_out` has the problem files of each student who was in it, by their place in today's class."""

    def __init__(self, earlier: DealtSet, students: Sequence[Student], version: str) -> None:
        self.earlier, self.version, self.where = earlier, version, Location(str(earlier.folder))
        known = {student.id: student for student in earlier.roster.students}
        self.handed_out = {
            place: [_text(earlier.problem_file(known[student.id], number)) for number in earlier.numbers]
            for place, student in enumerate(students)
            if student.id in known
        }

    def kept(self, problem: SetProblem, dealing: Dealing, texts: Sequence[str]) -> list[str]:
        """Another version may generate other problems from one seed, so those of the first are kept."""
        earlier, request = self.earlier, request_of(problem)
        was = earlier.dealing and (earlier.dealing.seed, earlier.dealing.distinct)
        if not request or request not in earlier.requests or was != (dealing.seed, dealing.distinct):
            return list(texts)
        if earlier.version == self.version:
            return list(texts)
        index = earlier.requests.index(request)
        own = {place: files[index] for place, files in self.handed_out.items()}
        return [own.get(place) or text for place, text in enumerate(texts)]

    def version_to_record(self, dealing: Dealing) -> str:
        """That which first dealt with this seed."""
        is_same = self.earlier.dealing is not None and self.earlier.dealing.seed == dealing.seed
        return self.earlier.version if is_same else self.version

    def check_seed_is_known(self, texts: Sequence[Sequence[str]]) -> None:
        """With no record and no seed given, the usual seed must be seen to give some problem as it was."""
        varying = [each for each in texts if len(set(each)) > 1] or texts
        is_as_before = (
            all(each[place] in files for place, files in self.handed_out.items()) for each in varying
        )
        if not any(is_as_before):
            message = f"this folder does not record its seed, and seed 1 would change {self._changes(texts)}"
            raise refuse(message, self.where, "give the --seed that it was made with, or a new one")

    def notes(self, dealing: Dealing, texts: Sequence[Sequence[str]]) -> Iterator[Mistake]:
        before = self.earlier.dealing
        if self.version_to_record(dealing) != self.version:
            message = f"version {self.earlier.version} dealt this set, and the problems it generated are kept"
            yield Mistake(message, self.where)
        if changes := self._changes(texts):
            cause = ""
            if before is not None and before.seed != dealing.seed:
                cause = f"with seed {dealing.seed} in place of {before.seed}, "
            yield Mistake(f"{cause}this run changes {changes}", self.where, "hand those out again")
        elif not self.handed_out:
            yield Mistake(
                "none of the earlier students' ids is in this class, so every sheet is new", self.where
            )

    def _changes(self, texts: Sequence[Sequence[str]]) -> str:
        changed = sum([each[place] for each in texts] != files for place, files in self.handed_out.items())
        return f"{changed} of {counted(len(self.handed_out), 'sheet')}" if changed else ""


def _text(path: Path) -> str:
    with suppress(OSError, UnicodeError):
        return path.read_text(encoding="utf-8")
    return ""
