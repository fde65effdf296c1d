"""Lays text out in columns, and wraps it to the width of a terminal."""

import os
import shutil
import sys
import unicodedata
from collections.abc import Collection, Sequence
from itertools import zip_longest

INDENT = "  "
_GAP = 2
_NARROWEST_COLUMN = 8  # words that are broken into shorter pieces are harder to read than a paragraph


def screen() -> os.terminal_size | None:
    """The size of the terminal that standard output goes to; None for a pipe or a file."""
    return shutil.get_terminal_size() if sys.stdout.isatty() else None


def width_of(text: str) -> int:
    """Returns the width in a terminal's cells, of which Chinese characters take two and combining accents none."""
    if text.isascii():
        return len(text)
    spacing = [character for character in text if unicodedata.category(character) not in ("Mn", "Me")]
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in spacing)


def wrapped(text: str, width: int | None) -> list[str]:
    """Breaks at spaces, and inside a word only if it is longer than a line."""
    if width is None or width_of(text) <= width:
        return [text]
    lines = [""]
    for word in text.split(" "):
        joined = f"{lines[-1]} {word}" if lines[-1] else word
        if width_of(joined) <= width:
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        for character in word:
            if lines[-1] and width_of(lines[-1] + character) > width:
                lines.append("")
            lines[-1] += character
    return [line.rstrip() for line in lines]


def natural_widths(rows: Sequence[Sequence[str]]) -> list[int]:
    return [max(map(width_of, column)) for column in zip(*rows, strict=True)]


def line_width(widths: Sequence[int], gap: int = _GAP) -> int:
    return sum(widths) + gap * (len(widths) - 1)


def in_columns(rows: Sequence[Sequence[str]], right: Collection[int], width: int | None) -> list[list[str]]:
    """The lines of each row. The columns at `right` hold numbers, which are aligned right and never broken.

    Where no columns fit `width`, each row runs on as a paragraph.
    """
    layout = (natural_widths(rows), _GAP) if width is None else _fitted(rows, right, width)
    if layout is None:
        return [_as_paragraph(row, width or 0) for row in rows]
    widths, gap = layout

    def line(pieces: Sequence[str]) -> str:
        cells = [_padded(piece, widths[place], place in right) for place, piece in enumerate(pieces)]
        return (" " * gap).join(cells).rstrip()

    return [[line(pieces) for pieces in zip_longest(*map(wrapped, row, widths), fillvalue="")] for row in rows]


def _fitted(rows: Sequence[Sequence[str]], right: Collection[int], width: int) -> tuple[list[int], int] | None:
    """The columns' widths and the gap between them. It wraps cells first, then narrows the gap, then breaks words."""
    words = [max(width_of(word) for cell in column for word in cell.split(" ")) for column in zip(*rows, strict=True)]
    broken = [word if place in right else min(word, _NARROWEST_COLUMN) for place, word in enumerate(words)]
    for least, gap in ((words, _GAP), (words, 1), (broken, _GAP), (broken, 1)):
        if line_width(least, gap) <= width:
            widths = [min(each, width) for each in natural_widths(rows)]
            while line_width(widths, gap) > width:
                wrappable = [place for place, each in enumerate(widths) if each > least[place]]
                widths[max(wrappable, key=widths.__getitem__)] -= 1
            return widths, gap
    return None


def _padded(text: str, width: int, right: bool) -> str:
    padding = " " * (width - width_of(text))
    return padding + text if right else text + padding


def _as_paragraph(row: Sequence[str], width: int) -> list[str]:
    first, *rest = wrapped(" | ".join(filter(None, row)), width - len(INDENT))
    return [first, *(INDENT + line for line in rest)]
