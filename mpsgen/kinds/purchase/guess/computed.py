"""Rules on the columns of prices that are no bids: those that are worked out from the others, and estimates."""

import re
import warnings
from collections.abc import Iterator
from itertools import combinations, permutations

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.errors import quoted
from mpsgen.kinds.purchase.guess import cues, figures
from mpsgen.kinds.purchase.guess.bidders import bids_of, name_of, with_its_block
from mpsgen.kinds.purchase.guess.figures import agree, figures_of
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, doubt, left_out, stated
from mpsgen.reading.tables.guess.headings import Column
from mpsgen.reading.tables.guess.keys import counts_rows
from mpsgen.reading.tables.layout import LEAVE_OUT
from mpsgen.reading.tables.words import folded

_MOST_COMPARED = 30  # columns, as every two of them are tried
_A_COMPANY = re.compile(r"(?i)\b(?:ltd|inc|llc|gmbh|co|corp|sa)\b")


def no_bids(draft: Draft) -> Iterator[Finding]:
    """A column of prices is a bidder's, whatever it is called, unless it is computed or is an estimate."""
    bids = bids_of(draft)
    arrays = {column: figures_of(draft, column) for column in bids}
    # Of two columns that explain each other, the computed one is that which is called so, or else the later.
    for column in sorted(bids, key=lambda c: (not cues.COMPUTED(c.text), not cues.MAY_BE_COMPUTED(c.text), -c.place)):
        others = {other: array for other, array in arrays.items() if other is not column and np.isfinite(array).any()}
        is_listed = column.is_chosen or folded(name_of(column)) in draft.known.get("vendor", ())
        if others and not is_listed and (reason := _why_no_bid(draft, column, arrays[column], others)):
            del arrays[column]
            yield from with_its_block(draft, column, *reason)


def extremes(draft: Draft) -> Iterator[Finding]:
    """Beside several bids, `Min` and `Max` may be the lowest and the highest of them rather than limits."""
    for column in draft.having("min", "max", "min_quantity", "max_quantity"):
        table = np.array([figures_of(draft, bid) for bid in bids_of(draft)[:_MOST_COMPARED]])
        if len(table) > 1 and cues.COMPUTED(column.text) and not cues.NEED(column.text) and not column.is_chosen:
            if how := _how_computed(figures_of(draft, column), table, is_called_so=True):
                yield left_out(column, f"it is the {how} of the prices", Standing.CONFIRMED)
            elif not column.fixed:
                yield doubt(column, f"{quoted(column.text)} is read as a limit on the quantity", LEAVE_OUT)


def _why_no_bid(draft: Draft, column: Column, own: Floats, others: dict[Column, Floats]) -> tuple[str, Standing] | None:
    name, table = name_of(column), np.array(list(others.values())[:_MOST_COMPARED])
    if not any(figures.figure(cell, ".") for cell in draft.filled(column, None)):
        is_kept = not draft.section.has_needs_and_offers and not column.is_aside
        return None if is_kept else ("it has no prices", Standing.STATED)
    if how := _how_computed(own, table, is_called_so=cues.COMPUTED(name) or cues.MAY_BE_COMPUTED(name)):
        return f"it is the {how} of the other prices", Standing.CONFIRMED
    undercuts = np.any(np.isfinite(own) & ~(own >= np.fmin.reduce(table)))
    standing = Standing.UNCHECKED if undercuts else Standing.STATED
    # Target is also a shop. Those who compare shops list no quantities, and those who set a target do.
    is_a_target = cues.TARGET(column.text) and ("need" in draft.keys or not draft.section.has_needs_and_offers)
    is_an_estimate = cues.ESTIMATE(name) or (column.text.startswith(name) and cues.ESTIMATE(column.text))
    if is_a_target or (is_an_estimate and ("estima" in name.casefold() or not _A_COMPANY.search(name))):
        return "it is an estimate, not a bid", Standing.STATED if "estima" in name.casefold() else standing
    is_called_so = cues.COMPUTED(name) or (draft.is_matrix and cues.TOTAL(name))
    if is_called_so and not _A_COMPANY.search(name) and not all(cues.COMPUTED(name_of(other)) for other in others):
        return "it is called a figure to compare with", standing
    if draft.is_matrix and column.is_aside and not _looks_like_a_bid(draft, column, own, table):
        return "no plan depends on it", standing if cues.MAY_BE_COMPUTED(name) else Standing.STATED
    return None


def _looks_like_a_bid(draft: Draft, column: Column, own: Floats, table: Floats) -> bool:
    """A column whose header says that it does not matter, as `Delta` may, needs figures like the others."""
    is_of_something_else = (
        cues.MEASURE(column.text) or cues.DISCOUNT(column.text) or counts_rows(draft.filled(column), steps=(1,))
    )
    return any(figures.are_alike(own, other) for other in table) and not is_of_something_else


def _how_computed(own: Floats, table: Floats, is_called_so: bool) -> str | None:
    own, table = own[np.isfinite(own)], table[:, np.isfinite(own)]
    if len(table) < 2 or not len(own):
        return None
    lowest, highest = np.fmin.reduce(table), np.fmax.reduce(table)
    # A bidder may match one rival to the cent, but hardly whichever rival is the cheapest.
    is_no_chance = len(set(own)) > figures.ENOUGH and not any(np.all(own == other) for other in table)
    if np.all(own == lowest) and (is_called_so or is_no_chance):
        return "lowest"
    results = {}
    if is_called_so or len(set(own)) >= figures.ENOUGH:
        results["difference"] = [highest - lowest, *(a - b for a, b in permutations(table, 2))]
    if is_called_so:
        with warnings.catch_warnings(action="ignore"):  # NumPy warns of a row that has no bids
            results |= {"highest": [highest], "average": [np.nanmean(table, axis=0), np.nanmedian(table, axis=0)]}
        results["choice"] = [np.where((table == own).any(axis=0), own, np.nan)]
    return next((how for how, arrays in results.items() if any(agree(each, own).all() for each in arrays)), None)


def parts_of_a_price(draft: Draft) -> Iterator[Finding]:
    """Columns that add up to a later one, as material and labour do, are its parts."""
    money = draft.having("price", "line_total") if bids_of(draft) else []
    free = [
        column for column in draft.undecided() if figures.is_a_total(column) and figures.holds_numbers(draft, column)
    ]
    arrays = {column: np.nan_to_num(figures_of(draft, column)) for column in (money + free)[:_MOST_COMPARED]}
    wholes = [column for column in arrays if figures.is_a_total(column) or draft.line_totals_of(column)]
    for whole in sorted(wholes, key=lambda column: (column.key != "price", -column.place)):
        before = [c for c in money if c in arrays and c.place < whole.place and whole.key in (None, c.key)]
        for parts in (*combinations(before, 2), *combinations(before[-6:], 3)):
            if len({part.key for part in parts}) == 1 and _add_up([arrays[part] for part in parts], arrays[whole]):
                for part in parts:
                    price = part if part.total_of is None else draft.columns[part.total_of]
                    yield from with_its_block(
                        draft, price, f"it is a part of column {whole.letter}", Standing.CONFIRMED
                    )
                yield stated(whole.but(key=parts[0].key, fixed={}))
                return


def _add_up(parts: list[Floats], whole: Floats) -> bool:
    """One row in ten may be a slip, or a total."""
    added = np.sum(parts, axis=0)[whole != 0]
    is_no_chance = len(set(added)) >= figures.ENOUGH and all(part.any() for part in parts)
    return is_no_chance and bool(agree(added, whole[whole != 0]).mean() > 0.9)
