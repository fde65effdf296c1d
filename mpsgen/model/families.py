"""Columns and rows come in families, so that their names and meanings can be made in bulk."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, SupportsIndex

import numpy as np

from mpsgen.arrays import Ints


class Role(NamedTuple):
    """What a family holds.

    `word` starts its names, and `letter` its 8-character names. No two roles of column, or of row, share a word, and
    no word has an underscore. `meaning` is for the legend, with a `{}` for each part.
    """

    word: str
    letter: str
    meaning: str
    integer: bool = False


@dataclass(frozen=True, eq=False)
class Labels:
    """The texts that one part of a name is taken from, and `stems` if names should be made of something shorter.

    Only `loose` labels keep underscores. A family has at most one such part, which keeps its names unambiguous.
    Equal stems are told apart in names, unless `repeats` says that another part does so already.
    """

    texts: Sequence[str]
    stems: Sequence[str] | None = None
    loose: bool = False
    repeats: bool = False


class Part(NamedTuple):
    """One part of the names in a family: member i has the label at `picks[i]`."""

    labels: Labels
    picks: Ints


@dataclass(frozen=True, eq=False)
class Family:
    """A run of columns or rows. Where `given`, its one part holds the user's own names."""

    role: Role
    parts: tuple[Part, ...] = ()
    given: bool = False

    def __len__(self) -> int:
        return len(self.parts[0].picks) if self.parts else 1

    def subset(self, positions: Ints) -> "Family":
        return replace(self, parts=tuple(Part(labels, picks[positions]) for labels, picks in self.parts))

    def originals(self) -> list[str]:
        """Returns the user's own name for each member; empty where it has none."""
        return [self.parts[0].labels.texts[pick] for pick in self.parts[0].picks] if self.given else [""] * len(self)

    def meanings(self) -> Iterator[str]:
        if not self.parts:
            return iter([self.role.meaning])
        return map(self.role.meaning.format, *(map(labels.texts.__getitem__, picks) for labels, picks in self.parts))


def whole(labels: Labels) -> Part:
    """Returns a part that takes each label once, in order."""
    return Part(labels, np.arange(len(labels.texts), dtype=np.int32))


def labelled(role: Role, labels: Sequence[str]) -> Family:
    """Returns a family with one member for each label."""
    return Family(role, (whole(Labels(labels, loose=True)),))


def numbered(picks: Ints, start: int = 1) -> Part:
    return Part(Labels([str(start + number) for number in range(int(picks.max(initial=0)) + 1)]), picks)


def split(families: Sequence[Family], chosen: Ints) -> Iterator[tuple[Family, Ints]]:
    """Yields the members at the sorted positions `chosen`, family by family, with their places in `chosen`."""
    start = 0
    for family in families:
        first, last = np.searchsorted(chosen, [start, start + len(family)])
        if last > first:
            yield family.subset(chosen[first:last] - start), np.arange(first, last)
        start += len(family)


def meaning_of(families: Sequence[Family], position: SupportsIndex) -> str:
    family, _ = next(split(families, np.array([position])))
    return next(family.meanings())
