"""What keeps a tariff from selling any quantity: in words, and taken away."""

import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

from mpsgen.tariffs.program import Program, Row, Variable
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.values import text


def limits_on_orders(tariff: Tariff) -> str:
    """What keeps some quantity from being bought exactly, or with a surplus; empty if nothing does."""
    capacity = tariff.capacity()
    limits = {
        f"a capacity of {text(capacity or 0)}": capacity is not None,
        f"a minimum order of {tariff.minimum_order}": tariff.minimum_order,
        f"multiples of {tariff.multiple}": tariff.multiple,
        "packs that must be bought": any(pack.min for pack in tariff.packs or ()),
        "whole packs": any(not pack.divisible for pack in tariff.packs or ()),
        "a program": tariff.program,
        "no surplus": tariff.exact,
    }
    return ", ".join(words for words, holds in limits.items() if holds)


def limits_on_load(tariff: Tariff) -> str:
    """The same where a surplus does no harm, so that only what leaves some quantity without a cost counts."""
    return limits_on_orders(simplest_for_loads(tariff))


def simplest_for_loads(tariff: Tariff) -> Tariff:
    """A tariff that allows the same loads, whatever they cost. Where it can, it needs no integers."""
    capacity = tariff.capacity()
    if tariff.program:
        has_gaps = True
    elif tariff.exact:
        has_gaps = bool(limits_on_orders(tariff.model_copy(update={"exact": False})))
    else:  # with a free surplus, whatever order gives the largest load gives every other too
        has_gaps = tariff.cost(capacity or 0) is None
    if has_gaps:
        return tariff
    return Tariff.model_construct(price=Decimal(0), max_quantity=None if capacity is None else _decimal(capacity))


def without_limits(tariff: Tariff, enough: Callable[[Tariff], Fraction]) -> Tariff:
    """A tariff that sells any quantity at the same prices, since these count towards limits on spend.

    Points and programs go on from their largest quantity at its average price. They must end somewhere, so they add
    what is `enough` of a tariff with that one price. Where nothing is for sale, so that there is no price, it is 1.
    """
    fees = {"setup": tariff.setup, "usage_price": tariff.usage_price, "installed": tariff.installed}

    def priced(**prices: object) -> Tariff:
        return Tariff.model_construct(None, **prices, **fees)

    if tariff.packs:
        unlimited = {"divisible": True, "min": Decimal(0), "max": None}
        return priced(packs=tuple(pack.model_copy(update=unlimited) for pack in tariff.packs))
    if tariff.tiers:
        first = tariff.tiers[0].model_copy(update={"from_": Decimal(0)})
        return priced(tiers=(first, *tariff.tiers[1:]), discount=tariff.discount)
    if tariff.points and tariff.points[-1][0]:
        quantity, cost = tariff.points[-1]
        more = enough(priced(price=Fraction(cost) / Fraction(quantity)))
        factor = 2 + math.floor(more / Fraction(quantity))
        return priced(points=(*tariff.points, (factor * quantity, factor * cost)))
    if program := tariff.program:
        if (end := program.largest_x()) is None:
            return priced(program=_extended(program))
        if end and (last := program.cheapest(float(end), math.inf)):
            price = max(last.cost, Fraction(0)) / end
            more = enough(priced(price=price))
            return priced(program=_extended(program, _decimal(end), _decimal(price), math.ceil(more)))
    return priced(price=Decimal(1) if tariff.price is None else tariff.price)


def _extended(program: Program, end: Decimal = Decimal(0), price: Decimal = Decimal(0), more: int = 0) -> Program:
    """Any quantity costs what the program asks for at least that many. After its `end` come `more` units at `price`."""
    variables = [each.model_copy(update={"name": f"own {each.name}"}) for each in program.variables]
    variables += [
        Variable(name="listed"),
        Variable.model_construct(name="extra", price=price),
        Variable(name="is_beyond", max=Decimal(1), integer=True),
    ]
    rows = []
    for row in program.rows:
        terms = {f"own {name}": factor for name, factor in row.terms.items()} | ({"listed": -row.x} if row.x else {})
        rows.append(row.model_copy(update={"terms": terms, "x": Decimal(0)}))
    one = Decimal(1)
    rows += [
        Row.model_construct(terms={"listed": one, "extra": one}, x=one),  # listed + extra >= x
        Row.model_construct(terms={"listed": one, "is_beyond": -end}),  # listed >= end * is_beyond
        Row.model_construct(terms={"is_beyond": Decimal(more), "extra": -one}),  # extra <= more * is_beyond
    ]
    return Program.model_construct(variables=tuple(variables), rows=tuple(rows))


def _decimal(value: Fraction) -> Decimal:
    return Decimal(value.numerator) / value.denominator
