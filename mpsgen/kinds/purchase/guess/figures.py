"""The evidence in a table's own figures: which columns multiply to give another, and which are alike."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mpsgen.arrays import Floats
from mpsgen.kinds.purchase.guess import cues
from mpsgen.kinds.purchase.tables.sums import CENT, ROUNDED_PRICE
from mpsgen.reading.tables.cells import TableRow, TypedNumber, first_text
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.headings import Column, without_units
from mpsgen.reading.tables.guess.keys import shows_money
from mpsgen.reading.tables.notation import is_number, is_plain_number, readings_of
from mpsgen.reading.tables.spellings import is_no_bid

_MOST_COLUMNS = 80  # every three of them are tried
_AGREEING = 0.6  # the share of a product's rows that must agree. Real lists have slips, and rows that are no lines
ENOUGH = 3  # different figures, for a relation between columns to be no chance
_NAMES = ("item", "vendor")
_ALIKE = 3  # bids for one thing mostly lie within this factor of each other
_AMONG_WORDS = re.compile(r"(?i)(?:ca\.?|approx\.?|about|[x\u00d7]|\W{0,2})\s*(\d[\d.,]*)(?![\d.,])[^\d%]{0,24}")


def figure(cell: str, mark: str) -> float | None:
    """Returns the number in a cell. `mark` is the decimal mark, where it could have either."""
    if not cell:
        return None
    if isinstance(cell, TypedNumber) or is_plain_number(cell):
        return float(cell)
    readings = readings_of(cell)[0]
    return float(readings.get(mark) or next(iter(readings.values()))) if readings else None


def figure_among_words(cell: str, mark: str) -> float | None:
    """Also returns the only number in a cell such as `2 sheets` or `~5`."""
    found = None if not cell or is_number(cell) else _AMONG_WORDS.fullmatch(cell)
    return figure(found[1].rstrip(".,") if found else cell, mark)


def is_a_label(column: Column, row: TableRow) -> bool:
    """Whether a text such as `2 Motors` or `12% VAT` only reaches this column by being merged across it."""
    cell = column.cell(row)
    return bool(cell) and not is_number(cell) and row.cells[: column.place][-1:] == [cell] == [first_text(row)]


def figures_of(draft: Draft, column: Column) -> Floats:
    """Returns the figures in the first rows of a column. Where it has none, or 0, the array has NaN."""
    return np.array(
        [figure_among_words(cell, draft.likely_mark) or np.nan for cell in draft.cells(column)], dtype=float
    )


def has_figures(draft: Draft, column: Column) -> bool:
    return any(figure_among_words(cell, ".") for cell in draft.filled(column))


def are_whole(figures: Floats) -> bool:
    return bool(np.all(np.nan_to_num(figures) % 1 == 0))


def holds_numbers(draft: Draft, column: Column) -> bool:
    cells = [cell for cell in draft.filled(column) if is_number(cell) or not is_no_bid(cell)]
    return 2 * sum(map(is_number, cells)) >= len(cells) > 0


def has_a_sign(draft: Draft, column: Column) -> bool:
    return bool(column.units.currency) or any(map(shows_money, draft.filled(column)))


def is_money(draft: Draft, column: Column) -> bool:
    unit = column.units.per_unit or without_units(column.text, draft.section)[1].per_unit
    is_per_unit = unit and not unit.is_unknown and not cues.NEED(column.text)
    return bool(
        has_a_sign(draft, column)
        or is_per_unit
        or column.meant == "price"
        or cues.PRICE(column.text)
        or is_a_total(column)
    )


def is_a_total(column: Column) -> bool:
    is_a_product = "*" in column.text[1:-1] and cues.NEED(column.text)  # as in Price*Qty
    is_an_amount = column.text.casefold() == "amount" and column.key != "need"
    return (
        column.key == "line_total"
        or is_a_product
        or is_an_amount
        or (cues.TOTAL(column.text) and not cues.NEED(column.text))
    )


def is_only_a_total(column: Column) -> bool:
    """Whether a header is that of a total, with no word that could be a vendor's name."""
    return is_a_total(column) and (column.is_aside or not column.rest or cues.names_a_total(column.text))


def is_a_quantity(column: Column) -> bool:
    return cues.NEED(column.text) and not cues.OTHER_QUANTITY(column.text) and not cues.PRICE(column.text)


def agree(ours: Floats, theirs: Floats) -> NDArray[np.bool_]:
    """Returns where two sums are the same but for rounding. NaN agrees with nothing."""
    with np.errstate(all="ignore"):
        return np.abs(ours - theirs) <= np.maximum(
            np.minimum(CENT, np.abs(theirs) / 10), ROUNDED_PRICE * np.abs(theirs)
        )


def are_alike(ours: Floats, theirs: Floats) -> bool:
    """Whether two columns could be bids for the same things."""
    with np.errstate(all="ignore"):
        ratios = (ours / theirs)[np.isfinite(ours / theirs)]
    return bool(len(ratios)) and bool(np.mean((ratios <= _ALIKE) & (ratios >= 1 / _ALIKE)) > _AGREEING)


def are_proportional(ours: Floats, theirs: Floats) -> bool:
    """Whether one column is the other with a tax, a margin or an exchange rate."""
    both = np.isfinite(ours) & np.isfinite(theirs)
    return len(set(ours[both])) > 1 and bool(
        agree(ours[both] * np.median(theirs[both] / ours[both]), theirs[both]).all()
    )


class Product(NamedTuple):
    """In most rows, need x price = total. `weight` says how well the figures and the headers bear that out."""

    weight: float
    need: Column
    price: Column
    total: Column


def products(draft: Draft, least: Column | None = None) -> list[Product]:
    """Returns all products, the weightiest first. Each comes twice, unless words or signs tell its factors apart.

    With a column of `least` orders, the need is raised to those.
    """
    free = [c for c in draft.columns if not c.left_out and not c.is_ignored and draft.filled(c, 1)]
    arrays = {column: array for column in free if np.isfinite(array := figures_of(draft, column)).any()}
    if least:
        arrays |= {need: np.fmax(figures_of(draft, need), figures_of(draft, least)) for need in draft.having("need")}
    columns = list(arrays)[:_MOST_COLUMNS]
    money = {column for column in columns if is_money(draft, column)}
    may_be_needs = {column for column in columns if _may_be_the_need(draft, column, columns)}
    found = []
    for *places, agreeing, telling in _multiplying(np.array([arrays[column] for column in columns])):
        need, price, total = (columns[place] for place in places)
        words = _weight_of_words(need, price, total, money)
        # A row with a factor of 1 tells little. Among many columns, a few rows may also agree by chance.
        if is_a_total(total):
            is_borne_out = telling > 1 or (telling > 0 and (agreeing > 1 or words > 1)) or words > 3
        else:
            is_borne_out = (telling > 1 or (telling > 0 and agreeing > 1 and not total.key)) and total.key not in _NAMES
        is_of_money = price in money or total in money or 2 * agreeing > len(arrays[need])
        if need in may_be_needs and words >= 0 and is_borne_out and is_of_money:
            # Where all else is equal, columns stand in the order quantity, price, total, and side by side.
            order = (price.place < total.place) / 10 + (need.place < price.place) / 100
            tie = order + (telling - abs(total.place - price.place)) / 1000
            found.append(Product(words + are_whole(arrays[need]) + 2 * min(telling, 3) + tie, need, price, total))
    # The factor that several products share is the quantity, as each bidder has a price of its own.
    shared = {column: len({each.total for each in found if each.need is column}) for column in columns}
    found = [each._replace(weight=each.weight + min(shared[each.need], 3)) for each in found]
    return sorted(found, key=lambda each: -each.weight)


def _may_be_the_need(draft: Draft, column: Column, columns: list[Column]) -> bool:
    """A least order or a pack size is a factor too, but no need if another column is called that."""
    if is_a_quantity(column) and column.key in (None, "need"):
        return True
    is_a_sum = has_a_sign(draft, column) or cues.PRICE(column.text) or cues.TAX(column.text) or "%" in column.text
    is_a_term = column.key in ("size", "min_quantity", "multiple", "stock") or cues.OTHER_QUANTITY(column.text)
    return not is_a_sum and not (is_a_term and any(other.key == "need" for other in columns))


def _multiplying(table: Floats) -> Iterator[tuple[int, int, int, int, int]]:
    """Yields three rows of the array, how often they agree, and how often they do so without a factor of 1."""
    filled = np.isfinite(table)
    for need in range(len(table)):
        with np.errstate(all="ignore"):
            agreeing = agree((table[need] * table)[:, None, :], table[None, :, :])
        compared = (filled & filled[need]).astype(int) @ filled.T.astype(int)
        counts = agreeing.sum(axis=2)
        for price, total in zip(*np.nonzero((counts > 0) & (counts >= _AGREEING * compared)), strict=True):
            if len({need, price, total}) == 3:
                telling = agreeing[price, total] & (table[need] != 1) & (table[price] != 1)
                yield need, price, total, int(counts[price, total]), int(telling.sum())


def _weight_of_words(need: Column, price: Column, total: Column, money: set[Column]) -> int:
    """Returns how many signs the headers give that the columns are these three; -1 if they say that one is not."""
    if any(
        each not in money and (is_a_quantity(each) or cues.MEASURE(each.text) or cues.DISCOUNT(each.text))
        for each in (price, total)
    ):
        return -1
    of_the_need = 3 * is_a_quantity(need) + (need.key == "need") - is_a_total(need)
    return of_the_need + 2 * (price in money) - is_a_total(price) + (total in money) + is_a_total(total)
