"""What `--largest` has found and verified. Its page only words this."""

from __future__ import annotations

from decimal import Decimal

from sympy import Expr

from tutor.base.frozen import frozen
from tutor.mechanics.structure import Unknown
from tutor.problem.model import Letter
from tutor.solving.solution import Solution
from tutor.studies.option_values import Allowance


@frozen(eq=False)
class Bound:
    """At the load `at`, a force reaches `force`: a member's limit, or zero for a contact or a cable."""

    name: str
    at: Decimal
    force: Expr
    is_upper: bool  # past it, and not short of it, the force is too much
    gives_way: Unknown | None = None


@frozen(eq=False)
class LimitedMember:
    """A member that the limit applies to. `force` is in the load's letter, if statics gives it."""

    name: str
    force: Expr | None
    constant: float | None  # the force, where no load changes it
    bound: Bound | None  # at which it reaches its limit or goes slack
    is_overloaded: bool  # under the other loads alone


@frozen(eq=False)
class Capacity:
    """`working` is the solution with the load as a letter; `solution` has its answers at the greatest load.

    `governing` is empty where there is no greatest load. `needs` is what sets a least one, if anything does.
    """

    working: Solution
    solution: Solution
    letter: Letter
    allowance: Allowance
    members: tuple[LimitedMember, ...]
    unchecked: tuple[str, ...]  # the members that bend
    giving_way: tuple[Bound, ...]  # the contacts and other cables that a greater load would release
    changes_over: bool  # at some other load, other counters act
    is_endless: bool = False
    governing: tuple[Bound, ...] = ()
    governing_force: Expr | None = (
        None  # in the load's letter; None for a contact that the working leaves out
    )
    needs: Bound | None = None
    conflict: tuple[Bound, Bound] | None = (
        None  # where no load is safe: what needs the most, and allows the least
    )
