"""What a student asks for, or answers, when a line is not working."""

from __future__ import annotations

import re
from enum import Enum, auto

from tutor.base.parsing.tokens import plain_signs


class Asking(Enum):
    HELP = auto()
    HINT = auto()
    WHY = auto()
    GIVE_UP = auto()
    KNOWN = auto()
    SHOW = auto()
    EXPLAIN = auto()
    UNDO = auto()
    QUIT = auto()
    DONE = auto()
    YES = auto()
    NO = auto()


_DONT = r"(?:i )?(?:really |still |just )?(?:don'?t|do not|dont)"
_PHRASES = {
    Asking.HELP: r"help|options|(?:what|how) (?:can|do) i (?:type|write|enter)(?: (?:here|it|this))?",
    Asking.QUIT: r"quit|exit|q|stop|bye|goodbye",
    Asking.UNDO: r"undo|oops|(?:go )?back|take (?:that|it) back",
    Asking.KNOWN: r"known|what(?:'s| is) (?:left|known)|what (?:do i know|have i (?:got|found))(?: so far)?",
    Asking.GIVE_UP: (
        r"(?:i )?give up|skip(?: (?:it|this|that)(?: one| step)?)?|pass|(?:the )?answer|solution|reveal"
        r"|(?:just )?(?:tell|show|give) me(?: (?:the )?(?:answer|line|solution|equation|how))?"
        r"|show (?:the )?answer|what(?:'s| is) the answer"
    ),
    Asking.WHY: (
        rf"why\b[a-z' ]*|how (?:come|so)|what(?:'s| is| was) wrong[a-z' ]*|what did i do wrong|huh|eh|what"
        rf"|{_DONT} (?:understand|get it|get that|follow|see)[a-z' ]*|what does (?:that|this|it) mean"
        r"|explain (?:that|this|it|why)|(?:i'?m |i am )?confused"
    ),
    Asking.HINT: (
        r"(?:(?:can i (?:have|get)|give me|i need|need) )?"
        r"(?:an? |another |next |some |one more )?(?:hints?|clue|help)"
        rf"|help me|more|idk|dunno|no (?:idea|clue)|i have no (?:idea|clue)|{_DONT} know[a-z' ]*"
        r"|(?:i'?m |i am )?(?:so |still |totally )?(?:stuck|lost|not sure|unsure)[a-z' ]*|i can'?t[a-z' ]*"
        r"|(?:and )?(?:what|where)(?:'s| is)? (?:now|next)|(?:now|then) what|next(?: step)?"
        r"|what(?:'s| is) the next step"
        r"|(?:what|where|how) (?:do|should|can|shall) (?:i|we) [a-z' ]*|how"
        r"|go on|continue"
    ),
    Asking.DONE: r"(?:i'?m |i am |all )?(?:done|finished)"
    r"|that(?:'s| is) (?:all|it|everything)|nothing else|no more|check",
    Asking.YES: r"y|yes|yeah|yep|ok|okay|yes,? i did|i did|i meant (?:that|it|to)",
    Asking.NO: r"n|no|nope|no,? i didn'?t",
}
_WITH_A_TOPIC = re.compile(r"(show|(?:tutor )?explain)(?: (?:me )?(?:the |my )?([\w -]+))?")
_COURTESY = re.compile(r"^(?:(?:ok(?:ay)?|so|um+|well|sorry|please|but|hm+),? )+|,? (?:please|pls|thanks)$")


def asking_in(text: str) -> tuple[Asking, str] | None:
    """With what is to be shown or explained."""
    if re.fullmatch(r"\?+", text):
        return Asking.HELP if text == "?" else Asking.WHY, ""
    plain = _COURTESY.sub("", plain_signs(text).lower().rstrip("?!. "))
    for asking, pattern in _PHRASES.items():
        if re.fullmatch(pattern, plain):
            return asking, ""
    if found := _WITH_A_TOPIC.fullmatch(plain):
        return Asking.SHOW if found[1] == "show" else Asking.EXPLAIN, found[2] or ""
    return None
