"""Chooses the periods in which each vendor is ordered from, by rounding the relaxation a few orders at a time."""

import math

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.purchase.formulate import PurchaseFormulation
from mpsgen.model.relaxation import Relaxation
from mpsgen.model.scaling import money_unit, rescaled
from mpsgen.progress import Deadline

_ROUNDED_AT_ONCE = 0.15  # of the orders that are in doubt
_WHOLE = 1e-6


def dive(formulation: PurchaseFormulation, deadline: Deadline) -> tuple[Floats | None, float | None]:
    """The relaxation's solution once no order is in doubt, or when time runs out. None if it has none.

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
        in_doubt = orders[(values[orders] > _WHOLE) & (values[orders] < 1 - _WHOLE)]
        if not len(in_doubt):
            break
        likeliest = in_doubt[np.argsort(-values[in_doubt], kind="stable")]
        placed = likeliest[: math.ceil(_ROUNDED_AT_ONCE * len(in_doubt))]
        relaxation.bound(placed, np.ones(len(placed)), np.ones(len(placed)))
    return (values if values is None or scaled.units is None else values * scaled.units), bound
