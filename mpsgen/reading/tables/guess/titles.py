"""Rules on the title above a table and the notes in it, which may give units to all its numbers."""

import re
from collections.abc import Iterator

from mpsgen.errors import quoted
from mpsgen.reading.tables.cells import TableRow, Unusable
from mpsgen.reading.tables.currencies import currency_of
from mpsgen.reading.tables.guess.body import NOTE
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, stated
from mpsgen.reading.tables.guess.headings import Column, column_for
from mpsgen.reading.tables.guess.wording import states_terms
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.units import NO_UNITS, Qualifiers, read_units, unit_named, units_in
from mpsgen.reading.tables.vocabulary import Holds
from mpsgen.reading.tables.words import Token, tokens, unaccented

_ABOUT_MONEY = re.compile(r"pric|cost|quot|rates?\b|currency|preis|kosten|wahrung|prix|tarif|devise|precio|moneda")
_ABOUT_QUANTITY = re.compile(r"quantit|qty|need|demand|volume|traffic|menge|bedarf|verkehr|besoin|trafi|cantidad")
_LEADS_TO_UNITS = ("in", "en")
_PER = ("per", "pro", "je", "par", "por", "pour", "le", "les")


def hinted_units(draft: Draft) -> Iterator[Finding]:
    """`tables.units` gives the units of numbers that state none."""
    for key, text in draft.reader.hints.units.items():
        if known := column_for(draft.section, key):
            units = units_in(text, draft.section.bit_rates) or Qualifiers(unit=unit_named(text))
            yield stated(*(_given(column, units) for column in draft.having(known.key)))


def _given(column: Column, units: Qualifiers) -> Column:
    return column.but(units=column.units.over(units._replace(per=None, per_unit=None) if column.units.per else units))


def title_rows(draft: Draft) -> list[TableRow]:
    """Returns the rows above the header and the notes. The corner of a matrix and the sheet's name count as such."""
    notes = (
        [row for row in draft.body if draft.other_rows.get(row.line, {}).get("left_out") == NOTE]
        if draft.other_rows
        else []
    )
    corner = [column.text for column in draft.having(*draft.section.identity) if draft.is_matrix]
    beside = [*corner, *[draft.sheet.title] * ("(" in draft.sheet.title)] if draft.header else []
    return [*draft.above, *notes, *(TableRow(draft.header[-1].line, [text]) for text in beside)]


def units_in_titles(draft: Draft) -> Iterator[Finding]:
    """`All prices in EUR per 100` holds for each price that states nothing else. A title's other terms are not read."""
    money = quantities = NO_UNITS
    for row in title_rows(draft):
        text = " ".join(dict.fromkeys(cell for cell in row.cells if cell and not isinstance(cell, Unusable)))[:400]
        new_money, new_quantities = _units_in(text, draft.section.bit_rates)
        said = new_money.over(new_quantities)
        contradicts = any(
            a and b and a != b for a, b in zip(new_money + new_quantities, money + quantities, strict=True)
        )
        if said != NO_UNITS and not contradicts:
            money, quantities = money.over(new_money), quantities.over(new_quantities)
            sums = Qualifiers(money.currency, money.scale if (money.scale or 0) > 1 else None)
            by_holds = {Holds.PRICE: money, Holds.MONEY: sums, Holds.QUANTITY: quantities}
            saw = f"{quoted(text)}: numbers with no other units are read as {said.in_words()}"
            columns = [_given(column, units) for column, known in draft.keyed() if (units := by_holds.get(known.holds))]
            standing = Standing.GUESSED if said.per or said.scale else Standing.STATED
            yield Finding(saw, standing, columns, line=row.line, follows_a_title=True)
        if contradicts or (states_terms(text) and not said.per) or sum(map(is_number, row.cells)) > 1:
            saw = f"the note {quoted(text)} was not read"
            yield Finding(saw, Standing.DOUBTFUL, line=row.line)


def _units_in(text: str, bit_rates: bool) -> tuple[Qualifiers, Qualifiers]:
    """The units that a sentence gives to money, and those that it gives to quantities."""
    words, plain = tokens(text), unaccented(text)
    about_money, about_quantity = bool(_ABOUT_MONEY.search(plain)), bool(_ABOUT_QUANTITY.search(plain))
    said = NO_UNITS
    for place, token in enumerate(words):
        before = words[place - 1] if place else None
        opens = token.bracketed and not (before and before.bracketed)
        is_in_a_date = token.typed == "/" and before and before.word[0].isdigit()
        if opens or (before and before.word in _LEADS_TO_UNITS) or (about_money and token.word in _PER):
            units = _leading_units(words[place : place + 5], bit_rates)
            is_a_basis = units.per in (None, 10, 100, 1000) or token.typed.lower() in ("per", "pro", "je")
            said = said.over(units) if is_a_basis and not is_in_a_date else said
    if not read_units(words, bit_rates)[1]:
        said = read_units(words, bit_rates)[0]
    currencies = {currency for token in words if (currency := currency_of(token.typed))}
    is_stated = len(currencies - {"$"} or currencies) == 1 and (about_money or said.currency)
    currency = min(currencies - {"$"} or currencies) if is_stated else None
    unit = said.unit if said.unit and said.unit.dimension not in ("time", "count") and not said.unit.is_pack else None
    scales_money = bool(said.currency) or (about_money and not about_quantity)
    per_unit = said.per_unit if said.per_unit and not said.per_unit.is_unknown else None
    money = Qualifiers(currency, said.scale if scales_money else None)
    if about_money:
        money = money._replace(per=said.per, per_unit=per_unit)
    return money, Qualifiers(scale=None if scales_money else said.scale, unit=None if scales_money else unit)


def _leading_units(words: list[Token], bit_rates: bool) -> Qualifiers:
    """The units that some words start with."""
    for length in range(len(words), 0, -1):
        units, others = read_units(words[:length], bit_rates)
        if not others:
            return units
    return NO_UNITS
