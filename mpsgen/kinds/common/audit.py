"""What every audit shares: pricing one line exactly, and how far a solver's numbers can be trusted.

An audit is given only what a planner would decide: routes, shares, or the user's own columns. It knows no model and no
form, and the import contract keeps it so.
"""

from dataclasses import dataclass
from fractions import Fraction

from mpsgen.errors import CheckError, quoted
from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.tariffs.orders import Order, cheapest_order, nearest_edge, packs_in, tier_start
from mpsgen.tariffs.terms import Terms
from mpsgen.tariffs.values import exact, text
from mpsgen.tolerances import FEASIBILITY, ROUNDING

_ZERO = Fraction(0)
# How far a load may be moved to a jump in its cost, in the file's units, and as a share of its size. With less, a
# solver's error would be charged a whole pack. With more, a real excess would go free.
_LOAD_ERROR, _LEAST_RELATIVE_LOAD_ERROR = 2e-7, 1e-12


@dataclass(frozen=True)
class Precision:
    """How far a solver's printed values may be from the exact solution that they stand for.

    Attributes:
        digits: The significant digits that the solver prints.
        at_an_edge: The lines whose load may lie at an edge: a quantity, such as a full pack, where the cost jumps. The
            solver may have priced them on its cheaper side.
        unit: The largest unit in which the file counts a decision. The tolerances of a solver grow with it.
    """

    digits: int = 15
    at_an_edge: frozenset[str] = frozenset()
    unit: float = 1.0

    @property
    def relative(self) -> float:
        """The relative error that printing leaves in a value."""
        return max(ROUNDING, 10.0 ** (1 - self.digits))

    @property
    def relative_tolerance(self) -> float:
        """The relative error that printing and the solver's feasibility tolerance leave together."""
        return FEASIBILITY + self.relative

    def slack(self, size: Fraction) -> Fraction:
        """Returns how far rounded values of this total size may be off."""
        tolerance = _LOAD_ERROR * min(self.unit, max(1.0, float(size)))
        relative = max(_LEAST_RELATIVE_LOAD_ERROR, 10.0 ** (1 - self.digits))
        return exact(tolerance + relative * float(size)) if size else _ZERO


def priced(name: str, tariff: Terms, load: Fraction, rounded: Fraction, precision: Precision) -> PlanLine:
    """Returns the line with the cheapest order for its load. Raises `CheckError` if the tariff cannot supply that.

    `rounded` is the size of the printed values that the load rests on, or 0 if the instance alone gives it. Only such a
    load can be moved to an edge, and by no more than their rounding.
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
