"""The links' cost curves in floats, with loads counted in grains."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from mpsgen.kinds.common.lines import Line
from mpsgen.kinds.network.start.state import LINK, PIECE, Table, table
from mpsgen.progress import Deadline
from mpsgen.tariffs.curve import curve_of
from mpsgen.tariffs.repetition import rough_repetition_of
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.terms import TariffError

_PERIODS = 2  # a curve of packs is exact for so many of its largest pack, and then repeats. More make a longer table


class _Curve(NamedTuple):
    """One link's curve. `pieces` holds (start, end, base, slope). The rest is as in `state.LINK`."""

    pieces: list[tuple[float, float, float, float]]
    period: float
    period_cost: float
    limit: float


def price_links(lines: Sequence[Line], grains: int, deadline: Deadline) -> tuple[Table, Table]:
    """Returns the tables of pieces and of empty links. Raises `TariffError` for too long a curve."""
    known: dict[tuple[object, ...], _Curve] = {}
    curves = []
    for line in lines:
        key = id(line.tariff), line.up_to and line.up_to.as_integer_ratio()
        if key not in known:
            deadline.check()
            known[key] = _curve(line.tariff, line.up_to or Fraction(0), grains)
        curves.append(known[key])
    pieces = np.array([piece for curve in curves for piece in curve.pieces], PIECE)
    ends = np.cumsum([len(curve.pieces) for curve in curves])
    starts = np.append(0, ends[:-1])
    first, last = pieces[starts], pieces[ends - 1]
    period, period_cost, limit = np.array([curve[1:] for curve in curves]).T
    links = table(LINK, len(lines), first_piece=starts, last_piece=ends - 1, period=period, period_cost=period_cost)
    links["limit"] = links["allowed"] = limit
    links["cost"], links["slope"], links["ceiling"], links["weight"] = first["base"], first["slope"], first["end"], 1
    links["is_faulty"] = first["start"] > 0  # an exact tariff may force a load
    links["rate"] = np.maximum(last["base"] - first["base"], 0) / np.maximum(last["end"], 1)
    return pieces, links


def _curve(tariff: Tariff, up_to: Fraction, grains: int) -> _Curve:
    limit = float(up_to.numerator * grains // up_to.denominator)
    if tariff.is_priced_by_the_unit:
        slope = float(tariff.unit_price or 0) / grains
        unused = [(0.0, 0.0, 0.0, slope)] if tariff.setup_cost else []
        return _Curve([*unused, (0.0, limit, float(tariff.setup_cost), slope)], 0.0, 0.0, limit)

    period = period_cost = 0.0
    repetition = rough_repetition_of(tariff, _PERIODS)
    if repetition and repetition.size * grains % 1 == 0 and repetition.start < up_to:
        up_to, period, period_cost = repetition.start, float(repetition.size * grains), float(repetition.price)
    pieces = []
    for x0, y0, x1, y1 in curve_of(tariff, up_to).pieces:
        slope = float((y1 - y0) / (x1 - x0)) if x1 > x0 else 0.0
        start, end = math.ceil(x0 * grains), math.floor(x1 * grains)
        pieces.append((float(start), float(end), float(y0) - slope * float(x0), slope / grains))
    if not pieces:
        raise TariffError("no load can be had")
    return _Curve(pieces, period, period_cost, limit)
