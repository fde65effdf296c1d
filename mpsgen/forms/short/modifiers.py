"""The rows that tie what packs or a program buy to x, with one binary for a setup or a minimum order."""

import math
from collections.abc import Sequence
from fractions import Fraction

from mpsgen.forms.block import LOAD, Block
from mpsgen.model.families import Role
from mpsgen.tariffs.terms import Terms, UnboundedRangeError
from mpsgen.tariffs.values import exact

USE = Role("use", "u", "{}: 1 if anything is bought", integer=True)
_ORDERED = Role("ordered", "e", "{}: the quantity that is bought, beside what is installed")

COVER = Role("cover", "c", "{}: what is bought covers the quantity")
TIGHT = Role("tight", "x", "{}: no more is bought than the quantity needs")
MOST = Role("most", "m", "{}: at most max_quantity is bought")
_TOPPED_UP = Role("topup", "i", "{}: what is bought and what is installed cover the quantity")
_LEAST = Role("least", "t", "{}: if anything is bought, at least min_quantity is")
_USED = Role("used", "g", "{}: nothing is bought without the setup")


def installed_size(terms: Terms) -> float:
    return float(terms.installed.size) if terms.installed else 0.0


def top_up_from_installed(block: Block, terms: Terms) -> None:
    """Turns a block that prices exactly what is ordered into one that prices x:  x - installed <= ordered <= x."""
    ordered = block.column(_ORDERED, cost=block.load_price, upper=block.load_limit)
    block.replace_load(ordered)
    block.row(_TOPPED_UP, [(ordered, 1.0), (LOAD, -1.0)], ">=", -installed_size(terms))
    block.row(TIGHT, [(ordered, 1.0), (LOAD, -1.0)], "<=")
    block.supply = [(ordered, 1.0)] if block.supply is None else block.supply
    block.constant = float(exact(block.constant) + terms.installed_price)
    block.load_price, block.load_limit = float(terms.usage_price), math.inf


def add_modifiers(
    block: Block, terms: Terms, bought: Sequence[tuple[int, float]], need: Fraction | None, forced: bool
) -> int | None:
    """Returns the binary that says whether anything is bought, if there is one.

    `bought` is the sum that gives the quantity bought. `forced` says that something is always bought.
    """
    installed, is_exact = installed_size(terms), not terms.free_surplus
    # Only a file of version 1 has an exact tariff here on top of what is installed. It uses all of that before it buys.
    exact_if_used = is_exact and installed > 0 and not forced

    # bought >= x - installed
    block.row(COVER, [*bought, (LOAD, -1.0)], "=" if is_exact and not exact_if_used else ">=", -installed)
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
        if need and not installed:
            block.big_ms[LOAD] = use, float(need)
    return use
