"""Names that one table takes from another, where they may be typed a little differently."""

import difflib
from collections.abc import Collection, Iterable, Iterator

from mpsgen.errors import quoted
from mpsgen.reading.tables.entries import TableEntry
from mpsgen.reading.tables.words import folded, letters

_MOST_COMPARISONS = 20_000  # difflib is slow, so beyond this many pairs of names, typos go unnoticed
_SIMILAR = 0.8  # one wrong letter in five. A lower ratio would find more typos, but also more names that differ


class NameMatcher:
    """Matches typed names to known ones, ignoring case and spaces where that leaves only one candidate."""

    def __init__(self, noun: str, names: Iterable[str]) -> None:
        self.noun = noun
        self._names = {str(name) for name in names}
        twins: dict[str, list[str]] = {}
        for name in sorted(self._names):
            twins.setdefault(folded(name), []).append(name)
        self._unclear = {key for key, found in twins.items() if len(found) > 1}
        self.known = {key: found[0] for key, found in twins.items()}

    def find(self, name: str) -> str | None:
        if name in self._names:
            return name
        return None if folded(name) in self._unclear else self.known.get(folded(name))

    def unify(self, entries: Iterable[TableEntry], key: str, quietly: bool = False) -> list[TableEntry]:
        """Respells the names that differ only in letter case or spaces. Returns the entries whose names are unknown."""
        unknown = []
        said = set()
        for entry in entries:
            name = entry.get(key)
            if name is None or name in self._names:
                continue
            if (found := self.find(name)) is None:
                unknown.append(entry)
                continue
            entry[key] = found
            if not quietly and name not in said:
                said.add(name)
                message = f"{entry.place(key)}: {quoted(name)} is read as the {self.noun} {quoted(found)}"
                entry.view.table.log.assume(message, "spellings")
                entry.view.table.log.warn(message, "spellings")
        return unknown

    def near_misses(self, names: Collection[str]) -> Iterator[tuple[str, str]]:
        """Yields each name that may be a typo, with the known name that may be meant. Their digits must agree."""
        by_letters = {_bare(name): name for name in sorted(self._names)}
        by_digits: dict[str, list[str]] = {}
        for bare in by_letters:
            by_digits.setdefault(_digits(bare), []).append(bare)
        comparisons = 0
        for name in names:
            bare = _bare(name)
            candidates = by_digits.get(_digits(bare), [])
            if bare in by_letters:
                yield name, by_letters[bare]
            elif (comparisons := comparisons + len(candidates)) < _MOST_COMPARISONS:
                for near in difflib.get_close_matches(bare[:100], candidates, n=1, cutoff=_SIMILAR):
                    yield name, by_letters[near]


def _bare(name: str) -> str:
    return letters(name).lstrip("0")


def _digits(text: str) -> str:
    return "".join(filter(str.isdigit, text))
