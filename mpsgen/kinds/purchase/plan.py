"""The parts of a plan that only a purchase has."""

from dataclasses import dataclass
from fractions import Fraction

from mpsgen.tariffs.orders import Packs


@dataclass(frozen=True)
class Award:
    """A vendor that is used, over all periods.

    Attributes:
        vendor: Its name.
        setup: The setups of all its orders.
        cost: The total of all its invoices, which includes `setup`.
        offers: The names of the lines on which something is bought.
    """

    vendor: str
    setup: Fraction
    cost: Fraction
    offers: tuple[str, ...]


@dataclass(frozen=True)
class Adjustment:
    """A discount or a charge on an invoice.

    Attributes:
        name: Its own name, or words such as `5% from a spend of 10000`.
        amount: What a discount takes off, or what a charge adds. Neither has a sign.
        by: What it depends on: `spend`, `quantity` or `weight`.
        measured: How much of that the order has.
        percent: The percentage of the highest tier that a discount reaches.
        packs: The packs of a charge, such as trucks.
    """

    name: str
    amount: Fraction
    by: str
    measured: Fraction
    percent: Fraction | None = None
    packs: tuple[Packs, ...] = ()


@dataclass(frozen=True)
class Threshold:
    """The next threshold of a term, which an order has not reached.

    Attributes:
        name: What reaching it brings, such as `free shipping` or `8% off`.
        by: What it measures: `spend`, `quantity` or `weight`.
        at: Where it lies.
        missing: How far the order is from it.
    """

    name: str
    by: str
    at: Fraction
    missing: Fraction


@dataclass(frozen=True)
class Invoice:
    """One order from a vendor. `total` is `subtotal - discounts + shipping + charges + setup`.

    Attributes:
        vendor: The vendor's name.
        period: The period of the order; None without periods, and where `horizon` holds.
        lines: The names of its lines in the plan.
        quantity: The units bought.
        subtotal: The spend: what the lines' tariffs bill.
        discounts: Those that are reached, in the order in which they compound.
        shipping: 0 where it is free.
        charges: One for each of the vendor's charges.
        setup: The vendor's setup.
        total: What is paid.
        thresholds: The next threshold of each term that has one left.
        horizon: It settles the terms with `over: horizon`, after the last period. Such an invoice has no lines and a
            subtotal of 0, so its total is negative where it is a rebate.
    """

    vendor: str
    period: str | None
    lines: tuple[str, ...]
    quantity: Fraction
    subtotal: Fraction
    discounts: tuple[Adjustment, ...]
    shipping: Fraction
    charges: tuple[Adjustment, ...]
    setup: Fraction
    total: Fraction
    thresholds: tuple[Threshold, ...] = ()
    horizon: bool = False


@dataclass(frozen=True)
class StockLevel:
    """An item in one period. `stock` is the stock before, plus `arrivals`, less the `need` that is met.

    Attributes:
        item: The item's name.
        period: The period's name; None in a purchase without periods.
        need: The units needed.
        arrivals: The units that arrive.
        unmet: The part of the need that goes unmet.
        stock: The stock at the end of the period.
        holding: What holding that stock costs.
    """

    item: str
    period: str | None
    need: Fraction
    arrivals: Fraction
    unmet: Fraction
    stock: Fraction
    holding: Fraction


@dataclass(frozen=True)
class Unmet:
    """A `quantity` of an item's need that a plan leaves unmet, and its `cost` at the item's `unmet_price`."""

    item: str
    period: str | None
    quantity: Fraction
    cost: Fraction
