"""Find each duty's best parts while rating only a few.

A duty's candidates are a row of bits, one for each part in rank order. The family's bounds clear the parts that
cannot fit. The family's query then rates the first few that are left, in growing waves, until enough have passed.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from selector._engine.batch.columns import Rows
from selector._engine.batch.hints import Needs

Bits: TypeAlias = NDArray[np.uint64]
PartIds: TypeAlias = NDArray[np.int64]
Rate: TypeAlias = Callable[[Rows, PartIds], NDArray[np.int64]]  # the badness of each duty with its part

_FITS, _WARNS, NO_CANDIDATE = 0, 1, 1 << 62

_ALLOWANCE = 1e-6  # wider than that of any check
_TABLE_BYTES = 2_000_000
_BITS_BYTES = 10_000_000
_MOST_DUTIES = 50_000
# Counted in bytes that hold any bit, each of which is up to eight ratings.
_BYTES_AT_ONCE = 80_000
_BYTES_WORTH_A_QUERY = 10_000


class Sieve:
    """For each column of the bounds, the parts that reach each of its levels."""

    def __init__(self, columns: Mapping[str, Any]) -> None:
        self.part_ids = np.asarray(columns["part_id"], dtype=np.int64)
        # In whole words, which numpy works through faster than bytes.
        self._width = max(1, -(-len(self.part_ids) // 64)) * 8
        self._everyone = self._packed(np.ones((1, len(self.part_ids)), dtype=bool))
        self._tables = {name: self._table(column) for name, column in columns.items() if name != "part_id"}
        self.duties_at_once = max(1, min(_MOST_DUTIES, _BITS_BYTES // self._width))

    def _packed(self, truths: NDArray[np.bool_]) -> Bits:
        packed = np.packbits(truths, axis=1)
        return np.pad(packed, ((0, 0), (0, self._width - packed.shape[1]))).view(np.uint64)

    def _table(self, column: Any) -> tuple[NDArray[np.float64], Bits]:
        capacity = np.ma.filled(column.astype(np.float64), np.inf)
        capacity = capacity + _ALLOWANCE * np.abs(capacity)
        levels = np.unique(capacity)
        most = max(32, _TABLE_BYTES // self._width)
        levels = levels[:: -(len(levels) // most + 1)][::-1]  # with fewer levels, a few more parts are let through
        return levels, np.vstack([self._everyone, self._packed(capacity > levels[:, None])])

    def sift(self, needs: Mapping[str, Any], duties: int) -> Bits:
        """For each duty, the parts that meet all its needs."""
        bits = np.tile(self._everyone, (duties, 1))
        for name, need in needs.items():
            levels, table = self._tables[name]
            if need is not None and (reached := np.searchsorted(levels, need)).any():
                bits &= table.take(reached, axis=0)
        return bits


class Placed(NamedTuple):
    duties: Rows
    part_ids: PartIds
    places: Rows  # from 1

    def where(self, kept: NDArray[np.bool_]) -> "Placed":
        return Placed(self.duties[kept], self.part_ids[kept], self.places[kept])


def best_parts(sieve: Sieve, needs: Needs, duties: int, top: int, rate: Rate) -> Placed:
    """Each duty's first `top` parts that fit, or else its nearest miss."""
    candidates = sieve.sift(needs.to_be_rated, duties)
    may_fit = candidates & sieve.sift(needs.to_fit, duties)
    sizes = np.count_nonzero(candidates.view(np.uint8), axis=1)
    counts, put_off = np.zeros(duties, dtype=np.intp), np.zeros(duties, dtype=bool)
    found = [Placed(counts[:0], sieve.part_ids[:0], counts[:0])]
    # Parts that warn rank after all that do not.
    for wanted, bits in ((_FITS, may_fit & sieve.sift(needs.not_to_warn, duties)), (_WARNS, may_fit)):
        owners, reach = np.arange(duties), top
        while (waiting := (counts[owners] < top) & ~put_off[owners] & bits.any(axis=1)).any():
            owners, bits = owners[waiting], bits[waiting]
            if sizes[owners].sum() < _BYTES_WORTH_A_QUERY:
                put_off[owners] = True
                break
            reach = max(reach, _BYTES_WORTH_A_QUERY // len(owners))
            rows, ranks = _take_first(bits, max(1, min(reach, _BYTES_AT_ONCE // len(owners))))
            passed = rate(owners[rows], sieve.part_ids[ranks]) == wanted
            winners = owners[rows[passed]]
            found.append(Placed(winners, sieve.part_ids[ranks[passed]], counts[winners] + _places(winners)))
            counts += np.bincount(winners, minlength=duties)
            reach *= 3
    found = [wave.where((wave.places <= top) & ~put_off[wave.duties]) for wave in found]
    rest = np.flatnonzero(put_off | (counts == 0))  # any candidate may be the nearest miss
    for owners in np.split(rest, np.flatnonzero(np.diff(np.cumsum(sizes[rest]) // _BYTES_AT_ONCE)) + 1):
        rows, ranks = _take_first(candidates[owners], 8 * candidates.shape[1])
        if len(rows):
            found.append(_ranked(owners[rows], sieve.part_ids[ranks], top, rate))
    return Placed(*map(np.concatenate, zip(*found, strict=True)))


def _ranked(duties: Rows, part_ids: PartIds, top: int, rate: Rate) -> Placed:
    badness = rate(duties, part_ids)
    least = np.full(duties[-1] + 1, NO_CANDIDATE - 1)
    np.minimum.at(least, duties, badness)
    order = np.flatnonzero(badness <= np.maximum(least, _WARNS)[duties])
    order = order[np.lexsort((badness[order], duties[order]))]
    placed = Placed(duties[order], part_ids[order], _places(duties[order]))
    return placed.where(placed.places <= np.where(badness[order] <= _WARNS, top, 1))


def _places(duties: Rows) -> Rows:
    """1, 2, 3 and so on within each run of a sorted array."""
    lengths = np.bincount(duties)
    return np.arange(1, len(duties) + 1) - (np.cumsum(lengths) - lengths)[duties]


def _take_first(bits: Bits, count: int) -> tuple[Rows, Rows]:
    """Clear each row's first `count` bytes that hold any bit, and give those bits' rows and places in order."""
    octets = bits.view(np.uint8)
    taken = octets != 0
    if count == 1:
        rows, columns = np.arange(len(bits)), taken.argmax(axis=1)
    else:
        taken &= np.cumsum(taken, axis=1, dtype=np.int32) <= count
        rows, columns = np.divmod(np.flatnonzero(taken), taken.shape[1])
    set_bits = np.flatnonzero(np.unpackbits(octets[rows, columns]))
    octets[rows, columns] = 0
    return rows[set_bits >> 3], 8 * columns[set_bits >> 3] + (set_bits & 7)
