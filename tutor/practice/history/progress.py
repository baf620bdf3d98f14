"""What a student's saved work shows: problems done, slips by kind, and what to try next."""

from __future__ import annotations

import shlex
from collections import Counter
from collections.abc import Iterable, Sequence

from tutor.practice.history.attempts import Record, Request, Turn
from tutor.practice.judge.verdicts import MISTAKES, SlipKind
from tutor.problem.bundled import DIFFICULTIES, Entry, bundled
from tutor.render.document import Block, Document, Paragraph, Section, SectionKind, Table

_RECENT = 3  # attempts whose slips steer the suggestion
_MOST_LISTED = 15
_ENOUGH_OF_A_TOPIC = 2
# The bundled problems that exercise a topic of `tutor explain`; slips of other kinds occur in all of them.
_EXERCISED_BY = {
    "joints": "joints",
    "zero-force": "joints",
    "components": "joints",
    "moments": "sections",
    "sections": "sections",
    "determinacy": "determinacy",
    "frames": "frames",
    "two-force": "frames",
    "machines": "machines",
}


def slip_counts(turns: Iterable[Turn]) -> Counter[SlipKind]:
    return Counter(
        SlipKind(mistake) if mistake in MISTAKES else SlipKind.OTHER
        for turn in turns
        for mistake in turn.mistakes
    )


def slip_table(counts: Counter[SlipKind]) -> Table:
    rows = tuple(
        ((MISTAKES[mistake][0].capitalize(),), (str(times),), (f"tutor explain {MISTAKES[mistake][1]}",))
        for mistake, times in counts.most_common()
    )
    return Table((("Slip",), ("Times",), ("Read",)), rows, "lrl")


def suggested(records: Sequence[Record]) -> tuple[Entry, str] | None:
    """A bundled problem that has not been finished, and the reason for it."""
    entries, finished = bundled(), {record.exercise.source for record in records if record.finished}
    left = [entry for entry in entries if entry.name not in finished and entry.topic != "studies"]
    recent = slip_counts(turn for record in records[-_RECENT:] for turn in record.turns)
    latest = next((e.topic for r in reversed(records) for e in entries if e.name == r.exercise.source), None)
    for mistake, times in recent.most_common():
        meaning, topic = MISTAKES[mistake]
        fitting = [entry for entry in left if entry.topic == _EXERCISED_BY.get(topic, latest)]
        if fitting and times > 1 and mistake != SlipKind.OTHER:
            return fitting[0], f"Your commonest slip lately is {meaning}."
    done = Counter(entry.topic for entry in entries if entry.name in finished)
    if not left:
        return None
    entry = min(left, key=lambda e: (done[e.topic] // _ENOUGH_OF_A_TOPIC, e.difficulty == DIFFICULTIES[-1]))
    return entry, ""


def progress_page(records: Sequence[Record], unread: Sequence[str]) -> Document:
    sections = []
    if records:
        rows = tuple(
            (
                (record.saved[:10],),
                (record.title,),
                ("finished" if record.finished else "begun",),
                (str(slip_counts(record.turns).total()),),
                (str(sum(turn.text == Request.HINT for turn in record.turns)),),
            )
            for record in records[-_MOST_LISTED:]
        )
        table = Table((("Date",), ("Problem",), ("",), ("Slips",), ("Hints",)), rows, "lllrr")
        count = f"Finished: {sum(record.finished for record in records)} of {len(records)}."
        sections.append(Section(SectionKind.ANSWERS, ("Problems",), (Paragraph((count,)), table)))
        counts = slip_counts(turn for record in records for turn in record.turns)
        sections.append(
            Section(
                SectionKind.ANSWERS, ("Slips",), (slip_table(counts) if counts else Paragraph(("None.",)),)
            )
        )
    blocks: list[Block] = [] if records else [Paragraph(("No work is saved yet.",))]
    if begun := next((record for record in reversed(records) if not record.finished), None):
        blocks.append(Paragraph((f"Go on with {begun.title}: {resume_command(begun)}",)))
    if (found := suggested(records)) is not None:
        entry, reason = found
        advice = f"{reason} Try {entry.title} ({entry.topic}, {entry.difficulty})"
        blocks.append(Paragraph((f"{advice}: tutor practice {entry.name}",)))
    else:
        blocks.append(
            Paragraph(("You have finished every bundled problem. Try: tutor practice --random frame",))
        )
    blocks += (Paragraph((f"Passed over: {each}",), "warning") for each in unread)
    return Document("Your progress", (*sections, Section(SectionKind.ANSWERS, ("Next",), tuple(blocks))))


def resume_command(record: Record) -> str:
    source = record.exercise.source
    return f"tutor practice {f'--{source}' if source.startswith('random ') else shlex.quote(source)} --resume"
