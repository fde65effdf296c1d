"""A quantity with a tariff in the user's model, and the check of what a solution pays for it."""

from fractions import Fraction
from functools import partial
from typing import Any

from mpsgen.adapters.base import Adapter
from mpsgen.errors import CheckError, quoted, warn
from mpsgen.tariffs.orders import Order, cheapest_order, nearest_edge
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.values import exact, nearest_simple, text
from mpsgen.tolerances import ACCEPTED_FEASIBILITY, FEASIBILITY, LOOSEST, ROUNDING


class PricedQuantity:
    """What `add_tariff` returns. It reads the solution through the adapter: no caller needs to make one.

    Attributes:
        cost: A linear expression of the model's library, with any constant. Where the model minimises it, it comes to
            the tariff's cost of the quantity.
        tariff: The tariff.
        name: What messages call the quantity.
    """

    def __init__(self, cost: Any, tariff: Tariff, name: str, adapter: Adapter) -> None:
        self.cost, self.tariff, self.name, self._adapter = cost, tariff, name, adapter
        self._paid = cost + 0  # a copy, since `+=` changes an expression in place

    def __repr__(self) -> str:
        return f"PricedQuantity({self.name!r})"

    def bought(self) -> Any:
        """Returns what `Tariff.buy` gives for the quantity in the model's solution, allowing for solvers' tolerances.

        For a quantity of linopy that has dimensions, that is a `DataArray` with an order for each element. It warns if
        the solution pays more than the order costs, as it may where the objective leaves the cost out.

        Raises:
            CheckError: If the solution pays less than the order costs, or there is no solution.
        """
        quantity, paid = (self._adapter.value(each) for each in (self._adapter.quantity, self._paid))
        if quantity is None or paid is None:
            raise CheckError(f"{quoted(self.name)} has no value. Solve the model, and check that it has a solution")
        overpaid: list[str] = []
        orders = self._adapter.for_each(partial(self._order_for, overpaid=overpaid), quantity, paid)
        if overpaid:
            others = f", and likewise for {len(overpaid) - 1:,} more" if len(overpaid) > 1 else ""
            warn(f"{overpaid[0]}{others}. Either the objective does not minimise this cost, or the solve stopped early")
        return orders

    def _order_for(self, value: float, paid: float, element: str, overpaid: list[str]) -> Order:
        """Returns the order for one value of the quantity, and adds a sentence to `overpaid` if it is."""
        subject = quoted(self.name + element)
        slack = ACCEPTED_FEASIBILITY + FEASIBILITY * abs(value)
        quantity = _meant(value)
        order = cheapest_order(self.tariff, quantity) if quantity >= 0 else None
        if value >= -slack and (order is None or order.cost > paid + _allowance(paid)):
            near = self._order_at_an_edge(max(quantity, Fraction(0)), exact(slack))
            if near and (order is None or near.cost <= paid + _allowance(paid)):
                order = near
        if order is None:
            raise CheckError(f"{subject} is {text(value)} in the solution, which its tariff cannot supply")

        comparison = f"{subject} is {text(quantity)}, which costs {text(order.cost)}, but the solution pays {paid:.9g}"
        if order.cost > paid + _allowance(paid):
            advice = "Give a tight up_to that holds, lower the solver's integrality tolerance, and relax no integer"
            raise CheckError(f"{comparison}. {advice}")
        if order.cost < paid - _allowance(paid):
            overpaid.append(comparison)
        return order

    def _order_at_an_edge(self, quantity: Fraction, slack: Fraction) -> Order | None:
        """Returns the cheapest order within the slack, for a quantity that has landed just past a jump or in a gap."""
        if (near := cheapest_order(self.tariff, quantity, slack)) is None:
            return None
        edge = nearest_edge(self.tariff, near, quantity)
        return (cheapest_order(self.tariff, edge) if abs(edge - quantity) < slack else None) or near


def _meant(value: float) -> Fraction:
    """Returns the shortest decimal that the solver's value may stand for, such as 130 for 129.9999999."""
    size = min(1.0, abs(value))  # a quantity far below 1 may well be meant as it is
    return nearest_simple(value, ACCEPTED_FEASIBILITY * size + ROUNDING * max(1.0, abs(value)))


def _allowance(paid: float) -> float:
    """Returns how far a solver's tolerances can move a cost of this size."""
    return LOOSEST * max(1.0, abs(paid))
