"""Rules on what the lines of a priced list mean: what a price is for, and what limits them."""

import math
import re
from collections.abc import Iterator
from decimal import Decimal

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.errors import quoted
from mpsgen.kinds.purchase.columns import COMPARISON
from mpsgen.kinds.purchase.guess import cues
from mpsgen.kinds.purchase.guess.figures import agree, figure_among_words, figures_of, holds_numbers
from mpsgen.kinds.purchase.guess.line_totals import as_line_totals
from mpsgen.reading.tables.cells import shown_text
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, doubt, left_out, stated
from mpsgen.reading.tables.guess.headings import Column
from mpsgen.reading.tables.layout import LEAVE_OUT
from mpsgen.reading.tables.notation import is_number, readings_of
from mpsgen.reading.tables.units import EACH, NO_UNITS, Qualifiers, units_in

_A_BASIS = re.compile(r"(?i:per|pro|je|par|por|/) ?\d.*|10+|C")


def quantities_of_packs(draft: Draft) -> Iterator[Finding]:
    """Beside `500 g` or `1 litre`, a price that is not called a unit price is that of the whole quantity."""
    need, prices = draft.first("need"), draft.having("price")
    if not need or "line_total" in draft.keys or draft.keys & {"size", "per"}:
        return
    units = _units_of_needs(draft) | _units_in_column(draft)
    is_per_unit = any(c.units.per or c.units.per_unit or cues.UNIT(c.text) for c in prices)
    if prices and not is_per_unit and not units.isdisjoint(("g", "ml", "oz")):
        yield as_line_totals(draft, "these prices stand beside quantities as small as grams")


def _units_of_needs(draft: Draft) -> set[str]:
    """Returns the units that the quantities have in their own header or cells."""
    named = [column.units for column in draft.having("need")]
    named += [readings_of(shown_text(cell))[1] for column in draft.having("need") for cell in draft.filled(column)]
    return {each.unit.symbol for each in named if each and each.unit}


def _units_in_column(draft: Draft) -> set[str]:
    named = (units_in(cell) for column in draft.having("uom") for cell in draft.filled(column))
    return {each.unit.symbol for each in named if each and each.unit}


def bases_among_units(draft: Draft) -> Iterator[Finding]:
    """A unit such as `per 100`, `100` or `C` says what the price is for, not what is needed."""
    for column in draft.having("uom") if "per" not in draft.keys else ():
        if any(map(_A_BASIS.fullmatch, set(draft.cells(column, None)))):
            yield doubt(column.but(key="per"), f"{quoted(column.text)} is read as what each price is for", LEAVE_OUT)


def what_prices_are_for(draft: Draft) -> Iterator[Finding]:
    """Line totals show whether a pack size, a basis or a discount plays a part, whatever its header."""
    need = draft.first("need")
    total = next((column for column in draft.having("line_total") if column.total_of is not None), None)
    if not need or not total or total.total_of is None:
        return
    price = draft.columns[total.total_of]
    needs, prices, totals = (figures_of(draft, column) for column in (need, price, total))
    rows, is_plain = np.isfinite(needs * prices * totals), agree(needs * prices, totals)
    # Among rival offers, a total may be a rough one that leaves a discount or the rounding to whole packs aside.
    terms = ("percent", "size") if price.units.per_unit or price.units.unit else ("percent",)
    kept = draft.having(*terms) if draft.section is COMPARISON else []
    if rows.any() and is_plain[rows].all() and not kept:
        yield stated(*(c.but(units=Qualifiers(c.units.currency, c.units.scale)) for c in draft.having("price")))
    factors = [c for c in draft.having("size", "per", "percent") if c.fixed == price.fixed and c not in kept]
    for column in factors:
        values = figures_of(draft, column)
        telling = rows & np.isfinite(values) & (values != 1) if holds_numbers(draft, column) else rows
        if telling.any() and is_plain[telling].mean() > 0.5:
            yield left_out(column, "the line totals do not depend on it", Standing.CONFIRMED)
    odd = rows & ~is_plain
    if odd.sum() < 2 or draft.keys & {"size", "per"}:
        return
    for column in [c for c in draft.undecided() + draft.having("percent") if holds_numbers(draft, c)]:
        if found := _factor(column, figures_of(draft, column)[odd], needs[odd], (totals / prices)[odd]):
            saw = f"the line totals show that {quoted(column.text)} gives the {found.key}"
            yield Finding(saw, Standing.CONFIRMED, [found, price.but(units=Qualifiers(price.units.currency))])
            return


def _factor(column: Column, values: Floats, needs: Floats, billed: Floats) -> Column | None:
    """Returns the column with the key under which its values turn the needs into the quantities that are billed."""

    def explains(counts: Floats) -> bool:
        return bool(agree(counts, billed).mean() > 0.75)

    if explains(needs * (1 - values / 100)):
        return column.but(key="percent", units=Qualifiers(percent=True, scale=Decimal(1)))
    if explains(needs * (1 - values)):
        return column.but(key="percent", units=Qualifiers(percent=True, scale=Decimal(100)))
    if explains(needs / values):
        return column.but(key="per" if set(values) <= {100, 1000} else "size", units=NO_UNITS)
    # Any large number would explain that one pack is billed, so it takes a line with several.
    is_telling = np.any(billed > 1.5) or cues.PACK(column.text)
    return column.but(key="size", units=NO_UNITS) if is_telling and explains(np.ceil(needs / values)) else None


def idle_columns(draft: Draft) -> Iterator[Finding]:
    """A unit that the need and the price share changes nothing. Nor does a pack size, if no price is for a unit."""
    prices = draft.having("price")
    for column in draft.having("size", "per", "min_quantity", "multiple", "percent") if not prices else ():
        yield left_out(column, "the line totals have it in them already", Standing.STATED)
    if "need" in draft.values:
        for column in draft.having("size", "per", "uom", "stock"):
            is_of_rivals = (draft.section is COMPARISON or column.fixed) and len(set(draft.filled(column))) > 1
            standing = Standing.UNCHECKED if is_of_rivals else Standing.STATED
            yield left_out(column, "one of each is bought, as it is offered", standing)
        yield stated(*(column.but(units=column.units._replace(per_unit=None, unit=None)) for column in prices))
        return
    for price in prices if "size" not in draft.keys else ():
        unit = price.units.per_unit or price.units.unit
        if unit and unit.is_pack and not price.units.per:
            saw = f"{quoted(price.text)} is for a {unit.symbol}, so the quantities are read as counts of those"
            yield doubt(price.but(units=Qualifiers(price.units.currency, price.units.scale)), saw, "per: COUNT")
    has_a_basis = any(c.units.per or (c.units.per_unit and c.units.per_unit.symbol != EACH) for c in prices)
    has_a_basis |= "line_total" not in draft.keys and bool(_units_of_needs(draft) - {EACH} and _units_in_column(draft))
    for column in draft.having("uom") if not has_a_basis and not draft.keys & {"size", "per"} else ():
        if draft.section is not COMPARISON or len(set(draft.filled(column))) < 2 or "line_total" in draft.keys:
            yield left_out(column, "it is the unit of both the need and the price", Standing.STATED)


def short_stock(draft: Draft) -> Iterator[Finding]:
    """A list is to be bought whole, so a stock that is too small for one of its lines is read as a back-order."""
    need, stocks = draft.first("need"), {column.fixed.get("vendor"): column for column in draft.having("stock")}
    if not need or not stocks or draft.section is COMPARISON:
        return
    for row in draft.data:
        vendors = [column.fixed.get("vendor") for column in draft.having("price") if is_number(column.cell(row))]
        cells = [stocks[vendor].cell(row) if vendor in stocks else "" for vendor in vendors]
        at_hand = sum(
            math.inf if not cell or cues.IN_STOCK(cell) else figure_among_words(cell, ".") or 0 for cell in cells
        )
        if vendors and at_hand < (figure_among_words(need.cell(row), draft.likely_mark) or 0):
            first, *others = stocks.values()
            why = f"it does not cover the need in row {draft.sheet.row_label(row.line)}, which is read as a back-order"
            yield left_out(first, why, Standing.UNCHECKED, "key: opening_stock", "key: stock")
            yield from (left_out(column, why, Standing.STATED) for column in others)
            return


def shipping_by_line(draft: Draft) -> Iterator[Finding]:
    """Shipping that differs between the lines of one vendor is paid for each of them."""
    vendor = draft.first("vendor")
    called_so = [c for c in draft.undecided() if cues.SHIPPING(c.text) and cues.PRICE(c.text) and not c.is_ignored]
    called_so = [c for c in called_so if holds_numbers(draft, c) and not (c.units.per_unit or cues.TOTAL(c.text))]
    is_wide = any("vendor" in column.fixed for column in draft.having("price"))
    for column in draft.having("shipping") or called_so[: not is_wide] if "setup" not in draft.keys else ():
        fees = {(vendor and vendor.cell(row), column.cell(row)) for row in draft.data if column.cell(row)}
        if len(fees) > len({name for name, _ in fees}):
            saw = f"{quoted(column.text)} differs between the lines of one vendor, so it is paid once for each line"
            yield doubt(column.but(key="setup"), saw, LEAVE_OUT)
        elif not column.key:
            yield doubt(column.but(key="shipping"), f"{quoted(column.text)} is read as shipping", LEAVE_OUT)
