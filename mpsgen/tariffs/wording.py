"""A tariff in words: all of it, so that a reader can see whether it was meant, or the terms that decide an order."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction

from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.terms import Pack, Terms
from mpsgen.tariffs.values import text


def figure(value: Decimal) -> str:
    return f"{value:f}"


def tariff_in_words(tariff: Terms) -> str:
    return "; ".join([_prices(tariff), *_modifiers(tariff)])


def terms_that_apply(
    tariff: Tariff, bought: Fraction, load: Fraction, spell: Callable[[Fraction], str]
) -> Iterator[str]:
    """Yields the tier that an order is in, and what the tariff adds to the price of its goods."""
    if bought and tariff.tiers and len(tariff.tiers) > 1:
        starts = [Fraction(tier.from_) for tier in tariff.tiers[1:]]
        if bought < starts[0]:
            yield f"tier below {spell(starts[0])}"
        else:
            tier = f"tier from {spell(max(start for start in starts if start <= bought))}"
            yield tier if tariff.discount == "all_units" else f"incremental, {tier}"
    if bought and tariff.setup:
        yield f"setup {spell(tariff.setup_cost)}"
    if tariff.installed_size:
        yield f"{spell(tariff.installed_size)} installed"
    if load and tariff.usage_price:
        yield f"usage at {spell(tariff.usage_rate)}"


def reason_for_surplus(tariff: Tariff, wanted: Fraction, tier: Fraction | None) -> str:
    """Returns why the cheapest order has more than is wanted. `tier` is where the order's tier starts."""
    if wanted < tariff.forced_quantity:
        return "packs that must be bought"
    if tier is not None and tier > max(wanted, Fraction(tariff.minimum_order)):
        return f"to reach the price break at {text(tier)}"
    if wanted < tariff.minimum_order:
        return f"the minimum order is {tariff.minimum_order}"
    if tariff.multiple is not None and wanted % Fraction(tariff.multiple):
        return f"sold in multiples of {tariff.multiple}"
    return "whole packs" if tariff.packs else "fewer would cost more"


def _prices(tariff: Terms) -> str:
    if tariff.price is not None:
        return f"{figure(tariff.price)} a unit"
    if tariff.packs is not None:
        packs = ", ".join(map(_pack, tariff.packs))
        return f"at most one pack: {packs}" if tariff.choose_one else f"packs of {packs}" if packs else "nothing to buy"
    if tariff.tiers is not None:
        tiers = ", ".join(f"{figure(tier.price)} a unit from {figure(tier.from_)}" for tier in tariff.tiers)
        return f"{tiers}, {'on all units' if tariff.discount == 'all_units' else 'each on its own part'}"
    if tariff.points is not None:
        return "straight lines through " + ", ".join(f"{figure(x)} for {figure(cost)}" for x, cost in tariff.points)
    assert tariff.program is not None
    return f"a program of {len(tariff.program.variables)} variables and {len(tariff.program.rows)} rows"


def _pack(pack: Pack) -> str:
    remarks = [
        "or any part of it" if pack.divisible else "",
        f"at least {figure(pack.min)} always bought" if pack.min else "",
        f"at most {figure(pack.max)}" if pack.max is not None else "",
    ]
    said = ", ".join(filter(None, remarks))
    return f"{figure(pack.size)} for {figure(pack.price)}" + (f" ({said})" if said else "")


def _modifiers(tariff: Terms) -> Iterator[str]:
    if tariff.setup:
        yield f"{figure(tariff.setup)} once for any order"
    if tariff.min_quantity:
        yield f"at least {figure(tariff.min_quantity)} if any"
    if tariff.max_quantity is not None:
        yield f"at most {figure(tariff.max_quantity)}"
    if tariff.multiple:
        yield f"in multiples of {figure(tariff.multiple)}"
    if tariff.exact:
        yield "no more than is used"
    if tariff.usage_price:
        yield f"{figure(tariff.usage_price)} for each unit used"
    if tariff.installed:
        yield f"{figure(tariff.installed.size)} already installed, for {figure(tariff.installed.price)}"
