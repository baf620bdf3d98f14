"""Several letters from as many equations: exactly where those are linear, and otherwise as found by trial."""

from __future__ import annotations

from collections.abc import Sequence

from sympy import Expr, Poly, Symbol, factor_list, fraction, linsolve, together
from sympy.polys.polyerrors import BasePolynomialError

from tutor.base import numeric
from tutor.base.errors import ProblemError, refuse
from tutor.base.evaluator import Evaluator
from tutor.base.linear import Elimination
from tutor.mechanics.geometry import Geometry
from tutor.solving.conditions.balance_search import Place
from tutor.solving.conditions.posing import Posed
from tutor.solving.verify.root_check import is_rounding_of_a_root


def joint_roots(
    values: Sequence[Expr], posed: Posed, trials: Sequence[Place], geometry: Geometry
) -> tuple[list[Place], list[Expr | None]]:
    """The roots of all `values`, and for each value a polynomial that has them. `trials` may be roots."""
    _check_independent(values, posed, geometry)
    tops = [fraction(together(value))[0] for value in values]
    candidates = (*trials, *posed.search().roots_of(tops))
    distinct = {
        tuple(round(float(each), 9) for each in place.values()): place
        for place in candidates
        if all(_vanishes(value, place, geometry.at_sketch) for value in values)
    }
    places = [distinct[key] for key in sorted(distinct)]
    polynomials = [_factor_with(value, places, geometry) if places else None for value in values]
    if len(places) == 1 and (exact := _solved_if_linear(polynomials, list(places[0]))) is not None:
        return [{symbol: geometry.tidy(root) for symbol, root in exact.items()}], polynomials
    for place in places:
        # At other values of the other letters, it must still be a root.
        if not all(_vanishes(value, place, geometry.evaluate) for value in values):
            others = set().union(*(value.free_symbols for value in values)) - place.keys()
            raise refuse(
                f"no formula was found for {' and '.join(map(str, place))}",
                fix=f"give numbers for {', '.join(sorted(map(str, others)))}",
            )
    return places, [None] * len(values)


def _check_independent(values: Sequence[Expr], posed: Posed, geometry: Geometry) -> None:
    slopes = (geometry.evaluate.vector(tuple(v.diff(each.symbol) for each in posed.letters)) for v in values)
    rows = [{column: slope for column, slope in enumerate(row) if numeric.sign(slope)} for row in slopes]
    if Elimination(rows).rank < len(posed.letters):
        raise refuse(
            f"the conditions are not independent, so they do not fix {' and '.join(posed.names)}",
            fix="state one that does not follow from the others, and see that each dimension matters to one",
        )


def _vanishes(value: Expr, place: Place, at: Evaluator) -> bool:
    try:
        return is_rounding_of_a_root(Evaluator({**at.letters, **place})(value))
    except ProblemError:
        return False


def _factor_with(value: Expr, places: Sequence[Place], geometry: Geometry) -> Expr | None:
    try:
        factors = [factor for factor, _ in factor_list(fraction(together(value))[0])[1]]
    except BasePolynomialError:
        return None
    return next((f for f in factors if all(_vanishes(f, each, geometry.at_sketch) for each in places)), None)


def _solved_if_linear(polynomials: Sequence[Expr | None], symbols: list[Symbol]) -> Place | None:
    for each in polynomials:
        if each is None or not each.is_polynomial(*symbols) or Poly(each, *symbols).total_degree() != 1:
            return None
    roots = next(iter(linsolve(polynomials, symbols)), None)
    return None if roots is None or roots.has(*symbols) else dict(zip(symbols, roots, strict=True))
