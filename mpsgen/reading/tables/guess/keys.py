"""Rules on whether a column holds what its header says."""

import re
from collections.abc import Callable, Iterator

from mpsgen.errors import did_you_mean, quoted
from mpsgen.reading.tables.cells import MarkedNumber
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, doubt, left_out, question, stated, which_is
from mpsgen.reading.tables.guess.headings import Column, Rank
from mpsgen.reading.tables.guess.wording import states_terms
from mpsgen.reading.tables.layout import OPEN
from mpsgen.reading.tables.notation import Notation, is_number, readings_of
from mpsgen.reading.tables.spellings import is_nothing
from mpsgen.reading.tables.units import NO_UNITS, units_in
from mpsgen.reading.tables.values import CellReader, Doubt
from mpsgen.reading.tables.vocabulary import Holds
from mpsgen.reading.tables.words import folded, letters


def counts_rows(cells: list[str], steps: tuple[int, ...] = (1, 10)) -> bool:
    """Returns whether the cells only number the rows, as 1, 2, 3 or 10, 20, 30 do."""
    numbers = [cell.lstrip("0") for cell in dict.fromkeys(cells) if cell]
    return bool(numbers) and any(numbers == [str(step * row) for row in range(1, len(numbers) + 1)] for step in steps)


def shows_money(cell: str) -> bool:
    units = units_in(cell.label) if isinstance(cell, MarkedNumber) else readings_of(cell)[1]
    return bool(units and units.currency)


def words_or_numbers(draft: Draft) -> Iterator[Finding]:
    """A `Discount` column may hold words or percentages, a `Unit` column units or prices, and `Tier` just a count."""
    for column, known in draft.keyed():
        cells = draft.filled(column)
        said = [cell for cell in set(cells) if not is_nothing(cell)] if known.other_key else []
        is_a_tier = known.holds is Holds.THRESHOLD and column.rank == Rank.WEAK and not column.fixed
        if is_a_tier and counts_rows(cells, steps=(1,)):
            yield left_out(column, "it only counts the rows", Standing.STATED)
        elif known.key == "uom" and any(re.fullmatch(r"\D?\d+[.,]\d\d?\D?", cell) for cell in cells):
            yield left_out(column, "it holds prices, not units")
        elif said and (2 * sum(map(is_number, said)) > len(said)) != known.holds.is_number:
            yield stated(column.but(key=known.other_key))


def false_friends(draft: Draft) -> Iterator[Finding]:
    """An optional column holds something else if none of its cells is what its key needs, as `shelf 3` is no stock.

    Not so a pack size or a basis with figures in it. Without it every price would be misread, so it is asked about.
    """
    section = draft.section
    for column, known in draft.keyed():
        cells = draft.filled(column)
        is_needed = known.key in (*section.identity, *section.values, "need") or column.is_chosen
        rescales = known.key in (section.sizes, "per", "uom") and any(re.search(r"\d", cell) for cell in cells)
        if cells and not (is_needed or rescales or any(map(is_number, cells))):
            values = CellReader(known, NO_UNITS, Notation(None, section.bit_rates)).read_all(cells)
            is_of_words = known.holds is Holds.WORD and known.choices and not column.is_own
            if all(isinstance(value, Doubt) or (is_of_words and value not in known.choices) for value in values):
                yield left_out(column, f"its cells give no {known.key}", Standing.DOUBTFUL)


def duplicate_columns(draft: Draft) -> Iterator[Finding]:
    """Leaves one column for each key, or asks which it is."""
    groups: dict[tuple[str, object], list[Column]] = {}
    for column, known in draft.keyed():
        groups.setdefault((known.key, frozenset(column.fixed.items())), []).append(column)
    for (key, _), group in groups.items():
        first, *others = best = _most_likely(group, key, draft) if len(group) > 1 else group
        own = [column for column in best if column.is_own]
        has_net_price = any("net" in letters(column.text) for column in best if not column.is_own)
        if draft.is_named and draft.is_in_own_words and len(own) == 1 and not has_net_price:
            first, others = own[0], []  # in a table that was written for mpsgen, the key itself outranks its synonyms
        for column in group:
            if column is not first and column not in others:
                is_lesser = column.rank > first.rank or draft.section.by_key[key].holds is Holds.NAME
                is_harmless = is_lesser or draft.cells(column, None) == draft.cells(first, None)
                why = f"{quoted(first.text)} gives the {key}"
                yield left_out(column, why, Standing.STATED if is_harmless else Standing.GUESSED)
        if others:
            yield which_is(key, [first, *others])


def _most_likely(group: list[Column], key: str, draft: Draft) -> list[Column]:
    """Returns the columns that no hint, header or value rules out, without those that say the same as the first."""
    holds = draft.section.by_key[key].holds
    cells = {column: draft.cells(column, None) for column in group}
    tests: list[Callable[[Column], object]] = [lambda c: c.is_chosen, lambda c: any(cells[c])]
    if holds is Holds.NAME:
        known = {c for c in group if not draft.known.get(key, frozenset()).isdisjoint(map(folded, cells[c]))}
        tests += [lambda c: c in known and not counts_rows(cells[c]), lambda c: c in known]
        tests += [lambda c: c.is_own or not counts_rows(cells[c])]
    tests += [lambda c: c.rank == min(each.rank for each in group), lambda c: c.is_own and not holds.is_number]
    for test in tests:
        group = [column for column in group if test(column)] or group

    def says_the_same(other: Column) -> bool:
        """Two columns of names do if each name in one goes with one name in the other, as a code does with its name."""
        ours, theirs = cells[group[0]], cells[other]
        if holds is Holds.NAME and letters(group[0].text) != letters(other.text):
            return len(set(ours)) == len(set(theirs)) == len(set(zip(ours, theirs, strict=True)))
        return ours == theirs and group[0].units == other.units

    return [group[0], *(other for other in group[1:] if not says_the_same(other))]


def doubtful_headers(draft: Draft) -> Iterator[Finding]:
    """A column that is read may be hidden or struck through, or its header may say more than was understood."""
    struck = draft.sheet.struck.get(draft.header[-1].line, ()) if draft.header else ()
    for column, known in draft.keyed():
        start = f"column {quoted(column.text)}"
        if column.place in struck or column.place in draft.sheet.hidden_columns:
            saw = f"{start} is {'struck through' if column.place in struck else 'hidden'}, but it counts"
            is_a_bid = known.key == "price" and column.fixed
            yield Finding(saw, Standing.UNCHECKED if is_a_bid else Standing.DOUBTFUL, [column])
        if column.rank == Rank.WEAK and known.holds.is_money and column.meaning is known:
            yield doubt(column, f"{start} is read as {known.key} as it stands. Any tax in it counts as cost")
        if column.is_guess:
            yield doubt(column, f"{start} is read as {known.key} {column.units.in_words()}", "per: 1", "times: 1")
        if known.holds.is_number and column.meaning is known and (rest := column.rest or f"{column.number or ''}"):
            matters = (re.search(r"\d|/|\bper\b", rest) or states_terms(rest)) and not re.fullmatch(r"20\d\d", rest)
            saw = f"{start} is read as {known.key}; {quoted(rest)} was not understood"
            yield Finding(saw, Standing.DOUBTFUL if matters else Standing.STATED, [column])


def money_as_a_quantity(draft: Draft) -> Iterator[Finding]:
    """A `Minimum order` that shows a currency is no number of units."""
    for column, known in draft.keyed():
        is_a_quantity = known.holds is Holds.QUANTITY and not column.is_own
        if is_a_quantity and (column.units.currency or any(map(shows_money, draft.filled(column)))):
            saw = f"{quoted(column.text)} is read as {known.key}, but it shows money: what does it hold?"
            yield question([column], saw, f"key: {known.key}", "key: ANOTHER")


def required_keys(draft: Draft) -> Iterator[Finding]:
    """Asks for the keys that no column has."""
    missing = draft.section.missing(draft.keys)
    if not missing or OPEN in draft.keys:
        return
    saw = f"the table needs the columns {', '.join(draft.section.missing(()))}, but lacks {', '.join(missing)}"
    unknown = [column for column in draft.columns if not column.key and (column.text or draft.filled(column, 1))]
    if not draft.sheet.rows:
        saw = f"the table is empty. It needs a header row with {', '.join(missing)}"
    elif near := next((column for column in unknown if did_you_mean(column.text, missing)), None):
        saw += f"; {quoted(near.text)} is no key{did_you_mean(near.text, missing)}"
    elif unknown:
        names = (f"{column.letter} {quoted(column.text)}" if column.text else column.letter for column in unknown[:8])
        saw += f". Is one of {', '.join(names)} meant?"
    yield Finding(saw, Standing.OPEN, otherwise=f"give its column {{key: {missing[0]}}} in place of left_out")
