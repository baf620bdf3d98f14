"""Pickling that leaves exact values as they are written.

Sympy works a value out afresh when it is unpickled, which turns sin 36° into roots within roots.
"""

from __future__ import annotations

import io
import pickle
from typing import Any

from sympy import Add, Function, Mul, Pow


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, Add | Mul | Pow | Function):
            return _as_written, (type(value), value.args)
        return NotImplemented


def _as_written(kind: Any, parts: tuple[Any, ...]) -> Any:
    return kind(*parts, evaluate=False)


def reduced(record: object) -> tuple[Any, ...]:
    """What `__reduce__` gives for a record that holds exact values."""
    _Pickler(stream := io.BytesIO()).dump(vars(record))
    return _restored, (type(record), stream.getvalue())


def _restored(kind: type, state: bytes) -> object:
    record: object = object.__new__(kind)
    vars(record).update(pickle.loads(state))
    return record
