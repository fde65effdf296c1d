"""What one column's heading says: its key, its units, and the price break, period or vendor that it stands for."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from enum import IntEnum
from itertools import chain
from typing import Any

from mpsgen.reading.tables.cells import TableRow, column_letters
from mpsgen.reading.tables.periods import cut_period
from mpsgen.reading.tables.ranges import QuantityRange, cut_range
from mpsgen.reading.tables.settings import TableSettings, listed
from mpsgen.reading.tables.units import CAPITAL_M, NO_UNITS, Qualifiers, label_number, read_units
from mpsgen.reading.tables.vocabulary import Holds, KnownColumn, Section, Sense
from mpsgen.reading.tables.words import Token, folded, joined, letters, phrases, tokens

_LONGEST_PHRASE = 7  # words of a known header that are looked for in a heading. Each more is one more pass
# Words that may stand beside a known header without changing what it means.
_FILLERS = set(phrases("in, of, the, our, de, del, du, des, d, en, la, el, der, im, name, nom, nombre, s"))
_OF_A_NAME = ("supplier", "vendor")  # `Supplier 2 price` is the price of Supplier 2, not a second price
_COMPANIES = set(phrases("ltd, limited, inc, co, corp, llc, plc, gmbh, ag, kg, sa, sarl, sas, sl, srl, bv"))
_CODE_FILLERS = set(phrases("no, nr, num, number, nummer, numero, code, codigo, cod, id, ref"))
_MONEY_FILLERS = set(
    phrases(
        """net, netto, neto, nett, quoted, offered, agreed, contract, current, new, final, purchase, buy, buying, list,
        standard, base, supplier, vendor, your, excl, excluding, ex, exkl, zzgl, ohne, sin, hors, vat, tax, taxes, mwst,
        ust, iva, tva, ht, achat, compra, kosten, gebühr, coût, frais, coste, costo, gastos,
        fee, charge, cost, costs, amount, flat, tier, break, level, staffel, at"""
    )
)
_QUANTITY_FILLERS = set(
    phrases("qty, quantity, menge, quantite, qte, cantidad, total, net, current, planned, estimated, est, tier, level")
)


class Rank(IntEnum):
    """Of two columns for one key, the lower rank is taken."""

    CHOSEN = 0  # under tables.columns
    USUAL = 1
    CODE = 2  # such as Supplier No, beside Supplier
    WEAK = 3


@dataclass(frozen=True, eq=False)
class Column:
    """A column of a draft: what its heading says, and then what the rules have made of it.

    Attributes:
        meaning: The known column whose words it has.
        rest: The words that are not understood, as typed. They may be a vendor's name.
        is_remark: They all stand in brackets.
        is_own: It is spelled like the key itself.
        is_aside: Its words say that it holds nothing that matters.
        is_ignored: The user's hints say so.
        is_guess: Its units could have been meant in another way.
        number: A bare number in it: a price break, or the count of a pair of columns.
        total_of: For a column of line totals, the place of the price that goes with it.
        place: Its position, from 0. This and the attributes that follow are those of a `ColumnLayout`.
    """

    text: str
    meaning: KnownColumn | None = None
    units: Qualifiers = NO_UNITS
    rank: Rank = Rank.USUAL
    rest: str = ""
    is_remark: bool = False
    is_own: bool = False
    is_aside: bool = False
    is_ignored: bool = False
    is_guess: bool = False
    number: Decimal | None = None
    total_of: int | None = None
    range: QuantityRange | None = None
    period: str | None = None
    place: int = 0
    key: str | None = None
    fixed: Mapping[str, str] = field(default_factory=dict)
    left_out: str = ""
    repeats: bool = False

    def but(self, **changes: Any) -> "Column":
        return replace(self, **changes)

    def fixing(self, **values: str) -> "Column":
        return replace(self, fixed={**self.fixed, **values})

    def cell(self, row: TableRow) -> str:
        return row.cells[self.place] if self.place < len(row.cells) else ""

    @property
    def letter(self) -> str:
        return column_letters(self.place)

    @property
    def meant(self) -> str | None:
        """The key whose words it has."""
        return self.meaning.key if self.meaning else None

    @property
    def is_chosen(self) -> bool:
        return self.rank == Rank.CHOSEN

    @property
    def is_understood(self) -> bool:
        return bool(self.text) and (not self.rest or (self.is_remark and self.meaning is not None))


class HeadingReader:
    """Reads headings with the words of one section."""

    def __init__(self, section: Section, hints: TableSettings) -> None:
        self.section, self.hints = section, hints
        self._ignored = {folded(header) for header in listed(hints.ignore)}
        self._chosen = {
            folded(header): column
            for key, headers in hints.columns.items()
            for header in listed(headers)
            if (column := column_for(section, key))
        }
        self._known: dict[str, Column] = {}

    def read(self, text: str) -> Column:
        if text not in self._known:
            self._known[text] = self._read(" ".join(text.split()))
        return self._known[text]

    def read_stacked(self, upper: str, lower: str) -> Column:
        """Reads a heading that takes two rows. Either may be a name, which is then kept whole."""
        if not upper or not lower or upper == lower:
            return self.read(upper or lower)
        gap = ", " if upper[-1].isdigit() and lower[0].isdigit() else " "  # two numbers must not run into one
        both, top, bottom = self.read(f"{upper}{gap}{lower}"), self.read(upper), self.read(lower)
        if top.rest and not top.meaning and letters(lower) == "unit" and self.section.matrices:
            bottom = self.read("unit price")  # below a bidder's name, beside `Total`
        if bottom.rank == Rank.CHOSEN or bottom.is_ignored:
            return replace(bottom, units=bottom.units.over(top.units))
        if not both.rest:
            return both
        for known, other in ((bottom, top), (top, bottom)):
            if known.is_understood and (known.meaning or known.range or known.number or known.period):
                name, units = without_units(other.text, self.section)
                merged = replace(known, text=both.text, rest=name, is_remark=known is bottom, is_own=False)
                return replace(merged, units=known.units.over(units), is_aside=other.is_aside and known is top)
        return replace(both, is_aside=both.is_aside or bottom.is_aside)

    def _read(self, text: str) -> Column:
        unbracketed = re.sub(r"\(.*\)|\[.*\]", "", text[:200])
        if {folded(text), folded(unbracketed)} & self._ignored:
            return Column(text, rest=text, is_aside=True, is_ignored=True)
        heading = self._by_words(text)
        if chosen := self._chosen.get(folded(text)) or self._chosen.get(folded(unbracketed)):
            units = heading.units if heading.meaning is chosen else read_units(tokens(text), wary=True)[0]
            return Column(text, chosen, units if chosen.holds.is_number else NO_UNITS, Rank.CHOSEN)
        own = self.section.own_spellings.get(letters(unbracketed))
        if own and heading.meaning is not own and not (heading.meaning and heading.meaning.other_key == own.key):
            heading = self._read_as(
                Column(text), Sense(own), [token for token in tokens(text) if token.bracketed], text
            )
        return heading.but(is_own=own is not None)

    def _by_words(self, text: str) -> Column:
        remaining, period, found = text, None, None
        if re.search("(?i)cantidad|demanda|necesidad|unidades|precio", text):
            remaining = re.sub(r"(?i)\bmiles\b", "millares", text)  # in Spanish, these are thousands
        if self.section.by_period and joined(tokens(text)) not in self.section.meanings:
            period, remaining = cut_period(remaining)
        if self.section.breaks:
            found, remaining = cut_range(remaining)
        heading = Column(text, period=period, range=found)
        words = tokens(remaining)
        outside = [token for token in words if not token.bracketed]
        if joined(outside) in self.section.aside_spellings and joined(outside) not in self.section.meanings:
            return Column(text, rest=text, is_aside=True)
        readings = [self._read_as(heading, meaning, others, remaining) for meaning, others in self._phrases(words)]
        readings.append(self._read_as(heading, None, words, remaining))
        understood = (reading for reading in readings if reading.is_understood)
        of_numbers = (reading for reading in readings if reading.meaning and reading.meaning.holds.is_number)
        return next(chain(understood, of_numbers, readings))

    def _phrases(self, words: list[Token]) -> Iterator[tuple[Sense, list[Token]]]:
        """Each known header among the words, the longest first, with the other words."""
        for length in range(min(len(words), _LONGEST_PHRASE), 0, -1):
            for start in range(len(words) - length + 1):
                phrase = words[start : start + length]
                is_bracketed = any(token.bracketed for token in phrase)
                if not is_bracketed and (meaning := self.section.meanings.get(joined(phrase))):
                    yield meaning, words[:start] + words[start + length :]

    def _read_as(self, start: Column, meaning: Sense | None, others: list[Token], text: str) -> Column:
        """Returns the heading with this meaning, and with the `others` read as its units, number or remark."""
        heading, unknown = start, others
        holds = meaning.column.holds if meaning else Holds.PRICE
        if holds.is_number:
            units, unknown = read_units(others, self.section.bit_rates)
            is_guess = holds is Holds.PRICE and (units.scale or 0) > 1 and not units.currency
            if is_guess and any(token.word == "x" for token in others):  # Precio x 100
                units = units._replace(scale=None, per=units.scale)
            heading = start.but(units=units, is_guess=is_guess)
            if len(numbers := [token for token in unknown if token.word[0].isdigit()]) == 1:
                heading = heading.but(number=label_number(numbers[0].word))
                unknown.remove(numbers[0])
        elif start.range or start.period:
            unknown = tokens(start.text)
        fillers = _fillers(holds) if meaning or start.range or start.period or heading.number else _FILLERS
        is_numbered_name = heading.number and (_is_a_name(heading) or any(t.word in _OF_A_NAME for t in unknown))
        if is_numbered_name or any(joined([token]) not in fillers for token in unknown):
            heading = self._with_unknown_words(start, others, holds, text)
        if not meaning:
            return heading
        units = heading.units if heading.units.per_unit or heading.units.per else heading.units.over(meaning.units)
        is_code = holds is Holds.NAME and any(token.word in _CODE_FILLERS for token in unknown)
        rank = Rank.WEAK if meaning.is_weak else Rank.CODE if is_code else Rank.USUAL
        return heading.but(meaning=meaning.column, units=units, rank=rank)

    def _with_unknown_words(self, start: Column, others: list[Token], holds: Holds, text: str) -> Column:
        units, unknown = read_units(others, self.section.bit_rates, wary=True)
        fillers = _fillers(holds)
        strange = [token for token in unknown if joined([token]) not in fillers]
        is_remark = all(token.bracketed for token in strange)
        if is_remark and holds.is_number:
            units = read_units(others, self.section.bit_rates)[0]
        named = [token for token in unknown if token.bracketed == is_remark]
        rest = text[named[0].start : named[-1].end] if named else start.text
        asides = [joined([token]) in self.section.aside_spellings for token in strange]
        is_of_a_price = holds.is_money and len(others) < len(tokens(text)) and any(asides[:1])  # Last year price
        is_company = any(token.word in _COMPANIES for token in strange)
        is_aside = not is_remark and not is_company and (all(asides) or is_of_a_price)
        units = units if holds.is_number else NO_UNITS
        return replace(start, units=units, rest=rest, is_remark=is_remark, is_aside=is_aside)


def _is_a_name(heading: Column) -> bool:
    """Returns whether a heading is a name such as `3M`, which only looks like a number and a unit."""
    return heading.units.unit is not None and heading.units.unit.symbol == CAPITAL_M


def _fillers(holds: Holds) -> set[str]:
    if holds.is_money:
        return _FILLERS | _MONEY_FILLERS
    return _FILLERS | (_QUANTITY_FILLERS if holds.is_number else _CODE_FILLERS)


def without_units(text: str, section: Section) -> tuple[str, Qualifiers]:
    """A heading such as `Acme (EUR per 100)` as a name and units."""
    units, others = read_units(tokens(text), section.bit_rates, wary=True)
    if not others or units == NO_UNITS:
        return text, NO_UNITS
    name = text[: others[-1].end + 1] if text[others[-1].end :][:1] in (".", ")") else text[: others[-1].end]
    return (name, units) if len(tokens(name)) == len(others) else (text, NO_UNITS)


def column_for(section: Section, key: str) -> KnownColumn | None:
    """The column that a key under `tables` means in this section. `offers.price` means one in the offers only."""
    within, _, key = key.rpartition(".")
    if within not in ("", section.key) and not (section.has_needs_and_offers and within in ("items", "offers")):
        return None
    return section.by_key.get(key) or next((column for column in section.columns if column.alias == key), None)
