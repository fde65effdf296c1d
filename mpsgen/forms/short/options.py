"""A price, tiers, points or choose_one in the short form: a binary for each option, or none if the cost is convex."""

import math
from decimal import Decimal
from fractions import Fraction

from mpsgen.forms import shared
from mpsgen.forms.block import LOAD, Block
from mpsgen.forms.short.modifiers import COVER, TIGHT, installed_size
from mpsgen.model.families import Role
from mpsgen.tariffs.menu import Menu
from mpsgen.tariffs.spans import Span
from mpsgen.tariffs.terms import Terms, UnboundedRangeError
from mpsgen.tariffs.values import text

PICK = Role("pick", "k", "{}: 1 if the option that starts at quantity {} is taken", integer=True)
_MORE = Role("more", "m", "{}: units bought in the option that starts at quantity {}, beyond that start")
_STEPS = Role(
    "steps", "f", "{}: multiples bought in the option that starts at quantity {}, beyond that start", integer=True
)

_PICKED = Role("picked", "k", "{}: the option that starts at quantity {} is used only if it is taken")


def add_options(block: Block, terms: Terms, need: Fraction | None) -> None:
    if terms.price is not None and need and not _shapes_orders(terms):
        _price_the_load(block, terms, terms.price, float(need))
        return
    menu = Menu(terms, _past_every_break(terms) if need is None else need)
    if menu.nothing:
        block.constant = float(terms.installed_price + Fraction(menu.nothing, menu.cost_scale))
    pieces = menu.as_convex()
    if pieces is not None:
        _add_convex(block, terms, menu, pieces, endless=need is None)
    elif need is None:
        raise UnboundedRangeError
    else:
        _add_choice(block, terms, menu)


def _shapes_orders(terms: Terms) -> bool:
    """Whether the tariff has a modifier that makes a unit price more than a price on x."""
    return bool(
        terms.setup or terms.min_quantity or terms.max_quantity is not None or terms.multiple or terms.installed
    )


def _past_every_break(terms: Terms) -> Fraction:
    """A quantity by which the last unit price has held for a while, to stand in for a range with no end."""
    last_break = max([terms.min_quantity, *(tier.from_ for tier in terms.tiers or ())])
    return Fraction(last_break) + 1 + 3 * Fraction(terms.multiple or 0)


def _price_the_load(block: Block, terms: Terms, price: Decimal | Fraction, most: float) -> None:
    """One unit price needs no column or row: it is the cost of x itself."""
    block.load_price = float(Fraction(price) + Fraction(terms.usage_price) if terms.usage_price else price)
    block.load_limit = most


def _add_convex(block: Block, terms: Terms, menu: Menu, pieces: list[Span], endless: bool) -> None:
    """sum of what is bought along each piece >= x - installed. The cheaper pieces come first, and so fill first."""
    lengths = [_length(menu, piece) for piece in pieces]
    if endless and pieces:
        lengths[-1] = math.inf
    installed = installed_size(terms)
    if len(pieces) == 1 and not installed and not menu.multiple:
        _price_the_load(block, terms, Fraction(pieces[0].slope * menu.quantity_scale, menu.cost_scale), lengths[0])
        return
    block.supply = [
        _add_along(block, menu, piece, text(piece.start / menu.quantity_scale), length)
        for piece, length in zip(pieces, lengths, strict=True)
    ]
    block.row(COVER, [*block.supply, (LOAD, -1.0)], "=" if terms.exact and menu.multiple else ">=", -installed)


def _add_choice(block: Block, terms: Terms, menu: Menu) -> None:
    """sum of (start * pick + along) >= x - installed,   along <= length * pick,   sum of pick <= 1."""
    supply: list[tuple[int, float]] = []
    picks = []
    for option in menu.options:
        start = float(option.start / menu.quantity_scale)
        label = text(start)
        pick = block.column(PICK, label, (option.at(option.start) - (menu.nothing or 0)) / menu.cost_scale, upper=1)
        picks.append(pick)
        if start:
            supply.append((pick, start))
        if length := _length(menu, option):
            along, size = _add_along(block, menu, option, label, length)
            supply.append((along, size))
            block.row(_PICKED, [(along, 1.0), (pick, -length)], "<=", detail=label)
            if not menu.multiple:
                block.big_ms[along] = pick, length
    block.supply = supply

    installed = installed_size(terms)
    block.row(COVER, [*supply, (LOAD, -1.0)], "=" if terms.exact and not installed else ">=", -installed)
    if terms.exact and installed:
        # Only in a file of version 1:  bought + installed * sum of pick <= x
        sizes: dict[int, float | Fraction] = dict(supply)
        for pick, option in zip(picks, menu.options, strict=True):
            sizes[pick] = terms.installed_size + Fraction(option.start, menu.quantity_scale)
        block.row(TIGHT, [*sizes.items(), (LOAD, -1.0)], "<=")
    if len(picks) > 1 or menu.nothing is None:
        block.row(shared.ONE, [(pick, 1.0) for pick in picks], "=" if menu.nothing is None else "<=", 1)


def _length(menu: Menu, option: Span) -> float:
    """In multiples if the tariff has one, and otherwise in the user's units."""
    return float((option.end - option.start) / (menu.multiple or menu.quantity_scale))


def _add_along(block: Block, menu: Menu, option: Span, label: str, length: float) -> tuple[int, float]:
    """The column for what is bought beyond the start of an option, and the quantity that 1 in it stands for."""
    size = menu.multiple or menu.quantity_scale
    column = block.column(
        _STEPS if menu.multiple else _MORE, label, option.slope * size / menu.cost_scale, upper=length
    )
    return column, size / menu.quantity_scale
