"""Saying a thing only the first time."""

from __future__ import annotations


class Once:
    """`once(key)` is true the first time for each key."""

    def __init__(self) -> None:
        self._met: set[object] = set()

    def __call__(self, key: object) -> bool:
        is_first = key not in self._met
        self._met.add(key)
        return is_first

    def __contains__(self, key: object) -> bool:
        return key in self._met
