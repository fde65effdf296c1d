"""A tariff's cost on a range, as exact straight pieces."""

from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice, pairwise
from typing import NamedTuple

from mpsgen import limits
from mpsgen.tariffs import combinations, multiples, spans
from mpsgen.tariffs.combinations import TooManyBreakpointsError
from mpsgen.tariffs.menu import Menu, is_menu
from mpsgen.tariffs.packs import PackList
from mpsgen.tariffs.spans import Span
from mpsgen.tariffs.terms import TariffError, Terms
from mpsgen.tariffs.units import Units
from mpsgen.tariffs.values import Amount, Rational, exact

Point = tuple[Fraction, Fraction]


class Piece(NamedTuple):
    """The straight line from (x0, y0) to (x1, y1), ends included. It is a single point where x0 == x1."""

    x0: Fraction
    y0: Fraction
    x1: Fraction
    y1: Fraction

    def at(self, x: Fraction) -> Fraction:
        return self.y0 if x == self.x0 else self.y0 + (self.y1 - self.y0) * (x - self.x0) / (self.x1 - self.x0)


@dataclass(frozen=True)
class Curve:
    """A cost as a function of the quantity x, in exact fractions.

    Attributes:
        pieces: Straight pieces in order of x. Where two meet the lower cost holds. Where there is none, x cannot be
            had.
    """

    pieces: tuple[Piece, ...]

    def at(self, x: Amount) -> Fraction | None:
        """The cost of x; None if it cannot be had, or lies beyond the curve's range."""
        x = exact(x)
        first = bisect_left(self.pieces, x, key=lambda piece: piece.x1)
        nearby = self.pieces[first : first + 3]  # a line that ends at x, a point there, and a line that starts there
        return min((piece.at(x) for piece in nearby if piece.x0 <= x), default=None)

    @property
    def breakpoints(self) -> list[Point]:
        """The ends of the pieces, in order. A jump gives two with the same x."""
        ends = [end for piece in self.pieces for end in ((piece.x0, piece.y0), (piece.x1, piece.y1))]
        return ends[:1] + [after for before, after in pairwise(ends) if after != before]

    @property
    def jumps(self) -> list[tuple[Fraction, Fraction, Fraction]]:
        """(x, cost on the left, cost on the right) wherever the two differ."""
        return [(a.x1, a.y1, b.y0) for a, b in pairwise(self.pieces) if a.x1 == b.x0 and a.y1 != b.y0]

    @property
    def gaps(self) -> list[Point]:
        """The open intervals between pieces, where x cannot be had."""
        return [(a.x1, b.x0) for a, b in pairwise(self.pieces) if a.x1 < b.x0]

    def envelope(self) -> "Curve":
        """The largest convex function below this one."""
        return lower_hull(self.breakpoints)


def lower_hull(points: Iterable[Point]) -> Curve:
    """The largest convex function that no point lies below."""
    hull: list[Point] = []
    for point in sorted(points):
        if hull and hull[-1][0] == point[0]:
            continue
        while len(hull) > 1 and not _bends_upwards(hull[-2], hull[-1], point):
            hull.pop()
        hull.append(point)
    if len(hull) == 1:
        return Curve((Piece(*hull[0], *hull[0]),))
    return Curve(tuple(Piece(*left, *right) for left, right in pairwise(hull)))


def _bends_upwards(left: Point, middle: Point, right: Point) -> bool:
    (x0, y0), (x1, y1), (x2, y2) = left, middle, right
    return (y1 - y0) * (x2 - x0) < (y2 - y0) * (x1 - x0)


def curve_of(terms: Terms, up_to: Fraction, as_version_1: bool = False) -> Curve:
    """The cost on [0, up_to]. Raises `TariffError` for a program, and where there are too many breakpoints.

    In a file of version 1, an exact tariff buys only once all that is installed is in use.
    """
    if terms.program is not None:
        raise TariffError("a program tariff has no exact curve, so only the short form takes it. Use --form short")
    buys_first = terms.buys_before_installed and not as_version_1
    need = up_to if buys_first else terms.beyond_installed(up_to)
    units, cost = _from_a_menu(terms, need) if is_menu(terms) else _from_packs(terms, need)
    if not terms.exact:
        cost = spans.at_least(cost)
    cost = spans.tidy(spans.clip(cost, 0, units.fraction(need)))
    if terms.installed_size:
        installed, top = terms.installed_size * units.quantity_scale, up_to * units.quantity_scale
        cost = spans.topped_up(cost, 0, installed, top) if buys_first else _after_installed(cost, installed, top)
    if len(cost) > limits.BREAKPOINTS:
        raise TooManyBreakpointsError
    return _in_the_users_units(cost, units, terms)


def _from_a_menu(terms: Terms, need: Fraction) -> tuple[Units, list[Span]]:
    """The cost of buying exactly q beyond what is installed, and the units that it is in."""
    menu = Menu(terms, need)
    return menu, _all_purchases(menu.nothing, menu.options, menu.multiple, terms.exact)


def _from_packs(terms: Terms, need: Fraction) -> tuple[Units, list[Span]]:
    packs = PackList(terms, need)
    bought = combinations.purchases(packs, packs.target or 0)
    if bought:
        bought = spans.shift(spans.clip(bought, packs.minimum, bought[-1].end), 0, packs.cost(terms.setup))
    return packs, _all_purchases(None if packs.forced else 0, bought, packs.multiple, terms.exact)


def _all_purchases(nothing: Rational | None, bought: list[Span], multiple: int, exact: bool) -> list[Span]:
    """`bought` at its multiples only, if there is a multiple, and after the cost of buying nothing."""
    if multiple:
        bought = list(islice(multiples.points(bought, multiple, not exact), limits.BREAKPOINTS + 1))
        if len(bought) > limits.BREAKPOINTS:
            raise TooManyBreakpointsError
    return spans.tidy(bought if nothing is None else [spans.point(0, nothing), *bought])


def _after_installed(cost: list[Span], installed: Rational, up_to: Rational) -> list[Span]:
    """Up to what is installed, x costs what buying nothing does. The purchases follow."""
    nothing = spans.at_zero(cost)
    covered = [] if nothing is None else [Span(0, installed, 0, nothing)]
    return spans.tidy(spans.clip(covered + spans.shift(cost, installed, 0), 0, up_to))


def _in_the_users_units(cost: list[Span], units: Units, terms: Terms) -> Curve:
    """With the installed price and the usage price added."""
    usage, fixed = Fraction(terms.usage_price), terms.installed_price
    has_more = bool(usage or fixed)

    def corner(span: Span, x: Rational) -> Point:
        quantity, price = Fraction(x, units.quantity_scale), Fraction(span.at(x), units.cost_scale)
        return quantity, price + fixed + usage * quantity if has_more else price

    return Curve(tuple(Piece(*corner(span, span.start), *corner(span, span.end)) for span in cost))
