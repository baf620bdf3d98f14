"""`frozen` against the standard library's frozen dataclasses."""

import pickle
from dataclasses import FrozenInstanceError, asdict, dataclass, field, replace

import pytest

from tutor.base.frozen import frozen


@frozen
class Pin:
    name: str
    forces: tuple = ()


def family(decorate):
    @decorate
    class Bar:
        name: str
        length: int = 2
        notes: list = field(default_factory=list, compare=False)

    @decorate
    class Strut(Bar):
        force: int = field(kw_only=True)

    @decorate
    class Nothing:
        pass

    return Bar, Strut, Nothing


def observed(decorate):
    bar, strut, nothing = family(decorate)
    made = [bar("AB"), bar("AB", notes=[1]), bar("AB", 3), strut("AB", force=1), nothing(), nothing()]
    made.append(replace(made[3], force=2))
    return (
        [(repr(each), asdict(each), type(each).__match_args__) for each in made],
        [[one == other for other in made] for one in made],
        len(set(made)),
        made[0].notes is made[2].notes,
    )


def test_it_behaves_as_a_frozen_dataclass():
    assert observed(frozen) == observed(dataclass(frozen=True))


def test_it_cannot_be_changed():
    with pytest.raises(FrozenInstanceError):
        Pin("A").name = "B"
    with pytest.raises(FrozenInstanceError):
        del Pin("A").name


def test_a_missing_field_is_refused_from_the_first_instance_on():
    _, strut, _ = family(frozen)
    for _ in range(2):
        with pytest.raises(TypeError, match="force"):
            strut("AB")


def test_without_eq_it_equals_only_itself():
    bar, _, _ = family(frozen(eq=False))
    one = bar("AB")
    assert len({one, one, bar("AB")}) == 2


def test_it_is_pickled():
    assert pickle.loads(pickle.dumps(Pin("A", (1,)))) == Pin("A", (1,))
