"""The geometry of a report's pictures. The page's template turns it into SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from mpsgen.tariffs.curve import curve_of
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.terms import TariffError

PLOT_WIDTH, PLOT_HEIGHT = 220.0, 110.0
_DRAWN_PIECES = 400  # more pieces than this are under a pixel each, and only make the page larger
_LONGEST_LABEL, _CHARACTER_WIDTH = 12, 4.8  # characters of a period's name, and the pixels allowed for each


@dataclass
class Use:
    """A named quantity on its cost curve."""

    name: str
    load: Fraction
    capacity: Fraction
    cost: Fraction


@dataclass
class Bar:
    """An amount, drawn as a block for each of its `parts`. A `muted` bar is one to compare the others with."""

    name: str
    amount: Fraction
    parts: Sequence[tuple[str, Fraction]] = ()
    muted: bool = False


@dataclass
class BarChart:
    """Sums of money, as bars from 0."""

    title: str
    bars: Sequence[Bar]
    remark: str = ""

    def percent_of_longest(self, bar: Bar) -> float:
        longest = max(each.amount for each in self.bars)
        return round(100 * float(bar.amount / longest), 2) if bar.amount > 0 else 0


@dataclass
class StockFigure:
    """An item over the periods: SVG paths for its need, its arrivals and its stock, on a scale from 0 to `top`.

    `labels` has the position and the name of as many periods as there is room for.
    """

    name: str
    labels: Sequence[tuple[float, str]]
    top: Fraction
    need: str
    arrivals: str
    stock: str
    bar_width: float


@dataclass
class Label:
    """A text around its centre. `leader` is the SVG path to what it names, if that is not right beside it."""

    text: str
    x: float
    y: float
    half_width: float
    leader: str | None = None


@dataclass
class DrawnNode:
    name: str
    x: float
    y: float
    label: Label | None


@dataclass
class DrawnLink:
    line: Use
    capacity: Fraction | float
    path: str
    capacity_width: float
    load_width: float
    directed: bool
    label: Label | None


@dataclass
class Map:
    height: float
    nodes: list[DrawnNode]
    links: list[DrawnLink]
    widest: Fraction

    @property
    def is_capped(self) -> bool:
        """Some capacity is beyond what the widest band stands for."""
        return any(self.widest < link.capacity < math.inf for link in self.links)

    @property
    def has_unlimited(self) -> bool:
        return any(link.capacity == math.inf for link in self.links)


@dataclass
class CurveFigure:
    line: Use
    path: str
    x: float
    y: float
    right: Fraction
    bottom: Fraction
    top: Fraction


@dataclass
class Figures:
    """All the pictures of a report."""

    charts: Sequence[BarChart] = ()
    map: Map | None = None
    stocks: Sequence[StockFigure] = ()
    curves: Sequence[CurveFigure] = ()


def cost_curve(tariff: Tariff, line: Use) -> CurveFigure:
    """The tariff from 0 to a little beyond what was bought. One with very many pieces is sampled."""
    right = max(line.capacity, line.load) * Fraction(3, 2) or Fraction(1)
    right = min(right, tariff.capacity() or right)
    try:
        pieces = [tuple(piece) for piece in curve_of(tariff, right).pieces]
    except TariffError:
        pieces = []
    if not 0 < len(pieces) <= _DRAWN_PIECES:
        pieces = [(x, y, x, y) for step in range(41) if (y := tariff.cost(x := right * step / 40)) is not None]
    costs = [line.cost, Fraction(0), *(y for piece in pieces for y in piece[1::2])]
    bottom, top = min(costs), max(costs)

    def at(x: Fraction, y: Fraction) -> tuple[float, float]:
        return round(PLOT_WIDTH * float(x / right), 1), round(PLOT_HEIGHT * float((top - y) / (top - bottom or 1)), 1)

    path = "".join("M{} {}L{} {}".format(*at(x0, y0), *at(x1, y1)) for x0, y0, x1, y1 in pieces)
    return CurveFigure(line, path, *at(line.load, line.cost), right, bottom, top)


def _period_labels(periods: Sequence[str], step: float) -> list[tuple[float, str]]:
    names = [name if len(name) <= _LONGEST_LABEL else f"{name[: _LONGEST_LABEL - 1]}…" for name in periods]
    room = _CHARACTER_WIDTH * (max(map(len, names)) + 2)
    spaced = range(0, len(names), math.ceil(1.4 * room / step) if room > step else 1)
    # The first label moves right, if it must, to stay inside the picture. One that would leave it on the right goes.
    centres = {period: max((period + 0.5) * step, room / 2 - _CHARACTER_WIDTH) for period in spaced}
    return [
        (round(x, 1), names[period]) for period, x in centres.items() if x + room / 2 - _CHARACTER_WIDTH <= PLOT_WIDTH
    ]


def stock_figure(
    name: str, periods: Sequence[str], need: Sequence[Fraction], arrivals: Sequence[Fraction], stock: Sequence[Fraction]
) -> StockFigure:
    """Draws an item: its arrivals as bars, its need as steps, and its stock as a line through the periods."""
    top = max(*need, *arrivals, *stock) or Fraction(1)
    step, scale = PLOT_WIDTH / len(periods), PLOT_HEIGHT / float(top)

    def x(period: float) -> str:
        return f"{round(period * step, 1):g}"

    def y(quantity: Fraction) -> str:
        return f"{round(PLOT_HEIGHT - scale * float(quantity), 1):g}"

    steps = "M0 " + "V".join(f"{y(units)} H{x(period + 1)}" for period, units in enumerate(need))
    bars = "".join(f"M{x(period + 0.5)} {PLOT_HEIGHT:g}V{y(units)}" for period, units in enumerate(arrivals) if units)
    ends = "M" + "L".join(f"{x(period + 0.5)} {y(units)}" for period, units in enumerate(stock)) + "h0"
    return StockFigure(name, _period_labels(periods, step), top, steps, bars, ends, round(0.7 * step, 2))
