"""Every topic of `tutor explain`. Listing them must be quick, so no topic's file imports mathematics.

To add some, write a file here with its own `TOPICS`, and name it in `_SUBJECTS`.
"""

from __future__ import annotations

import re
from difflib import get_close_matches

from tutor.base.errors import refuse
from tutor.render.topics import beams, dry_friction, frames, harder_trusses, sums, trusses
from tutor.render.topics.topic import Topic

_SUBJECTS = (
    trusses,
    harder_trusses,
    frames,
    beams,
    sums,
    dry_friction,
)
TOPICS: tuple[Topic, ...] = tuple(topic for subject in _SUBJECTS for topic in subject.TOPICS)

_FILLERS = {"the", "a", "of", "method", "member", "members", "force", "forces"}


def _gist(words: str) -> str:
    """`Method of joints` as `joints`, and `two force members` as `two`."""
    return "".join(word for word in re.findall(r"[^\W_]+", words.lower()) if word not in _FILLERS)


def topic_named(words: str) -> Topic:
    """The topic that these words name, or begin to name, or nearly spell."""
    known = {name: topic for topic in TOPICS for name in (topic.name, *topic.other_names)}
    spellings = {
        spelling: topic for name, topic in known.items() for spelling in (_gist(name), name.replace("-", ""))
    }
    typed = _gist(words)
    if typed in spellings:
        return spellings[typed]
    begun = {topic for spelling, topic in spellings.items() if len(typed) > 2 and spelling.startswith(typed)}
    if len(begun) == 1:
        return begun.pop()
    if close := get_close_matches(typed, spellings, n=1, cutoff=0.75):
        return spellings[close[0]]
    raise refuse(f"there is no topic '{words}'", fix="choose from " + ", ".join(each.name for each in TOPICS))
