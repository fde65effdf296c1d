"""A diving heuristic for lot sizing: it rounds the relaxation's orders up, a few at a time, and solves it again."""

import math

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.purchase.formulate import PurchaseFormulation
from mpsgen.model.relaxation import Relaxation
from mpsgen.model.scaling import money_unit, rescaled
from mpsgen.progress import Deadline
from mpsgen.tolerances import FEASIBILITY

_ROUNDED_AT_ONCE = 0.15  # of the fractional orders; a smaller part rounds more carefully, but solves more LPs


def dive(formulation: PurchaseFormulation, deadline: Deadline) -> tuple[Floats | None, float | None]:
    """Returns the relaxation's solution once no order is fractional or time runs out, or None if it has none.

    Once the orders are settled, each item is on its own, and its relaxation is close to exact. Also returns the
    relaxation's optimum before any rounding, which is a lower bound on the cost.
    """
    scaled = rescaled(formulation.model)
    model = scaled.model
    money = money_unit(model)
    relaxation = Relaxation(model, model.cost / money, time_limit=deadline.left())
    values = bound = None
    while math.isfinite(least := relaxation.minimum()):
        if values is None and scaled.too_wide is None:
            bound = least * money + model.constant
        values = relaxation.values()
        orders = formulation.orders
        fractional = orders[(values[orders] > FEASIBILITY) & (values[orders] < 1 - FEASIBILITY)]
        if not len(fractional):
            break
        likeliest = fractional[np.argsort(-values[fractional], kind="stable")]
        placed = likeliest[: math.ceil(_ROUNDED_AT_ONCE * len(fractional))]
        relaxation.bound(placed, np.ones(len(placed)), np.ones(len(placed)))
    return (values if values is None or scaled.units is None else values * scaled.units), bound
