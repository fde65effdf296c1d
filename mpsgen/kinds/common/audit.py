"""What every audit shares: pricing one line exactly, and how far a solver's numbers can be trusted.

An audit is given only what a planner would decide: routes, shares, or the user's own columns. It knows no model and no
form, and the import contract keeps it so.
"""

from dataclasses import dataclass
from fractions import Fraction

from mpsgen.errors import CheckError, quoted
from mpsgen.kinds.common.plan import PlanLine
from mpsgen.tariffs.orders import Order, cheapest_order, nearest_edge, packs_in, tier_start
from mpsgen.tariffs.terms import Terms
from mpsgen.tariffs.values import exact, text

_ZERO = Fraction(0)


@dataclass(frozen=True)
class Precision:
    """How far a solver's printed values may be from what it meant.

    `at_an_edge` names the lines whose load the solver took to be on the cheaper side of a jump. `unit` is the largest
    unit in which the file counts a decision. The tolerances of a solver grow with it.
    """

    digits: int = 15
    at_an_edge: frozenset[str] = frozenset()
    unit: float = 1.0

    @property
    def relative(self) -> float:
        return max(1e-9, 10.0 ** (1 - self.digits))

    def slack(self, size: Fraction) -> Fraction:
        """How far rounded values of this total size may be off."""
        tolerance = 2e-7 * min(self.unit, max(1.0, float(size)))
        return exact(tolerance + max(1e-12, 10.0 ** (1 - self.digits)) * float(size)) if size else _ZERO


def priced(name: str, tariff: Terms, load: Fraction, rounded: Fraction, precision: Precision) -> PlanLine:
    """`rounded` is the size of the printed values that the load rests on; 0 if the instance alone gives it.

    Only such a load can be moved, by no more than that rounding, to where the solver had it.
    """
    order = cheapest_order(tariff, load)
    if order is None or name in precision.at_an_edge:
        slack = precision.slack(rounded)
        if (near := cheapest_order(tariff, load, slack)) is None:
            raise CheckError(f"{quoted(name)} cannot supply {text(load)} under its tariff")
        edge = nearest_edge(tariff, near, load)
        if abs(edge - load) < slack and (at_edge := cheapest_order(tariff, edge)):
            order, load = at_edge, edge
        order = order or near
    return line_of(name, tariff, load, order)


def line_of(name: str, tariff: Terms, load: Fraction, order: Order) -> PlanLine:
    capacity = order.quantity + tariff.installed_size
    return PlanLine(
        name=name,
        load=load,
        bought=order.quantity,
        capacity=capacity,
        spare=max(_ZERO, capacity - load),
        cost=order.cost,
        packs=packs_in(tariff, order),
        variables=order.values,
        unit_price=order.cost / order.quantity if order.quantity else None,
        tier=tier_start(tariff, order),
    )
