"""How a tariff goes on for ever: the steps in which it sells, and the part of its bill that repeats."""

from fractions import Fraction
from typing import NamedTuple

from mpsgen.tariffs.terms import Terms
from mpsgen.tariffs.values import common_divisor, common_multiple

_ZERO = Fraction(0)


class Repetition(NamedTuple):
    """From the quantity `start` on, every `size` more units add `price` to the bill. A size of 0 stands for any."""

    start: Fraction
    size: Fraction
    price: Fraction


class Supply(NamedTuple):
    """What a tariff can sell in any amount.

    Attributes:
        limited: A quantity that covers the minimum order, the last tier's start, and all packs with a `min` or a `max`.
        endless: The size, or 0 if divisible, and the unit price of everything of which any number can be bought.
    """

    limited: Fraction
    endless: list[tuple[Fraction, Fraction]]


def multiple_of(terms: Terms, whole: bool) -> Fraction:
    """Returns what the `multiple` and whole units together make every order a multiple of, or 0 if neither applies."""
    return common_multiple([Fraction(terms.multiple or 0), Fraction(whole)])


def step_of(terms: Terms, whole: bool) -> Fraction:
    """Returns a number that divides every quantity that can be bought, or 0 if there is none."""
    steps = [multiple_of(terms, whole)]
    if terms.packs and not any(pack.divisible for pack in terms.packs):
        steps.append(common_divisor(Fraction(pack.size) for pack in terms.packs))
    return common_multiple(steps)


def repetition_of(terms: Terms, step: Fraction) -> Repetition | None:
    """Returns how the bill for multiples of `step` repeats. Returns None for a list that ends, and for a program."""
    start, usage = Fraction(terms.minimum_order), Fraction(terms.usage_price)
    if terms.price is not None or terms.tiers:
        rate = Fraction(terms.tiers[-1].price if terms.tiers else terms.price or 0)
        start = max(start, step, Fraction(terms.tiers[-1].from_ if terms.tiers else 0))
        return Repetition(start, step, (rate + usage) * step)
    unlimited = [pack for pack in terms.packs or () if pack.max is None and not terms.choose_one]
    if not unlimited:
        return None
    best = min(unlimited, key=lambda pack: (Fraction(pack.price) / Fraction(pack.size), not pack.divisible, pack.size))
    size = common_multiple([step, Fraction(0 if best.divisible else best.size)])
    # A cheapest mix needs no more of another pack than the best one could replace.
    for pack in terms.packs or ():
        start += Fraction(pack.size) * Fraction(pack.min if pack.max is None else pack.max)
        if pack.max is None:
            is_traded = pack is not best and not pack.divisible
            start += common_multiple([size, Fraction(pack.size)]) if is_traded else size
    return Repetition(start, size, (Fraction(best.price) / Fraction(best.size) + usage) * size)


def supply_of(terms: Terms, least: Fraction) -> Supply | None:
    """Its `limited` quantity also covers `least`. Returns None for a list that ends, and for a program."""
    if terms.program or terms.points or terms.choose_one:
        return None
    usage = Fraction(terms.usage_price)
    limited = max(least, Fraction(terms.minimum_order), Fraction(terms.tiers[-1].from_ if terms.tiers else 0))
    if terms.packs is None:
        return Supply(limited, [(_ZERO, Fraction(terms.tiers[-1].price if terms.tiers else terms.price or 0) + usage)])
    endless = []
    for pack in terms.packs:
        size = Fraction(pack.size)
        limited += size * Fraction(pack.min if pack.max is None else pack.max)
        if pack.max is None:
            endless.append((_ZERO if pack.divisible else size, Fraction(pack.price) / size + usage))
    return Supply(limited, endless)


def rough_repetition_of(terms: Terms, packs_before: int) -> Repetition | None:
    """Returns the best buy as the repetition, taken to start after so many of the largest pack. That is only a guess.

    Returns None unless the best buy is a whole pack, or a multiple, of which any number may be bought.
    """
    if terms.choose_one or terms.max_quantity is not None:
        return None
    if terms.price is not None and terms.multiple:
        size, price, largest = terms.multiple, terms.price * terms.multiple, terms.multiple
    elif terms.packs and not terms.multiple:
        best = min(terms.packs, key=lambda pack: pack.price / pack.size)
        if best.max is not None or best.divisible or any(pack.min for pack in terms.packs):
            return None
        size, price, largest = best.size, best.price, max(pack.size for pack in terms.packs)
    else:
        return None
    start = terms.installed_size + Fraction(terms.min_quantity + packs_before * largest)
    return Repetition(start, Fraction(size), Fraction(price + size * terms.usage_price))
