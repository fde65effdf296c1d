"""Costs by plain enumeration over dictionaries, and seeded random tariffs. Uses nothing from mpsgen."""

import functools
import itertools
import json
import math
from fractions import Fraction as F

KINDS = ("price", "packs", "whole_packs", "choose_one", "incremental", "all_units", "points")
_PRICE_KEYS = ("price", "packs", "choose_one", "tiers", "discount", "points")


def num(value):
    return F(str(value))


def decimal(value):
    """A terminating fraction as instance text."""
    return repr(float(value))


def cost(tariff, x):
    """The least cost of x under a tariff given as a dictionary; None if x cannot be had."""
    x = F(x)
    installed = tariff.get("installed", {"size": 0, "price": 0})
    need = max(F(0), x - num(installed["size"]))
    smallest, largest = num(tariff.get("min_quantity", 0)), num(tariff.get("max_quantity", 10**9))
    if "tiers" in tariff:
        smallest = max(smallest, num(tariff["tiers"][0]["from"]))
    targets = {need, max(need, smallest)} | ({largest} if "points" in tariff else set()) | {x}
    purchases = _multiples(tariff, max(x, smallest)) if "multiple" in tariff else _purchases(tariff, targets)
    costs = [
        price + (num(tariff.get("setup", 0)) if quantity else 0)
        for quantity, price in purchases
        if need <= quantity <= (x if tariff.get("exact") else math.inf)
        and (quantity == 0 or smallest <= quantity <= largest)
    ]
    return min(costs) + num(installed["price"]) + num(tariff.get("usage_price", 0)) * x if costs else None


def _multiples(tariff, need):
    """Every multiple, with its price, up to far beyond the need and all that the tariff lists."""
    step = num(tariff["multiple"])
    listed = [tier["from"] for tier in tariff.get("tiers", ())] + [q for q, _ in tariff.get("points", ())]
    far = max([need, *map(num, listed)]) + step
    for pack in tariff.get("packs", ()):
        far += num(pack["size"]) * (num(pack.get("min", 0)) + (num(pack["size"]) / step).denominator)
    price_list = {key: tariff[key] for key in _PRICE_KEYS if key in tariff}
    for count in range(math.ceil(far / step) + 1):
        if (price := _exact_price(json.dumps(price_list, default=str), count * step)) is not None:
            yield count * step, price


@functools.cache
def _exact_price(price_list, quantity):
    tariff = json.loads(price_list)
    if "packs" not in tariff or tariff.get("choose_one") or not tariff["packs"]:
        return min((price for q, price in _purchases(tariff, {quantity}) if q == quantity), default=None)
    if all(pack.get("divisible") for pack in tariff["packs"]):
        return min((price for q, price in _pack_purchases(tariff, [quantity]) if q == quantity), default=None)
    # Tries every count of one whole pack, and leaves the rest to the others.
    whole, *others = sorted(tariff["packs"], key=lambda pack: bool(pack.get("divisible")))
    size, rest = num(whole["size"]), json.dumps({"packs": others})
    counts = range(int(num(whole.get("min", 0))), int(min(num(whole.get("max", 10**9)), quantity // size)) + 1)
    prices = ((count, _exact_price(rest, quantity - count * size)) for count in counts)
    return min((count * num(whole["price"]) + price for count, price in prices if price is not None), default=None)


def _purchases(tariff, targets):
    if "price" in tariff:
        yield from ((q, q * num(tariff["price"])) for q in targets)
    elif "tiers" in tariff:
        starts = [F(0)] + [num(tier["from"]) for tier in tariff["tiers"][1:]]
        prices = [num(tier["price"]) for tier in tariff["tiers"]]
        for q in targets | set(starts):
            if tariff["discount"] == "all_units":
                yield q, q * prices[sum(start <= q for start in starts) - 1]
            else:
                steps = [after - before for before, after in itertools.pairwise([0, *prices])]
                yield q, sum(step * max(0, q - start) for start, step in zip(starts, steps, strict=True))
    elif "points" in tariff:
        points = [(num(q), num(c)) for q, c in tariff["points"]]
        yield from points
        for (q0, c0), (q1, c1) in itertools.pairwise(points):
            yield from ((q, (c0 * (q1 - q) + c1 * (q - q0)) / (q1 - q0)) for q in targets if q0 < q < q1)
    else:
        yield from _pack_purchases(tariff, sorted(targets))


def _pack_purchases(tariff, targets):
    packs = sorted(tariff["packs"], key=lambda pack: num(pack["price"]) / num(pack["size"]))
    one = tariff.get("choose_one")
    for chosen in range(len(packs)) if one else [None]:
        most = [num(pack.get("max", 10**9)) for pack in packs]
        most = [min(n, 1) if i == chosen else 0 for i, n in enumerate(most)] if one else most
        least = [num(pack.get("min", 0)) for pack in packs]
        if any(a > b for a, b in zip(least, most, strict=True)):
            continue
        ranges = [
            [a] if p.get("divisible") else range(int(a), int(min(b, a + math.ceil(targets[-1] / num(p["size"])))) + 1)
            for p, a, b in zip(packs, least, most, strict=True)
        ]
        for counts in itertools.product(*ranges):
            for target in targets:
                quantity = sum(n * num(p["size"]) for n, p in zip(counts, packs, strict=True))
                price = sum(n * num(p["price"]) for n, p in zip(counts, packs, strict=True))
                for pack, a, b in zip(packs, least, most, strict=True):
                    if pack.get("divisible") and quantity < target:
                        more = min(b - a, (target - quantity) / num(pack["size"]))
                        quantity, price = quantity + more * num(pack["size"]), price + more * num(pack["price"])
                yield quantity, price


def any_tariff(rng, kind, unit=F(1)):
    """As `random_tariff`, but half of them have rules on the size of an order, and packs may stop at a fraction."""
    tariff = random_tariff(rng, kind, unit)
    for pack in tariff.get("packs", ()):
        if pack.get("divisible") and "min" not in pack and rng.random() < 0.2:
            pack["max"] = rng.choice(["0.5", "1.25"])
    return with_order_rules(rng, tariff, unit) if rng.random() < 0.5 else tariff


def random_tariff(rng, kind, unit=F(1), modifiers=True):
    """A tariff whose listed quantities are multiples of `unit`, up to about 12 of them."""

    def quantity(low, high):
        return decimal(unit * rng.randint(low, high))

    def price(high):
        return decimal(F(rng.randint(0 if rng.random() < 0.1 else 1, high * 4), 4))

    steps = sorted(rng.sample(range(1, 12), rng.randint(1, 3)))
    if kind == "price":
        tariff = {"price": price(9)}
    elif kind in ("incremental", "all_units"):
        prices = [price(9) for _ in range(len(steps) + 1)]
        if kind == "all_units":
            prices.sort(key=num, reverse=True)
        tiers = [{"from": decimal(unit * step), "price": p} for step, p in zip([0, *steps], prices, strict=True)]
        tariff = {"tiers": tiers, "discount": kind}
    elif kind == "points":
        quantities = sorted([0, *steps, *rng.choices([0, *steps], k=rng.randint(0, 2)), 12])
        tariff = {"points": [[decimal(unit * q), price(5 + 2 * q)] for q in quantities]}
        if rng.random() < 0.7:
            tariff["points"][0][1] = 0
    else:
        packs = [{"size": decimal(unit * size), "price": price(3 + size)} for size in rng.choices(range(1, 9), k=3)]
        for pack in packs:
            if kind != "whole_packs" and rng.random() < 0.35:
                pack["divisible"] = True
            if modifiers and rng.random() < 0.3:
                pack["max"] = rng.randint(0, 3)
        if modifiers and rng.random() < 0.2 and packs[0].get("max") != 0:
            packs[0]["min"] = 1
        tariff = {"packs": packs[: rng.randint(1, 3)]} | ({"choose_one": True} if kind == "choose_one" else {})
    extras = {
        "setup": price(9),
        "min_quantity": quantity(1, 7),
        "max_quantity": quantity(8, 14),
        "exact": True,
        "usage_price": price(2),
        "installed": {"size": quantity(1, 4), "price": price(3)},
    }
    return tariff | {key: value for key, value in extras.items() if modifiers and rng.random() < 0.3}


def with_order_rules(rng, tariff, unit=F(1)):
    """A tariff of `random_tariff` with a multiple, or a first tier above 0, or both."""
    tariff = dict(tariff)
    if "tiers" in tariff and rng.random() < 0.6:
        first, second, *later = tariff["tiers"]
        start = min(num(second["from"]) - unit / 2, unit * rng.randint(1, 6))
        tariff["tiers"] = [first | {"from": decimal(start)}, second, *later]
        if rng.random() < 0.3:
            return tariff
    return tariff | {"multiple": decimal(unit * rng.choice([F(1, 2), 1, 1, F(3, 2), 2, 3, 4, 5]))}
