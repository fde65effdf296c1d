"""The LP relaxation of the short form as a function of x, exactly and without a solver."""

from fractions import Fraction

from mpsgen.tariffs import menu
from mpsgen.tariffs.curve import Curve, Piece, curve_of, lower_hull
from mpsgen.tariffs.packs import PackList
from mpsgen.tariffs.terms import Terms


def short_relaxation(terms: Terms, up_to: Fraction) -> Curve:
    """On [0, up_to], for the model written for that range. Not for programs."""
    if menu.is_menu(terms):
        return curve_of(terms, up_to).envelope()  # a choice among options relaxes to their convex hull
    installed = terms.installed_size
    need = max(Fraction(0), up_to - installed)
    packs = PackList(terms, need)
    fill = _fractional_cost(packs)
    minimum, setup = Fraction(terms.min_quantity), Fraction(terms.setup)
    # The relaxed `use` binary is t / need at t added units, and asks for that share of a minimum order.
    stretch = Fraction(1) if packs.forced or not need else max(Fraction(1), minimum / need)

    def cost(t: Fraction) -> Fraction | None:
        bought = max(t, minimum) if packs.forced else t * stretch
        if terms.exact and bought != t:
            return None
        value = fill.at(bought if terms.exact else max(bought, fill.pieces[0].x0))
        if value is None or (terms.max_quantity is not None and bought > Fraction(terms.max_quantity)):
            return None
        return value + setup * (1 if packs.forced else t / need if need else 0)

    corners = [minimum, Fraction(terms.max_quantity or 0), *(x for x, _ in fill.breakpoints)]
    added = {t for t in (Fraction(0), need, *(q / stretch for q in corners)) if t <= need}
    points = [(min(up_to, t + installed), value) for t in added if (value := cost(t)) is not None]
    if (nothing := cost(Fraction(0))) is not None:
        points.append((Fraction(0), nothing))
    return lower_hull((x, y + terms.installed_price + Fraction(terms.usage_price) * x) for x, y in points)


def _fractional_cost(packs: PackList) -> Curve:
    """Meyer's Lemma 3.1: beyond the forced counts, fill up with the packs in order of rate."""
    x = Fraction(packs.forced, packs.quantity_scale)
    y = sum((Fraction(item.least * item.price, item.size * packs.cost_scale) for item in packs.items), Fraction(0))
    pieces = [Piece(x, y, x, y)]
    for index in packs.by_rate:
        if extra := packs.extra[index]:
            item = packs.items[index]
            end = (
                x + Fraction(extra, packs.quantity_scale),
                y + Fraction(extra * item.price, item.size * packs.cost_scale),
            )
            pieces.append(Piece(x, y, *end))
            x, y = end
    return Curve(tuple(pieces))
