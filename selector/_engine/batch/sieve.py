"""A duty's candidates as a row of bits, one for each part in rank order. Bounds clear those with no chance."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from selector._engine.batch.columns import Rows

Bits: TypeAlias = NDArray[np.uint64]

_ALLOWANCE = 1e-6  # wider than that of any check
_TABLE_BYTES = 1_000_000
_BITS_BYTES = 16_000_000
_MOST_DUTIES = 50_000
_MOST_BLOCKS = 500


class Sieve:
    """For each column of the bounds, the parts that reach each of its levels.

    A block is the parts of one size. A duty that names its size has bits for that block alone.
    """

    def __init__(self, columns: Mapping[str, Any], blocks: Sequence[Rows]) -> None:
        self.columns = {name: np.ma.filled(column.astype(np.float64), np.nan) for name, column in columns.items()}
        self.part_ids = np.asarray(columns["part_id"], dtype=np.int64)
        # In whole words, which numpy works through faster than bytes.
        self.width = max(1, -(-max(map(len, blocks)) // 64)) * 8
        self.layout = np.full((len(blocks), 8 * self.width), -1)  # the part of each bit
        for row, block in zip(self.layout, blocks, strict=True):
            row[: len(block)] = block
        self._everyone = _packed(self.layout >= 0)
        self._tables: dict[str, tuple[NDArray[np.float64], Bits]] = {}
        self.duties_at_once = max(1, min(_MOST_DUTIES, _BITS_BYTES // self.width))

    def _table(self, name: str) -> tuple[NDArray[np.float64], Bits]:
        if name not in self._tables:
            capacity = np.append(self.columns[name], 0)
            capacity = np.where(np.isnan(capacity), np.inf, capacity + _ALLOWANCE * np.abs(capacity))[self.layout]
            levels = np.unique(capacity)
            most = max(32, _TABLE_BYTES // self._everyone.nbytes)
            levels = levels[:: -(len(levels) // most + 1)][::-1]  # with fewer levels, a few more parts are let through
            reach = _packed(capacity > levels[:, None, None]) & self._everyone
            self._tables[name] = levels, np.vstack([self._everyone, *reach])
        return self._tables[name]

    def sift(self, needs: Mapping[str, Any], blocks: Rows) -> Bits:
        """For each duty, the parts of its block that meet all its needs."""
        bits = self._everyone.take(blocks, axis=0)
        for name, need in needs.items():
            if need is not None:
                levels, table = self._table(name)
                if (reached := np.searchsorted(levels, need)).any():
                    bits &= table.take(reached * len(self.layout) + blocks, axis=0)
        return bits


def size_blocks(sizes: Any, least: Any, greatest: Any, duties: int) -> tuple[list[Rows], Rows]:
    """The parts in each range of sizes that the duties ask for, and each duty's range. Many ranges make one block."""
    codes, ranges = pd.factorize(np.broadcast_to(least + 1j * greatest, duties))
    if len(ranges) <= _MOST_BLOCKS:
        blocks = [np.flatnonzero((sizes >= each.real) & (sizes <= each.imag)) for each in ranges]
        if len(blocks) * max(map(len, blocks)) <= 8 * len(sizes):
            return blocks, codes
    return [np.arange(len(sizes))], np.zeros(duties, dtype=np.intp)


def _packed(truths: NDArray[np.bool_]) -> Bits:
    return np.packbits(truths, axis=-1).view(np.uint64)


def filled_bytes(bits: Bits) -> Rows:
    """For each row, how many bytes hold any bit."""
    counts: Rows = np.count_nonzero(bits.view(np.uint8), axis=1)
    return counts


def every_bit(bits: Bits) -> tuple[Rows, Rows]:
    """The rows and places of the bits that are set, in order."""
    return _spread(bits, *np.nonzero(bits.view(np.uint8)))


def take_first(bits: Bits, rows: Rows, count: int) -> tuple[Rows, Rows]:
    """Clear `count` bytes of each of these rows, from the first that holds a bit. Give those bits' rows and places."""
    octets = bits.view(np.uint8)
    word = (bits[rows] != 0).argmax(axis=1)
    first = 8 * word + (bits[rows, word][:, None].view(np.uint8) != 0).argmax(axis=1)
    rows, columns = np.repeat(rows, count), (first[:, None] + np.arange(count)).ravel()
    inside = columns < octets.shape[1]
    rows, columns = rows[inside], columns[inside]
    found = _spread(bits, rows, columns)
    octets[rows, columns] = 0
    return found


def put_back(bits: Bits, rows: Rows, places: Rows) -> None:
    np.add.at(bits.view(np.uint8), (rows, places >> 3), (128 >> (places & 7)).astype(np.uint8))


def _spread(bits: Bits, rows: Rows, columns: Rows) -> tuple[Rows, Rows]:
    set_bits = np.flatnonzero(np.unpackbits(bits.view(np.uint8)[rows, columns]))
    return rows[set_bits >> 3], 8 * columns[set_bits >> 3] + (set_bits & 7)
