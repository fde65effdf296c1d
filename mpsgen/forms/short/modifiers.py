"""The rows that tie what packs or a program buy to x, with one binary for a setup or a minimum order."""

from collections.abc import Sequence
from fractions import Fraction

from mpsgen.forms.block import LOAD, Block
from mpsgen.model.families import Role
from mpsgen.tariffs.terms import Terms, UnboundedRangeError

USE = Role("use", "u", "{}: 1 if anything is bought", integer=True)

COVER = Role("cover", "c", "{}: what is bought covers the quantity")
TIGHT = Role("tight", "x", "{}: no more is bought than the quantity needs")
MOST = Role("most", "m", "{}: at most max_quantity is bought")
_LEAST = Role("least", "t", "{}: if anything is bought, at least min_quantity is")
_USED = Role("used", "g", "{}: nothing is bought without the setup")


def installed_size(terms: Terms) -> float:
    return float(terms.installed.size) if terms.installed else 0.0


def add_modifiers(
    block: Block, terms: Terms, bought: Sequence[tuple[int, float]], need: Fraction | None, forced: bool
) -> int | None:
    """Returns the binary that says whether anything is bought, if there is one.

    `bought` is the sum that gives the quantity bought. `forced` says that something is always bought.
    """
    installed, exact = installed_size(terms), not terms.free_surplus
    # Installed capacity may stay unused, so an exact tariff on top of it is an equation only once something is bought.
    exact_if_used = exact and installed > 0 and not forced

    # bought >= x - installed
    block.row(COVER, [*bought, (LOAD, -1.0)], "=" if exact and not exact_if_used else ">=", -installed)
    if terms.max_quantity is not None:
        block.row(MOST, bought, "<=", terms.max_quantity)
    if forced:
        block.constant = float(terms.installed_price + Fraction(terms.setup))
        if terms.min_quantity:
            block.row(_LEAST, bought, ">=", terms.min_quantity)
        return None
    if not (terms.setup or terms.min_quantity or exact_if_used):
        return None
    if need is None:
        raise UnboundedRangeError

    use = block.column(USE, cost=terms.setup, upper=1)
    if terms.min_quantity:
        # bought >= min_quantity * use
        block.row(_LEAST, [*bought, (use, -terms.min_quantity)], ">=")
    if exact_if_used:
        # bought <= need * use,  and  bought + installed * use <= x
        block.row(_USED, [*bought, (use, -float(need))], "<=")
        block.row(TIGHT, [*bought, (use, installed), (LOAD, -1.0)], "<=")
    else:
        # x <= installed + need * use. Bounding x, not the packs, gives the smaller big-M, and packs that were bought
        # without the setup would serve nothing.
        block.row(_USED, [(LOAD, 1.0), (use, -float(need))], "<=", installed)
    return use
