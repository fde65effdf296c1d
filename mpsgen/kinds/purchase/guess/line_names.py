"""Rules that find the columns which name the lines of a priced list, and their vendors."""

import re
from collections.abc import Iterator

from mpsgen.kinds.purchase.columns import COMPARISON
from mpsgen.kinds.purchase.guess import cues
from mpsgen.kinds.purchase.guess.figures import holds_numbers
from mpsgen.reading.tables.cells import text_of
from mpsgen.reading.tables.columns import PAIR
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, stated
from mpsgen.reading.tables.guess.headings import Column, Rank
from mpsgen.reading.tables.guess.keys import counts_rows
from mpsgen.reading.tables.notation import is_number


def column_of_vendors(draft: Draft) -> Iterator[Finding]:
    """A column of part numbers or of links names no vendors, whatever it is called. One column of vendors is enough."""
    called_so = [c for c in draft.undecided() if cues.VENDOR(c.text) and len(c.text.split()) < 3 and not c.is_ignored]
    called_so = [column for column in called_so if not cues.COMPUTED(column.text) and not holds_numbers(draft, column)]
    columns = sorted(draft.having("vendor") or called_so, key=lambda column: column.rank)
    named = [column for column in columns if column.is_chosen or column.fixed or _has_names(draft, column)]
    is_one_for_each_price = len(named) == len(draft.having("price"))
    for column in columns:
        is_kept = column in named[:1] or (column in named and (is_one_for_each_price or PAIR in column.fixed))
        yield stated(column.but(key="vendor") if is_kept else column.but(key=None, is_aside=True))


def _has_names(draft: Draft, column: Column) -> bool:
    cells = draft.filled(column)
    are_codes = len(set(cells)) == len(cells) and all(re.search(r"\d", cell) for cell in cells)
    return bool(cells) and not _are_links(cells) and not (are_codes and column.rank == Rank.CODE)


def _are_links(cells: list[str]) -> bool:
    return 2 * sum("://" in cell or cell.startswith("www.") for cell in cells) > len(cells)


def names_of_lines(draft: Draft) -> Iterator[Finding]:
    """A line is named by the column that is called so, or else by the one with the most different texts.

    Of several that are called so, one that has the same names for each vendor comes first.

    The next best column names the lines that this one leaves blank. It also tells apart those that it calls alike,
    unless the names are part numbers.
    """
    lines = [row for row in draft.sample() if any(is_number(c.cell(row)) for c in draft.having("price", "line_total"))]
    headers = [column.text for column in draft.columns]

    def merit(column: Column) -> tuple[object, ...]:
        names = [name for row in lines if (name := text_of(column.cell(row)))]
        is_of_the_line = 2 * len(names) >= len(lines) and headers.count(column.text) < 3
        is_called_so = column.key == "item" and column.rank < Rank.WEAK and headers.count(column.text) == 1
        is_of_words = not holds_numbers(draft, column)
        is_telling = is_of_words and (
            column.key == "item" or cues.ITEM(column.text) or not (column.place or column.text)
        )
        rank = (is_called_so and bool(names), is_of_the_line, column.is_own, is_telling, is_of_words)
        offers = {(column.cell(row), vendor.cell(row)) for row in lines for vendor in draft.having("vendor")[:1]}
        is_compared = is_telling and len(offers) == len(lines) >= 2 * len(set(names)) > 2
        return column.is_chosen, is_compared, *rank, len(set(names)), -column.place

    named = draft.having("item", "description", "variant", *["name"] * ("vendor" not in draft.keys))
    best = sorted((c for c in draft.undecided() + named if _may_name(draft, c)), key=merit, reverse=True)
    yield stated(*(column.but(key=None, is_aside=True) for column in named))
    yield stated(*(column.but(key="item", fixed={}) for column in best[:1]))
    for second in [column for column in best[1:] if not holds_numbers(draft, column)][:1]:
        are_part_numbers = all(re.search(r"\d", name) for name in draft.filled(best[0])) and best[0].key == "item"
        pairs = {(best[0].cell(row), second.cell(row)) for row in lines if best[0].cell(row) and second.cell(row)}
        tells_apart = len(pairs) > len({name for name, _ in pairs}) and not are_part_numbers
        yield stated(second.but(key="variant" if tells_apart else "description", fixed={}))


def _may_name(draft: Draft, column: Column) -> bool:
    cells = draft.filled(column)
    numbers = sorted((cell for cell in cells if cell.isdecimal()), key=float)
    is_a_count = 2 * len(numbers) > len(cells) and counts_rows(numbers) and "vendor" not in draft.keys
    is_of_others = not column.key and (holds_numbers(draft, column) or cues.VENDOR(column.text) or column.is_ignored)
    return column.is_chosen or (any(map(text_of, cells)) and not (is_a_count or is_of_others or _are_links(cells)))


def vendors_down_the_side(draft: Draft) -> Iterator[Finding]:
    """Where the only names down the side are those of vendors, the columns of prices are for one item each."""
    bids = [column for column in draft.having("price") if "vendor" in column.fixed]
    side = [column for column in draft.columns[:1] if column.meant == "vendor" and column.is_understood]
    if bids and side and not any(c.meant == "item" for c in draft.columns) and not draft.keys & {"need", "line_total"}:
        others = (column.but(key=None) for column in draft.having("item", "description", "variant"))
        items = (column.but(fixed={"item": column.fixed["vendor"]}) for column in bids)
        yield stated(*others, side[0].but(key="vendor", left_out=""), *items, section=COMPARISON)
