"""Finding a value among the products and quotients of a few factors, by numbers alone."""

from __future__ import annotations

from bisect import bisect
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations_with_replacement, islice, product

from sympy import Expr, Mul

_Powers = tuple[tuple[Expr, int], ...]
_CLOSE = 1e-7


class Products:
    """Each factor has a weight, such as its logarithm, which adds where the factors multiply."""

    def __init__(self, weights: Mapping[Expr, float]) -> None:
        self._ones: list[tuple[float, _Powers]] = [
            (power * weight, ((factor, power),)) for factor, weight in weights.items() for power in (1, -1)
        ]
        pairs = combinations_with_replacement(self._ones, 2)
        self._twos = [
            (a + b, first + second)
            for (a, first), (b, second) in pairs
            if first[0][0] != second[0][0] or first == second
        ]
        self._sorted = sorted([(0.0, ()), *self._ones, *self._twos], key=lambda entry: entry[0])
        self._weights = [weight for weight, _ in self._sorted]

    def weighing(self, weights: Sequence[float], most: int) -> Iterator[list[Expr]]:
        """The products that have any of these weights: those of up to two factors, then three, then four."""
        for starts in ([(0.0, ())], self._ones, self._twos)[: most - 1]:
            found = {}
            for weight, (start, first) in product(weights, starts):
                low, high = (bisect(self._weights, weight - start + margin) for margin in (-_CLOSE, _CLOSE))
                found.update(
                    {
                        frozenset(Counter(first + rest).items()): first + rest
                        for _, rest in self._sorted[low:high]
                    }
                )
            yield [Mul(*(factor**power for factor, power in each)) for each in islice(found.values(), 60)]
