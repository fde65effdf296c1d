"""A cost that is a charge for any use plus a price for each unit, whichever keys of a tariff spell it.

The block holds only the charge. The problem puts the unit price on its own columns, so x needs no column. The simplex
method is then guided by those columns' costs, and solves a network's relaxation many times faster.
"""

from fractions import Fraction
from typing import NamedTuple

from mpsgen.forms.block import LOAD, Block
from mpsgen.forms.short.modifiers import COVER, MOST, USE
from mpsgen.tariffs.curve import curve_of
from mpsgen.tariffs.terms import TariffError
from mpsgen.tariffs.traits import Traits


class FixedCharge(NamedTuple):
    """An x above 0 costs charge + unit_price * x, and may be at most `capacity` if that is given."""

    charge: Fraction
    unit_price: Fraction
    capacity: Fraction | None


def as_fixed_charge(terms: Traits, up_to: Fraction) -> FixedCharge | None:
    """None unless the cost on [0, up_to] has that shape, with nothing to pay at 0. `up_to` is above 0, and within
    what the tariff can supply.
    """
    if terms.is_priced_by_the_unit and (unit_price := terms.unit_price) is not None:
        has_limit = terms.setup or terms.max_quantity is not None
        return FixedCharge(terms.setup_cost, unit_price, up_to if has_limit else None)
    if terms.installed or len(terms.packs or ()) > 1:  # the curve of several packs can take long, and is seldom a line
        return None
    try:
        curve = curve_of(terms, up_to)
    except TariffError:
        return None
    lines = [piece for piece in curve.pieces if piece.x1 > 0]
    if len(lines) != 1 or curve.at(0) != 0:
        return None
    start, charge, end, cost_at_end = lines[0]
    if start > 0 or cost_at_end < charge:
        return None
    return FixedCharge(charge, (cost_at_end - charge) / end, end)


def block(charge: Fraction, capacity: Fraction | None) -> Block:
    """capacity * use >= x if there is a charge, and otherwise capacity >= x if there is a capacity."""
    result = Block()
    if capacity is not None and charge:
        result.supply = [(result.column(USE, cost=charge, upper=1), float(capacity))]
        result.row(COVER, [*result.supply, (LOAD, -1.0)], ">=")
    elif capacity is not None:
        result.row(MOST, [(LOAD, -1.0)], ">=", -capacity)
    return result
