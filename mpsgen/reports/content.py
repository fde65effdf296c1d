"""What a report is given: tables and figures in which numbers are still numbers, and each column says what it means."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from mpsgen.reports.figures import Figures

Numeric: TypeAlias = int | float | Fraction
Cell: TypeAlias = str | Numeric | None
# `price` is money for one unit, which needs more decimals. `change` is a difference in money, shown with its sign.
# `share` is a part of 1, shown as a percentage, and `share_change` has a sign too.
Meaning: TypeAlias = Literal["text", "quantity", "money", "price", "change", "share", "share_change"]
# Words with sums of money between them, which each output writes in its own way.
Phrase: TypeAlias = Sequence[str | Numeric]


class Column(NamedTuple):
    """A column of a table.

    Attributes:
        title: Its heading, in lower case.
        meaning: What its cells hold.
        optional: Readers do not see it if all its cells are empty or 0.
        when_narrow: None if it stays on a narrow screen. Otherwise it gives way, and its cells go below their rows in
            this pattern, such as `{} extra`. An empty pattern leaves them out.
        order: The order in which its texts sort, such as that of months, where it is not the alphabet's.
    """

    title: str
    meaning: Meaning = "text"
    optional: bool = False
    when_narrow: str | None = None
    order: Sequence[str] = ()

    @property
    def is_money(self) -> bool:
        return self.meaning in ("money", "price", "change")


class Total(NamedTuple):
    """A row below a table. Its amount stands under the last column of money."""

    label: str
    amount: Numeric


@dataclass(frozen=True)
class Table:
    """Rows of cells.

    Attributes:
        title: Its heading.
        columns: One for each cell of a row.
        rows: Its rows. An empty cell is None.
        totals: The rows below it. The last is the grand total.
        remarks: Sentences that explain it.
        sheet: The name of its sheet in a workbook, where that is not its title.
        always_whole: No row is less important than another, so a screen shows them all, even if it must scroll.
    """

    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    totals: Sequence[Total] = ()
    remarks: Sequence[Phrase] = ()
    sheet: str = ""
    always_whole: bool = False

    @property
    def sum_column(self) -> int | None:
        """The position of the column that the totals stand under."""
        return max((place for place, column in enumerate(self.columns) if column.meaning == "money"), default=None)

    def cells_of(self, place: int) -> list[Cell]:
        return [row[place] for row in self.rows]

    def only(self, places: Sequence[int]) -> "Table":
        """Returns the table with just the columns at these positions."""
        columns = [self.columns[place] for place in places]
        return replace(self, columns=columns, rows=[[row[place] for place in places] for row in self.rows])

    def worth_reading(self) -> list[int]:
        """The positions of all columns but the optional ones that have nothing to say."""
        return [place for place, column in enumerate(self.columns) if not column.optional or any(self.cells_of(place))]

    def for_reading(self) -> "Table":
        return self.only(self.worth_reading())


class Fact(NamedTuple):
    """One of the few figures that a report starts with."""

    label: str
    value: Cell
    meaning: Meaning = "text"
    detail: Phrase = ()


class OtherCost(NamedTuple):
    """A part of a plan's cost that is in no row of its main table.

    Attributes:
        entry: What kind of cost it is, such as `shipping`.
        amount: What it adds, so a discount is negative.
        cells: What it belongs to, by the titles of the main table's columns.
    """

    entry: str
    amount: Numeric
    cells: Mapping[str, Cell]


class Statement(NamedTuple):
    """All that concerns one party, such as a vendor's orders, and nothing that this party must not see.

    The parts have the same columns. Their remarks are for the report's reader, and stay out of the workbook's sheet.
    """

    party: str
    parts: Sequence[Table]
    total: Numeric

    @property
    def grand_total(self) -> Table:
        """The total of all parts, as a table with their columns and no rows."""
        return Table("", self.parts[0].columns, (), [Total("total of all orders", self.total)])


@dataclass(frozen=True)
class Presentation:
    """A result, ready for any report.

    Attributes:
        title: The instance's name.
        subject: What the report is, such as `Purchase plan`.
        headline: The result in one line.
        main: The table that is the result. A CSV file holds this one.
        currency: The currency of all money, if it is known.
        findings: The sentences that follow the headline in a terminal. Other reports show the facts instead.
        facts: The figures that a page or a workbook starts with.
        summaries: Short tables that come before the main one.
        details: Tables that come after it.
        statements: One for each party, each of which gets a sheet of its own.
        notes: Sentences on how the result was found.
        warnings: What the reader should check before relying on it.
        other_costs: With the main table's costs, these make up the total. None if its rows are not parts of a total.
        draw: Works out the pictures, which takes time and which only a page needs.
    """

    title: str
    subject: str
    headline: Phrase
    main: Table
    currency: str | None = None
    findings: Sequence[Phrase] = ()
    facts: Sequence[Fact] = ()
    summaries: Sequence[Table] = ()
    details: Sequence[Table] = ()
    statements: Sequence[Statement] = ()
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    other_costs: Sequence[OtherCost] | None = None
    draw: Callable[[], Figures] = Figures

    def amounts(self, *meanings: Meaning) -> Iterator[Numeric]:
        """Every number that has one of these meanings, wherever it stands."""
        orders = [part for statement in self.statements for part in statement.parts]
        tables = [*self.summaries, self.main, *self.details, *orders]
        cells = [fact.value for fact in self.facts if fact.meaning in meanings]
        for table in tables:
            places = [place for place, column in enumerate(table.columns) if column.meaning in meanings]
            cells += [row[place] for row in table.rows for place in places]
        if "money" in meanings:
            phrases = [self.headline, *self.findings, *(fact.detail for fact in self.facts)]
            phrases += [remark for table in tables for remark in table.remarks]
            cells += [part for phrase in phrases for part in phrase]
            cells += [total.amount for table in tables for total in table.totals]
        return (cell for cell in cells if not isinstance(cell, str | None))


def is_unlimited(cell: Cell) -> bool:
    """Returns whether a cell is an infinite quantity, which each report words in its own way."""
    return isinstance(cell, float) and cell == math.inf


def readable(tables: Sequence[Table]) -> list[Table]:
    """The tables that have rows or a sum to show, each without the columns that have nothing to say."""
    return [table.for_reading() for table in tables if table.rows or any(total.amount for total in table.totals)]
