"""The rows on the totals of a vendor's orders: limits, free shipping, and what the charges price."""

from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.kinds.purchase.modelling.vendor_binaries import VendorBinaries
from mpsgen.kinds.purchase.schedule import measures_orders
from mpsgen.kinds.purchase.vendor_terms import Vendor
from mpsgen.model.families import Role
from mpsgen.model.linear import ONE, Linear
from mpsgen.model.model import Builder

_FREE = Role("free", "f", "{}: 1 if shipping is free", integer=True)
_IDLE = Role("idle", "l", "{}: spend that is left out because nothing is ordered")

_MIN_QUANTITY = Role("minquantity", "t", "{}: an order has at least min_quantity")
_MAX_QUANTITY = Role("maxquantity", "m", "{}: an order has at most max_quantity")
_MIN_SPEND = Role("minspend", "t", "{}: an order comes to at least min_spend")
_MAX_SPEND = Role("maxspend", "m", "{}: an order comes to at most max_spend")
_FREE_FROM = Role("freefrom", "f", "{}: shipping is free only from its threshold on")
_SHIPPED = Role("shipped", "h", "{}: shipping is waived only if it is charged")
_TOTAL = Role("total", "q", "{}: the charge prices the total of the order")
_WITHOUT_ORDER = Role("noorder", "y", "{}: spend is left out only if nothing is ordered")


def add_order_terms(builder: Builder, columns: LineColumns, binaries: VendorBinaries) -> None:
    """Adds the limits on each order's quantity and spend, and its free shipping."""
    schedule = columns.schedule
    for index, vendor in enumerate(schedule.vendors):
        if measures_orders(vendor):
            for period, lines in schedule.orders_of(index).items():
                name = schedule.dated(vendor.name, period)
                _add_order(builder, columns, vendor, name, lines, binaries.is_used(index, period))


def _add_order(
    builder: Builder, columns: LineColumns, vendor: Vendor, name: str, lines: list[int], used: Linear
) -> None:
    if vendor.min_quantity:
        builder.add_row(_MIN_QUANTITY, name, columns.total("quantity", lines) >= used * vendor.min_quantity)
    if vendor.max_quantity is not None and float(vendor.max_quantity) <= columns.most[lines].sum():
        builder.add_row(_MAX_QUANTITY, name, columns.total("quantity", lines) <= used * vendor.max_quantity)
    if vendor.min_spend:
        least = columns.attainable_threshold("spend", lines, vendor.min_spend)
        builder.add_row(_MIN_SPEND, name, columns.total("spend", lines) >= used * least)
    if vendor.max_spend is not None:
        spending = ONE if columns.idle_spend(lines) else used
        builder.add_row(_MAX_SPEND, name, columns.total("spend", lines) <= spending * vendor.max_spend)
    price, free_from = (vendor.shipping.price, vendor.shipping.free_from) if vendor.shipping else (0, None)
    if price and free_from and free_from <= columns.bounds.total("spend", lines):
        free, least = (
            builder.add_column(_FREE, name, cost=-price),
            columns.attainable_threshold("spend", lines, free_from),
        )
        builder.add_row(_SHIPPED, name, free <= used)
        builder.add_row(_FREE_FROM, name, columns.total("spend", lines) >= free * least)


def add_charge_totals(builder: Builder, columns: LineColumns, binaries: VendorBinaries) -> None:
    """Ties what each charge's tariff prices to the order's total, or to its cheapest total if there is no order."""
    schedule = columns.schedule
    for charged, priced in columns.charges:
        vendor, period, charge, name = charged.vendor, charged.period, charged.charge, charged.line.name
        lines = schedule.within(schedule.orders_of(vendor, charge.over)[period], charge.counts)
        total = columns.total(charge.by, lines)
        if (vendor, period) in binaries.used:
            unused = ONE - binaries.is_used(vendor, period)
            total += unused * charged.cheapest.quantity
            if charge.by == "spend" and (idle_spend := columns.idle_spend(lines)):
                idle = builder.add_column(_IDLE, name)
                builder.add_row(_WITHOUT_ORDER, name, idle <= unused * idle_spend)
                total -= idle
        builder.add_row(_TOTAL, name, Linear.of(priced).equals(total))
