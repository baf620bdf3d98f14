"""Keeping the garbage collector out of a reply."""

import gc


def collect_in_small_steps() -> None:
    """The command collects seldom, to start soon; but one such collection takes longer than a reply may."""
    gc.freeze()
    gc.set_threshold(10_000, 10, 10)
