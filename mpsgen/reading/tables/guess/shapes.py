"""Rules on a header's words: which key each column gives, and what the columns of a wide table stand for.

Every wide shape comes down to one idea. A column may fix values, as `100+` fixes the quantity of a price break and
`Acme` the vendor. A row then gives one entry for each set of fixed values.
"""

import re
import statistics
from collections.abc import Iterable, Iterator
from decimal import Decimal

from mpsgen.reading.tables.columns import BREAK, PAIR
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, left_out, stated
from mpsgen.reading.tables.guess.headings import Column, Rank, without_units
from mpsgen.reading.tables.periods import period_of
from mpsgen.reading.tables.ranges import QuantityRange
from mpsgen.reading.tables.units import Qualifiers
from mpsgen.reading.tables.vocabulary import Holds
from mpsgen.reading.tables.words import folded

_OF_GOODS = ("bit rate", "mass", "volume")


def _blocks(draft: Draft) -> Iterable[list[Column]]:
    """Returns the columns of each vendor, and those of none."""
    blocks: dict[str | None, list[Column]] = {}
    for column in draft.columns:
        blocks.setdefault(column.fixed.get("vendor"), []).append(column)
    return blocks.values()


def vendors_in_headers(draft: Draft) -> Iterator[Finding]:
    """`Acme price`, `Acme MOQ` and `Bolt price` are those of two vendors, if no column names the vendor."""
    plain = {column.meant for column in draft.columns if not column.rest}
    if not draft.section.from_title or plain & {"vendor", "price"}:
        return
    named = [column for column in draft.columns if column.rest and not column.is_ignored]
    prices = [c for c in named if c.meant == "price" or c.range or (c.is_remark and c.number)]
    names = {folded(column.rest): column.rest for column in reversed(prices)}
    has_several = len(names) > 1 and not all(column.is_aside for column in prices)
    if has_several or names.keys() & draft.known.get("vendor", ()):
        for column in named:
            if (name := names.get(folded(column.rest))) and (column.meaning or column in prices):
                yield stated(column.but(rest="", is_aside=False).fixing(vendor=name))


def labels_of_breaks(draft: Draft) -> Iterator[Finding]:
    """`Qty 100` heads the prices from 100 on, unless there is a `Price 100` that it is the quantity of."""
    for block in _blocks(draft) if draft.section.breaks else ():
        prices = [column for column in block if column.meant == draft.section.breaks[1]]
        paired = {None, *(price.number for price in prices)}
        for column in block:
            is_alone = column.number not in paired and all(price.rest for price in prices)
            if column.meant in draft.section.break_labels and column.is_understood and (column.range or is_alone):
                yield stated(column.but(meaning=None))


def numbered_vendors(draft: Draft) -> Iterator[Finding]:
    """`Supplier 2` is the vendor of `Price 2`."""
    numbers = {str(column.number) for column in draft.columns if column.number and column.meaning}
    for column in draft.columns:
        if column.meaning and column.meant == draft.section.from_title and column.rest in numbers:
            yield stated(column.but(number=Decimal(column.rest), rest=""))


def usual_headers(draft: Draft) -> Iterator[Finding]:
    """A column whose header is known gives that key."""
    yield stated(*(c.but(key=c.meant) for c in draft.columns if c.meaning and c.is_understood and not c.is_aside))


def periods_across(draft: Draft) -> Iterator[Finding]:
    """`Jan`, `Week 1`, the instance's own periods and `1`, `2`, `3` head the figures of one period each."""
    section, declared = draft.section, draft.known.get("period", frozenset())
    for block in _blocks(draft) if section.by_period else ():
        periods = {column: column.period for column in block if column.period and column.is_understood}
        for column in block:
            name = column.rest if column.meaning else without_units(column.text, section)[0]
            if folded(name) in declared and not column.is_ignored and not (section.breaks and name.isdigit()):
                periods[column] = name
        numbered = [c for c in block if c.number is not None and c.is_understood and c not in periods]
        if len(numbered) > 1 and not section.breaks and _count_up(numbered):
            periods |= {column: f"{column.number}" for column in numbered}
        lengths = {column: found.length for column, name in periods.items() if (found := period_of(name))}
        usual = statistics.mode(lengths.values()) if lengths else None
        for column, name in periods.items():
            if lengths.get(column, usual) != usual and folded(name) not in declared:  # as Q1 after Jan, Feb and Mar
                yield left_out(column, f"it is for a {lengths[column]}, but the periods are {usual}s")
            elif len(periods) > 1 or declared or not column.meaning:  # a lone `Price 2026` is just the price
                dated = column.but(key=column.meant or section.by_period, rest="", number=None)
                yield stated(dated.fixing(**{"period" if "period" in section.by_key else "periods": name}))


def _numbered(block: list[Column], value: str) -> tuple[list[Column], list[Column], list[Column]]:
    """Returns the columns with a bare number, those of them that hold the `value`, and those that go with these."""
    numbered = [column for column in block if column.number is not None and column.is_understood]
    values = [column for column in numbered if value and column.meant in (None, value)]
    numbers = {column.number for column in values}
    return numbered, values, [c for c in numbered if c.meant not in (None, value) and c.number in numbers]


def numbered_pairs(draft: Draft) -> Iterator[Finding]:
    """`Qty 2` goes with `Price 2`. In `Price, Qty 2, Price 2`, the first price is a pair of its own."""
    for block in _blocks(draft) if draft.section.breaks else ():
        _, values, partners = _numbered(block, draft.section.breaks[1])
        if partners and not (draft.section.sizes and any(column.units.unit for column in values)):
            keys = {column.key for column in values + partners} - {None}
            paired = [column for column in block if column.key in keys or column in values]
            yield stated(*(c.but(number=None).fixing(**{PAIR: str(c.number or 0)}) for c in paired))


def numbers_across(draft: Draft) -> Iterator[Finding]:
    """A bare number is a size as in `10G`, a price break as in `1`, `100`, `1000`, or else a scale."""
    section = draft.section
    value = section.breaks[1] if section.breaks else ""
    for block in _blocks(draft):
        numbered, values, partners = _numbered(block, value)
        may_be_breaks = len(values) > 1 or any(c.range or (c.key == value and c.number is None) for c in block)
        if len(values) == 1 and re.fullmatch(r"20[1-3]\d", values[0].text):  # a year, not a price break
            continue
        for column in numbered:
            units, plain = column.units, column.but(number=None)
            number = (column.number or Decimal(0)) * (units.scale or 1)
            is_a_size = units.unit and (units.unit.is_pack or section.bit_rates) and column in values + partners
            if section.sizes and units.unit and is_a_size:
                size = f"{number:f} {'' if units.unit.is_pack else units.unit.symbol}".strip()
                sized = plain.but(key=column.meant or value, units=units._replace(unit=None, scale=None))
                yield stated(sized.fixing(**{section.sizes: size}))
            elif column in values and may_be_breaks and not _are_ordinals(values):
                yield stated(plain.but(range=QuantityRange(number, None), units=units._replace(scale=None)))
            elif column.meant == value and len(values) == 1 and column.number in (10, 100, 1000) and not units.per:
                per = units._replace(per=column.number, per_unit=units.unit, unit=None)  # Price (100 pcs)
                yield stated(plain.but(units=per, is_guess=True))
            elif column.number == 1000 and column.meaning and not column.meaning.holds.is_money:
                yield stated(plain.but(units=units._replace(scale=column.number)))  # Need (1000 pcs)


def _are_ordinals(columns: list[Column]) -> bool:
    """Returns whether their numbers only count the columns, as in `Price 1`, `Price 2`, and so are no price breaks."""
    return _count_up(columns) and min(column.number or 0 for column in columns) <= 2


def _count_up(columns: list[Column]) -> bool:
    numbers = sorted({column.number or Decimal(0) for column in columns})
    return numbers[-1] - numbers[0] == len(numbers) - 1


def breaks_across(draft: Draft) -> Iterator[Finding]:
    """`100+` and `1-99` head the prices of one break each. A plain `Price` before them holds from the first unit."""
    for block in _blocks(draft) if draft.section.breaks else ():
        _, value, *others = draft.section.breaks
        starts = []
        for column in block:
            if column.range and column.is_understood and column.meant in (None, value, *others):
                key, units = column.meant or value, column.units
                is_money = draft.section.by_key[key].holds.is_money
                words = [column.range.in_words(), units.unit and units.unit.symbol, not is_money and units.currency]
                broken = column.but(key=key, units=units if is_money else Qualifiers(percent=units.percent))
                yield stated(broken.fixing(**{BREAK: " ".join(word for word in words if isinstance(word, str))}))
                starts += [column.range.low or 0] if key == value else []
            elif column.range:
                yield stated(column.but(key=None))
        for column in block:
            if starts and column.key == value and not column.range:
                why = "the price breaks cover every quantity"
                yield stated(column.fixing(**{BREAK: "from 0"})) if min(starts) > 1 else left_out(column, why)


def repeated_pairs(draft: Draft) -> Iterator[Finding]:
    """In `Qty, Price, Qty, Price`, each quantity goes with one price."""
    for block in _blocks(draft) if draft.section.breaks and not draft.section.has_needs_and_offers else ():
        taken = [
            column for column in block if column.key and not column.fixed.keys() & {PAIR, BREAK} and not column.rest
        ]
        values = [column for column in taken if column.key == draft.section.breaks[1]]
        for key in dict.fromkeys(column.key for column in taken if column not in values):
            partners = [column for column in taken if column.key == key]
            if len(values) == len(partners) > 1 and len({c.text for c in values + partners}) == 2:
                for number, pair in enumerate(zip(values, partners, strict=True), 1):
                    yield stated(*(column.fixing(**{PAIR: str(number)}) for column in pair))


def bare_units(draft: Draft) -> Iterator[Finding]:
    """A header such as `EUR/100` is that of the price, and `Mbps` that of a quantity, if no other is."""
    section = draft.section
    value = section.by_key[section.values[0]]
    for block in _blocks(draft):
        bare = [c for c in block if c.is_understood and not (c.key or c.meaning or c.left_out) and c.number is None]
        money = [column for column in bare if column.units.currency]
        measures = [c for c in bare if c not in money and c.units.unit and c.units.unit.dimension in _OF_GOODS]
        claims = {value.key: {Holds.PRICE: money, Holds.QUANTITY: measures}.get(value.holds, [])}
        if section.sizes and section.bit_rates:
            claims[section.sizes] = measures
        for key, claimants in claims.items():
            if claimants and all(column.key != key for column in block):
                yield stated(*(column.but(key=key) for column in claimants))


def spare_names(draft: Draft) -> Iterator[Finding]:
    """`Name` names the item if nothing else does, and the `A` of `De | A` is the end, not a second start."""
    section, keys = draft.section, [column.key for column in draft.columns]
    missing = [key for key in section.identity if key not in keys and key != section.from_title]
    for column in draft.columns if len(missing) == 1 else ():
        is_second = column.key in section.identity and column.rank == Rank.WEAK and keys.count(column.key) == 2
        if column.key == "name" if section.from_title else is_second:
            yield stated(column.but(key=missing[0], rank=Rank.WEAK, is_own=False))


HEADER_RULES = (
    vendors_in_headers,
    labels_of_breaks,
    numbered_vendors,
    usual_headers,
    periods_across,
    numbered_pairs,
    numbers_across,
    breaks_across,
    repeated_pairs,
    bare_units,
    spare_names,
)
