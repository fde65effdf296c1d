"""The template filters that apply a record's layout to whole arrays.

A Jinja loop for each nonzero is some ten times too slow. So a template states a layout once, such as
`" {column:<8} {value:>12}"`, and a filter fills it in for a block of records at a time. Short texts are padded with
NUL bytes to make the block a rectangle, and the NULs are dropped at the end.
"""

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from string import Formatter
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mpsgen.instance.lp_model import Ints
from mpsgen.writers.names import Strings

BLOCK = 1 << 14
Bytes: TypeAlias = NDArray[np.uint8]


class Texts:
    """A table of ASCII texts."""

    def __init__(self, strings: Strings) -> None:
        self._padded = {"": strings}

    @cached_property
    def lengths(self) -> NDArray[np.uint8]:
        return np.strings.str_len(self._padded[""]).astype(np.uint8)

    def padded(self, spec: str) -> Strings:
        if spec not in self._padded:
            pad = np.strings.ljust if spec[0] == "<" else np.strings.rjust
            self._padded[spec] = pad(self._padded[""], int(spec[1:]))
        return self._padded[spec]


class Field(NamedTuple):
    """One text for each record of a block."""

    texts: Texts
    picks: Ints


Block: TypeAlias = dict[str, Field]


class Records:
    """Records for a template. It can count and lay them out, but not reach the arrays, whose methods write files."""

    def __init__(self, count: int, block: Callable[[int, int], Block]) -> None:
        self._count, self._block = count, block

    def __len__(self) -> int:
        return self._count


class Groups(Records):
    """Records that each have one or more items: group g has those from `starts[g]` up to `starts[g + 1]`."""

    def __init__(self, starts: Ints, block: Callable[[int, int], Block], items: Callable[[int, int], Block]) -> None:
        super().__init__(len(starts) - 1, block)
        self._starts, self._items = starts, items


class _Layout:
    def __init__(self, layout: str) -> None:
        self.pieces: list[tuple[bytes, str | None, str]] = []
        for literal, name, spec, conversion in Formatter().parse(layout):
            if conversion or not re.fullmatch(r"([<>]\d{1,3})?", spec or "") or not literal.isascii() or "\0" in literal:
                raise ValueError(f"layout {layout!r} must be ASCII, with fields like {{name}}, {{name:<8}} or {{name:>12}}")
            self.pieces.append((literal.encode(), name, spec or ""))

    def _fields(self, block: Block) -> Iterator[tuple[bytes, Field | None, str]]:
        for literal, name, spec in self.pieces:
            if name is not None and name not in block:
                raise ValueError(f"no field {{{name}}} in these records; they have {', '.join(block)}")
            yield literal, None if name is None else block[name], spec

    def fill(self, block: Block, count: int, margin: int = 0) -> Bytes:
        """One row of bytes for each record, after `margin` NULs."""
        pattern, slots = bytes(margin), []
        for literal, field, spec in self._fields(block):
            pattern += literal
            if field:
                texts = field.texts.padded(spec).take(field.picks)
                slots.append((len(pattern), texts))
                pattern += bytes(texts.itemsize)
        buffer = bytearray(pattern) * count
        for offset, texts in slots if count else ():
            np.ndarray(count, texts.dtype, buffer, offset, (len(pattern),))[:] = texts
        return np.frombuffer(buffer, np.uint8).reshape(count, len(pattern))

    def lengths(self, block: Block, count: int) -> NDArray[np.int32]:
        total = np.zeros(count, np.int32)
        for literal, field, spec in self._fields(block):
            total += len(literal)
            if field:
                lengths = field.texts.lengths.take(field.picks)
                total += np.maximum(lengths, np.int32(spec[1:])) if spec else lengths
        return total


def _text(matrix: Bytes) -> str:
    data = matrix.tobytes()
    return (data.translate(None, b"\0") if b"\0" in data else data).decode("ascii")


def lines(records: Records, layout: str) -> Iterator[str]:
    """Filter: one line for each record."""
    if not isinstance(records, Records):
        raise ValueError("the filter `lines` takes records, such as rows or rhs")
    line = _Layout(layout + "\n")
    for start in range(0, len(records), BLOCK):
        end = min(start + BLOCK, len(records))
        yield _text(line.fill(records._block(start, end), end - start))


def grouped(groups: Groups, head: str, item: str, tail: str = "", wrap: str = "", width: int = 80) -> Iterator[str]:
    """Filter: for each group its head, its items and its tail. `wrap` goes between them to keep within `width`."""
    if not isinstance(groups, Groups):
        raise ValueError("the filter `grouped` takes groups, such as constraints or sets")
    layouts = _Layout(head), _Layout(item), _Layout(tail)
    starts = groups._starts
    for start in range(0, int(starts[-1]), BLOCK):
        end = min(start + BLOCK, int(starts[-1]))
        opening = np.searchsorted(starts[:-1], [start, end])
        closing = np.searchsorted(starts[1:], [start, end], side="right")
        blocks = groups._block(*opening), groups._items(start, end), groups._block(*closing)
        firsts, lasts = starts[slice(*opening)] - start, starts[1:][slice(*closing)] - 1 - start
        yield _text(_interleaved(layouts, blocks, end - start, firsts, lasts, wrap.encode("ascii"), width))


def _interleaved(
    layouts: tuple[_Layout, ...], blocks: tuple[Block, ...], count: int, firsts: Ints, lasts: Ints, wrap: bytes, width: int
) -> Bytes:
    """The items as rows, with the heads before `firsts` and the tails after `lasts` cut into rows as wide."""
    items = layouts[1].fill(blocks[1], count, len(wrap))
    if wrap:
        lengths = layouts[1].lengths(blocks[1], count)
        lengths[firsts] += layouts[0].lengths(blocks[0], len(firsts))
        lengths[lasts] += layouts[2].lengths(blocks[2], len(lasts))
        breaks = _breaks(lengths, firsts, width - len(wrap.rpartition(b"\n")[2]))
        items[breaks, : len(wrap)] = np.frombuffer(wrap, np.uint8)
    cell = max(1, items.shape[1])
    heads, tails = (
        _cells(layouts[side].fill(blocks[side], len(places)), cell) for side, places in ((0, firsts), (2, lasts))
    )
    before = np.ones(count + 1, np.int64)
    before[firsts] += heads.shape[1]
    before[lasts + 1] += tails.shape[1]
    place = np.cumsum(before) - 1
    result = np.zeros(place[-1], f"S{cell}")
    result[place[:-1]] = _cells(items, cell).ravel()
    result[place[firsts, None] - np.arange(heads.shape[1], 0, -1)] = heads
    result[place[lasts, None] + 1 + np.arange(tails.shape[1])] = tails
    return result.view(np.uint8)


def _cells(matrix: Bytes, cell: int) -> Strings:
    if padding := -matrix.shape[1] % cell or not matrix.shape[1] and cell:
        matrix = np.concatenate([matrix, np.zeros((len(matrix), padding), np.uint8)], axis=1)
    return matrix.view(f"S{cell}")


def _breaks(lengths: NDArray[np.int32], firsts: Ints, room: int) -> Ints:
    """The items that start a new line. All lines advance at once, each to the last item that still fits."""
    ends = np.concatenate([[0], np.cumsum(lengths)])
    bounds = np.unique(np.concatenate([[0], firsts, [len(lengths)]]))
    found = [] if len(firsts) and firsts[0] == 0 else [bounds[:1]]
    # Long groups are cut into stretches that each start a line, to bound the number of rounds.
    cuts = np.arange(0, len(lengths), 128)
    cuts = cuts[cuts - bounds[np.searchsorted(bounds, cuts, side="right") - 1] > 64]
    found.append(cuts)
    bounds = np.union1d(bounds, cuts)
    here, limit = bounds[:-1], bounds[1:]
    while len(here):
        here = np.maximum(here + 1, np.searchsorted(ends, ends[here] + room, side="right") - 1)
        here, limit = here[here < limit], limit[here < limit]
        found.append(here)
    return np.concatenate(found)
