"""Rules on the totals of a priced list, and on what they show."""

import math
from collections.abc import Iterator
from itertools import accumulate

from mpsgen.errors import quoted
from mpsgen.kinds.common.tables.breaks import FROM
from mpsgen.kinds.purchase.guess import cues
from mpsgen.kinds.purchase.guess.line import Line, lines_of, odd_rows
from mpsgen.kinds.purchase.guess.offers import term_named
from mpsgen.kinds.purchase.tables.sums import is_sum
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing
from mpsgen.reading.tables.layout import TOTAL
from mpsgen.reading.tables.units import Qualifiers

_LONGEST_SECTION = 2000  # the rows that a subtotal is looked for over


def totals(draft: Draft) -> Iterator[Finding]:
    """A row is a total if its figure is the sum of the rows just above or below it, or else if it is only called so."""
    odd = {line.row.line for line in lines_of(draft, odd_rows(draft)) if line.has_money}
    lines = [line for line in lines_of(draft) if line.has_money] if odd else []
    has_needs = draft.first("need") is not None
    counted: list[Line] = []
    running: list[float] = []  # the sums since the last total
    for index, line in enumerate(lines):
        is_called_so = line.row.line in odd and _is_called_a_total(line)
        is_like_a_line = line.multiplies or (bool(line.name) and (line.need is not None or not has_needs))
        if is_like_a_line and not is_called_so:  # where all rows look alike, it takes the sum of a whole list
            is_total = not has_needs and len(counted) > 2 and any(running) and all(map(is_sum, running, line.amounts))
        elif is_like_a_line:
            is_no_lump_sum = not any(line.prices) and line.need != 1
            is_total = is_no_lump_sum or cues.names_a_total(line.name) or _is_sum_of(line, counted[::-1], 2)
        elif not is_called_so and _is_an_offer_or_a_charge(line, draft):
            is_total = False
        else:
            below = [each for each in lines[index + 1 : index + _LONGEST_SECTION] if each.need is not None]
            is_a_further_section = len(counted) < index
            is_total = (
                is_called_so
                or _is_sum_of(line, counted[: -_LONGEST_SECTION - 1 : -1], fewest=2 if line.name else 1)
                or _is_sum_of(line, below, fewest=1 if is_a_further_section else 2)
            )
        if not is_total:
            counted.append(line)
            running = list(map(sum, zip(running, line.amounts, strict=True))) if running else line.amounts
            continue
        running = []
        saw = f"the row {quoted(line.label)} is read as a total" if line.label and not is_called_so else ""
        # A row that looks like any other may be the sum by chance, and cannot then vouch for itself.
        standing = Standing.STATED if not saw else Standing.UNCHECKED if is_like_a_line else Standing.GUESSED
        otherwise = "take it out of other_rows" if saw else ""
        yield Finding(saw, standing, rows={line.row.line: {"is": TOTAL}}, otherwise=otherwise)


def _is_called_a_total(line: Line) -> bool:
    """`Shipping total` is not, and nor is a thing whose quantity and price multiply."""
    if not cues.TOTAL(line.label):
        return False
    is_a_charge = (cues.TAX(line.label) or cues.SHIPPING(line.label)) and not cues.TOTAL(line.label.partition(" ")[0])
    is_a_thing = line.multiplies and line.name and (line.need != 1 or not cues.names_a_total(line.name))
    return not is_a_charge and not is_a_thing


def _is_an_offer_or_a_charge(line: Line, draft: Draft) -> bool:
    is_an_offer = any(line.prices) and any(column.cell(line.row) for column in draft.having("vendor", FROM))
    return is_an_offer or bool(term_named(line.name, draft))


def _is_sum_of(line: Line, run: list[Line], fewest: int) -> bool:
    """Whether most figures of a row are the sum of the first rows of a run: of their amounts, totals or prices."""

    def is_added_up(bid: int, own: float) -> bool:
        columns = zip(*((each.amounts[bid], each.totals[bid], each.prices[bid]) for each in run), strict=True)
        sums = (list(accumulate(filter(None, figures)))[fewest - 1 :] for figures in columns)
        return any(is_sum(added, own) for each in sums for added in each)

    figures = [total or price for price, total in zip(line.prices, line.totals, strict=True)]
    agreeing = [is_added_up(bid, own) for bid, own in enumerate(figures) if own]
    return 2 * sum(agreeing) > len(agreeing)


def alternates(draft: Draft) -> Iterator[Finding]:
    """What follows a total under a heading such as `Alternate 1` is not ordered with the rest."""
    lines = lines_of(draft, [row for total in draft.totals()[:1] for row in draft.data if row.line > total.line])
    start = next((line.row.line for line in lines if not line.has_money and cues.OPTIONAL(line.label)), None)
    if start and any(line.has_money and line.row.line > start for line in lines):
        saw = "the rows from here on are called alternates or options, so they were ignored"
        table = {"body": [row for row in draft.body if row.line < start], "ends": True, "is_last": True}
        yield Finding(saw, Standing.UNCHECKED, table=table, line=start, otherwise="leave the end of its rows open")


def sums_of_prices(draft: Draft) -> Iterator[Finding]:
    """Prices that a total adds up as they stand are those of whole lines, unless they are called unit prices.

    Where vendors are compared, a row that adds up the quantities too just adds up every column.
    """
    prices = draft.having("price")
    if not draft.first("need") or not prices or not draft.totals() or "line_total" in draft.keys:
        return
    total = lines_of(draft, draft.totals()[:1])[0]
    lines = lines_of(draft, [row for row in draft.data if row.line < total.row.line])
    for bid, column in enumerate(prices) if total.need is None or "vendor" not in draft.keys else ():
        figure = total.prices[bid] or math.nan
        is_plain_sum = is_sum(sum(line.prices[bid] or 0 for line in lines), figure)
        is_sum_of_bills = is_sum(sum(line.amounts[bid] for line in lines), figure)
        if is_plain_sum and not is_sum_of_bills and not column.units.per_unit and not cues.UNIT(column.text):
            yield as_line_totals(draft, "the total adds up these figures as they stand")
            return


def as_line_totals(draft: Draft, evidence: str) -> Finding:
    columns = [each.but(key="line_total", units=Qualifiers(each.units.currency)) for each in draft.having("price")]
    saw = f"{evidence}, so each is read as the price of its whole line"
    return Finding(saw, Standing.UNCHECKED, columns, otherwise="give their columns {key: price}")
