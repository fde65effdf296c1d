"""A model's entries in order of column or of row, sorted a slab at a time so that it takes little memory."""

from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints

SLAB = 1 << 19  # entries sorted at once: a larger slab takes more memory, and a smaller one more passes
_CHUNK = 1 << 16  # entries that a slab can skip at once: smaller chunks skip more exactly, but take more calls


class _Chunk(NamedTuple):
    """The major indices of some consecutive entries. A slab skips the chunks whose range lies outside it."""

    offset: int
    major: Ints
    low: int
    high: int


class _Slab(NamedTuple):
    """The sorted entries from number `first` on: the major index of each, and its place in the model or -1."""

    first: int
    major: Ints
    place: Ints


class SortedEntries:
    """Entries in CSC or CSR order. Those with `major` index i are the ones from `starts[i]` up to `starts[i + 1]`.

    An index that is marked in `needs_extra`, or has no entry, gets an extra one first, with minor index -1 and value 0.
    """

    def __init__(self, major: Ints, minor: Ints, values: Floats, needs_extra: Bools) -> None:
        self._minor, self._values = minor, values
        self._chunks: list[_Chunk] = []
        self.starts = np.zeros(len(needs_extra) + 1, np.int32)
        counts = self.starts[1:]  # a view, which is summed in place
        for offset in range(0, len(major), _CHUNK):
            part = major[offset : offset + _CHUNK]
            chunk = _Chunk(offset, part, int(part.min()), int(part.max()))
            counts[chunk.low : chunk.high + 1] += np.bincount(part - chunk.low)
            self._chunks.append(chunk)
        self._has_extra = needs_extra | (counts == 0)
        counts += self._has_extra
        np.cumsum(counts, out=counts)
        self._slab = _Slab(0, major[:0], major[:0])

    def take(self, start: int, end: int) -> tuple[Ints, Ints, Floats]:
        """The major index, minor index and value of each of these entries."""
        if start < self._slab.first or end > self._slab.first + len(self._slab.place):
            self._slab = self._slab_with(start, end)
        wanted = slice(start - self._slab.first, end - self._slab.first)
        major, place = self._slab.major[wanted], self._slab.place[wanted]
        if not len(self._minor):  # then all of them are extra
            return major, place.copy(), np.zeros(len(place))
        minor, values = self._minor.take(place), self._values.take(place)
        extra = np.flatnonzero(place < 0)
        minor[extra], values[extra] = -1, 0
        return major, minor, values

    def _slab_with(self, start: int, end: int) -> _Slab:
        """Sorts all entries of the major indices from that of entry `start` on, up to `end` at least."""
        last = min(max(end, start + SLAB), int(self.starts[-1])) - 1
        low, high = (np.searchsorted(self.starts, np.array([start, last], np.int32), "right") - 1).tolist()
        major, place = self._unsorted(low, high)
        # A stable sort is a radix sort on 16 bits, and otherwise merges the long ordered runs that builders leave.
        order = np.argsort((major - low).astype(np.uint16) if high - low < 2**16 else major, kind="stable")
        return _Slab(int(self.starts[low]), major.take(order), place.take(order))

    def _unsorted(self, low: int, high: int) -> tuple[Ints, Ints]:
        """The major index and place of the entries with indices from `low` to `high`, the extra ones first."""
        majors = [(np.flatnonzero(self._has_extra[low : high + 1]) + low).astype(np.int32)]
        places = [np.full(len(majors[0]), -1)]
        for chunk in self._chunks:
            if low <= chunk.low and chunk.high <= high:
                majors.append(chunk.major)
                places.append(np.arange(chunk.offset, chunk.offset + len(chunk.major)))
            elif chunk.low <= high and low <= chunk.high:
                inside = np.flatnonzero((chunk.major >= low) & (chunk.major <= high))
                majors.append(chunk.major.take(inside))
                places.append(inside + chunk.offset)
        return np.concatenate(majors), np.concatenate(places)
