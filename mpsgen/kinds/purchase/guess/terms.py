"""Rules on tables of needs, and on tables of vendors' terms."""

import re
from collections.abc import Iterator

import numpy as np

from mpsgen.errors import quoted
from mpsgen.kinds.purchase.guess.figures import agree, figures_of
from mpsgen.kinds.purchase.guess.offers import term_named
from mpsgen.reading.tables.columns import BREAK
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, doubt, left_out, question, row_left_out
from mpsgen.reading.tables.guess.trial import entries_of
from mpsgen.reading.tables.layout import LEAVE_OUT

_OF_A_DISCOUNT = {"vendor", "percent", "by", "counts", "applies_to", "over", "discount", "currency", "term"}
_THRESHOLDS = {"min_spend": "from_spend", "min_quantity": "from_quantity", "min_order": "threshold"}


def terms_among_needs(draft: Draft) -> Iterator[Finding]:
    """A row such as `Freight` that has no quantity is no item."""
    needs = draft.having("need")
    for item in draft.having("item"):
        for row in draft.data:
            if not any(column.cell(row) for column in needs) and term_named(item.cell(row), draft):
                yield row_left_out(row, "it is a charge, not an item")


def needs_by_period(draft: Draft) -> Iterator[Finding]:
    """Beside a column for each period, a plain need should be their sum. If it is not, one or the other counts."""
    dated = [column for column in draft.having("need") if "period" in column.fixed]
    for plain in [column for column in draft.having("need") if dated and not column.fixed]:
        needs, added = figures_of(draft, plain), np.nansum([figures_of(draft, column) for column in dated], axis=0)
        if agree(added, needs)[np.isfinite(needs)].all():
            yield left_out(plain, "it is the sum of the periods", Standing.CONFIRMED)
        elif plain.is_own and (len(dated) == 1 or (draft.is_named and draft.is_in_own_words)):
            yield from (left_out(column, f"{quoted(plain.text)} gives the need") for column in dated)
        else:
            yield left_out(plain, "the need is given by period, though the periods do not add up to it")


def lines_that_differ(draft: Draft) -> Iterator[Finding]:
    """Lines of one item add up, but those that differ in a column such as `Grade` may not be the same need."""
    telling = [c for c in draft.undecided() if c.text and (not c.is_aside or "colo" in c.text.casefold())]
    for item in draft.having("item") if "period" not in draft.keys else ():
        for column in telling:
            seen: dict[str, str] = {}
            for row in draft.data:
                if column.cell(row) and seen.setdefault(item.cell(row), column.cell(row)) != column.cell(row):
                    saw = f"the lines of {quoted(item.cell(row))} add up, though they differ in {quoted(column.text)}"
                    yield doubt(item, f"{saw}. If they are not one need, name them apart", line=row.line)


def volume_as_spend(draft: Draft) -> Iterator[Finding]:
    """Buyers say `Volume` for both spend and units."""
    for column in draft.having("threshold") if "by" not in draft.keys else ():
        if re.fullmatch(r"(?i)volume|band", column.text):
            yield doubt(column, f"{quoted(column.text)}: it is read as spend", "key: from_quantity")


def minimum_or_threshold(draft: Draft) -> Iterator[Finding]:
    """Beside a percentage, `Min spend` is its threshold if it differs between a vendor's rows, or stands alone."""
    if "percent" not in draft.keys or draft.keys & {*_THRESHOLDS.values(), "from_weight", BREAK}:
        return
    for column, known in draft.keyed():
        key = known.key
        entries = (
            [entry for entry in entries_of(draft) if {key, "percent"} <= entry.keys()] if key in _THRESHOLDS else []
        )
        values = {(entry.get("vendor"), str(entry[key])) for entry in entries}
        differs = len(values) > len({vendor for vendor, _ in values})
        others = [each for each in draft.columns if each is not column and each.text and not each.is_aside]
        is_alone = key != "min_order" and all(each.key in _OF_A_DISCOUNT for each in others)
        start = f"{quoted(column.text)}: it is read as"
        if differs:
            yield Finding(f"{start} the threshold of the discount", Standing.STATED, [column.but(key=_THRESHOLDS[key])])
        elif entries and is_alone:
            yield doubt(column.but(key=_THRESHOLDS[key]), f"{start} the threshold of the discount", f"key: {key}")
        elif entries:
            yield doubt(
                column, f"{start} a least order, not as the threshold of the discount", f"key: {_THRESHOLDS[key]}"
            )


def items_of_a_discount(draft: Draft) -> Iterator[Finding]:
    """Beside a discount, an item could be what counts towards it, what it comes off, or both."""
    for column in draft.undecided() if "percent" in draft.keys else ():
        is_of_items = re.match(r"(?i)item|part|product|sku|art[ií]|produ|material", column.text)
        if is_of_items and not column.is_aside and draft.filled(column):
            yield question(
                [column], "is the discount on these items only?", "key: applies_to", "key: counts", LEAVE_OUT
            )
