"""The model of a purchase: price each line, meet the needs, and apply the vendors' terms to their totals."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from mpsgen.arrays import Ints
from mpsgen.errors import warn
from mpsgen.forms.auto import choices_phrase
from mpsgen.kinds.base import Formulation
from mpsgen.kinds.purchase.modelling.balances import add_shares, add_stock_balances
from mpsgen.kinds.purchase.modelling.discount_rows import add_discounts
from mpsgen.kinds.purchase.modelling.facility_location import add_facility_location, lot_sizing_items
from mpsgen.kinds.purchase.modelling.line_columns import LineColumns, add_lines
from mpsgen.kinds.purchase.modelling.order_rows import add_charge_totals, add_order_terms
from mpsgen.kinds.purchase.modelling.tier_disaggregation import add_surplus_limits
from mpsgen.kinds.purchase.modelling.tighten import add_surplus_rows, add_switch_rows
from mpsgen.kinds.purchase.modelling.vendor_binaries import add_item_sources, add_vendor_binaries
from mpsgen.kinds.purchase.schedule import Schedule
from mpsgen.model.model import Builder, Model
from mpsgen.options import Options
from mpsgen.progress import Progress


@dataclass(frozen=True, eq=False)
class PurchaseFormulation(Formulation):
    """`orders` has the binaries of the vendors' orders, and `lot_sized` the items in the facility-location model."""

    columns: LineColumns
    orders: Ints
    lot_sized: list[int]


def formulate(schedule: Schedule, options: Options, progress: Progress) -> PurchaseFormulation:
    is_tight = (options.tighten or options.form == "auto") and not options.as_version_1
    builder = Builder()
    columns = add_lines(builder, schedule, options, progress)
    lot_sized = lot_sizing_items(schedule) if is_tight else []
    stock = add_stock_balances(builder, columns, left_out=set(lot_sized))
    binaries = add_vendor_binaries(builder, columns)
    add_item_sources(builder, columns)
    add_facility_location(builder, columns, binaries, lot_sized)
    add_shares(builder, columns)
    add_order_terms(builder, columns, binaries)
    add_charge_totals(builder, columns, binaries)
    split_lines = add_discounts(builder, columns, binaries, disaggregate=is_tight)
    add_surplus_limits(builder, schedule, split_lines, stock)
    # The rows on switches raise the bound, but do not speed HiGHS up, so `--form auto` goes without them.
    valid_rows = add_switch_rows(builder, columns, binaries) if is_tight and options.tighten else 0
    valid_rows += add_surplus_rows(builder, columns, binaries, stock) if is_tight else 0
    model = builder.finish()
    _bound_quantities(model, columns)

    tightening = tuple(_in_words(len(lot_sized), len(split_lines), valid_rows))
    if options.tighten and is_tight and not tightening:
        cause = "--tighten adds no row: it serves setups on tiers or on stock, and discounts on spend"
        warn(schedule.purchase.tell((), cause))
    choices = (choices_phrase(columns.placed.forms), *tightening) if options.form == "auto" else ()
    placed = None if columns.has_costs_outside_blocks() else columns.placed
    orders = np.unique(binaries.of_line[binaries.of_line >= 0])
    return PurchaseFormulation(model, columns.decisions(), placed, columns, orders, lot_sized, choices=choices)


def _in_words(items: int, split_lines: int, valid_rows: int) -> Iterator[str]:
    if items:
        yield f"orders split by the period that they serve for {items:,} item{'s' * (items > 1)}"
    if split_lines:
        yield f"{split_lines:,} offer{'s' * (split_lines > 1)} split by discount tier"
    if valid_rows:
        yield f"{valid_rows:,} valid row{'s' * (valid_rows > 1)} on setups"


def _bound_quantities(model: Model, columns: LineColumns) -> None:
    """Bounds what each counted line buys, and makes it integer for a whole item. A tariff's block does neither."""
    schedule = columns.schedule
    if len(lines := np.flatnonzero(schedule.counted)):
        quantities = columns.quantity[lines]
        model.upper[quantities] = np.minimum(model.upper[quantities], columns.most[lines])
        model.integer[quantities] = [schedule.item_of(line).whole for line in lines.tolist()]
