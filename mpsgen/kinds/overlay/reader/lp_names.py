"""The columns of an LP file, and the words that could be either one name or several.

Gurobi and SCIP write names as they were given, such as `ship_Oslo-Bergen`, and Gurobi reads that back as one name.
Other solvers read it as `ship_Oslo` less `Bergen`.
"""

import re
from collections.abc import Sequence

import numpy as np

from mpsgen.arrays import Ints
from mpsgen.errors import quoted
from mpsgen.kinds.overlay.reader.diagnostics import Diagnostics, Note
from mpsgen.kinds.overlay.reader.dialects import Dialect
from mpsgen.kinds.overlay.reader.lp_sections import LpSection
from mpsgen.kinds.overlay.reader.lp_tokens import LpTokens
from mpsgen.kinds.overlay.reader.lp_words import Lexicon, letter_of, pieces
from mpsgen.kinds.overlay.reader.parsed import has_repeats

_JOINED = re.compile(r"n(?:[-+](?:d?n|d))+")  # in the letters of `lp_words`


class ColumnNumbers:
    """Numbers the columns in the order in which the file first mentions them."""

    def __init__(self, lexicon: Lexicon, dialect: Dialect, diagnostics: Diagnostics) -> None:
        self.names: list[str] = []
        self._lexicon, self._dialect, self._diagnostics = lexicon, dialect, diagnostics
        self._of_entry = np.zeros(0, np.int64)  # -1 for a word of the lexicon that is no column
        self._repeated: set[str] = set()  # the names that have been noted as repeated

    def of(self, tokens: LpTokens, names: Ints) -> Ints:
        """The columns of the tokens at `names`."""
        entries, words = tokens.entries(names), self._lexicon.words
        self._of_entry = np.append(self._of_entry, np.full(len(words) - len(self._of_entry), -1))
        unknown = entries[self._of_entry[entries] < 0]
        new = unknown[np.sort(np.unique(unknown, return_index=True)[1])]
        self._of_entry[new] = np.arange(len(self.names), len(self.names) + len(new))
        self.names += map(words.__getitem__, new.tolist())
        return self._of_entry[entries]

    def note_repeats(self, tokens: LpTokens, names: Ints, places: Ints) -> None:
        """Notes a repeated name if the writer never repeats a column, as two columns then share that name."""
        if not (self._dialect.repeats_names and has_repeats(places)):
            return
        again = np.delete(names, np.unique(places, return_index=True)[1])
        new: list[tuple[str, int]] = []
        for name, position in zip(tokens.texts(again), again.tolist(), strict=True):
            if name not in self._repeated:
                self._repeated.add(name)
                new.append((name, position))

        def repeated(case: tuple[str, int]) -> Note:
            name, position = case
            cause = f"{quoted(name)} comes twice here, and is read as one column"
            advice = f"If {self._dialect.writer} was given two of that name, the file has lost the difference"
            return Note(tokens.line_of(position), name, f"{cause}. {advice}: name them apart")

        self._diagnostics.note_each("names that come twice", new, repeated)


def note_names_like_expressions(
    sections: Sequence[LpSection], lexicon: Lexicon, columns: ColumnNumbers, dialect: Dialect, diagnostics: Diagnostics
) -> None:
    """Warns of a name such as `2x` or `x-y` in a model that also has `x` and `y`. Someone may have edited the file."""
    known = set(columns.names if lexicon.unusual_names else ())

    def is_doubtful(word: str) -> bool:
        parts = _names_in(word.rpartition(":")[2])
        return word in known and bool(parts) and known.issuperset(parts)

    def read_as_one(word: str) -> Note:
        cause = f"{quoted(word)} is read as one column, as {dialect.writer} writes names"
        return Note(_line_of(word, sections), word, f"{cause}. If it is an expression, put spaces between its parts")

    diagnostics.note_each("names like expressions", list(filter(is_doubtful, lexicon.unusual_names)), read_as_one)


def refuse_expressions_like_names(
    sections: Sequence[LpSection], lexicon: Lexicon, dialect: Dialect, diagnostics: Diagnostics
) -> None:
    """Refuses a word such as `a-b` if the file sets its other signs apart, and has neither `a` nor `b` by itself."""
    joined = [word for word, parts in lexicon.compounds.items() if _JOINED.fullmatch("".join(map(letter_of, parts)))]
    if not joined:
        return
    whole = lexicon.whole_words()
    sets_signs_apart = len(joined) == len(lexicon.compounds) and not whole.isdisjoint("+-")
    for word in joined if sets_signs_apart or dialect.name else ():
        if whole.isdisjoint(_names_in(word)):
            cause = f"{quoted(word)} is one column to Gurobi, but several to other solvers"
            raise diagnostics.fault(_line_of(word, sections), f"{cause}. Put spaces around its signs, or rename it")


def _names_in(word: str) -> list[str]:
    return [piece for piece in pieces(word) if letter_of(piece) == "n"]


def _line_of(word: str, sections: Sequence[LpSection]) -> int:
    for section in sections:
        if found := re.search(rf"(?<!\S){re.escape(word)}(?![^\s:])", section.text):
            return section.line + section.text.count("\n", 0, found.start())
    return 1
