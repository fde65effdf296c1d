"""Guesses the layout of a network's tables."""

from collections.abc import Iterator

from mpsgen.errors import quoted
from mpsgen.kinds.common.tables.base import PlainRecord, names_in
from mpsgen.kinds.common.tables.guess import discount_on_a_net_price
from mpsgen.kinds.network.columns import DEMANDS, LINKS, NODES
from mpsgen.reading.tables.guess import body, decimals, keys, titles, unused
from mpsgen.reading.tables.guess.book import Book
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, doubt, left_out, question, row_left_out
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.units import EACH
from mpsgen.reading.tables.words import folded

_ENDS = ("from", "to")


def labels_of_rows(draft: Draft) -> Iterator[Finding]:
    """In our own words, only `name` parts the rows between two nodes. Elsewhere a carrier with a setup does."""
    for column in draft.having("name") if draft.is_in_own_words else ():
        if not column.is_own and not column.is_chosen:
            yield left_out(column, 'only a column headed "name" names the rows here', Standing.STATED)
    for column in draft.having("carrier") if draft.is_in_own_words or "setup" not in draft.keys else ():
        yield left_out(column, "the rows between two nodes are one link", Standing.STATED)


def price_of_a_capacity(draft: Draft) -> Iterator[Finding]:
    """A price is that of the whole capacity beside it, unless it says that it is for a unit such as Mbps."""
    size, price = draft.first("size"), draft.first("price")
    if not size or not price or draft.keys & {"per", "uom"}:
        return
    unit = price.units.per_unit or price.units.unit
    is_for_each = unit is not None and unit.symbol == EACH and not price.units.per
    whole = f"the price of the whole {quoted(size.text)}"
    if is_for_each and "unit" in price.text.casefold() and not size.is_own:
        yield question(
            [size], f"{quoted(price.text)}: is it {whole}, or is that a limit?", "key: size", "key: max_quantity"
        )
    elif is_for_each or (not unit and draft.is_named and draft.is_in_own_words and not size.is_own):
        yield doubt(size, f"{quoted(price.text)} is read as {whole}", "key: max_quantity")


def remarks_in_a_matrix(draft: Draft) -> Iterator[Finding]:
    """In a matrix, a column with no figures for a node is a remark, and so is a row of text that is no node's."""
    for column in draft.undecided() if draft.is_matrix else ():
        if column.text:
            saw = f"{quoted(column.text)} is no node, so its row or column was ignored"
            yield doubt(column.but(left_out="it is no node"), saw)
    for side in draft.having("from") if draft.is_matrix else ():
        for row in draft.data:
            cells = [cell for column in draft.having("amount") if (cell := column.cell(row))]
            if cells and folded(side.cell(row)) not in draft.known["from"] and not any(map(is_number, cells)):
                yield row_left_out(row, "it is no node's", Standing.DOUBTFUL)


RULES = (
    keys.words_or_numbers,
    keys.false_friends,
    keys.duplicate_columns,
    keys.money_as_a_quantity,
    labels_of_rows,
    body.rows_without_data,
    remarks_in_a_matrix,
    body.nameless_amounts,
    body.blank_names,
    titles.hinted_units,
    titles.units_in_titles,
    decimals.decimal_mark,
    price_of_a_capacity,
    discount_on_a_net_price,
    keys.doubtful_headers,
    unused.unread_notes,
    keys.required_keys,
    unused.unknown_columns,
)


def guess(book: Book, data: PlainRecord) -> list[Draft]:
    """The links come first, since their ends tell a matrix of demands."""
    given = frozenset(map(folded, names_in(data, "links", *_ENDS)))
    nodes = given.union(*(book.names_in(DEMANDS, end) for end in _ENDS))
    drafts: list[Draft] = []
    for section in (LINKS, DEMANDS, NODES):
        known = dict.fromkeys((*_ENDS, "node"), nodes)
        found = book.find(section, known, drafts)
        if not found and section.required and not book.named:
            found = [book.missing(section, known, drafts)]
        drafts += [draft.after(*RULES) for draft in found]
        if section is LINKS:
            nodes = given.union(*(each.names(*_ENDS) for each in drafts))
    return drafts
