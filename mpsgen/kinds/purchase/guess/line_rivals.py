"""Rules on whether the rows of one item are lines to buy or rival offers."""

from collections.abc import Iterator

from mpsgen.errors import quoted
from mpsgen.kinds.common.tables.breaks import FROM, TO
from mpsgen.kinds.purchase.columns import COMPARISON
from mpsgen.kinds.purchase.guess.figures import holds_numbers
from mpsgen.reading.tables.cells import TableRow
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, table_in_question
from mpsgen.reading.tables.guess.headings import Column
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.spellings import DITTOS
from mpsgen.reading.tables.words import folded

_TELL_OFFERS_APART = ("vendor", FROM, "min", "min_quantity", TO, "size", "period")


def vendors_by_pattern(draft: Draft) -> Iterator[Finding]:
    """Texts that come once for each item, and again for the next, name the vendors, whatever their header."""
    item = draft.first("item")
    if not item or "vendor" in draft.keys or (draft.totals() and "line_total" in draft.keys):
        return
    groups = _rows_by_item(draft, item, [])
    rows = [row for rows in groups for row in rows]
    if not _mostly_repeat(groups) or not all(_has_one(draft.first("need"), rows) for rows in groups):
        return
    for column in draft.undecided() + draft.having("variant", "description"):
        names = {column.cell(row) for row in rows}
        is_once_for_each = all(len({column.cell(row) for row in rows}) == len(rows) for rows in groups)
        is_plain = not column.is_ignored and "" not in names and not holds_numbers(draft, column)
        if is_plain and is_once_for_each and len(names) < 0.7 * len(rows):
            saw = f"{quoted(column.text)} is read as the vendor, so each item is bought once"
            otherwise = f"give the table {{role: priced_list}}, and column {column.letter} {{key: variant}}"
            yield Finding(saw, Standing.UNCHECKED, [column.but(key="vendor")], otherwise=otherwise)
            return


def rival_rows(draft: Draft) -> Iterator[Finding]:
    """Rows are rivals if they repeat an item's need for other vendors, packs or breaks, and no total adds them."""
    item, need, price = draft.first("item"), draft.first("need"), draft.first("price", "line_total")
    telling = [column for column in draft.having(*_TELL_OFFERS_APART) if not column.fixed]
    if not item or not price or ("vendor" in price.fixed and not telling):
        return
    if len(draft.names("item") - DITTOS) == len(draft.data):
        return
    groups = _rows_by_item(draft, item, telling)
    repeated, is_usual = [rows for rows in groups if len(rows) > 1], _mostly_repeat(groups)
    is_added_up = bool(draft.totals()) and ("line_total" in draft.keys or not need)
    if not repeated or (is_added_up and not (is_usual and draft.first("vendor"))):
        return

    offers = dict(zip((row.line for row in draft.data), _offers_in(draft, telling), strict=True))

    def are_rivals(rows: list[TableRow]) -> bool:
        has_one_need = _has_one(need, rows) or "period" in draft.keys
        priced = [row for row in rows if price.cell(row)]
        return has_one_need and len({offers[row.line] for row in priced}) == len(priced)

    if all(map(are_rivals, repeated)) or (is_usual and not need):
        has_blanks = {
            c: any(not c.cell(row) for rows in repeated for row in rows) for c in draft.having("item", "vendor")
        }
        columns = [column.but(repeats=repeats) for column, repeats in has_blanks.items()]
        columns += [column.but(key="description") for column in draft.having("variant")]
        has_a_grand_total = is_added_up and len(draft.totals()) == 1
        saw, otherwise = "the rows of one item are read as rival offers", "give the table {role: priced_list}"
        standing = Standing.STATED if is_usual and telling and not has_a_grand_total else Standing.UNCHECKED
        yield Finding(saw, standing, columns, table={"section": COMPARISON}, otherwise=otherwise)
    elif is_usual and telling and not is_added_up and not all(_has_one(price, rows) for rows in repeated):
        saw = "most items have several rows. Is each a line to buy, or are they rival offers?"
        yield table_in_question(saw, "and for rivals also give it {role: comparison}")


def _offers_in(draft: Draft, telling: list[Column]) -> Iterator[tuple[str, ...]]:
    """Yields for each row what tells its offer apart. A vendor may be named just once for several rows."""
    offer = [""] * len(telling)
    for row in draft.data:
        offer = [_own(c, row) or above * (c.key == "vendor") for c, above in zip(telling, offer, strict=True)]
        yield tuple(offer)


def _own(column: Column, row: TableRow) -> str:
    """Returns a cell, unless it only points to the one above."""
    return "" if column.cell(row).casefold() in DITTOS else column.cell(row)


def _mostly_repeat(groups: list[list[TableRow]]) -> bool:
    return 2 * sum(len(rows) for rows in groups if len(rows) > 1) > sum(map(len, groups))


def _has_one(column: Column | None, rows: list[TableRow]) -> bool:
    return not column or len({_own(column, row) for row in rows} - {""}) < 2


def _rows_by_item(draft: Draft, item: Column, telling: list[Column]) -> list[list[TableRow]]:
    """A row without a name belongs to the item above, if it has no other need and says how its offer differs."""
    need, money = draft.first("need"), draft.having("price", "line_total")
    described = draft.having("description", "variant")
    groups: dict[str, list[TableRow]] = {}
    name, first = "", None
    for row in draft.data:
        is_unnamed = not any(_own(column, row) for column in (item, *described))
        has_the_same_need = first is not None and (not need or _own(need, row) in ("", need.cell(first)))
        if not (is_unnamed and has_the_same_need and any(column.cell(row) for column in telling)):
            name, first = folded(item.cell(row)) or f"row {row.line}", row
        if any(is_number(column.cell(row)) for column in money):
            rows = groups.setdefault(name, [])
            rows += [first] if first and first is not row and not rows and item.cell(first) else []
            rows.append(row)
    return list(groups.values())
