"""What a student's saved work shows: problems done, slips by kind, and what to try next."""

from __future__ import annotations

import shlex
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from tutor.practice.history.attempts import Record, Request, Skill, Turn
from tutor.practice.history.skills import Outcome, by_skill, copied_lines, is_learnt, is_owed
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


# What each skill is called, and the kind of fresh problem that calls for it.
_SKILLS = {
    Skill.CHOOSING: ("choosing a free body", "simple"),
    Skill.DRAWING_WHOLE: ("drawing a whole structure", "frame"),
    Skill.DRAWING_JOINT: ("drawing a joint", "simple"),
    Skill.DRAWING_SECTION: ("drawing a section", "pratt"),
    Skill.DRAWING_MEMBER: ("drawing a member", "frame"),
    Skill.FORCES: ("summing forces", "simple"),
    Skill.MOMENTS: ("summing moments", "frame"),
    Skill.SOLVING: ("solving, with the sense", "warren"),
    Skill.SEEING: ("what needs no sum", "howe"),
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
    return (_next_in_the_course(records, entries, left), "") if left else None


def _next_in_the_course(records: Sequence[Record], entries: Sequence[Entry], left: Sequence[Entry]) -> Entry:
    learnt = {record.exercise.source for record in records if record.finished and not _is_copied(record)}
    done = Counter(entry.topic for entry in entries if entry.name in learnt)
    return min(left, key=lambda e: (done[e.topic] // _ENOUGH_OF_A_TOPIC, e.difficulty == DIFFICULTIES[-1]))


def _is_copied(record: Record) -> bool:
    copied, lines = copied_lines(record.turns)
    return 2 * copied > lines


def _skill_table(skills: Mapping[Skill, Sequence[Outcome]]) -> Table:
    rows = tuple(
        (
            (_SKILLS[skill][0].capitalize(),),
            *((str(outcomes.count(outcome)),) for outcome in Outcome),
            (
                "learnt"
                if is_learnt(outcomes)
                else "begun"
                if set(outcomes) == {Outcome.ALONE}
                else "not yet learnt",
            ),
        )
        for skill, outcomes in skills.items()
    )
    return Table((("Skill",), ("Alone",), ("With help",), ("Copied",), ("",)), rows, "lrrrl")


def fresh_problem(records: Sequence[Record]) -> tuple[str, str] | None:
    """For the skill that has been copied most and not learnt since: the advice, and the command."""
    owed = {skill: outcomes for skill, outcomes in by_skill(records).items() if is_owed(outcomes)}
    if not owed:
        return None
    skill = max(owed, key=lambda each: owed[each].count(Outcome.COPIED))
    name, kind = _SKILLS[skill]
    return (
        f"Not yet learnt: {name}. Try it by yourself on a fresh problem:",
        f"tutor practice --random {kind}",
    )


def _so_far(records: Sequence[Record]) -> list[Section]:
    sections, skills = [], by_skill(records)
    rows = tuple(
        (
            (record.saved[:10],),
            (record.title,),
            ("begun" if not record.finished else "copied" if _is_copied(record) else "finished",),
            (str(slip_counts(record.turns).total()),),
            (str(sum(turn.text == Request.HINT for turn in record.turns)),),
        )
        for record in records[-_MOST_LISTED:]
    )
    table = Table((("Date",), ("Problem",), ("",), ("Slips",), ("Hints",)), rows, "lllrr")
    done, copied = (sum(r.finished and _is_copied(r) == is_so for r in records) for is_so in (False, True))
    count = f"Finished: {done} of {len(records)}." + (
        f" Mostly copied from hints: {copied}." if copied else ""
    )
    sections.append(Section(SectionKind.ANSWERS, ("Problems",), (Paragraph((count,)), table)))
    sections += [Section(SectionKind.ANSWERS, ("Skills",), (_skill_table(skills),))] if skills else []
    counts = slip_counts(turn for record in records for turn in record.turns)
    sections.append(
        Section(SectionKind.ANSWERS, ("Slips",), (slip_table(counts) if counts else Paragraph(("None.",)),))
    )
    return sections


def progress_page(records: Sequence[Record], unread: Sequence[str]) -> Document:
    sections = _so_far(records) if records else []
    blocks: list[Block] = [] if records else [Paragraph(("No work is saved yet.",))]
    if begun := next((record for record in reversed(records) if not record.finished), None):
        blocks.append(Paragraph((f"Go on with {begun.title}: {resume_command(begun)}",)))
    if owed := fresh_problem(records):
        blocks += (Paragraph((line,)) for line in owed)
    elif (found := suggested(records)) is not None:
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
