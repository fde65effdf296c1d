"""Rules on several columns of prices: whose they are, or else which of them counts."""

import re
from collections.abc import Callable, Iterator

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.errors import quoted
from mpsgen.kinds.purchase.columns import OFFERS
from mpsgen.kinds.purchase.guess import cues, figures
from mpsgen.kinds.purchase.guess.figures import figures_of
from mpsgen.kinds.purchase.guess.line_columns import has_breaks_or_pairs
from mpsgen.reading.tables.cells import TableRow, first_text, text_of
from mpsgen.reading.tables.columns import PAIR
from mpsgen.reading.tables.guess.book import is_titled
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, left_out, stated, which_is
from mpsgen.reading.tables.guess.headings import Column, without_units
from mpsgen.reading.tables.layout import LEAVE_OUT
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.words import folded, tokens

_OF_THE_LINE = ("item", "description", "need", "uom", "vendor")
_SUSPECT = (cues.MAY_BE_COMPUTED, cues.QUALIFIER, cues.SHIPPING, cues.TOTAL)  # words that make a name doubtful
_ROWS_ABOVE = 8  # how far above the header the bidders' names may stand


def bids_of(draft: Draft) -> list[Column]:
    """Returns the columns of prices, and the columns of line totals that have none."""
    return [] if has_breaks_or_pairs(draft) else [c for c in draft.having("price", "line_total") if c.total_of is None]


def name_of(column: Column) -> str:
    return column.fixed.get("vendor", column.text)


def _with_its_totals(draft: Draft, bid: Column) -> list[Column]:
    return [bid, *draft.line_totals_of(bid)]


def with_its_block(draft: Draft, bid: Column, why: str, standing: Standing) -> Iterator[Finding]:
    """Leaves out a column of prices, with its totals and the rest of its vendor's columns."""
    choices = [f"key: {bid.key}, vendor: NAME"] if standing in (Standing.UNCHECKED, Standing.DOUBTFUL) else []
    yield left_out(bid, why, standing, *choices)
    block = [
        c for c, known in draft.keyed() if c.fixed == bid.fixed != {} and known.key not in ("price", *_OF_THE_LINE)
    ]
    for column in dict.fromkeys(_with_its_totals(draft, bid) + block):
        if column is not bid:
            yield left_out(column, f"it goes with column {bid.letter}", Standing.STATED)


def names_above(draft: Draft) -> Iterator[Finding]:
    """A row above the header that has another text over each column of prices names the vendors of blocks of columns.

    Of several such rows, that with the fewest digits has the names, as the others have addresses or sums.
    """
    bids = bids_of(draft)
    above = [*draft.above[-_ROWS_ABOVE:], *draft.header[:-1]] if len(bids) > 1 else []
    found = {row.line: names for row in above if (names := _names_in(row, bids, draft))}
    rows = list(found.values())
    if not rows or (all("vendor" in bid.fixed for bid in bids) and len(rows) == 1 and len(draft.header) > 1):
        return
    line = min(found, key=lambda line: sum(bool(re.search(r"\d", found[line][bid.place])) for bid in bids))
    names = found[line]
    yield Finding(standing=Standing.STATED, line=line, follows_a_title=True)
    for column, known in draft.keyed():
        place = column.place if column.total_of is None else column.total_of
        if known.key not in _OF_THE_LINE and names[place] in {names[bid.place] for bid in bids}:
            name = next((each[place] for each in rows if cues.ESTIMATE(each[place])), names[place])
            yield stated(column.but(fixed={"vendor": name}))


def _names_in(row: TableRow, bids: list[Column], draft: Draft) -> list[str] | None:
    """Returns the name over each column, if the bids have different ones. It may stand anywhere in its block."""
    texts = ["" if is_number(c.cell(row)) else " ".join(text_of(c.cell(row)).split())[:100] for c in draft.columns]
    from_the_left, from_the_right = _carried_on(texts), _carried_on(texts[::-1])[::-1]
    starts_at_a_title = from_the_left[bids[0].place] in ("", texts[0]) and not texts[bids[0].place]
    for names in (from_the_right, from_the_left) if starts_at_a_title else (from_the_left,):
        own = [names[bid.place] for bid in bids]
        if all(own) and len(set(own)) == len(own) and not all(map(_is_generic, own)):
            return names
    return None


def _carried_on(texts: list[str]) -> list[str]:
    carried = [""]
    for text in texts:
        carried.append(text or carried[-1])
    return carried[1:]


def _is_generic(text: str) -> bool:
    """Whether a text tells what kind of price a column holds, not whose it is."""
    words = [token.typed for token in tokens(text) if token.word.isalpha() or len(token.word) == 4]
    return cues.TAX(text) or (bool(words) and all(map(cues.is_a_word_for_prices, words)))


def whose_prices(draft: Draft) -> Iterator[Finding]:
    """Columns of prices whose headers differ by a name are those of several vendors. Otherwise only one counts."""
    bids, vendors = bids_of(draft), draft.having("vendor")
    names = _names_in_headers(draft, bids) if len(bids) > 1 else {}
    if len(bids) == len(vendors) > 1:
        for number, (bid, vendor) in enumerate(zip(bids, vendors, strict=True), 1):
            yield stated(*(column.but(fixed={PAIR: str(number)}) for column in (vendor, *_with_its_totals(draft, bid))))
    elif len(set(map(folded, names.values()))) == len(names) > 1:
        yield from (left_out(column, "the columns of prices name the vendors", Standing.STATED) for column in vendors)
        for bid in bids:
            if bid in names:
                named = (column.but(rest="", number=None) for column in _with_its_totals(draft, bid))
                yield stated(*(column.but(fixed={"vendor": names[bid]}) for column in named))
            else:
                yield from with_its_block(draft, bid, "it names no vendor, as the other prices do", Standing.UNCHECKED)
    elif bids:
        yield from _one_price(draft, bids)


def _names_in_headers(draft: Draft, bids: list[Column]) -> dict[Column, str]:
    """Returns the headers that have a name, without the words for a price that all of them have."""
    words = {bid: tokens(bid.text) for bid in bids}
    common = set.intersection(*({token.word for token in each} for each in words.values()))
    is_of_prices = any(map(cues.is_a_word_for_prices, common))  # as `Price at` is, and `Steel Ltd` is not
    names = {}
    for bid in bids:
        own = [token for token in words[bid] if token.word not in common]
        name = bid.fixed.get("vendor") or (bid.text[own[0].start : own[-1].end] if own else "")
        is_plain = not bid.fixed and not bid.rest and not bid.number
        if name and not is_plain and not _is_generic(name):
            is_enough = bid.fixed or (is_of_prices and len(name) > 2)
            names[bid] = name if is_enough else without_units(bid.text, draft.section)[0]
    arrays = {bid: figures_of(draft, bid) for bid in bids}
    # A column that is just called a price gives way to named ones only if it is like them, as a list price is.
    give_way = all(
        any(figures.are_alike(arrays[bid], arrays[named]) for named in names) for bid in bids if bid not in names
    )
    return names if give_way and (common or _could_be_rivals(draft, {bid: arrays[bid] for bid in names})) else {}


def _could_be_rivals(draft: Draft, arrays: dict[Column, Floats]) -> bool:
    """Where headers share no word, most columns need totals of their own, a block, or figures like another's."""

    def could_be_one(bid: Column) -> bool:
        rivals = [
            array for other, array in arrays.items() if other is not bid and np.isfinite(arrays[bid] * array).any()
        ]
        is_alike = not rivals or any(figures.are_alike(arrays[bid], array) for array in rivals)
        return is_alike or bool(bid.fixed) or bool(draft.line_totals_of(bid))

    return 2 * sum(map(could_be_one, arrays)) > len(arrays)


def terms_of_bidders(draft: Draft) -> Iterator[Finding]:
    """A term such as `MOQ Acme` is that of the bidder in its header. Beside those, one with no name is no one's."""
    names = sorted(
        {column.fixed["vendor"] for column in bids_of(draft) if column.fixed}, key=len
    )  # so the longest wins
    terms = [column for column, known in draft.keyed() if known.key not in _OF_THE_LINE and not column.fixed]
    owners = {column: name for column in terms for name in names if name in column.text}
    for column in terms:
        if column in owners:
            yield stated(column.but(rest="").fixing(vendor=owners[column]))
        elif any(other.key == column.key for other in owners):
            yield left_out(column, "it names no vendor, as the others do")


def _one_price(draft: Draft, bids: list[Column]) -> Iterator[Finding]:
    """The price is the one that has line totals, or no tax, or a plain header. If that leaves several, it is asked."""
    tests: tuple[Callable[[Column], bool], ...] = (
        lambda column: column.is_chosen,
        lambda column: bool(draft.line_totals_of(column)),
        lambda column: not cues.WITH_TAX(column.text),
        lambda column: "need" not in draft.keys and not column.units.per_unit,
        lambda column: column.meant == "price" and column.is_understood,
    )
    best = bids
    for test in tests:
        best = [column for column in best if test(column)] or best
    first, rivals = best[0], []
    yield stated(*(column.but(fixed={}) for column, _ in draft.keyed() if column.fixed == first.fixed))
    if first.fixed and not _is_generic(name_of(first)):
        yield stated(values={**draft.values, "vendor": name_of(first)})
    for bid in bids:
        is_a_copy = draft.cells(bid) == draft.cells(first)
        is_converted = figures.are_proportional(figures_of(draft, first), figures_of(draft, bid))
        is_explained = is_a_copy or (
            is_converted and (cues.TAX(bid.text) or bid.units.currency != first.units.currency)
        )
        if bid is not first and (is_explained or bid not in best):
            standing = Standing.CONFIRMED if is_explained else Standing.DOUBTFUL
            yield from with_its_block(draft, bid.but(fixed={}), f"{quoted(first.text)} gives the price", standing)
        else:
            rivals.append(bid.but(fixed={}))
    if len(rivals) > 1:
        totals = (column for bid in rivals for column in draft.line_totals_of(bid))
        yield from (left_out(column, "it is open which price counts", Standing.STATED) for column in totals)
        yield which_is(first.key or "", rivals)


def bidders_in_doubt(draft: Draft) -> Iterator[Finding]:
    """Vendors in headers are confirmed by their own totals, or by a list of vendors.

    Prices that are alike may as well be the parts of one, so they confirm only what is called bids or prices.
    """
    bids = {
        c.fixed["vendor"]: c for c in draft.having("price", "line_total") if "vendor" in c.fixed and c.total_of is None
    }
    arrays = {name: figures_of(draft, column) for name, column in bids.items()}

    are_called_bids = is_titled(draft.sheet, OFFERS.titles) or any(map(cues.BIDS, map(first_text, draft.above)))

    def is_confirmed(name: str) -> bool:
        if draft.line_totals_of(bids[name]) or folded(name) in draft.known.get("vendor", ()):
            return True
        is_alike = any(figures.are_alike(arrays[name], array) for other, array in arrays.items() if other != name)
        is_suspect = bids[name].is_aside or any(cue(name) for cue in _SUSPECT)
        is_called_so = are_called_bids or cues.BIDS(bids[name].text)
        return is_alike and is_called_so and not is_suspect and np.isfinite(arrays[name]).sum() >= figures.ENOUGH

    saw = f"read as bids by the vendors {', '.join(map(quoted, list(bids)[:20]))}"
    if doubtful := [column.letter for name, column in bids.items() if not is_confirmed(name)]:
        yield Finding(saw, Standing.DOUBTFUL, otherwise=f"give column {' or '.join(doubtful[:5])} {{{LEAVE_OUT}}}")
    elif bids:
        yield Finding(saw, Standing.STATED)


def figures_like_bids(draft: Draft) -> Iterator[Finding]:
    """A bidder may have a name such as `NO`, which says that a column does not matter."""
    bids = [figures_of(draft, column) for column in bids_of(draft) if "vendor" in column.fixed]
    for column in draft.undecided() if len(bids) > 1 else ():
        own = figures_of(draft, column)
        is_explained = column.is_ignored or cues.COMPUTED(column.text) or figures.is_a_total(column)
        if not is_explained and not figures.are_whole(own) and all(figures.are_alike(own, bid) for bid in bids):
            why = "its figures are like bids, but its header is no vendor's name"
            yield left_out(column, why, Standing.UNCHECKED, "key: price, vendor: NAME")
