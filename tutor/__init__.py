"""A symbolic step-by-step tutor for trusses, frames and machines.

    >>> import tutor
    >>> solution = tutor.solve(tutor.load("overhang"))
    >>> solution.answers["AD"].sense
    'C'

The names in `__all__` are the public interface. The submodules are not.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tutor.api import load, loads, solve, to_json, to_text
    from tutor.base.errors import ProblemError
    from tutor.problem.model import Problem
    from tutor.solving.solution import Solution

__all__ = ["Problem", "ProblemError", "Solution", "load", "loads", "solve", "to_json", "to_text"]
__version__ = "0.1.0"


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `tutor --help` does not wait for sympy.
    if name in __all__:
        from tutor import api

        return getattr(api, name)
    raise AttributeError(f"module 'tutor' has no attribute '{name}'")
