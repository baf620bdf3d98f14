"""How a thing shows itself in Jupyter, without knowing who draws it."""

from __future__ import annotations

from functools import singledispatch


@singledispatch
def as_html(thing: object) -> str | None:
    """None, for which Jupyter shows the `repr`, unless `tutor.api` has registered the thing's type."""
    return None


class Displayable:
    def _repr_html_(self) -> str | None:
        return as_html(self)
