"""Saying a thing only the first time."""

from __future__ import annotations

from collections.abc import Hashable


class Once:
    """`once(key)` is true the first time for each key."""

    def __init__(self) -> None:
        self._met: set[Hashable] = set()

    def __call__(self, key: Hashable) -> bool:
        is_first = key not in self._met
        self._met.add(key)
        return is_first

    def __contains__(self, key: Hashable) -> bool:
        return key in self._met
