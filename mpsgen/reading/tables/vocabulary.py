"""How a kind of problem describes its tables. Lists of words are written as one text, with commas between them."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from mpsgen.reading.tables.units import NO_UNITS, Qualifiers, units_in
from mpsgen.reading.tables.words import letters, phrases, spelling


class Holds(Enum):
    """What the cells of a column hold."""

    NAME = auto()
    NAMES = auto()  # several, with commas between them
    WORD = auto()  # one of the column's choices
    FLAG = auto()
    PERIOD = auto()
    CURRENCY = auto()
    UNIT = auto()  # of the other cells in its row: `kg`, `100`, `box of 50`
    NUMBER = auto()  # which has no unit
    QUANTITY = auto()
    THRESHOLD = auto()  # a quantity or a sum of money, or a range of them
    DURATION = auto()
    PERCENT = auto()  # from 0 to 100
    SHARE = auto()  # from 0 to 1
    MONEY = auto()
    PRICE = auto()  # money for a quantity

    @property
    def is_number(self) -> bool:
        return self.value >= Holds.NUMBER.value

    @property
    def is_money(self) -> bool:
        return self in (Holds.MONEY, Holds.PRICE)


@dataclass(frozen=True)
class KnownColumn:
    """A key, and the headers that mean it.

    Attributes:
        words: Its usual headers. The key itself is always one.
        alias: The key that its value has in an instance file, where that differs. It counts as the key itself.
        weak: Headers that mean it only if no other column does.
        implying: Headers that also give it a unit, by that unit: `{"each": "unit price"}`.
        choices: For each value of a `WORD`, the other words for it.
        read: Reads a cell in the place of `holds`.
        other_key: The key that the column has instead if it holds numbers where words are due, or the reverse.
        adds_up: Its numbers count towards a total, so one that is merged over several rows is in doubt.
        is_bid: A row that has `no bid` or the like in this column offers nothing.
    """

    key: str
    holds: Holds
    words: str = ""
    weak: str = ""
    implying: Mapping[str, str] = field(default_factory=dict)
    choices: Mapping[str, str] = field(default_factory=dict)
    read: Callable[[str], object] | None = None
    other_key: str | None = None
    adds_up: bool = False
    is_bid: bool = False
    alias: str = ""


class Sense(NamedTuple):
    column: KnownColumn
    units: Qualifiers = NO_UNITS
    is_weak: bool = False


class Matrix(NamedTuple):
    """A table with names along its left side and its top.

    If `any_heading`, the names along the top need not be known from another table.
    """

    side: str
    top: str
    value: str
    any_heading: bool = False


@dataclass(frozen=True, eq=False)
class Section:
    """One list of an instance, as a table.

    Attributes:
        key: Its role in a layout, and its key in an instance file.
        titles: The usual names of its sheet or file.
        identity: The keys that say what a row is about. A header needs them all, except `from_title`.
        values: A header also needs one of these keys.
        aside: Headers that are known to hold nothing that a plan depends on.
        required: An instance must have it.
        several: All sheets that fit are read, not just one.
        from_title: A key whose value, if it has no column, is the name of the sheet or file.
        breaks: Headings such as `100+` give the first key, and the cells below them the second, or a later
            one that the heading names.
        break_labels: Keys whose words only label such a heading, as in `Qty 100+` or `100 pcs`.
        sizes: The key that headings such as `10G` give, where they are no price breaks.
        by_period: The key of the cells below headings such as `Jan`.
        repeats: Keys that a blank cell takes from the row above, if that row is about the same thing.
        bit_rates: `10G` and `100M` are bit rates.
        row_terms: The keys that a whole row may state, as a row for shipping does.
        has_needs_and_offers: Each row states a need as well as the prices for it.
    """

    key: str
    titles: str
    columns: tuple[KnownColumn, ...]
    identity: tuple[str, ...]
    values: tuple[str, ...]
    aside: str = ""
    required: bool = True
    several: bool = False
    from_title: str | None = None
    breaks: tuple[str, ...] = ()
    break_labels: tuple[str, ...] = ()
    sizes: str | None = None
    by_period: str | None = None
    matrices: tuple[Matrix, ...] = ()
    repeats: tuple[str, ...] = ()
    bit_rates: bool = False
    row_terms: tuple[str, ...] = ()
    has_needs_and_offers: bool = False

    def missing(self, keys: Collection[str | None]) -> list[str]:
        """Returns the keys that a table needs besides these."""
        needed = ("need",) if self.has_needs_and_offers else self.identity
        missing = [key for key in needed if key not in keys and key != self.from_title]
        return missing if any(key in keys for key in self.values) else [*missing, self.values[0]]

    @cached_property
    def by_key(self) -> dict[str, KnownColumn]:
        return {column.key: column for column in self.columns}

    @cached_property
    def own_spellings(self) -> dict[str, KnownColumn]:
        """The columns, by the `letters` of each key and alias."""
        return {letters(key): column for column in self.columns for key in (column.key, column.alias) if key}

    @cached_property
    def meanings(self) -> dict[str, Sense]:
        """What each known header means, by its `spelling`."""
        found = {phrase: Sense(column, is_weak=True) for column in self.columns for phrase in phrases(column.weak)}
        for column in self.columns:
            found |= dict.fromkeys([spelling(column.key), *phrases(column.words)], Sense(column))
            for unit, words in column.implying.items():
                found |= dict.fromkeys(phrases(words), Sense(column, units_in(unit) or NO_UNITS))
        return found

    @cached_property
    def aside_spellings(self) -> frozenset[str]:
        return frozenset(phrases(f"{self.aside}, {_ASIDE}"))


# In any table, these say nothing that a plan depends on.
_ASIDE = """
    note, notes, comment, comments, remark, remarks, description, desc, details, info, line, row, pos, position, no, nr,
    id, index, date, updated, created, author, owner, contact, email, e-mail, phone, tel, fax, address, city, country,
    url, link, website, image, total, totals, grand total, subtotal, sum, average, avg, mean, median, check,
    bemerkung, bemerkungen, anmerkung, anmerkungen, kommentar, hinweis, hinweise, notiz, notizen, beschreibung, datum,
    lfd nr, summe, gesamt, ansprechpartner, telefon, adresse, ort, land, remarque, remarques, commentaire,
    commentaires, observations, ligne, somme, téléphone, ville, pays, nota, notas, comentario, comentarios,
    observaciones, fecha, línea, suma, contacto, teléfono, dirección, ciudad, país
"""
