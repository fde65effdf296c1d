"""Which of the tables that can be read as a priced list is the one to buy."""

from collections.abc import Iterator
from dataclasses import replace
from enum import IntEnum

from mpsgen.errors import quoted
from mpsgen.kinds.purchase.columns import COMPARISON, PRICED_LIST
from mpsgen.kinds.purchase.guess import cues, rules
from mpsgen.kinds.purchase.guess.figures import figure, figure_among_words, has_a_sign
from mpsgen.kinds.purchase.guess.line import lines_of
from mpsgen.kinds.purchase.guess.line_header import with_header
from mpsgen.kinds.purchase.tables.sums import is_sum
from mpsgen.reading.tables.cells import Sheet, TypedNumber
from mpsgen.reading.tables.guess.book import Book
from mpsgen.reading.tables.guess.draft import Draft, Known
from mpsgen.reading.tables.guess.findings import Finding, Standing, table_in_question, table_left_out
from mpsgen.reading.tables.layout import OPEN
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.words import folded

_MOST_ON_A_SHEET = 50  # each is searched for from the top of what is left, so that time grows with their square


class Strength(IntEnum):
    NO_LIST = 0
    PRICES_ALONE = 1
    WITH_NEEDS = 2
    CHECKED = 3  # it has line totals too


def priced_lists(book: Book, sheet: Sheet, known: Known) -> Iterator[Draft]:
    """Yields the tables of a sheet from the top down, each read as a priced list."""
    rows = sheet.rows
    for count in range(1, _MOST_ON_A_SHEET + 1):
        headed = with_header(replace(book.blank(sheet, PRICED_LIST, known), body=rows))
        draft = headed.after(*rules.OF_A_PRICED_LIST) if count < _MOST_ON_A_SHEET else headed
        if not draft.ends or draft.is_last:
            yield draft
            return
        yield replace(headed, body=draft.body, ends=True).after(*rules.OF_A_PRICED_LIST)  # the next may have misled it
        rows = [row for row in rows if row.line > draft.body[-1].line]


def strength(draft: Draft) -> Strength:
    """A list needs a line with a price, and with a quantity that is not 0."""
    money = draft.having("price", "line_total") or draft.having(OPEN)
    rows = (row for row in draft.data if any(figure(column.cell(row), ".") for column in money))
    if (need := draft.first("need")) and draft.section is not COMPARISON:
        rows = (row for row in rows if figure_among_words(need.cell(row), ".") or row.line in draft.other_rows)
    if next(rows, None) is None:
        return Strength.NO_LIST
    if "need" in draft.values or not (
        need or any(cues.NEED(c.text) or "line_total" in draft.keys for c in draft.having(OPEN))
    ):
        return Strength.PRICES_ALONE
    return Strength.CHECKED if any(c.total_of is not None for c in draft.having("line_total")) else Strength.WITH_NEEDS


def chosen(found: list[Draft], strong: list[Draft]) -> list[Draft]:
    """Takes the list that has quantities and is neither an alternate nor a copy.

    Several are all taken if the book adds up their totals. Otherwise it is asked whether the fullest is meant.
    """
    with_needs = [draft for draft in strong if strength(draft) > Strength.PRICES_ALONE]
    meant = with_needs or strong
    meant = [draft for draft in meant if not cues.OPTIONAL(draft.sheet.title)] or meant
    meant = [draft for draft in meant if _shows_money(draft)] or meant
    best = list({_figures_of(draft): draft for draft in reversed(meant)}.values())[::-1] if len(meant) > 1 else meant
    first = max(best, key=lambda draft: (strength(draft), len(draft.data)))
    used = best if len(best) > 1 and _are_added_up(best, found) else [first]
    drafts = []
    for draft in found:
        if draft is first and len(used) < len(best):
            other = next(each for each in best if each is not first)
            drafts.append(draft.changed_by(_which_list(draft, other)))
        elif draft in used:
            drafts.append(draft)
        elif draft in meant:
            why = "another table is the list to buy" if draft in best else "it is a copy of the list"
            drafts.append(draft.changed_by(table_left_out(why, Standing.STATED)))
        elif strength(draft) or any(draft.sheet is each.sheet for each in used):
            drafts.append(draft.changed_by(table_left_out(*_why_not(draft, with_needs or used))))
    return drafts


def _shows_money(draft: Draft) -> bool:
    """Figures that multiply may as well be lengths or counts."""
    columns = draft.having("price", "line_total", OPEN)
    return any(c.fixed or has_a_sign(draft, c) or cues.PRICE(c.text) or c.meaning for c in columns)


def _which_list(draft: Draft, other: Draft) -> Finding:
    rival = f"the table from row {other.sheet.row_label(other.first_line)} of {quoted(other.sheet.title)}"
    if "need" not in draft.values:
        otherwise = "and the left_out of any other list to buy. If they are rival quotes, give each {role: comparison}"
        return table_in_question(f"is this the list to buy, or is {rival}?", otherwise)
    saw = f"is one of each in it to be bought, or in {rival}? Neither has quantities."
    return table_in_question(saw, "or else give each table its own rows, role and keys")


def _figures_of(draft: Draft) -> object:
    return tuple((line.name, *line.amounts) for line in lines_of(draft) if line.has_money) or draft


def _why_not(draft: Draft, lists: list[Draft]) -> tuple[str, Standing]:
    if strength(draft) > Strength.PRICES_ALONE:
        if cues.OPTIONAL(draft.sheet.title):
            return "it is called an alternate", Standing.UNCHECKED
        return "it has no line totals" if _shows_money(draft) else "nothing in it shows money", Standing.UNCHECKED
    if not strength(draft) and draft.ends and (draft.above + draft.header)[:1] == draft.sheet.rows[:1]:
        return "it stands above the list, and has no prices", Standing.STATED
    figures = {cell for each in lists for row in each.body for cell in row.cells}
    cells = (cell for column in draft.having("price", "line_total") or draft.columns for cell in draft.filled(column))
    listed = {folded(line.name): line for each in lists for line in lines_of(each)}
    quoted_again = [(line, listed[name]) for line in lines_of(draft) if (name := folded(line.name)) and name in listed]
    is_another_bid = any({*line.prices} - {*own.prices, *own.totals, own.need, None} for line, own in quoted_again)
    if figures.issuperset(cell for cell in cells if is_number(cell)) and not is_another_bid:
        return "its figures repeat those of the list", Standing.STATED
    return "it has no quantities" if strength(draft) else "it is no list", Standing.UNCHECKED


def _are_added_up(lists: list[Draft], found: list[Draft]) -> bool:
    lines = [line for draft in lists for line in lines_of(draft)]
    if any(len(line.amounts) > 1 or (line.has_money and not line.multiplies) for line in lines) or not all(
        map(lines_of, lists)
    ):
        return False
    added = sum(line.amounts[0] for line in lines)
    cells = (cell for sheet in {draft.sheet for draft in found} for row in sheet.rows for cell in row.cells)
    return any(is_sum(added, float(cell)) for cell in cells if isinstance(cell, TypedNumber))
