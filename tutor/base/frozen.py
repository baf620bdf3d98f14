"""Frozen dataclasses that are cheap to define.

`dataclass(frozen=True)` compiles up to six methods for each class, which over the whole package takes a
sixth of a short run. These are dataclasses too, but share all methods except `__init__`, and compile that
when the first instance is made.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, field, fields
from functools import partial
from operator import attrgetter
from reprlib import recursive_repr
from typing import Any, NoReturn, TypeVar, dataclass_transform, overload

_T = TypeVar("_T")


@overload
def frozen(cls: type[_T], /) -> type[_T]: ...
@overload
def frozen(*, eq: bool) -> Callable[[type[_T]], type[_T]]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Any = None, /, *, eq: bool = True) -> Any:
    """With `eq=False`, an instance equals only itself."""
    if cls is None:
        return partial(frozen, eq=eq)
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` would work one out
    dataclass(cls, init=False, repr=False, eq=False)

    def first_init(self: object, /, *args: object, **kwargs: object) -> None:
        cls.__init__ = _compiled_init(cls)
        cls.__init__(self, *args, **kwargs)

    methods = {"__init__": first_init, "__setattr__": _refuse, "__delattr__": _refuse, "__repr__": _repr}
    for name, method in (methods | (_by_value(cls) if eq else {})).items():
        if vars(cls).get(name) is None:
            setattr(cls, name, method)
    return cls


def _refuse(self: object, name: str, value: object = None) -> NoReturn:
    raise FrozenInstanceError(f"cannot change field {name!r}")


@recursive_repr()
def _repr(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


def _by_value(cls: Any) -> dict[str, Any]:
    names = [each.name for each in fields(cls) if each.compare]
    values = attrgetter(*names) if names else type

    def equals(self: object, other: object) -> Any:
        return values(self) == values(other) if type(other) is type(self) else NotImplemented

    return {"__eq__": equals, "__hash__": lambda self: hash(values(self))}


def _compiled_init(cls: Any) -> Any:
    """The source holds nothing but the names of the class's fields."""
    given = [each for each in fields(cls) if each.init]
    parameters = [_parameter(each) for each in given if not each.kw_only]
    if by_name := [_parameter(each) for each in given if each.kw_only]:
        parameters += ["*", *by_name]
    body = [f"_put(self, {each.name!r}, {_value(each)})" for each in given]
    body.append("self.__post_init__()" if hasattr(cls, "__post_init__") else "pass")
    scope = {"_put": object.__setattr__, "_missing": MISSING, "_fields": cls.__dataclass_fields__}
    exec(f"def __init__(self, {', '.join(parameters)}): {'; '.join(body)}", scope)
    scope["__init__"].__qualname__ = f"{cls.__qualname__}.__init__"
    return scope["__init__"]


def _parameter(each: Field[Any]) -> str:
    is_needed = each.default is MISSING and each.default_factory is MISSING
    return each.name if is_needed else f"{each.name}=_fields[{each.name!r}].default"


def _value(each: Field[Any]) -> str:
    if each.default_factory is MISSING:
        return each.name
    return f"_fields[{each.name!r}].default_factory() if {each.name} is _missing else {each.name}"
