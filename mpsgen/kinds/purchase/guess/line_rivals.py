"""Rules on whether the rows of one item are lines to buy or rival offers."""

from collections.abc import Iterator

from mpsgen.errors import quoted
from mpsgen.kinds.common.tables.breaks import FROM
from mpsgen.kinds.purchase.columns import COMPARISON
from mpsgen.kinds.purchase.guess.figures import holds_numbers
from mpsgen.reading.tables.cells import TableRow
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, table_in_question
from mpsgen.reading.tables.guess.headings import Column
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.words import folded

_TELL_OFFERS_APART = ("vendor", FROM, "min", "min_quantity", "size", "period")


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
    """Rows of one item are rivals if they repeat its need for other vendors, packs or breaks, and no total adds them up."""
    item, need, price = draft.first("item"), draft.first("need"), draft.first("price", "line_total")
    telling = [column for column in draft.having(*_TELL_OFFERS_APART) if not column.fixed]
    if not item or not price or ("vendor" in price.fixed and not telling):
        return
    groups = _rows_by_item(draft, item, telling)
    repeated, is_usual = [rows for rows in groups if len(rows) > 1], _mostly_repeat(groups)
    is_added_up = bool(draft.totals()) and ("line_total" in draft.keys or not need)
    if not repeated or (is_added_up and not (is_usual and draft.first("vendor"))):
        return

    def are_rivals(rows: list[TableRow]) -> bool:
        has_one_need = _has_one(need, rows) or "period" in draft.keys
        is_one_thing = is_usual or _has_one(draft.first("variant"), rows)
        offers = {tuple(column.cell(row) for column in telling) for row in rows}
        return has_one_need and is_one_thing and len(offers) == len(rows)

    if all(map(are_rivals, repeated)) or (is_usual and not need):
        has_blanks = any(not item.cell(row) for rows in repeated for row in rows)
        columns = [column.but(repeats=has_blanks) for column in draft.having("item", "vendor")]
        columns += [column.but(key="description") for column in draft.having("variant")]
        saw, otherwise = "the rows of one item are read as rival offers", "give the table {role: priced_list}"
        standing = Standing.STATED if is_usual and telling else Standing.UNCHECKED
        yield Finding(saw, standing, columns, table={"section": COMPARISON}, otherwise=otherwise)
    elif is_usual and telling and not is_added_up and not all(_has_one(price, rows) for rows in repeated):
        saw = "most items have several rows. Is each a line to buy, or are they rival offers?"
        yield table_in_question(saw, "and for rivals also give it {role: comparison}")


def _mostly_repeat(groups: list[list[TableRow]]) -> bool:
    return 2 * sum(len(rows) for rows in groups if len(rows) > 1) > sum(map(len, groups))


def _has_one(column: Column | None, rows: list[TableRow]) -> bool:
    return not column or len({column.cell(row) for row in rows} - {""}) < 2


def _rows_by_item(draft: Draft, item: Column, telling: list[Column]) -> list[list[TableRow]]:
    """A row without a name belongs to the item above, if it has no other need and says how its offer differs."""
    need, money = draft.first("need"), draft.having("price", "line_total")
    described = draft.having("description", "variant")
    groups: dict[str, list[TableRow]] = {}
    name, above = "", None
    for row in draft.data:
        is_unnamed = not item.cell(row) and not any(column.cell(row) for column in described)
        has_the_same_need = above is not None and (not need or need.cell(row) in ("", need.cell(above)))
        if not (is_unnamed and has_the_same_need and any(column.cell(row) for column in telling)):
            name, above = folded(item.cell(row)) or f"row {row.line}", row
        if any(is_number(column.cell(row)) for column in money):
            groups.setdefault(name, []).append(row)
    return list(groups.values())
