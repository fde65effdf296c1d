"""Rules that find the columns of quantities, prices and line totals in a priced list."""

import re
import statistics
from collections.abc import Iterator
from itertools import groupby, pairwise

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.errors import quoted
from mpsgen.kinds.common.tables.breaks import FROM, TO
from mpsgen.kinds.purchase.columns import COMPARISON
from mpsgen.kinds.purchase.guess import cues, figures
from mpsgen.kinds.purchase.guess.figures import figures_of, has_figures, holds_numbers, is_a_total, is_money
from mpsgen.kinds.purchase.guess.line_totals import totals
from mpsgen.kinds.purchase.tables.sums import is_sum
from mpsgen.reading.tables.cells import shown_text
from mpsgen.reading.tables.columns import PAIR
from mpsgen.reading.tables.guess.decimals import decimal_marks
from mpsgen.reading.tables.guess.draft import SAMPLE, Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, left_out, question, stated, which_is
from mpsgen.reading.tables.guess.headings import Column, Rank, without_units
from mpsgen.reading.tables.guess.keys import counts_rows
from mpsgen.reading.tables.layout import LEAVE_OUT, OPEN
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.periods import cut_period, period_of
from mpsgen.reading.tables.units import NO_UNITS, Qualifiers
from mpsgen.reading.tables.words import folded

_AS_WEIGHTY = 4  # a product that weighs this much less than the best is no rival: it lacks the words or the rows
_USUAL_QUANTITY = 1000  # a column of larger whole numbers is more likely one of codes or years


def likely_decimal_mark(draft: Draft) -> Iterator[Finding]:
    """The other rules look at figures before it is known which columns are read."""
    marks = decimal_marks({cell for row in draft.body[:SAMPLE] for cell in row.cells})
    is_comma = draft.reader.hints.decimal in (",", "comma") or marks[","] > marks["."]
    yield stated(likely_mark="," if is_comma else ".")


def merged_columns(draft: Draft) -> Iterator[Finding]:
    """A cell that is merged across columns stands in each of them."""
    for before, column in pairwise(draft.columns):
        cells = draft.filled(column)
        pairs = zip(draft.cells(column), draft.cells(before), strict=True)
        is_merged = all(getattr(cell, "merged", False) or not is_number(cell) for cell in cells)
        if cells and is_merged and column.text == before.text and all(own in ("", other) for own, other in pairs):
            yield left_out(column, f"it repeats column {before.letter}", Standing.STATED)


def has_breaks_or_pairs(draft: Draft) -> bool:
    """Whether the header's words have given several prices for one line, which the rules on bidders leave alone."""
    return any(column.fixed.keys() - {"vendor"} for column in draft.having("price"))


def _as(key: str, column: Column, draft: Draft) -> Column:
    """Returns the column with a key that its figures show. Units count only where its header is understood."""
    if key == "need":
        return column.but(key=key, units=column.units if column.meant == key else NO_UNITS, fixed={})
    is_a_name = column.rest and not cues.PRICE(column.text) and not is_a_total(column)  # as Dollar Store is
    units = without_units(column.text, draft.section)[1] if is_a_name else column.units
    return column.but(key=key, units=Qualifiers(units.currency, units.scale) if key == "line_total" else units)


def taxes(draft: Draft) -> Iterator[Finding]:
    """A `VAT rate` is no price, though a rate often is."""
    for column in draft.columns:
        if cues.is_a_tax(column.text) and not column.is_chosen and holds_numbers(draft, column):
            yield left_out(column, "taxes are no part of a plan", Standing.STATED)


def line_totals(draft: Draft) -> Iterator[Finding]:
    """Quantity x price = line total finds all three columns, whatever they are called."""
    chosen = [column for column in draft.having("need", "price") if column.is_chosen]
    least = draft.first("min_quantity")
    found = figures.products(draft) or (figures.products(draft, least) if least else [])
    found = [each for each in found if all(column in each[1:] for column in chosen)]
    if not found or has_breaks_or_pairs(draft):
        return
    need, used, rivals = found[0].need, {found[0].need}, []
    yield stated(*(column.but(key=None) for column in draft.having("need")), _as("need", need, draft))
    # A bidder may have a copy of the quantities. Other quantities, with totals of their own, are another need.
    for each in sorted(found, key=lambda each: each.need is not need):
        is_weighty = each.need is need or (each.need not in used and each.weight > found[0].weight - _AS_WEIGHTY)
        if each.total in used or not is_weighty:
            continue
        if not np.any(np.abs(figures_of(draft, each.need) - figures_of(draft, need)) > 0) and each.price not in used:
            used |= {each.price, each.total}
            total = _as("line_total", each.total, draft).but(total_of=each.price.place)
            yield stated(_as("price", each.price, draft), total)
        elif each.need is not need and is_money(draft, each.total) and each.price is not need:
            used.add(each.total)
            rivals.append(each.need)
            yield left_out(each.total, f"it is the total for column {each.need.letter}", Standing.CONFIRMED)
    if rivals := [column for column in dict.fromkeys(rivals) if draft.cells(column) != draft.cells(need)]:
        yield which_is("need", [_as("need", column, draft) for column in (need, *rivals)])


def lettered_quantities(draft: Draft) -> Iterator[Finding]:
    """The `A` of `Qty A` is a letter, though it may be a word for a limit in another language."""
    limits = draft.having(FROM, TO)
    yield stated(
        *(c.but(key=None, rank=Rank.USUAL) for c in limits if c.rank == Rank.WEAK and figures.is_a_quantity(c))
    )


def quantities(draft: Draft) -> Iterator[Finding]:
    """Without line totals, the quantity is the column of numbers that is called so."""
    if draft.keys & {"line_total", OPEN}:
        return
    needs = [column for column in draft.having("need") if column.is_chosen or _holds_quantities(draft, column)]
    yield stated(*(column.but(key=None) for column in draft.having("need") if column not in needs))
    for column in needs:
        is_a_break = PAIR in column.fixed and not all(each.fixed for each in needs)
        yield stated(column.but(key=FROM) if is_a_break else _as("need", column, draft))
    for column in draft.undecided() if not needs else ():
        if figures.is_a_quantity(column) and has_figures(draft, column) and not column.is_ignored:
            yield stated(_as("need", column, draft))


def needs_by_period(draft: Draft) -> Iterator[Finding]:
    """`Need Jan` and `Need Feb` are the needs of one period each."""
    periods = {column: period for column in draft.having("need") if (period := cut_period(column.text)[0])}
    if len(set(periods.values())) == len(draft.having("need")) > 1:
        yield stated(*(column.but(rest="").fixing(period=period) for column, period in periods.items()))


def _holds_quantities(draft: Draft, column: Column) -> bool:
    """An `Amount` is money if it shows a currency, or if no other column could be."""
    is_the_only_one = not any(holds_numbers(draft, other) for other in draft.columns if other is not column)
    return has_figures(draft, column) and not (
        column.rank == Rank.WEAK and (figures.has_a_sign(draft, column) or is_the_only_one)
    )


def tables_at_the_side(draft: Draft) -> Iterator[Finding]:
    """Beyond an empty column, columns that are filled in few of the lines belong to something else."""
    blocks = [list(block) for _, block in groupby(draft.columns, lambda c: bool(c.text or draft.filled(c, 1)))]
    own = next((block for block in blocks if draft.first("need") in block), None)
    if not own or not any(is_money(draft, column) for column in own):
        return
    lines = [row for row in draft.sample() if any(column.cell(row) for column in draft.having("need"))]
    for block in blocks:
        filled = sum(any(column.cell(row) for column in block) for row in lines)
        if block is not own and 2 * filled < len(lines) and not any(column.total_of is not None for column in block):
            why = "it lies apart from the list, and has few of its rows"
            yield from (left_out(column, why) for column in block if draft.filled(column, 1) and not column.left_out)


def _may_be_prices(draft: Draft, column: Column) -> bool:
    """Whether a column has figures, and nothing says that they are something else."""
    text, cells = column.text, draft.filled(column)
    may_be_a_name = column.rest and " " in text and not cues.PRICE(text)  # as Harbor Freight is
    is_a_charge = cues.SHIPPING(text) and not cues.WITH_TAX(text) and not may_be_a_name
    if column.is_ignored or is_a_charge or not holds_numbers(draft, column):
        return False
    if all(re.fullmatch(r"0\d+|\d{9,}|.*%", shown_text(cell)) for cell in cells):  # codes and percentages
        return False
    if cues.PRICE(text) or is_a_total(column) or re.search(r"(?i)(?:\b|_)per[ _]|/", text):
        return is_money(draft, column) and (not re.search("(?i)%|percent", text) or cues.TAX(text))
    is_after_the_need = any(need.place < column.place for need in draft.having("need"))
    is_a_count = cues.NEED(text) or cues.OTHER_QUANTITY(text) or (counts_rows(cells) and not is_after_the_need)
    return not (
        cues.MEASURE(text) or cues.DISCOUNT(text) or period_of(text) or (is_a_count and not is_money(draft, column))
    )


def bid_matrix(draft: Draft) -> Iterator[Finding]:
    """Where the header has words for the item and the need but none for money, the other figures are bids."""
    has_known_words = all(any(c.meant == key and c.is_understood for c in draft.columns) for key in ("item", "need"))
    if not has_known_words or "need" not in draft.keys or draft.keys & {"price", "line_total", "vendor", OPEN}:
        return
    free = [column for column in draft.undecided() if column.text and _may_be_prices(draft, column)]
    names = {column: without_units(column.text, draft.section)[0] for column in free}
    listed = [column for column in free if folded(names[column]) in draft.known.get("vendor", ())]
    strange = [column for column in free if column not in listed]
    if any(cues.PRICE(column.text) or figures.is_only_a_total(column) for column in strange):
        return
    bids = listed + [column for column in strange if column.rest and not column.is_aside]
    if listed or len({names[column] for column in bids}) == len(bids) > 1:
        yield stated(*(_as("price", column, draft).fixing(vendor=names[column]) for column in bids))


def prices(draft: Draft) -> Iterator[Finding]:
    """A column holds prices if its header or its signs say so, if it is like another such, or if it is added up."""
    if has_breaks_or_pairs(draft) or any(column.is_chosen for column in draft.having("price")):
        return
    free = [
        column for column in draft.undecided() if _may_be_prices(draft, column) and not figures.is_only_a_total(column)
    ]
    found = draft.having("price") + [column for column in free if is_money(draft, column)]
    arrays = {column: figures_of(draft, column) for column in free + found}
    strange = [column for column in free if column.text and column not in found]

    def like(some: list[Column]) -> list[Column]:
        return [c for c in strange if any(figures.are_alike(arrays[c], arrays[other]) for other in some)]

    if not any(has_figures(draft, column) for column in found):
        largest = max((like([column]) for column in strange), key=len, default=[])
        found += largest if len(largest) > 1 else [c for c in strange if _ends_in_its_sum(arrays[c])][:1]
    elif len(found) > 1 or found[0].rest or not found[0].meaning or "line_total" in draft.keys:
        # Beside prices with cents, or where they could be the quantities, whole numbers are no prices.
        could_be_bids = "need" in draft.keys and "line_total" not in draft.keys
        found += [column for column in like(found) if could_be_bids or not figures.are_whole(arrays[column])]
    yield stated(*(_as("price", column, draft) for column in found if not column.key))


def _ends_in_its_sum(values: Floats) -> bool:
    """Quantities may be added up too, but they have no cents."""
    *lines, last = values[np.isfinite(values)] if np.isfinite(values).any() else [0.0]
    return len(lines) >= figures.ENOUGH and is_sum(sum(lines), last) and not figures.are_whole(values)


def stated_totals(draft: Draft) -> Iterator[Finding]:
    """A column that is called a total is that of the price before it, even if the figures do not bear that out.

    Where there are no unit prices, the totals stand for them.
    """
    priced = [column for column in draft.having("price") if has_figures(draft, column)]
    called_so = [
        c for c in draft.undecided() + priced if is_a_total(c) and _may_be_prices(draft, c) and not c.is_chosen
    ]
    priced = [column for column in priced if column not in called_so or draft.line_totals_of(column)]
    free = [column for column in priced if not draft.line_totals_of(column)]
    stating = [column for column in called_so if column not in priced]
    if has_breaks_or_pairs(draft) or (priced and "need" not in draft.keys) or len(stating) < len(free):
        return
    for column in stating:
        price = next(reversed([each for each in free if each.place < column.place] or free), None)
        if price and column.key and "vendor" in price.fixed and not figures.is_only_a_total(column):
            continue  # a bidder such as Total Tools
        free = [each for each in free if each is not price]
        if price or not priced:
            yield stated(_as("line_total", column, draft).but(total_of=price.place if price else None))


def no_quantities(draft: Draft) -> Iterator[Finding]:
    """With no quantities, one of each is bought. An unknown column of small whole numbers is a question."""
    if draft.keys & {"need", OPEN}:
        return
    for column in [c for c in draft.undecided() if draft.having("price") and _could_be_quantities(draft, c)][:1]:
        yield question(
            [column], f"is {quoted(column.text or column.letter)} the quantity to buy?", "key: need", LEAVE_OUT
        )
        yield from totals(draft.changed_by(stated(column.but(key="need"))))  # they may add up quantity x price
    saw, otherwise = "no column gives a quantity, so one of each is bought", "give a column {key: need}"
    yield Finding(saw, Standing.DOUBTFUL, table={"values": {**draft.values, "need": "1"}}, otherwise=otherwise)


def _could_be_quantities(draft: Draft, column: Column) -> bool:
    """In a comparison, the rows of one item would all have the same."""
    cells = draft.filled(column)
    is_another_thing = column.is_aside or is_money(draft, column) or cues.SHIPPING(column.text)
    if is_another_thing or not _may_be_prices(draft, column) or not all(map(str.isdecimal, cells)):
        return False
    items = draft.having("item") if draft.section is COMPARISON else []
    pairs = {(item.cell(row), column.cell(row)) for item in items for row in draft.sample() if column.cell(row)}
    return len(pairs) == len(dict(pairs)) and statistics.median(map(float, cells)) <= _USUAL_QUANTITY


def figures_that_do_not_matter(draft: Draft) -> Iterator[Finding]:
    """An unused column may be called a total, a saving, or a measure such as a weight. But `Days` may be a factor."""
    for column in draft.undecided():
        if cues.DURATION(column.text) and holds_numbers(draft, column) and not column.is_ignored:
            yield left_out(column, "the prices are not multiplied by it")
            continue
        is_a_measure = cues.MEASURE(column.text) and not is_money(draft, column) and not cues.NEED(column.text)
        if is_a_measure or cues.COMPUTED(column.text) or figures.is_only_a_total(column):
            yield stated(column.but(is_aside=True))
