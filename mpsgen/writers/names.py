"""Names that every solver accepts, made a family at a time.

In free MPS and LP a name is the family's word and its parts, as in `buy_Oslo_Bergen_60`. Fixed MPS has the shorter
ones of `fixed_names`. A name from the user's own model is kept wherever the format allows it.
"""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from mpsgen.model.families import Family
from mpsgen.model.model import Model
from mpsgen.writers.fixed_names import fixed_names
from mpsgen.writers.formats import Format
from mpsgen.writers.spelling import Spelling, Strings, spelled
from mpsgen.writers.words import MPS_KEYWORDS, UniqueNames, Vocabulary, ascii_word, is_legal, longest_name, made_legal

__all__ = ["Names", "Strings", "ascii_word", "name_all", "name_columns"]


class Names(NamedTuple):
    """`rows` has the objective's name last. `changed` counts the user's own names that could not be kept."""

    columns: Strings
    rows: Strings
    sets: Strings
    changed: int


def name_all(model: Model, format: Format) -> Names:
    namer = _Namer(format)
    columns = namer.names(model.columns, capital=False)
    rows_and_sets = namer.names([*model.rows, model.objective, *model.sets.families], capital=True)
    first_set = len(model.row_lower) + 1
    return Names(columns, rows_and_sets[:first_set], rows_and_sets[first_set:], namer.changed)


def name_columns(families: Sequence[Family], format: Format) -> Strings:
    """Returns the columns' names. Outside fixed MPS, a family has the same names in every model."""
    return _Namer(format).names(families, capital=False)


class _Namer:
    def __init__(self, format: Format) -> None:
        self.format = format
        self.vocabulary = Vocabulary()
        self.changed = 0

    def names(self, families: Sequence[Family], capital: bool) -> Strings:
        if self.format.fixed:
            made = fixed_names(families, capital, self.vocabulary)
        else:
            made = spelled([self._in_full(family) for family in families if not family.given])
        return self._with_given(families, made) if any(family.given for family in families) else made

    def _in_full(self, family: Family) -> Spelling:
        pieces = [[f"_{word}" for word in self.vocabulary.words(labels, labels.loose)] for labels, _ in family.parts]
        return Spelling(family, family.role.word, pieces)

    def _with_given(self, families: Sequence[Family], made: Strings) -> Strings:
        """Puts the user's names among those that were made. A user's name that can stay never gives way to another."""
        given = {family: family.originals() for family in families if family.given}
        kept = {name for names in given.values() for name in names if is_legal(name, self.format)}
        unique = UniqueNames(kept | {word.upper() for word in MPS_KEYWORDS}, "_", longest_name(self.format))
        next_made = iter(made.tolist())
        result: list[str] = []
        for family in families:
            if not family.given:
                result += [unique.claim(name.decode()) for name in islice(next_made, len(family))]
                continue
            for name in given[family]:
                if name in kept:
                    result.append(name)
                else:
                    result.append(unique.claim(made_legal(name, self.format)))
                    self.changed += 1
        return np.array(result, "S")
