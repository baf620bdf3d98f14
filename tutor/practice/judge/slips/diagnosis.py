"""The fewest and likeliest slips that turn the right equation into the student's."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import combinations, pairwise

from tutor.mechanics.equations import SumKind
from tutor.mechanics.structure import Force
from tutor.practice.judge.comparing.agreement import (
    TOLERANCE,
    RightTerm,
    TermComparison,
    agree,
    close,
    unmatched,
)
from tutor.practice.judge.comparing.shares import Share
from tutor.practice.judge.reading.addends import Addend
from tutor.practice.judge.slips.alterations import EXACT, FITTED, UNNAMED, Alteration, Diagnosis
from tutor.practice.judge.slips.usual_slips import as_mass, component_moments, variations
from tutor.practice.judge.truth.force_names import Variable
from tutor.practice.judge.truth.samples import LetterSample

_SCALED, _REVERSED, _PER_STRAY_TERM = 0.75, 0.04, 0.15
_AS_LIKELY = 0.15
_ADDED_UP = 0.004  # how near terms that match none singly must come to the others, not to do so by chance
_MOST_SCALES, _MOST_PAIRED, _MOST_TERMS = 14, 120, 40


def diagnose(
    comparison: TermComparison, sample: LetterSample, reversed_here: Collection[Variable], is_two_sided: bool
) -> Diagnosis | None:
    """`reversed_here` are the pin forces that were first drawn on another free body."""
    if sum(map(len, comparison.written.values())) > _MOST_TERMS:
        return None
    explainer = _Explainer(comparison, sample, reversed_here)
    found: list[Diagnosis] = []
    for scale in _scales(comparison):
        is_plain = comparison.is_plain(scale)
        # Terms on both sides show no positive direction; there, a load's sign is the less likely slip.
        cost = _REVERSED * ((scale < 0 and not is_two_sided) + 2 * (abs(scale) != 1)) if is_plain else _SCALED
        best = min((each.cost for each in found), default=9.0) + _AS_LIKELY
        if cost + EXACT - 0.1 < best and (faults := explainer.explain(scale, best - cost, is_plain)):
            found.append(Diagnosis(faults, cost + sum(fault.cost for fault in faults)))
    return _with_its_mirror(sorted(found, key=lambda each: each.cost)) if found else None


def _with_its_mirror(found: list[Diagnosis]) -> Diagnosis:
    """Between two forces, a wrong sign cannot be laid to either for certain."""

    def is_a_sign(diagnosis: Diagnosis) -> bool:
        return [fault.mistake for fault in diagnosis.faults] in (["wrong-sign"], ["third-law"])

    best = found[0]
    for other in filter(is_a_sign, found[1:] if is_a_sign(best) else ()):
        if other.cost < best.cost + _AS_LIKELY and other.faults[0].about != best.faults[0].about:
            return replace(best, faults=(replace(best.faults[0], against=other.faults[0].shares[0]),))
    return best


def _scales(comparison: TermComparison) -> list[float]:
    ratios = list(comparison.scales())
    for group, terms in comparison.written.items():
        ratios += (
            t.value / p.value for t in terms[:4] for p in comparison.right.get(group, [])[:6] if p.value
        )
    scales: list[float] = []
    for ratio in ratios:
        scales += [
            each for each in (ratio, -ratio) if each and not any(close(each, s, 0.004) for s in scales)
        ]
    return scales[:_MOST_SCALES]


class _Explainer:
    def __init__(
        self, comparison: TermComparison, sample: LetterSample, reversed_here: Collection[Variable]
    ) -> None:
        self.comparison, self.view, self.sample = comparison, comparison.view, sample
        self.reversed_here = reversed_here
        self._exact: dict[Variable | None, list[Alteration]] = {}

    def explain(self, scale: float, budget: float, is_plain: bool) -> tuple[Alteration, ...]:
        comparison = self.comparison
        off = [group for group in comparison.groups if not comparison.agrees(group, scale)]
        if not 1 <= len(off) <= 2 or len(off) * (EXACT - 0.1) > budget:
            return ()
        faults: list[Alteration] = []
        for group in off:
            found = self._of_group(group, scale, may_be_two=len(off) == 1 and budget > 2 * EXACT)
            if not found:
                return ()
            faults += found
        sound = sum(
            len(mine) - len(unmatched(mine, comparison.right.get(group, []), TOLERANCE)[0])
            if group in off
            else 1
            for group in comparison.written
            if (mine := comparison.mine(group, scale))
        )
        # An explanation must rest on enough right terms not to fit just any line.
        needed = sum(0.5 if f.shows_size else not f.is_exact for f in faults) + (not is_plain) * len(faults)
        is_lone_extra = is_plain and [fault.mistake for fault in faults] == ["extra-force"]
        return tuple(faults) if sound >= needed or is_lone_extra else ()

    def _of_group(self, group: Variable | None, scale: float, may_be_two: bool) -> Sequence[Alteration]:
        mine, right = self.comparison.mine(group, scale), self.comparison.right.get(group, [])
        if group is not None and not right:
            return [Alteration("extra-force", EXACT, variable=group)]
        if group not in self._exact:
            self._exact[group] = list(self._usual(group, right))
        candidates = [*self._exact[group], *self._fitted(group, scale)]
        gap = sum(mine) - sum(piece.value for piece in right)
        room = TOLERANCE * 2 * sum(map(abs, mine)) + self.comparison.leeway.get(group, 0.0) + 1e-9 * abs(gap)
        changes = [
            (f, sum(f.values) - sum(p.value for p in right if p.share in f.shares)) for f in candidates
        ]
        trials: list[tuple[Alteration, ...]] = [
            (f,) for f, change in changes if change and abs(change - gap) <= room
        ]
        fits = self._fitting(group, mine, trials)
        if may_be_two and not any(cost < 2 * EXACT for cost, _ in fits):
            pairs = [
                (first, second)
                for (first, one), (second, other) in combinations(changes[:_MOST_PAIRED], 2)
                if abs(one + other - gap) <= room
                and one
                and other
                and set(first.shares).isdisjoint(second.shares)
            ]
            # Two slips in a total that was added up beforehand would be a guess.
            fits += [
                (c, p)
                for c, p in self._fitting(group, mine, pairs[:_MOST_PAIRED])
                if c <= sum(f.cost for f in p) + 1e-9
            ]
        if not fits:
            return ()
        cost, best = min(fits, key=lambda fit: fit[0])
        if len(best) > 1:
            return best
        tied = (
            f for c, (f, *more) in fits if not more and abs(c - cost) < 1e-9 and f.mistake == best[0].mistake
        )
        alike = {f.about: f.shares[0] for f in tied if f.shares and f.about != best[0].about}
        return [
            replace(
                best[0],
                cost=cost if not best[0].is_exact else min(cost, FITTED - 0.21),
                alike=tuple(alike.values()),
            )
        ]

    def _fitting(
        self, group: Variable | None, mine: list[float], trials: Sequence[tuple[Alteration, ...]]
    ) -> list[tuple[float, tuple[Alteration, ...]]]:
        fits = []
        for faults in trials:
            changed = [
                p
                for p in self.comparison.right.get(group, [])
                if not any(p.share in f.shares for f in faults)
            ]
            changed += (RightTerm(value, None) for fault in faults for value in fault.values)
            if agree(mine, changed, self.comparison.leeway.get(group, 0.0)):
                spare, left = unmatched(mine, changed, TOLERANCE)
                if spare and not self._is_credible(group, faults, mine, spare, left):
                    continue
                strays = min(len(spare) + len(left), 4)
                fits.append((sum(fault.cost for fault in faults) + _PER_STRAY_TERM * strays, faults))
        return fits

    def _is_credible(
        self,
        group: Variable | None,
        faults: Sequence[Alteration],
        mine: list[float],
        spare: list[float],
        left: list[RightTerm],
    ) -> bool:
        """Of slips after which the `spare` terms agree with those `left` only when each lot is added up."""
        if any(fault.mistake == "extra-force" and fault.about is None for fault in faults):
            return False
        if len(mine) == 1:
            return True
        if any(close(-value, piece.value, _ADDED_UP) for value in spare for piece in left):
            return False  # that is the term itself, with the other sign
        terms = [t for t, value in zip(self.comparison.written[group], mine, strict=True) if value in spare]
        is_hidden = any(
            piece.value in f.values for f in faults if f.mistake == "missing-arm" for piece in left
        )
        if is_hidden and all(len(term.typed) > (group is None) for term in terms):
            return False
        gap = abs(sum(spare) - sum(piece.value for piece in left))
        return gap <= _ADDED_UP * sum(map(abs, spare)) + self.comparison.leeway.get(group, 0.0)

    def _sizes_in(self, term: Addend) -> list[float]:
        """The numbers in a term, where the 2 of 2P belongs to the P."""
        letters = [self.sample.number(each.symbol) for each in self.view.structure.problem.letters]
        sizes: list[float] = []
        for before, number in pairwise((0.5, *term.typed)):
            has_multiple = number in letters and before not in letters and before == round(before)
            sizes.append(abs(number * before if has_multiple else number))
        return sizes

    def _usual(self, group: Variable | None, right: list[RightTerm]) -> Iterator[Alteration]:
        """The slips that give one definite value."""
        times = {piece.share: piece.times for piece in right if piece.share is not None}
        typed = [abs(number) for term in self.comparison.written.get(group, ()) for number in term.typed]
        for share, factor in times.items():
            own = share.values[self.comparison.sample]
            has_size = any(close(n, self.sample.number(share.action.force.size)) for n in typed)
            for mistake, values, detail in variations(self.view, share, self.sample, own):
                if not (mistake == "wrong-resultant" and has_size and self.view.sum.kind == SumKind.MOMENT):
                    yield self._fault(mistake, (share,), [v * factor for v in values], detail)
        families: dict[object, list[Share]] = {}
        for share in times:
            families.setdefault(share.variable or share.about, []).append(share)
        for family in (tuple(each) for each in families.values() if len(each) > 1):
            yield self._fault("missing-force", family, [], "all")
            yield self._fault("wrong-sign", family, [-p.value for p in right if p.share in family], "all")
        ratios = {share: r for share in times if (r := as_mass(self.view, share.action.force, self.sample))}
        for choice in (0, -1) if len(ratios) > 1 else ():
            masses = [p.value * ratios[p.share][choice] for p in right if p.share in ratios]
            yield self._fault("mass-for-weight", tuple(ratios), masses, "all")

    def _fault(self, mistake: str, shares: tuple[Share, ...], values: list[float], detail: str) -> Alteration:
        cost = EXACT + 0.01 * bool(detail) + 0.02 * (mistake == "wrong-resultant")
        if mistake == "wrong-sign" and shares[0].variable in self.reversed_here:
            mistake, cost = "third-law", cost - 0.08
        elif mistake == "wrong-sign" and shares[0].variable is None:
            cost += 0.01
        return Alteration(mistake, cost, shares, tuple(values), detail)

    def _fitted(self, group: Variable | None, scale: float) -> Iterator[Alteration]:
        """The slips that take their value from a term of the student's that matches nothing."""
        comparison, number = self.comparison, self.sample.number
        right, is_moment = comparison.right.get(group, []), self.view.sum.kind == SumKind.MOMENT
        spare, left = unmatched(comparison.mine(group, scale), right, TOLERANCE / 2)
        terms = [term for term in comparison.written.get(group, ()) if term.value / scale in spare][:4]
        yield from self._with_one_arm_wrong(left, comparison.mine(group, scale), spare)
        total = sum(comparison.mine(group, scale))
        shares = tuple(dict.fromkeys(piece.share for piece in right if piece.share))
        is_one_force = group is not None and len(shares) == 1 and not shares[0].action.force.is_couple
        if is_moment and is_one_force and total * sum(piece.value for piece in right) > 0:
            yield Alteration("wrong-arm", FITTED + 0.1, shares, tuple(comparison.mine(group, scale)))
        for term in terms:
            value = term.value / scale
            # Of two loads with the same moment, either may be the one that has no term.
            for piece in (p for p in right if any(close(p.value, each.value, 1e-9) for each in left)):
                share = piece.share
                if share is None or (piece.value > 0) != (value > 0):
                    continue
                force = share.action.force
                size = abs(piece.times) * number(force.size)
                is_sized = group is not None or any(close(each, size) for each in self._sizes_in(term))
                mistake = "other" if not is_moment else "couple-with-arm" if force.is_couple else "wrong-arm"
                if mistake == "couple-with-arm" and not (is_sized and term.typed[group is None :]):
                    mistake = "other"
                if mistake == "wrong-arm" and not is_sized and len(share.terms) == 1:
                    arm = share.terms[0].arm
                    has_arm = arm is not None and any(close(abs(each), number(arm)) for each in term.typed)
                    mistake = "other" if has_arm else mistake
                cost = UNNAMED if mistake == "other" else FITTED + 0.15 * (not is_sized)
                kept = [p.value for p in right if p.share is share and p is not piece]
                shows_size = is_sized and group is None and mistake == "wrong-arm"
                yield Alteration(mistake, cost, (share,), (*kept, value), shows_size=shows_size)
                if kept and len(terms) == 1:
                    yield Alteration(mistake, cost + 0.01, (share,), (value,))
            if group is None:
                yield self._extra(value, term.typed)

    def _with_one_arm_wrong(
        self, left: list[RightTerm], mine: list[float], spare: list[float]
    ) -> Iterator[Alteration]:
        """An inclined force whose two components are both there, and one of them right."""
        for share, times in {piece.share: piece.times for piece in left if piece.share}.items():
            parts = [times * each for each in component_moments(self.view, share, self.sample)]
            for kept, other in (parts, parts[::-1]) if len(parts) == 2 else ():
                if any(close(each, kept) for each in mine):
                    for value in (each for each in spare[:6] if (each > 0) == (other > 0)):
                        yield Alteration("wrong-arm", FITTED - 0.1, (share,), (kept, value))

    def _extra(self, value: float, typed: tuple[float, ...]) -> Alteration:
        """A number too many: the load that it looks like, among those with no part in this sum."""
        acting = {share.action.force.source for share in self.view.shares if share.terms}
        idle = [share.action.force for share in self.view.shares if not share.terms]
        elsewhere = (force for force in self.view.structure.forces if force.source not in acting)
        sized = [
            force
            for force in (*idle, *elsewhere)
            if force.unknown is None
            and any(close(abs(n), self.sample.number(force.size)) for n in (value, *typed))
        ]
        if not sized:
            return Alteration("extra-force", UNNAMED + 0.1, values=(value,))
        best = min(sized, key=lambda force: not close(abs(value), self._would_be(force)))
        return Alteration("extra-force", EXACT + 0.1, values=(value,), load=best)

    def _would_be(self, force: Force) -> float:
        """The size of a plane force's moment, were it on the free body."""
        number, centre = self.sample.number, self.view.sum.centre
        if len(centre) != 2 or force.is_couple:
            return 0.0
        slope = self.view.structure.geometry.slope(force.direction)
        x, y = (number(a - c) for a, c in zip(force.on.at, centre, strict=True))
        return abs(number(force.size) * (x * number(slope.component(1)) - y * number(slope.component(0))))
