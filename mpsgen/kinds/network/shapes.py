"""The shape of a network's costs, which decides how it is best formulated.

It is read from the tariffs' keys, since the curves of a large network take too long to work out. A wrong guess costs
speed, and never the optimum.
"""

from collections.abc import Sequence
from enum import Enum, auto

from mpsgen.kinds.common.lines import Line
from mpsgen.tariffs.shape import rises_with_every_unit, upward_jumps


class Shape(Enum):
    SMOOTH = auto()  # no link's cost jumps
    FIXED_CHARGE = auto()  # most links that jump do so once, when they are opened, and units have a price
    STEPS = auto()  # any other


def shape_of(lines: Sequence[Line]) -> Shape:
    jumps = [count for line in lines if (count := upward_jumps(line.tariff, line.up_to))]
    if not jumps:
        return Shape.SMOOTH
    if 2 * jumps.count(1) > len(jumps) and any(rises_with_every_unit(line.tariff) for line in lines):
        return Shape.FIXED_CHARGE
    return Shape.STEPS
