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

from mpsgen.arrays import Ints
from mpsgen.writers.spelling import Strings

BLOCK = 1 << 16  # records laid out at once: a larger block takes more memory, and a smaller one more calls
_SPEC = re.compile(r"([<>]\d{1,3})?")
Bytes: TypeAlias = NDArray[np.uint8]


class Texts:
    """A table of ASCII texts."""

    def __init__(self, strings: Strings) -> None:
        self._padded = {"": strings}

    @cached_property
    def lengths(self) -> NDArray[np.uint8]:
        return np.strings.str_len(self._padded[""]).astype(np.uint8)

    def padded(self, spec: str) -> Strings:
        """`spec` is empty, or like `<8` or `>12`."""
        if spec not in self._padded:
            strings, width = self._padded[""], int(spec[1:])
            self._padded[spec] = _flush_left(strings, width) if spec[0] == "<" else np.strings.rjust(strings, width)
        return self._padded[spec]


def _flush_left(strings: Strings, width: int) -> Strings:
    if strings.itemsize > width:
        return np.strings.ljust(strings, width)
    # Raises the NULs after each text to spaces. That is the same as ljust, and ten times as fast.
    spaced = np.maximum(strings.astype(f"S{width}", copy=False).view(np.uint8), ord(" "))
    return spaced.view(f"S{width}")


class Field(NamedTuple):
    """One text for each record of a block."""

    texts: Texts
    picks: Ints


Fields: TypeAlias = dict[str, Field]


class Records:
    """Records for a template. It can count and lay them out, but not reach the arrays, whose methods write files."""

    def __init__(self, count: int, block: Callable[[int, int], Fields]) -> None:
        self._count, self._block = count, block

    def __len__(self) -> int:
        return self._count


class Groups(Records):
    """Records that each have one or more items: group g has those from `starts[g]` up to `starts[g + 1]`."""

    def __init__(self, starts: Ints, block: Callable[[int, int], Fields], items: Callable[[int, int], Fields]) -> None:
        super().__init__(len(starts) - 1, block)
        self._starts, self._items = starts, items


class _Layout:
    """A layout as pieces: some literal text, and then the name and the spec of a field, if one follows."""

    def __init__(self, layout: str) -> None:
        self.pieces: list[tuple[bytes, str | None, str]] = []
        for literal, name, spec, conversion in Formatter().parse(layout):
            is_plain = literal.isascii() and "\0" not in literal
            if not is_plain or conversion or not _SPEC.fullmatch(spec or ""):
                raise ValueError(
                    f"layout {layout!r} must be ASCII, with fields like {{name}}, {{name:<8}} or {{name:>12}}"
                )
            self.pieces.append((literal.encode(), name, spec or ""))

    def _fields(self, block: Fields) -> Iterator[tuple[bytes, Field | None, str]]:
        for literal, name, spec in self.pieces:
            if name is not None and name not in block:
                raise ValueError(f"no field {{{name}}} in these records; they have {', '.join(block)}")
            yield literal, None if name is None else block[name], spec

    def fill(self, block: Fields, count: int, margin: int = 0) -> Bytes:
        """One row of bytes for each record, after `margin` NULs."""
        # `pattern` is one record with NULs for its fields. Each slot is a field's offset there, and all its texts.
        pattern, slots = bytes(margin), []
        for literal, field, spec in self._fields(block):
            if not field:
                pattern += literal
                continue
            table = field.texts.padded(spec)
            if not spec and len(table) < count // 16:  # few texts, so reworking them costs little
                table = _flush_right(literal, table)
            else:
                pattern += literal
            slots.append((len(pattern), table.take(field.picks)))
            pattern += bytes(table.itemsize)
        buffer = bytearray(pattern) * count
        if count:
            for offset, texts in slots:
                in_every_record = np.ndarray(count, texts.dtype, buffer, offset, strides=(len(pattern),))
                in_every_record[:] = texts
        return np.frombuffer(buffer, np.uint8).reshape(count, len(pattern))

    def lengths(self, block: Fields, count: int) -> NDArray[np.int32]:
        """The number of characters in each record."""
        total = np.zeros(count, np.int32)
        for literal, field, spec in self._fields(block):
            total += len(literal)
            if field:
                lengths = field.texts.lengths.take(field.picks)
                total += np.maximum(lengths, np.int32(spec[1:])) if spec else lengths
        return total


def _flush_right(literal: bytes, table: Strings) -> Strings:
    """Each text after the literal, with its NULs in front.

    There they join the NULs of the field before. Dropping NULs takes time for each gap, not for each byte.
    """
    width = 1 << (len(literal) + table.itemsize - 1).bit_length()  # NumPy copies these widths fastest
    return np.array([(literal + text).rjust(width, b"\0") for text in table.tolist()], f"S{width}")


def _in_blocks(count: int, fill: Callable[[int, int], Bytes]) -> Iterator[str]:
    for start in range(0, count, BLOCK):
        flat = fill(start, min(start + BLOCK, count)).ravel()
        kept = flat != 0
        yield str((flat if kept.all() else flat[kept]).data, "ascii")


def lines(records: Records, layout: str) -> Iterator[str]:
    """Filter: one line for each record."""
    if not isinstance(records, Records):
        raise ValueError("the filter `lines` takes records, such as rows or rhs")
    line = _Layout(layout + "\n")
    return _in_blocks(len(records), lambda start, end: line.fill(records._block(start, end), end - start))


def grouped(groups: Groups, head: str, item: str, tail: str = "", wrap: str = "", width: int = 80) -> Iterator[str]:
    """Filter: for each group its head, its items and its tail. `wrap` goes between them to keep within `width`."""
    if not isinstance(groups, Groups):
        raise ValueError("the filter `grouped` takes groups, such as constraints or sets")
    head_layout, item_layout, tail_layout = _Layout(head), _Layout(item), _Layout(tail)
    starts, ends = groups._starts[:-1], groups._starts[1:]

    def block(start: int, end: int) -> Bytes:
        # The groups whose first item is among these items, and those whose last item is.
        opening = np.searchsorted(starts, [start, end])
        closing = np.searchsorted(ends, [start, end], side="right")
        heads = _Edges(head_layout, groups._block(*opening), starts[slice(*opening)] - start)
        fields = groups._items(start, end)
        tails = _Edges(tail_layout, groups._block(*closing), ends[slice(*closing)] - 1 - start)
        items = item_layout.fill(fields, end - start, margin=len(wrap))
        if wrap:
            _wrap(items, item_layout.lengths(fields, end - start), heads, tails, wrap.encode("ascii"), width)
        return _interleaved(items, heads, tails)

    return _in_blocks(int(groups._starts[-1]), block)


class _Edges(NamedTuple):
    """The heads, or the tails, in a block of items. `places` has the item that each comes before, or after."""

    layout: _Layout
    fields: Fields
    places: Ints

    def lengths(self) -> NDArray[np.int32]:
        return self.layout.lengths(self.fields, len(self.places))

    def cells(self, width: int) -> Strings:
        return _cells(self.layout.fill(self.fields, len(self.places)), width)


def _wrap(items: Bytes, lengths: NDArray[np.int32], heads: _Edges, tails: _Edges, wrap: bytes, width: int) -> None:
    """Writes `wrap` into the margin of each item that starts a new line."""
    indent = len(wrap.rpartition(b"\n")[2])
    stride = width - indent - int(lengths.max())
    lengths[heads.places] += heads.lengths()
    lengths[tails.places] += tails.lengths()
    margins = items[:, : len(wrap)].view(f"S{len(wrap)}")
    margins[_breaks(lengths, heads.places, stride)] = wrap


def _interleaved(items: Bytes, heads: _Edges, tails: _Edges) -> Bytes:
    """Merges heads, items and tails in file order, as cells of one width. A head or tail may take several."""
    width = max(1, items.shape[1])
    head_cells, tail_cells = heads.cells(width), tails.cells(width)
    per_head, per_tail = head_cells.shape[1], tail_cells.shape[1]
    # Each item comes one cell after the item before it, and further where a tail or a head lies between them.
    advance = np.ones(len(items) + 1, np.int64)
    advance[heads.places] += per_head
    advance[tails.places + 1] += per_tail
    place = np.cumsum(advance) - 1
    result = np.zeros(place[-1], f"S{width}")
    result[place[:-1]] = _cells(items, width).ravel()
    result[place[heads.places, None] - np.arange(per_head, 0, -1)] = head_cells
    result[place[tails.places, None] + 1 + np.arange(per_tail)] = tail_cells
    return result.view(np.uint8)


def _cells(records: Bytes, width: int) -> Strings:
    """Cuts each record into one or more cells, the last filled up with NULs."""
    padding = -records.shape[1] % width if records.shape[1] else width
    if padding:
        records = np.concatenate([records, np.zeros((len(records), padding), np.uint8)], axis=1)
    return records.view(f"S{width}")


def _breaks(lengths: NDArray[np.int32], firsts: Ints, stride: int) -> Ints:
    """The items that start a new line: those that take their group past a multiple of `stride` characters.

    A line is then at most one item longer than `stride`, and no item has to wait for the one before.
    """
    ends = np.cumsum(lengths, dtype=np.int32)
    starts = np.concatenate([[0], firsts])
    # Count each item's end from the start of its own group.
    ends -= np.repeat(ends[starts] - lengths[starts], np.diff(starts, append=len(ends)))
    line = ends // np.int32(max(1, stride))
    new = np.concatenate([[True], line[1:] != line[:-1]])
    new[firsts] = False
    return np.flatnonzero(new)
