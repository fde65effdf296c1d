"""What a link of a plan can carry, as reports show it."""

import math
from fractions import Fraction

from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.tariffs.tariff import Tariff


def capacity_of(tariff: Tariff, line: PlanLine) -> Fraction | float:
    """Returns what is installed and bought, where capacity comes in steps or none is bought.

    A link that is paid for by the unit buys just its load, which says nothing of its size. Its capacity is the limit of
    its tariff, such as `max_quantity`, or else infinite.
    """
    if not line.bought or tariff.comes_in_steps:
        return line.capacity
    limit = tariff.capacity()
    return math.inf if limit is None else limit
