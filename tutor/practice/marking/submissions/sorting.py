"""Each file given to its student, or listed with the reason why it could not be."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tutor.base.errors import ProblemError, quoted
from tutor.base.files.decoding import read_text
from tutor.course.outputs.dealt_set import DealtSet
from tutor.course.outputs.key import KeyEntry
from tutor.course.outputs.starter_asks import named_in
from tutor.practice.marking.submissions.collecting import SubmittedFile
from tutor.practice.marking.submissions.dividing import Passage, divided
from tutor.practice.marking.submissions.forms import Form, read_form
from tutor.practice.marking.submissions.owners import Clue, Owners, candidates
from tutor.practice.marking.submissions.system_names import NameParts, parts_of_path, typed_into_receipt
from tutor.render.words.phrases import names

_MOST_SUSPECTS = 5  # a file that fits more students says nothing of any of them


@dataclass
class Submission:
    """One student's. `looks` say what the instructor should see for themselves."""

    passages: list[Passage] = field(default_factory=list)
    looks: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)  # for the student
    has_unread_work: bool = False  # so a problem with no lines may have been done all the same
    is_handed_in: bool = False


class Unmarked(NamedTuple):
    file: str
    reason: str

    @property
    def as_a_look(self) -> str:
        return f"{self.file} was not read: {self.reason}"


class Sorter:
    """`submissions` are in the roster's order."""

    def __init__(self, dealt: DealtSet, key: Mapping[tuple[str, int], Sequence[KeyEntry]]) -> None:
        self._dealt, self._key, self._students = dealt, key, dealt.roster.students
        self._owners = Owners(self._students)
        self.submissions = [Submission() for _ in self._students]
        self.unmarked: list[Unmarked] = []
        self.has_forms = False

    def sort(self, files: Sequence[SubmittedFile]) -> None:
        paths = [parts_of_path(file.path) for file in files]
        attempts = [
            next(((each.person, each.attempt) for each in path if each.attempt), None) for path in paths
        ]
        latest = dict(sorted(filter(None, attempts)))
        for file, path, attempt in zip(files, paths, attempts, strict=True):
            if attempt is None or latest[attempt[0]] == attempt[1]:
                self._take(file, path)
            elif not path[-1].is_receipt:
                self.unmarked.append(Unmarked(file.path, "a later attempt takes its place"))

    def _take(self, file: SubmittedFile, path: list[NameParts]) -> None:
        clues = self._owners.in_path(path)
        if file.table and not clues and (form := read_form(file.path, file.table)):
            self._take_form(form)
            return
        text = divided(typed_into_receipt(file.text) if path[-1].is_receipt else file.text)
        claims = {claim: self._owners.in_claim(claim) for claim in (*text.students, *text.names)}
        clues = clues or self._owners.by_short_number(path, any(claims.values()))
        clues += (clue for each in claims.values() for clue in each)
        sender = candidates(self._owners.in_path([each._replace(own="") for each in path]))
        if len(sender) == 1 and len(named := candidates(clues)) > 1:
            self._from_another(file.path, sender[0], [place for place in named if place != sender[0]])
            return
        if (submission := self._owner(file.path, clues, file.error)) is None:
            return
        self._give(submission, file, text.passages(file.path, path[-1].own))
        for claim in (each for each in text.students if not claims[each]):
            submission.looks.append(
                f"{file.path} says that it is by {quoted(claim)}, who is not in the class"
            )

    def _give(self, submission: Submission, file: SubmittedFile, passages: Sequence[Passage]) -> None:
        if file.error:
            self.unmarked.append(Unmarked(file.path, file.error))
            submission.looks.append(self.unmarked[-1].as_a_look)
            submission.unread.append(f"A file of yours was not read: {file.error}.")
        elif file.has_pictures:
            submission.looks.append(f"the pictures in {file.path} were not read")
            submission.unread.append("The pictures in your file were not read.")
        submission.has_unread_work |= bool(file.error) or file.has_pictures
        for passage in passages:
            if passage.problem is None or passage.problem in self._dealt.numbers:
                submission.passages.append(passage)
            else:
                submission.looks.append(f"{file.path} has a problem {passage.problem}, which the set has not")
                submission.has_unread_work = True

    def _from_another(self, file: str, sender: int, others: list[int]) -> None:
        """The course system says who sent it. That is no reason to hold back the others' marks."""
        who, whose = self._students[sender].label, names(self._students[place].label for place in others)
        self.unmarked.append(Unmarked(file, f"{who} handed it in, but it names {whose}"))
        self.submissions[sender].looks.append(
            f"they handed in {file}, which names {whose} and was not marked"
        )
        self.submissions[sender].has_unread_work = True
        for place in others if len(others) <= _MOST_SUSPECTS else ():
            self.submissions[place].looks.append(f"{who} handed in a file that names them")

    def _owner(self, file: str, clues: list[Clue], error: str = "") -> Submission | None:
        places = candidates(clues)
        if len(places) == 1:
            self.submissions[places[0]].is_handed_in = True
            return self.submissions[places[0]]
        reason = "no student's id or name is in it"
        if places:
            reason = f"it fits {names(self._students[place].label for place in places)}"
        self.unmarked.append(Unmarked(file, f"{reason}, and {error}" if error else reason))
        for place in places if len(places) <= _MOST_SUSPECTS else ():
            self.submissions[place].looks.append(f"{file} may be theirs, and was not marked")
            self.submissions[place].has_unread_work = True
        return None

    def _asked(self, place: int) -> dict[int, set[str]]:
        """A folder of the first release has no starter files."""
        try:
            return named_in(read_text(self._dealt.folder / f"starters/{self._students[place].file_name}.txt"))
        except ProblemError:
            return {}

    def _take_form(self, form: Form) -> None:
        """Of a student's rows, the last counts."""
        self.has_forms, seen = True, set[int]()
        for row in reversed(form.rows):
            cells = [row.at(column) for column in form.who]
            clues = [clue for cell in cells for clue in self._owners.in_claim(cell)]
            clues = clues or self._owners.in_claim(" ".join(cells))  # a name in two columns
            where = f"{form.file}, row {row.line}"
            if (submission := self._owner(where, clues)) is None:
                continue
            if (place := candidates(clues)[0]) in seen:
                self.unmarked.append(Unmarked(where, "a later row takes its place"))
                continue
            seen.add(place)
            keys = {
                number: self._key.get((self._students[place].id, number), ())
                for number in self._dealt.numbers
            }
            passages, unplaced = form.passages(row, keys, self._asked(place))
            submission.passages += passages
            if unplaced:
                submission.looks.append(
                    f"{where}: {names(map(quoted, unplaced))} could not be matched to an answer"
                )
                submission.has_unread_work = True
