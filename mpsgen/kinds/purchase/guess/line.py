"""What a row has in the columns of a priced list, for the rules that decide what the row is."""

from typing import NamedTuple

from mpsgen.kinds.purchase.guess import cues
from mpsgen.kinds.purchase.guess.figures import figure_among_words, is_a_label
from mpsgen.kinds.purchase.tables.sums import is_line_total
from mpsgen.reading.tables.cells import TableRow, shown_text, text_of
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.headings import Column
from mpsgen.reading.tables.notation import is_number


class Line(NamedTuple):
    """It has a price and a total, or None, for each bidder. `label` has its texts, up to the last column of money."""

    row: TableRow
    name: str
    label: str
    need: float | None
    prices: list[float | None]
    totals: list[float | None]

    @property
    def amounts(self) -> list[float]:
        count = 1 if self.need is None else self.need
        return [total or count * (price or 0) for price, total in zip(self.prices, self.totals, strict=True)]

    @property
    def has_money(self) -> bool:
        return any(self.prices) or any(self.totals)

    @property
    def multiplies(self) -> bool:
        pairs = zip(self.prices, self.totals, strict=True)
        return any(self.need and price and total and is_line_total(self.need * price, total) for price, total in pairs)


def lines_of(draft: Draft, rows: list[TableRow] | None = None) -> list[Line]:
    """Returns the lines of these rows, or of all rows of data."""
    total_of = {column.total_of: column for column in draft.having("line_total")}
    bids: list[tuple[Column | None, Column | None]] = [(c, total_of.get(c.place)) for c in draft.having("price")]
    bids += [(None, column) for column in draft.having("line_total") if column.total_of is None]
    need, naming = draft.first("need"), draft.having("item", "variant", "description")
    end = max((column.place + 1 for column in draft.having("price", "line_total")), default=0)

    def value(column: Column | None, row: TableRow) -> float | None:
        if column is None or (row.line in draft.other_rows and draft.other_rows[row.line].get(column.letter) == ""):
            return None
        is_a_rate = column is need and "%" in shown_text(column.cell(row))  # of a tax or a fee
        return None if is_a_rate or is_a_label(column, row) else figure_among_words(column.cell(row), draft.likely_mark)

    def line(row: TableRow) -> Line:
        name = next(filter(None, (text_of(column.cell(row)) for column in naming)), "")
        texts = (text_of(cell) for cell in dict.fromkeys(row.cells[:end]) if cell and not is_number(cell))
        prices, totals = ([value(bid[side], row) for bid in bids] for side in (0, 1))
        return Line(row, name, " ".join(text for text in texts if "://" not in text), value(need, row), prices, totals)

    return list(map(line, draft.data if rows is None else rows)) if bids else []


def odd_rows(draft: Draft) -> list[TableRow]:
    """Returns the rows that are not plainly a line: one with a name that is no total's, a quantity, and no minus."""
    item, need = draft.first("item"), draft.first("need")
    if not item or not need:
        return draft.data
    names = set(draft.cells(item, None))
    strange = {item: cues.TOTAL.among(names) | (names & {""})}
    strange[need] = {cell for cell in set(draft.cells(need, None)) if not is_number(cell) or "%" in shown_text(cell)}
    for column in draft.having("price", "line_total"):
        strange[column] = {cell for cell in set(draft.cells(column, None)) if "-" in cell or "\u2212" in cell}
    telling = [(column, cells) for column, cells in strange.items() if cells]
    return [row for row in draft.data if any(column.cell(row) in cells for column, cells in telling)] if telling else []
