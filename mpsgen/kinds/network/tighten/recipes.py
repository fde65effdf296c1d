"""A recipe names one valid inequality, which `inequalities.py` derives from it.

A file records its recipes as texts, so its rows can be derived again without repeating the search. A text that a
released version has written must keep giving the same row. Sets of nodes and of links are bit masks.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from operator import attrgetter
from typing import TypeAlias

import numpy as np

from mpsgen.kinds.network.tighten.cut_sets import Direction, members_of


@dataclass(frozen=True)
class CutSet:
    """The cut-set inequality of a node set, after mixed-integer rounding by the pack size `size`."""

    nodes: int
    direction: Direction
    size: Fraction


@dataclass(frozen=True)
class ThreePartition:
    """The three-partition inequality of two node sets, rounded by the pack size `size`."""

    first: int
    second: int
    size: Fraction


@dataclass(frozen=True)
class SetupCutSet:
    """Some link in the cut-set of a node set pays its setup."""

    nodes: int
    direction: Direction


@dataclass(frozen=True)
class Spanning:
    """Enough of these links are in use to connect all demands. `by_setup` counts a link by its setup, not its packs."""

    links: int
    by_setup: bool


@dataclass(frozen=True)
class Linking:
    """The strong linking inequality between a link's setup, or else its packs, and one of the routing's incidences."""

    by_setup: bool
    link: int
    direction: Direction
    incidence: int


Recipe: TypeAlias = CutSet | ThreePartition | SetupCutSet | Spanning | Linking


def in_file_order(recipes: Iterable[Recipe]) -> list[Recipe]:
    """Returns the order that survives `texts_of` and `parse`: linking rows last, link by link."""
    linking = attrgetter("by_setup", "link", "direction", "incidence")
    return sorted(recipes, key=lambda each: linking(each) if isinstance(each, Linking) else ())


def texts_of(recipes: Iterable[Recipe]) -> tuple[str, ...]:
    """Returns the stored texts. The linking rows of one link share a text, which keeps a file's top comment short."""
    fields: list[tuple[str, int, int, Fraction | int]] = []
    incidences = defaultdict[tuple[str, int], int](int)
    for recipe in recipes:
        match recipe:
            case Linking(by_setup, link, direction, incidence):
                incidences["links" if by_setup else "fills", len(Direction) * link + direction] |= 1 << incidence
            case CutSet(nodes, direction, size):
                fields.append(("cut", nodes, direction, size))
            case ThreePartition(first, second, size):
                fields.append(("tri", first, second, size))
            case SetupCutSet(nodes, direction):
                fields.append(("open", nodes, direction, 1))
            case Spanning(links, by_setup):
                fields.append(("span", links, by_setup, 1))
    fields += [(word, mask, place, 1) for (word, place), mask in incidences.items()]
    return tuple(f"{word},{first:x},{second:x},{size}" for word, first, second, size in fields)


def parse(text: str) -> Iterator[Recipe]:
    """Yields the recipes of one stored text. Raises `ValueError` or `ZeroDivisionError` if it is damaged."""
    word, first_digits, second_digits, ratio = text.split(",")
    top, _, bottom = ratio.partition("/")
    first, second, size = int(first_digits, 16), int(second_digits, 16), Fraction(int(top), int(bottom or 1))
    if size <= 0 or first < 0 or second < 0:
        raise ValueError(text)
    match word:
        case "cut":
            yield CutSet(first, Direction(second), size)
        case "tri":
            yield ThreePartition(first, second, size)
        case "open":
            yield SetupCutSet(first, Direction(second))
        case "span":
            yield Spanning(first, bool(second))
        case "links" | "fills" | "link" | "fill":  # the singular, in files of version 1, names one incidence
            link, direction = divmod(second, len(Direction))
            many = word.endswith("s")
            for incidence in np.flatnonzero(members_of(first, first.bit_length())).tolist() if many else [first]:
                yield Linking(word.startswith("link"), link, Direction(direction), incidence)
        case _:
            raise ValueError(text)
