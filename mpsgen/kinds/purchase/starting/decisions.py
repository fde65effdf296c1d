"""Completes a choice of lines, or the orders of a buyer by hand, to the decisions of a start."""

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.errors import CheckError, SolverError
from mpsgen.kinds.common.start import Decided
from mpsgen.kinds.purchase.audit import audit
from mpsgen.kinds.purchase.billing.orders import orders_buying
from mpsgen.kinds.purchase.by_hand import from_the_cheapest_vendors
from mpsgen.kinds.purchase.formulate import PurchaseFormulation
from mpsgen.kinds.purchase.schedule import Schedule
from mpsgen.model.scaling import rescaled
from mpsgen.model.sub_mip import cheapest_solution, with_bounds
from mpsgen.progress import Deadline, OutOfTimeError

_NODES, _GAP = 20, 1e-4  # more effort on the sub-MIP may give a better start, but leaves the solver less time


def best_on_lines(formulation: PurchaseFormulation, lines: Ints, deadline: Deadline) -> Decided | None:
    """Solves the sub-MIP with all other lines at 0. If that finds no plan, their vendors' other lines come in too."""
    vendors = np.array(formulation.columns.schedule.vendor)
    for allowed in (np.isin(np.arange(len(vendors)), lines), np.isin(vendors, vendors[lines])):
        if deadline.has_passed():
            break
        scaled = rescaled(with_bounds(formulation.model, formulation.columns.quantity[~allowed], 0.0, 0.0))
        if (values := cheapest_solution(scaled.model, deadline, nodes=_NODES, gap=_GAP)) is not None:
            return decisions_in(formulation, values if scaled.units is None else values * scaled.units)
    return None


def decisions_in(formulation: PurchaseFormulation, values: Floats) -> Decided:
    return {name: values[columns.start : columns.stop] for name, columns in formulation.decisions.items()}


def bought_by_hand(schedule: Schedule, deadline: Deadline) -> Decided | None:
    """Buys each item from its cheapest vendor, as it is needed. Returns None if that breaks a term."""
    try:
        bought = from_the_cheapest_vendors(schedule.purchase, deadline)
        orders = orders_buying(schedule, {schedule.line_at[place]: quantity for place, quantity in bought.items()})
        audit(schedule, orders)
    except (CheckError, SolverError, OutOfTimeError):
        return None
    quantities = np.zeros(len(schedule))
    quantities[list(orders.quantities)] = [float(quantity) for quantity in orders.quantities.values()]
    return {
        schedule.quantities_name: quantities,
        schedule.draws_name: np.array([orders.drawn.get(line, 0) for line in schedule.drawing_lines], float),
        "unmet": np.array([orders.unmet.get(place, 0) for place in schedule.unmet_places], float),
    }
