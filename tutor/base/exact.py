"""Small, quick helpers for exact values: their size at the sketch, their roots, and their short forms."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from itertools import islice

from sympy import Abs, Add, Expr, Rational, Symbol, cos, expand, pi, preorder_traversal, sin

Sketch = Mapping[Symbol, float]

_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "cot": lambda x: 1 / math.tan(x),
    "asin": lambda x: math.asin(max(-1, min(1, x))),
    "acos": lambda x: math.acos(max(-1, min(1, x))),
    "atan": math.atan,
    "acot": lambda x: math.atan(1 / x),
    "Abs": abs,
}
_ROUNDING = 1e-13
_WORTH_EXPANDING = 60


def approximate(value: Expr, sketch: Sketch) -> float:
    """A value at the sketch, and 0 where only rounding is left. It is NaN if a letter has no sketch value."""
    try:
        return _approximate(value, sketch)
    except (OverflowError, ZeroDivisionError, ValueError):
        return math.inf


def _approximate(value: Expr, sketch: Sketch) -> float:
    if value.is_Rational:
        return float(value.p / value.q)
    if value.is_Symbol:
        return sketch.get(value, math.nan)
    if value.is_NumberSymbol:
        return float(value)
    parts = [_approximate(part, sketch) for part in value.args]
    if any(map(math.isnan, parts)):
        return math.nan
    if value.is_Add:
        total = math.fsum(parts)
        return 0.0 if abs(total) < _ROUNDING * max(map(abs, parts)) else total
    if value.is_Mul:
        return math.prod(parts)
    if value.is_Pow:
        return math.pow(*parts)
    if type(value).__name__ not in _FUNCTIONS:
        raise ValueError("not a finite real number")
    result = _FUNCTIONS[type(value).__name__](parts[0])
    return 0.0 if abs(result) < _ROUNDING * min(1, abs(parts[0])) else result


def trig(function: Callable[..., Expr], angle: Expr) -> Expr:
    """The sine, cosine or tangent. Sympy would turn that of 21° or 36° into roots within roots."""
    if is_involved(angle):
        return function(angle, evaluate=False)
    turns = angle / pi
    if not turns.is_Rational or (turns * 4).is_Integer or (turns * 6).is_Integer:
        return function(angle)
    acute = min(turns % 1, 1 - turns % 1) * pi
    sign = 1 if _FUNCTIONS[function.__name__](float(angle)) > 0 else -1
    return sign * function(acute, evaluate=False)


def is_involved(value: Expr) -> bool:
    """Whether sympy would search long, and in vain, for a shorter form of a function of this."""
    functions = depth(value)[1]
    return functions > 2 or (functions > 0 and size(value, _WORTH_EXPANDING) == _WORTH_EXPANDING)


def size(value: Expr, most: int) -> int:
    """How many numbers, letters and operations there are in a value, counted no further than `most`."""
    return 1 if value.is_Atom else sum(1 for _ in islice(preorder_traversal(value), most))


def depth(value: Expr) -> tuple[int, int]:
    """How deep a value's operations are nested, and how deep just its roots and functions."""
    if value.is_Atom:
        return 0, 0
    levels, functions = map(max, zip(*map(depth, value.args), strict=True))
    return levels + 1, functions + bool(value.is_Function or (value.is_Pow and not value.exp.is_Integer))


def gives_at_once(letter: Symbol, left: Expr, right: Expr) -> bool:
    """Whether the only letter of an equation stands in it once, and linearly."""
    is_alone = (left - right).free_symbols == {letter} and left.count(letter) + right.count(letter) == 1
    return is_alone and not (left - right).diff(letter).has(letter)


def without_abs(value: Expr, sketch: Sketch) -> Expr:
    """With each |x| as x or -x, whichever it is at the sketch."""
    if not value.has(Abs):
        return value
    return value.replace(Abs, lambda inner: -inner if approximate(inner, sketch) < 0 else inner)


def root(value: Expr, sketch: Sketch) -> Expr:
    """The square root of what is not negative at the sketch."""
    if value.free_symbols and size(value, _WORTH_EXPANDING) < _WORTH_EXPANDING:
        whole = (value.as_content_primitive()[0] ** Rational(1, 2)).as_coeff_Mul()[0]
        if whole.is_Integer:  # 100√(17 + 8 sin α), not √(170000 + 80000 sin α)
            return whole * without_abs((value / whole**2) ** Rational(1, 2), sketch)
    return without_abs(value ** Rational(1, 2), sketch)


def compact(value: Expr) -> Expr:
    """The shortest of a value, its expansion, and that with sin² + cos² = 1 put in."""
    if value.is_Atom or size(value, _WORTH_EXPANDING) == _WORTH_EXPANDING:
        return value
    if any(power.is_Pow and abs(power.exp) > 2 for power in preorder_traversal(value)):
        return value
    forms = [value, expand(value)]
    if forms[1].has(sin) and forms[1].has(cos) and len(Add.make_args(forms[1])) < _WORTH_EXPANDING:
        angles = {term.args[0] for term in forms[1].atoms(sin, cos)}
        forms.append(expand(forms[1].xreplace({sin(x) ** 2: 1 - cos(x) ** 2 for x in angles})))
        forms.append(expand(forms[1].xreplace({cos(x) ** 2: 1 - sin(x) ** 2 for x in angles})))
    return min(forms, key=lambda form: size(form, _WORTH_EXPANDING + 1))
