"""The data of a plan. `Plan` describes it, and adds its display in a notebook, which is made from this."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from mpsgen.kinds.network.plan import Route
from mpsgen.kinds.purchase.plan import Award, Invoice, StockLevel, Unmet
from mpsgen.tariffs.orders import Packs

_ZERO = Fraction(0)


@dataclass(frozen=True)
class PlanLine:
    """A link, a priced column, or an offer in one period.

    Attributes:
        name: Unique in the plan. With periods, it is the offer's name and the period, as in `Acme-resin@Jan`.
        load: What the line carries, or the part of the need that it covers.
        bought: The quantity bought.
        capacity: What is installed plus what is bought.
        spare: The capacity beyond the load.
        cost: What its tariff bills, before any terms of a vendor.
        packs: The packs that make up what is bought.
        variables: The values of a program's variables.
        vendor: An offer's vendor.
        item: An offer's item.
        ends: A link's nodes.
        unit_price: The cost over what is bought.
        offer: An offer's name.
        period: The period in which the order is placed; None in a purchase without periods.
        arrival: The period in which it arrives.
        tier: The `from` of the price tier that it is bought in, if its tariff has tiers.
        extra: The units bought that no need uses.
        reason: Why they are bought, as a phrase such as `to reach free shipping from 50`.
    """

    name: str
    load: Fraction
    bought: Fraction
    capacity: Fraction
    spare: Fraction
    cost: Fraction
    packs: tuple[Packs, ...] = ()
    variables: Mapping[str, Fraction] = field(default_factory=dict)
    vendor: str | None = None
    item: str | None = None
    ends: tuple[str, str] | None = None
    unit_price: Fraction | None = None
    offer: str | None = None
    period: str | None = None
    arrival: str | None = None
    tier: Fraction | None = None
    extra: Fraction = _ZERO
    reason: str | None = None


@dataclass(frozen=True)
class ByHand:
    """What a simple rule would cost, priced by the same audit. `saving` is that less the plan's cost.

    Both are None where the rule gives no plan that keeps every term; `detail` then says why.
    """

    name: str
    cost: Fraction | None
    saving: Fraction | None = None
    detail: str = ""


@dataclass(frozen=True)
class Shortfall:
    """A need or demand that cannot be met: at best it is `short` of what is `wanted`, first in `period`."""

    name: str
    wanted: Fraction
    short: Fraction
    period: str | None = None


@dataclass(frozen=True)
class PlanFields:
    """The fields of a `Plan`."""

    instance: str
    kind: str
    status: Literal["optimal", "feasible", "infeasible", "unknown"] = "feasible"
    cost: Fraction | None = None
    maximise: bool = False
    bound: float | None = None
    gap: float | None = None
    solver: str | None = None
    solver_cost: float | None = None
    timed_out: bool = False
    lines: tuple[PlanLine, ...] = ()
    routes: tuple[Route, ...] = ()
    vendors: tuple[Award, ...] = ()
    columns: Mapping[str, Fraction] = field(default_factory=dict)
    shortfalls: tuple[Shortfall, ...] = ()
    limits: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    invoices: tuple[Invoice, ...] = ()
    stock: tuple[StockLevel, ...] = ()
    unmet: tuple[Unmet, ...] = ()
    currency: str | None = None
    by_hand: tuple[ByHand, ...] = ()
    base_objective: Fraction | None = None
