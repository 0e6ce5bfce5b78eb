"""Find each duty's best parts while rating only a few.

The sieve clears most parts, and the family's best case for each of the rest clears more. The family's query then
rates the first that are left, in waves, until enough have passed. A part is left unrated only when its best case is
worse than a part that was rated.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from selector._engine.batch.columns import Rows
from selector._engine.batch.hints import Bounds
from selector._engine.batch.sieve import Bits, Sieve, every_bit, filled_bytes, put_back, take_first

Numbers: TypeAlias = NDArray[Any]
Rate: TypeAlias = Callable[[Rows, Numbers], tuple[Numbers, Numbers]]  # duties and part ids to badness and score

_FITS, _WARNS, NO_CANDIDATE = 0, 1, 1 << 62

_PAIRS_AT_ONCE = 30_000  # their best cases stay in the processor's cache
_LIKELIEST = 3  # how many parts of a duty are rated first, to find what the others must beat
# Counted in bytes that hold any bit, each of which is up to eight parts.
_BYTES_AT_ONCE = 400_000
_BYTES_WORTH_A_QUERY = 40_000


class Pairs(NamedTuple):
    """Duties, each with one part, as rated or at their best."""

    duties: Rows
    parts: Rows  # places in the sieve
    badness: Numbers  # as `queries.badness` has it
    score: Numbers  # the greater ranks first

    def where(self, kept: Any) -> "Pairs":
        return Pairs(*(column[kept] for column in self))


class Search:
    """Some duties of a group. `ties` is each part's place in the order that settles equal scores."""

    def __init__(
        self, bounds: Bounds, sieve: Sieve, values: Mapping[str, Any], blocks: Rows, top: int, rate: Rate
    ) -> None:
        self.bounds, self.sieve, self.values, self.blocks, self.top, self.rate = (
            bounds,
            sieve,
            values,
            blocks,
            top,
            rate,
        )
        self.best_case = bounds.best_case(values, sieve.columns)
        self.ties = sieve.columns["place"]

    def best_parts(self) -> tuple[Rows, Numbers, Rows]:
        """Each duty's first `top` parts that fit, or else its nearest miss: the duties, the parts' ids, the places."""
        needs = self.bounds.needs(self.values)
        candidates = self.sieve.sift(needs.to_be_rated, self.blocks)
        may_fit = candidates & self.sieve.sift(needs.to_fit, self.blocks)
        may_not_warn = may_fit & self.sieve.sift(needs.not_to_warn, self.blocks)
        found, unsettled = self._first_fits(candidates, may_not_warn.copy(), may_fit.copy())
        if self.bounds.score:
            self._keep_rivals(found, candidates, may_not_warn, may_fit)
            found, unsettled = found.where(slice(0)), np.arange(len(self.blocks))
        lots = np.flatnonzero(np.diff(np.cumsum(filled_bytes(candidates[unsettled])) // _BYTES_AT_ONCE)) + 1
        found = self._placed(_joined(found, *(self._best_of(own, candidates) for own in np.split(unsettled, lots))))
        return found.duties, self.sieve.part_ids[found.parts], _places(found.duties)

    def _first_fits(self, candidates: Bits, may_not_warn: Bits, may_fit: Bits) -> tuple[Pairs, Rows]:
        """The first parts that fit, in the sieve's order, and the duties that have none or were left for later."""
        count, sizes = len(self.blocks), filled_bytes(candidates)
        counts, put_off = np.zeros(count, dtype=np.intp), np.zeros(count, dtype=bool)
        found = [Pairs(*[counts[:0]] * 4)]
        for wanted, bits in ((_FITS, may_not_warn), (_WARNS, may_fit)):  # parts that warn rank after all others
            reach = self.top
            while len(owners := np.flatnonzero((counts < self.top) & ~put_off & bits.any(axis=1))):
                hopeful = self._next_hopeful(bits, owners, reach, wanted)
                if sizes[waiting := np.unique(hopeful.duties)].sum() < _BYTES_WORTH_A_QUERY:
                    put_off[waiting] = True
                    break
                rated = self._rated(hopeful)
                found.append(rated.where(rated.badness == wanted))
                counts += np.bincount(found[-1].duties, minlength=count)
                reach *= 4
        whole = _joined(*found)
        return whole.where(~put_off[whole.duties]), np.flatnonzero(put_off | (counts == 0))

    def _next_hopeful(self, bits: Bits, owners: Rows, count: int, wanted: int) -> Pairs:
        """Take from each duty's bits the first `count` parts that could be as good as `wanted`."""
        found, have, reach = [], np.zeros(len(bits), dtype=np.intp), 1
        while len(owners):
            duties, slots = take_first(bits, owners, max(1, min(reach, _BYTES_AT_ONCE // len(owners))))
            pairs = self._at_best(duties, slots)
            good = np.flatnonzero(pairs.badness <= wanted)
            spare = have[duties[good]] + _places(duties[good]) > count
            put_back(bits, duties[good[spare]], slots[good[spare]])
            found.append(pairs.where(good[~spare]))
            have += np.bincount(found[-1].duties, minlength=len(bits))
            owners = owners[have[owners] < count]
            owners, reach = owners[bits[owners].any(axis=1)], 2 * reach
        return _joined(*found)

    def _keep_rivals(self, found: Pairs, candidates: Bits, may_not_warn: Bits, may_fit: Bits) -> None:
        """Parts that fit set a floor on the score, which clears the candidates that cannot reach it."""
        found = self._placed(found)
        last = found.where(_places(found.duties) == self.top)
        floor = np.zeros(len(self.blocks))
        floor[last.duties] = np.maximum(last.score, 0)
        clean, warned = (last.duties[last.badness == badness] for badness in (_FITS, _WARNS))
        strong = self.sieve.sift(self.bounds.needs({**self.values, self.bounds.score: floor}).to_fit, self.blocks)
        candidates[clean] = may_not_warn[clean] & strong[clean]
        candidates[warned] = may_not_warn[warned] | (may_fit[warned] & strong[warned])

    def _best_of(self, owners: Rows, candidates: Bits) -> Pairs:
        """Rate each duty's likeliest candidates, and then every other that could beat them."""
        rows, slots = every_bit(candidates[owners])
        pairs = self._at_best(owners[rows], slots)
        likeliest = _least_of_each(pairs, _LIKELIEST if self.top == 1 else min(2 * self.top, 20))
        first = self._placed(self._rated(pairs.where(likeliest)))
        # To be listed, a part must beat the last of a full list, or else fit, or else beat the nearest miss.
        bar = Pairs(*(np.full(len(self.blocks), value) for value in (0, 0, NO_CANDIDATE, 0.0)))
        bar.badness[first.duties] = _WARNS + 1
        last = first.where((_places(first.duties) == self.top) | (first.badness > _WARNS))
        bar.parts[last.duties], bar.badness[last.duties], bar.score[last.duties] = last.parts, last.badness, last.score
        others = pairs.where(~likeliest & (pairs.badness <= bar.badness[pairs.duties]))
        bar = bar.where(others.duties)
        earlier = (others.score == bar.score) & (self.ties[others.parts] < self.ties[bar.parts])
        could_win = (others.badness < bar.badness) | (others.score > bar.score) | earlier
        return _joined(first, self._rated(others.where(could_win)))

    def _at_best(self, duties: Rows, slots: Rows) -> Pairs:
        parts = self.sieve.layout[self.blocks[duties], slots]
        badness, score = np.zeros(len(parts), dtype=np.int64), np.zeros(len(parts))
        for start in range(0, len(parts), _PAIRS_AT_ONCE):
            lot = slice(start, start + _PAIRS_AT_ONCE)
            case = self.best_case(duties[lot], parts[lot])
            shortfall = (np.maximum(case.shortfall - 1e-7, 0) * 1e9).astype(np.int64)
            badness[lot] = np.where(case.failed > 0, (case.failed.astype(np.int64) << 36) + 2 * shortfall, case.warned)
            score[lot] = case.score if self.bounds.score else 0
        return Pairs(duties, parts, badness, score)

    def _rated(self, pairs: Pairs) -> Pairs:
        if not len(pairs.duties):
            return pairs
        return Pairs(pairs.duties, pairs.parts, *self.rate(pairs.duties, self.sieve.part_ids[pairs.parts]))

    def _placed(self, rated: Pairs) -> Pairs:
        """In order, each duty's first `top` parts that fit, or else its nearest miss."""
        rated = rated.where(rated.badness < NO_CANDIDATE)
        rated = rated.where(np.lexsort((self.ties[rated.parts], -rated.score, rated.badness, rated.duties)))
        return rated.where(_places(rated.duties) <= np.where(rated.badness <= _WARNS, self.top, 1))


def _least_of_each(pairs: Pairs, count: int) -> NDArray[np.bool_]:
    """About the `count` best pairs of each duty. The duties are in order."""
    chosen = np.zeros(len(pairs.duties), dtype=bool)
    starts = np.flatnonzero(np.diff(pairs.duties, prepend=-1))
    key = 100.0 * pairs.badness - np.log(np.clip(pairs.score, 1e-20, 1e20))
    for _ in range(count if len(starts) else 0):
        least = np.flatnonzero(key == np.repeat(np.minimum.reduceat(key, starts), np.diff(starts, append=len(key))))
        least = least[np.diff(pairs.duties[least], prepend=-1) > 0]
        chosen[least], key[least] = True, np.inf
    return chosen


def _joined(*pairs: Pairs) -> Pairs:
    return Pairs(*map(np.concatenate, zip(*pairs, strict=True)))


def _places(duties: Rows) -> Rows:
    """1, 2, 3 and so on within each run of a sorted array."""
    lengths = np.bincount(duties)
    return np.arange(1, len(duties) + 1) - (np.cumsum(lengths) - lengths)[duties]
