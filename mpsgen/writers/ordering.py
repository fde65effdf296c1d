"""A model's entries in order of column or of row, sorted a slab at a time so that it takes little memory."""

import numpy as np

from mpsgen.instance.lp_model import Bools, Floats, Ints

SLAB = 1 << 20
_CHUNK = 1 << 16


class Ordered:
    """Entries by `major` index. Those with index i are the ones from `starts[i]` up to `starts[i + 1]`.

    An index that is marked in `led`, or has no entry, gets an extra one first, with minor index -1 and value 0.
    """

    def __init__(self, major: Ints, minor: Ints, values: Floats, led: Bools) -> None:
        self._major, self._minor, self._values = major, minor, values
        self._chunks = [(part, start) for start in range(0, len(major), _CHUNK) for part in [major[start:][:_CHUNK]]]
        self._extents = [(int(part.min()), int(part.max())) for part, _ in self._chunks]
        self.starts = np.zeros(len(led) + 1, np.int32)
        counts = self.starts[1:]
        for (part, _), (low, high) in zip(self._chunks, self._extents, strict=True):
            counts[low : high + 1] += np.bincount(part - low)
        self._extra = led | (counts == 0)
        counts += self._extra
        np.cumsum(counts, out=counts)
        self._slab = 0, np.zeros(0, np.int64)

    def take(self, start: int, end: int) -> tuple[Ints, Ints, Floats]:
        """The major index, minor index and value of each of these entries."""
        first, keys = self._slab
        if start < first or end > first + len(keys):
            first, keys = self._slab = self._sorted(start, end)
        keys = keys[start - first : end - first]
        place = (keys & 0xFFFFFFFF) - 1
        if not len(self._minor):
            return keys >> 32, place, np.zeros(len(keys))
        minor, values, extra = self._minor.take(place), self._values.take(place), np.flatnonzero(place < 0)
        minor[extra], values[extra] = -1, 0
        return keys >> 32, minor, values

    def _sorted(self, start: int, end: int) -> tuple[int, Ints]:
        """Keys are major index << 32 | position + 1, for the whole indices that hold at least these entries."""
        last = min(max(end, start + SLAB), int(self.starts[-1])) - 1
        low, high = (
            int(index) - 1 for index in np.searchsorted(self.starts, np.array([start, last], np.int32), "right")
        )
        parts = [(np.flatnonzero(self._extra[low : high + 1]) + low) << 32]
        for (part, offset), (least, most) in zip(self._chunks, self._extents, strict=True):
            if least <= high and most >= low:
                inside = np.flatnonzero((part >= low) & (part <= high))
                parts.append(part.take(inside).astype(np.int64) << 32 | inside + (offset + 1))
        keys = np.concatenate(parts)
        keys.sort(kind="stable")  # it merges the long ordered runs that builders leave
        return int(self.starts[low]), keys
