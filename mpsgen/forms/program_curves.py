"""The curves of a program tariff, from its short form and HiGHS."""

import math
from fractions import Fraction

import numpy as np

from mpsgen.errors import SolverError
from mpsgen.forms.connection import connect
from mpsgen.forms.placement import Placement
from mpsgen.forms.registry import block_for
from mpsgen.model.families import Labels
from mpsgen.model.model import Builder
from mpsgen.model.relaxation import Relaxation
from mpsgen.tariffs.curve import Curve, Piece, Point, lower_hull
from mpsgen.tariffs.program import SECONDS
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.values import nearest_fraction

SAMPLES = 120  # each is a solve, and more give a finer plot
_LEAST_DEPTH = 1e-7  # as a share of the cost. A point that is less far below a chord may be the solver's error


def program_curves(tariff: Tariff, up_to: Fraction) -> tuple[Curve, Curve, Curve]:
    """The cost at sampled points, the envelope and the relaxation."""
    envelope, relaxation = _Hull(tariff, up_to, integer=True).curve(), _Hull(tariff, up_to, integer=False).curve()
    evenly = {up_to * step / SAMPLES for step in range(SAMPLES + 1)}
    xs = evenly | {x for x, _ in envelope.breakpoints + relaxation.breakpoints}
    samples = [Piece(x, y, x, y) for x in sorted(xs) if (y := tariff.cost(x)) is not None]
    return Curve(tuple(samples)), envelope, relaxation


class _Hull:
    """Finds the corners of a lower hull one by one: the point furthest below a chord is a corner."""

    def __init__(self, tariff: Tariff, up_to: Fraction, integer: bool) -> None:
        block, placement, builder = block_for("short", tariff, up_to), Placement(), Builder()
        placement.add(block, connect(block, "column", tariff.free_surplus, float(up_to)))
        self.x = int(placement.place(builder, np.zeros(1, np.int64), Labels(["tariff"])).load_column[0])
        self.model, self.top = builder.finish(), float(up_to)
        self.solver = Relaxation(self.model, time_limit=SECONDS, strict=True)
        if integer:
            self.solver.make_whole(np.flatnonzero(self.model.integer))

    def lowest(self, weight: float, slope: float, low: float, high: float) -> Point | None:
        """The point with x in [low, high] where weight * cost - slope * x is least."""
        cost = weight * self.model.cost
        cost[self.x] -= slope
        self.solver.highs.changeColsCost(len(cost), np.arange(len(cost), dtype=np.int32), cost)
        self.solver.highs.changeColBounds(self.x, low, high)
        if math.isnan(least := self.solver.minimum()):
            raise SolverError("HiGHS could not find the envelope of a program tariff in time")
        if math.isinf(least):
            return None
        values = self.solver.values()
        values = np.array([float(nearest_fraction(value)) for value in values.tolist()])
        return nearest_fraction(values[self.x]), nearest_fraction(float(self.model.cost @ values + self.model.constant))

    def curve(self) -> Curve:
        corners = self._ends()
        chords = [(corners[0], corners[-1])] if corners else []
        while chords:
            left, right = chords.pop()
            if corner := self._corner_below(left, right):
                corners.append(corner)
                chords += [(left, corner), (corner, right)]
        return lower_hull(corners)

    def _ends(self) -> list[Point]:
        """The least cost at the smallest x that can be had, and at the largest."""
        ends = []
        for direction in (-1, 1):
            furthest = self.lowest(0, direction, 0, self.top)
            if furthest and (end := self.lowest(1, 0, float(furthest[0]), float(furthest[0]))):
                ends.append(end)
        return ends

    def _corner_below(self, left: Point, right: Point) -> Point | None:
        """The point furthest below the chord; None if no point lies below it by more than the solver's noise."""
        (x0, y0), (x1, y1) = left, right
        slope = (y1 - y0) / (x1 - x0) if x1 > x0 else 0
        point = self.lowest(1, float(slope), float(x0), float(x1))
        if point is None or not x0 < point[0] < x1:
            return None
        depth = y0 + slope * (point[0] - x0) - point[1]
        return point if depth > _LEAST_DEPTH * (abs(y0) + abs(y1)) else None
