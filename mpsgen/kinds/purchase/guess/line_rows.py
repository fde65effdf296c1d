"""Rules on the rows of a priced list: which are lines or charges, and where the table ends."""

import re
from collections.abc import Iterator

from mpsgen.errors import quoted
from mpsgen.kinds.purchase.columns import COMPARISON
from mpsgen.kinds.purchase.guess import cues
from mpsgen.kinds.purchase.guess.figures import figure, figure_among_words, is_a_label
from mpsgen.kinds.purchase.guess.line import Line, lines_of, odd_rows
from mpsgen.kinds.purchase.guess.offers import term_named
from mpsgen.reading.tables.cells import TableRow, first_text
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, row_left_out, stated, table_in_question
from mpsgen.reading.tables.layout import LEAVE_OUT, OPEN
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.spellings import is_no_bid
from mpsgen.reading.tables.words import folded

_LABEL_WORDS = 5  # a longer text describes a thing, even if it has a word such as tax or shipping in it


def further_headers(draft: Draft) -> Iterator[Finding]:
    """A header may be repeated above each section. One that has other columns starts another table."""
    money = draft.having("price", "line_total")
    columns = money + draft.having("need")
    if not money or not draft.header:
        return
    first = [cell for row in draft.body[:1] for cell in row.cells if cell]
    if len(first) > 3 and first == [str(number) for number in range(1, len(first) + 1)]:
        yield row_left_out(draft.body[0], "it numbers the columns", Standing.STATED)
    for index, row in enumerate(draft.body):
        if is_number(money[0].cell(row)):
            continue
        texts = {column: column.cell(row) for column in columns if column.cell(row)}
        if not texts or any(figure_among_words(text, ".") is not None for text in texts.values()):
            continue
        is_repeated = all(text in map(column.cell, draft.header) for column, text in texts.items())
        is_reworded = len(texts) == len(columns) and all(
            any(cues.of_figures(text)) and cues.of_figures(text) == cues.of_figures(column.text)
            for column, text in texts.items()
        )
        if is_repeated or is_reworded:
            yield row_left_out(row, "it repeats the header", Standing.STATED)
        elif index and _is_a_header(row, list(texts.values()), draft.body[index + 1 : index + 4]):
            yield stated(body=draft.body[:index], ends=True)
            return


def _is_a_header(row: TableRow, over_figures: list[str], below: list[TableRow]) -> bool:
    """Whether a row of words has telling ones, or several over the table's figures, and numbers below it."""
    texts = set(row.cells) - {""}
    telling = sum(len(text.split()) < _LABEL_WORDS and any(cues.of_figures(text)) for text in texts)
    names = {text for text in over_figures if not is_no_bid(text) and not re.search(r"\d", text)}
    has_numbers_below = any(sum(map(is_number, each.cells)) > 1 for each in below)
    is_worded_so = (telling > 1 and len(texts) > 2) or (len(names) > 1 and not row.cells[0])
    return is_worded_so and has_numbers_below and not any(map(is_number, texts))


def lines_above(draft: Draft) -> Iterator[Finding]:
    """Figures in the columns of quantities and prices above the header may be lines that it does not cover."""
    need, prices = draft.first("need"), draft.having("price")
    for row in draft.above:
        if need and figure(need.cell(row), ".") and any(figure(column.cell(row), ".") for column in prices):
            saw = f"the row {quoted(first_text(row))} lies above the header, so it was not read"
            yield Finding(saw, Standing.UNCHECKED, line=row.line, otherwise="start the table's rows there")


def quantities_elsewhere(draft: Draft) -> Iterator[Finding]:
    """Where no column gives quantities, a row may do so, or a table above that names the same items."""
    if "need" not in draft.values or not (item := draft.first("item")):
        return
    headings = (draft.reader.read(name) for name in draft.filled(item) if cues.NEED(name))
    if heading := next((each for each in headings if each.meant == "need" and each.is_understood), None):
        saw = f"is one of each to be bought, though {quoted(heading.text)} heads a row?"
        yield table_in_question(saw, "and if its lines run across, give its columns by number and its rows by letter")
        return
    names = draft.names("item")
    above = [row for row in draft.above if folded(first_text(row)) in names and any(map(is_number, row.cells[1:]))]
    if above:
        saw = (
            f"is one of each to be bought, though row {draft.sheet.row_label(above[0].line)} "
            f"has a figure for {quoted(first_text(above[0]))}?"
        )
        yield table_in_question(saw, "and if the needs stand there, give it {role: offers} and add a table of items")


def rows_that_are_no_lines(draft: Draft) -> Iterator[Finding]:
    """A row with money, but without a name or a quantity, is a tax, a charge, a lump sum, or no part of the list."""
    need, end = draft.first("need"), _closing_total(draft)
    charged: set[str] = set()
    for line in lines_of(draft, odd_rows(draft)):
        row = line.row
        if min(line.amounts) < 0:
            yield row_left_out(row, "it takes a sum off, which a line cannot", Standing.UNCHECKED)
        elif not line.has_money:
            if need and line.need is None and 0 in line.prices:
                yield row_left_out(row, "it has neither a quantity nor a price", Standing.STATED)
        elif line.need is not None:
            if not line.label and not line.multiplies and "line_total" in draft.keys and not _continues(draft, row):
                yield row_left_out(row, "it has no name, and its figures do not multiply")
        elif (term := _term_in(line, draft)) and term not in charged:
            charged |= set() if draft.first("vendor") else {term}
            saw = f"{quoted(line.label)} is read as the vendor's {term}"
            yield Finding(saw, Standing.STATED, rows={row.line: {"is": term}})
        elif finding := _without_a_quantity(line, draft, is_below_the_list=end is not None and row.line > end):
            yield finding


def _closing_total(draft: Draft) -> int | None:
    """Returns the line of the first total below all rows that have a quantity and a price, or else of the last."""
    totals = [row.line for row in draft.totals()]
    if not totals or not draft.first("need"):
        return max(totals, default=None)
    below = lines_of(draft, [row for row in draft.data if row.line > totals[0]])
    last = max((line.row.line for line in below if line.need and line.has_money), default=0)
    return next((total for total in totals if total > last), None)


def _term_in(line: Line, draft: Draft) -> str | None:
    """Shipping is a plain line where each row has its own vendor, as it is then paid in any case."""
    is_shipping = _is_short(line) and cues.SHIPPING(line.name or line.label) and not cues.ATTRIBUTE(line.label)
    term = term_named(line.name, draft) or ("shipping" if is_shipping else None)
    is_a_line = term == "shipping" and draft.first("vendor") and not _continues(draft, line.row)
    return None if is_a_line else term


def _is_short(line: Line) -> bool:
    return len((line.name or line.label).split()) <= _LABEL_WORDS


def _without_a_quantity(line: Line, draft: Draft, is_below_the_list: bool) -> Finding | None:
    row, need = line.row, draft.first("need")
    if not need and "line_total" in draft.keys and any(is_number(c.cell(row)) for c in draft.having(OPEN)):
        return None  # it may have a quantity, once the question is settled
    is_shipping = cues.SHIPPING(line.label) and not cues.ATTRIBUTE(line.label)
    may_be_a_term = bool(need) or is_below_the_list or (len(line.name.split()) < 3 and not re.search(r"\d", line.name))
    if may_be_a_term and _is_short(line) and cues.TAX(line.name or line.label):
        is_sure = cues.names_a_tax(line.name or line.label)
        return row_left_out(row, "taxes are no part of a plan", Standing.STATED if is_sure else Standing.GUESSED)
    if may_be_a_term and len(line.prices) > 1 and (cues.ATTRIBUTE(line.name) or cues.COMPUTED(line.name)):
        return row_left_out(row, "it compares the vendors")
    if not is_shipping and (is_below_the_list or not (line.name or _continues(draft, row))):
        return row_left_out(row, "it is no line of the list")
    if not need or (need.cell(row) and not is_a_label(need, row)) or _continues(draft, row):
        return None
    if not is_shipping and not any(line.totals) and "line_total" in draft.keys:
        return row_left_out(row, "it has a price, but neither a quantity nor a total")
    counts = [total / price for price, total in zip(line.prices, line.totals, strict=True) if price and total]
    count = f"{counts[0]:.6g}" if counts else "1"
    saw, otherwise = (
        f"{quoted(line.label)} has no quantity, so it is read as {count}",
        f"give row {row.line} {{{LEAVE_OUT}}}",
    )
    standing = Standing.CONFIRMED if counts else Standing.DOUBTFUL
    return Finding(saw, standing, rows={row.line: {need.letter: count}}, otherwise=otherwise)


def _continues(draft: Draft, row: TableRow) -> bool:
    """In a comparison, a row may leave its item and its need to the row above."""
    return draft.section is COMPARISON and any(c.cell(row) for c in draft.having("vendor", "from_quantity", "size"))
