"""The LP relaxation of the short form as a function of x, exactly and without a solver."""

from fractions import Fraction

from mpsgen.tariffs.curve import Curve, Piece, curve_of, lower_hull
from mpsgen.tariffs.menu import is_menu
from mpsgen.tariffs.packs import PackList
from mpsgen.tariffs.terms import Terms
from mpsgen.tariffs.values import round_up

_ZERO = Fraction(0)


def short_relaxation(terms: Terms, up_to: Fraction) -> Curve:
    """On [0, up_to], for the model written for that range. Not for programs."""
    if terms.buys_before_installed:
        return _topped_up(terms, up_to)
    return _of_a_menu(terms, up_to) if is_menu(terms) else _of_packs(terms, up_to)


def _topped_up(terms: Terms, up_to: Fraction) -> Curve:
    """Each corner of the relaxation of an order may have none or all of what is installed added to it."""
    corners = short_relaxation(terms.of_orders_alone(), up_to).breakpoints
    loads = [(bought + drawn, cost) for bought, cost in corners for drawn in (_ZERO, terms.installed_size)]
    usage = Fraction(terms.usage_price)
    return _cut_off(lower_hull((x, cost + terms.installed_price + usage * x) for x, cost in loads), up_to)


def _of_a_menu(terms: Terms, up_to: Fraction) -> Curve:
    """A choice among options relaxes to their convex hull."""
    if terms.multiple is None or terms.exact:
        return curve_of(terms, up_to).envelope()
    # The last option ends at the first multiple that covers the range.
    reach = terms.installed_size + round_up(terms.beyond_installed(up_to), Fraction(terms.multiple))
    return _cut_off(curve_of(terms, reach).envelope(), up_to)


def _cut_off(hull: Curve, up_to: Fraction) -> Curve:
    corners = [(x, y) for x, y in hull.breakpoints if x < up_to]
    if (last := hull.at(up_to)) is not None:
        corners.append((up_to, last))
    return lower_hull(corners)


def _of_packs(terms: Terms, up_to: Fraction) -> Curve:
    """It is straight between the quantities at which a limit is met or a pack runs out."""
    need = terms.beyond_installed(up_to)
    packs = PackList(terms, need)
    fractional = _fractional_cost(packs)
    minimum = Fraction(terms.min_quantity)
    most = None if terms.max_quantity is None else Fraction(terms.max_quantity)
    if packs.multiple:
        most = Fraction(packs.target or 0, packs.quantity_scale)
    # At t units beyond those installed, the relaxed `use` binary is t / need. It asks for that share of the setup and
    # of a minimum order, so at least t * stretch units are bought. With forced packs there is no such binary.
    stretch = Fraction(1) if packs.forced or not need else max(Fraction(1), minimum / need)

    def cost(added: Fraction) -> Fraction | None:
        bought = max(added, minimum) if packs.forced else added * stretch
        if not terms.exact:
            bought = max(bought, fractional.pieces[0].x0)
        elif bought != added:
            return None
        price = fractional.at(bought)
        if price is None or (most is not None and bought > most):
            return None
        use = 1 if packs.forced else added / need if need else 0
        return price + Fraction(terms.setup) * use

    limits = [minimum, most or _ZERO, *(x for x, _ in fractional.breakpoints)]
    corners = [(_ZERO, cost(_ZERO))]
    for added in {_ZERO, need, *(quantity / stretch for quantity in limits)}:
        if added <= need:
            corners.append((min(up_to, added + terms.installed_size), cost(added)))
    usage = Fraction(terms.usage_price)
    return lower_hull((x, y + terms.installed_price + usage * x) for x, y in corners if y is not None)


def _fractional_cost(packs: PackList) -> Curve:
    """Meyer's Lemma 3.1: beyond the forced counts, fill up with the packs in order of rate."""
    x, y = Fraction(packs.forced, packs.quantity_scale), Fraction(packs.forced_cost(), packs.cost_scale)
    pieces = [Piece(x, y, x, y)]
    for item in packs.by_rate:
        if item.extra:
            length = Fraction(item.extra, packs.quantity_scale)
            rise = Fraction(item.extra * item.price, item.size * packs.cost_scale)
            pieces.append(Piece(x, y, x + length, y + rise))
            x, y = x + length, y + rise
    return Curve(tuple(pieces))
