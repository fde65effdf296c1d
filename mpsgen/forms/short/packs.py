"""Packs in the short form, which is Meyer's (3.1): a column for each pack, and the row `sum of size * count >= x`."""

import math
from fractions import Fraction
from typing import SupportsFloat

from mpsgen.forms.block import LOAD, Block, BlockColumn
from mpsgen.forms.short.modifiers import add_modifiers
from mpsgen.model.families import Role
from mpsgen.options import Options
from mpsgen.tariffs.packs import PackList, ScaledPack
from mpsgen.tariffs.terms import Terms
from mpsgen.tariffs.values import rounded_up

BUY = Role("buy", "b", "{}: number of whole packs of {}", integer=True)
_PART = Role("part", "a", "{}: number of divisible packs of {}")
_MULTIPLES = Role("multiples", "y", "{}: number of multiples that the packs come to", integer=True)
_SPARE = Role("spare", "h", "{}: may reach 1 if a pack of {} is bought, and then allows its surplus")

_MULTIPLE = Role("multiple", "f", "{}: the packs come to a multiple")
_SURPLUS = Role("surplus", "p", "{}: the quantity is at least what is bought, less the largest surplus")
_SPARED = Role("spared", "y", "{}: the surplus of a pack of {} is allowed only if one is bought")


def add_packs(block: Block, terms: Terms, need: Fraction | None, options: Options) -> None:
    """A pack that is never needed gets no column."""
    packs = PackList(terms, need, compares_packs=not options.widened)
    bought: list[tuple[int, float]] = []
    needed: list[ScaledPack] = []
    for pack, item in zip(terms.packs or (), packs.items, strict=True):
        most = math.inf if item.extra is None else (item.least + item.extra) / item.size
        if most:
            role, price = _PART if item.divisible else BUY, item.price / packs.cost_scale
            bought.append((len(block.columns), item.size / packs.quantity_scale))
            block.columns.append(BlockColumn(role, str(pack.size), price, item.least / item.size, most))
            needed.append(item)
    block.supply = bought
    use = add_modifiers(block, terms, bought, need, forced=packs.forced > 0)
    if packs.multiple:
        # sum of size * count = multiple * a whole number
        number = block.column(_MULTIPLES, upper=math.inf if packs.target is None else packs.target // packs.multiple)
        block.row(_MULTIPLE, [*bought, (number, -packs.multiple / packs.quantity_scale)], "=")
        if [size for _, size in bought] == [1] and needed[0].divisible:
            block.big_ms[bought[0][0]] = number, packs.multiple / packs.quantity_scale
    elif options.surplus_rows and terms.free_surplus and bought:
        _add_surplus_rows(block, packs, needed, use)


def _add_surplus_rows(block: Block, packs: PackList, needed: list[ScaledPack], use: int | None) -> None:
    """Meyer's section 4, with counts taken above their min, and the quantity raised to any minimum order:

    sum of size * count <= x + min_quantity * use + sum of largest surplus * spare,   spare <= count - min
    """
    bought = block.supply or []
    allowed: list[tuple[int, SupportsFloat]] = []
    if use is not None:
        allowed.append((use, -packs.minimum / packs.quantity_scale))
    for (count, _), item in zip(bought, needed, strict=True):
        if not item.divisible:
            size, fewest = block.columns[count].detail, block.columns[count].lower
            spare = block.column(_SPARE, size, upper=1)
            block.row(_SPARED, [(spare, 1), (count, -1)], "<=", -fewest, size)
            allowed.append((spare, -rounded_up(packs.surplus(item))))
    always_bought = max(packs.forced, packs.minimum) / packs.quantity_scale if use is None else 0
    block.row(_SURPLUS, [*bought, *allowed, (LOAD, -1)], "<=", always_bought)
