"""Purchases by plain enumeration over dictionaries, and seeded random ones. Uses nothing from mpsgen."""

import functools
import itertools
import json
import math
from fractions import Fraction as F

from tests import oracle
from tests.oracle import num

MOST = 18  # enumeration stops at this many units on one line


@functools.cache
def _bill(spelled, quantity):
    tariff = json.loads(spelled)
    smallest = max(num(tariff.get("min_quantity", 0)), num(tariff.get("tiers", [{"from": 0}])[0]["from"]))
    is_in_step = "multiple" not in tariff or quantity % num(tariff["multiple"]) == 0
    if quantity and not (is_in_step and smallest <= quantity <= num(tariff.get("max_quantity", 10**9))):
        return None
    listed = {
        key: tariff[key] for key in ("price", "packs", "choose_one", "tiers", "discount", "points") if key in tariff
    }
    price = oracle._exact_price(json.dumps(listed), F(quantity))
    return price if price is None or not quantity else price + num(tariff.get("setup", 0))


def bill(offer, quantity):
    """What exactly this quantity costs; None if it is not sold."""
    return _bill(json.dumps(offer["tariff"]), quantity)


@functools.cache
def _charge(spelled, total):
    return oracle.cost(json.loads(spelled), total)


def per_period(data, item, key, default=0):
    value = item.get(key, default)
    return [num(each) for each in (value if isinstance(value, list) else [value] * data.get("periods", 1))]


def lines_of(data, vendor):
    """(offer, period) for all that can be ordered from a vendor."""
    return [
        (offer, period)
        for offer in data["offers"]
        for period in range(data.get("periods", 1) - offer.get("lead_time", 0))
        if offer["vendor"] == vendor["name"] and period + 1 in offer.get("periods", [period + 1])
    ]


def vendor_total(data, vendor, lines, quantities):
    """What a vendor bills for these quantities on its lines; None if it does not sell them."""
    items = {item["name"]: item for item in data["items"]}
    bought = [(items[o["item"]], period, q, bill(o, q)) for (o, period), q in zip(lines, quantities, strict=True)]
    if any(spend is None for *_, spend in bought):
        return None

    def chosen(term, key, period):
        return [
            place
            for place, (item, when, _, _) in enumerate(bought)
            if (key not in term or {item["name"], item.get("group")} & set(term[key]))
            and (term.get("over") == "horizon" or when == period)
        ]

    def measure(term, period):
        parts = [bought[place] for place in chosen(term, "counts", period)]
        by = term["by"]
        return sum(s if by == "spend" else q * (num(i["weight"]) if by == "weight" else 1) for i, _, q, s in parts)

    def periods(term):
        return [None] if term.get("over") == "horizon" else range(data.get("periods", 1))

    total = 0
    for period in periods({}):
        quantity, spend = measure({"by": "quantity"}, period), measure({"by": "spend"}, period)
        if quantity > vendor.get("max_quantity", math.inf) or spend > vendor.get("max_spend", math.inf):
            return None
        if quantity:
            if quantity < vendor.get("min_quantity", 0) or spend < vendor.get("min_spend", 0):
                return None
            shipping = vendor.get("shipping", {"price": 0})
            total += vendor.get("setup", 0) + (shipping["price"] if spend < shipping.get("free_from", math.inf) else 0)
    owed = [spend for *_, spend in bought]
    for term in vendor.get("discounts", ()):
        for period in periods(term):
            level = measure(term, period)
            percents = [0] + [tier["percent"] for tier in term["tiers"] if tier["from"] <= level]
            rate = F(percents[-1], 100)
            if term.get("discount") == "incremental" and level:
                rises = zip(term["tiers"], itertools.pairwise(percents), strict=False)
                rate = sum((b - a) * (level - tier["from"]) for tier, (a, b) in rises) / F(100) / level
            for place in chosen(term, "applies_to", period):
                owed[place] *= 1 - rate
    for term in vendor.get("charges", ()):
        for period in periods(term):
            if measure({"by": "quantity", "over": term.get("over")}, period):
                if (charge := _charge(json.dumps(term["tariff"]), measure(term, period))) is None:
                    return None
                total += charge
    return total + sum(owed)


def stock_cost(data, item, arrivals):
    """The least cost of holding and of unmet whole units; None if the needs cannot be met."""
    needs, holding = per_period(data, item, "need"), per_period(data, item, "holding")
    least, most = per_period(data, item, "min_stock"), per_period(data, item, "max_stock", 10**6)
    least[-1] = max(least[-1], item.get("closing_stock", 0))
    most[-1] = item.get("closing_stock", 0) if data.get("exact") else most[-1]
    costs = {item.get("opening_stock", 0): 0}
    for period, need in enumerate(needs):
        after = {}
        for (stock, cost), unmet in itertools.product(
            costs.items(), range(int(need) + 1 if "unmet_price" in item else 1)
        ):
            if least[period] <= (left := stock + arrivals[period] + unmet - need) <= most[period]:
                price = cost + left * holding[period] + unmet * item.get("unmet_price", 0)
                after[left] = min(price, after.get(left, price))
        costs = after
    return min(costs.values(), default=None)


def keeps_shares(data, deliveries):
    """For two vendors, no opening stock and no unmet need: the second covers what the first does not."""
    total = sum(sum(per_period(data, item, "need")) for item in data["items"])
    reach = [0, 0]
    for item, (vendor, arrivals) in itertools.product(data["items"], enumerate(deliveries)):
        stock = 0
        for period, need in enumerate(per_period(data, item, "need")):
            stock += arrivals[item["name"]][period]
            reach[vendor] += min(stock, need)
            stock -= min(stock, need)
    low, high = (
        [num(v.get(key, default)) * total for v in data["vendors"]]
        for key, default in (("min_share", 0), ("max_share", 1))
    )
    low, high = [math.ceil(each) for each in low], [math.floor(each) for each in high]
    return max(low[0], total - high[1], total - reach[1]) <= min(high[0], total - low[1], reach[0])


def cheapest(data):
    """The optimum of a purchase of whole items from two vendors; None if it has none."""
    tables = []
    for vendor in data["vendors"]:
        lines, table = lines_of(data, vendor), []
        for quantities in itertools.product(range(MOST + 1), repeat=len(lines)):
            if (total := vendor_total(data, vendor, lines, quantities)) is not None:
                arrivals = {item["name"]: [0] * data.get("periods", 1) for item in data["items"]}
                for (offer, period), quantity in zip(lines, quantities, strict=True):
                    arrivals[offer["item"]][period + offer.get("lead_time", 0)] += quantity
                table.append((total, {name: tuple(own) for name, own in arrivals.items()}))
        tables.append(sorted(table, key=lambda entry: entry[0]))

    @functools.cache
    def item_cost(index, first, second):
        item = data["items"][index]
        if any(first) + any(second) > item.get("max_vendors", 2):
            return None
        return total_cost(index, tuple(map(sum, zip(first, second, strict=True))))

    total_cost = functools.cache(lambda index, arrivals: stock_cost(data, data["items"][index], arrivals))
    has_shares = any(key.endswith("share") for vendor in data["vendors"] for key in vendor)
    best = math.inf
    for cost, first in tables[0]:
        for other, second in itertools.takewhile(lambda entry: entry[0] < best - cost, tables[1]):  # noqa: B023
            costs = [item_cost(n, first[i["name"]], second[i["name"]]) for n, i in enumerate(data["items"])]
            if None in costs or sum(any(map(any, each.values())) for each in (first, second)) > data.get(
                "max_vendors", 2
            ):
                continue
            if cost + other + sum(costs) < best and (not has_shares or keeps_shares(data, (first, second))):
                best = cost + other + sum(costs)
    return None if best == math.inf else best


def by_stock_levels(data):
    """The optimum for one whole item, by dynamic programming, where no term spans the horizon."""
    (item,), count = data["items"], data["periods"]
    least, most = per_period(data, item, "min_stock"), per_period(data, item, "max_stock", 10**6)
    least[-1] = max(least[-1], item.get("closing_stock", 0))
    most[-1] = item.get("closing_stock", 0) if data.get("exact") else most[-1]
    needs, costs = per_period(data, item, "need"), {item.get("opening_stock", 0): 0}
    for period, holding in enumerate(per_period(data, item, "holding")):
        choices = (
            [{unmet: unmet * item["unmet_price"] for unmet in range(int(needs[period]) + 1)}]
            if "unmet_price" in item
            else []
        )
        for vendor in data["vendors"]:
            for offer, placed in lines_of(data, vendor):
                if placed + offer.get("lead_time", 0) == period:
                    totals = {q: vendor_total(data, vendor, [(offer, placed)], [q]) for q in range(MOST + 4 * count)}
                    choices.append({q: total for q, total in totals.items() if total is not None})
        for choice in choices:
            sums = ((stock + q, cost + price) for stock, cost in costs.items() for q, price in choice.items())
            costs = dict(sorted(sums, reverse=True))
        left = {stock - needs[period]: cost for stock, cost in costs.items()}
        costs = {s: cost + s * holding for s, cost in left.items() if least[period] <= s <= most[period]}
    return min(costs.values(), default=None)


def repriced(data, plan):
    """The cost of a plan's quantities, which need not be whole."""
    bought = {(line.offer, int(line.period or 1) - 1): line.bought for line in plan.lines}
    total = sum(level.holding for level in plan.stock) + sum(each.cost for each in plan.unmet)
    for vendor in data["vendors"]:
        lines = lines_of(data, vendor)
        total += vendor_total(data, vendor, lines, [bought[f"{o['vendor']}-{o['item']}", t] for o, t in lines])
    return total


def random_purchase(rng, periods=1, items=2, whole=True, horizon=True):
    """Two vendors with random terms. Spend thresholds lie just above true bills, where overpaying would reach them."""

    def some(chance, **keys):
        return {key: value for key, value in keys.items() if rng.random() < chance}

    has_shares = horizon and rng.random() < 0.25
    data = {"items": [], "offers": [], "vendors": [], **some(0.2, exact=True), **some(0.1 * horizon, max_vendors=1)}
    for name in "xy"[:items]:
        needs = [rng.randint(0, 4 if periods > 1 else 7) for _ in range(periods)]
        item = {"name": name, "need": needs if periods > 1 else needs[0], "whole": whole, "weight": rng.randint(1, 3)}
        item |= {"group": name.upper(), **some(0.15 * horizon, max_vendors=1)}
        if not has_shares:
            item |= some(0.2, unmet_price=rng.randint(2, 12))
            item |= some(0.4 if periods > 1 else 0.1, opening_stock=rng.randint(1, 5))
        if periods > 1:
            item |= some(0.8, holding=rng.choice([0.25, 1, 2])) | some(0.2, max_stock=rng.randint(3, 8))
            item |= some(0.2, min_stock=rng.randint(1, 2), closing_stock=rng.randint(1, 3))
        data["items"].append(item)
    for vendor in "ab":
        for item in data["items"]:
            offer = {"vendor": vendor, "item": item["name"], "tariff": _random_tariff(rng)}
            if periods > 1:
                offer |= some(0.25, lead_time=1, periods=rng.sample(range(1, periods + 1), periods - 1))
            data["offers"].append(offer)
        data["vendors"].append(random_vendor(rng, some, data, vendor, periods > 1 and horizon))
        if has_shares:
            data["vendors"][-1] |= some(0.5, min_share=rng.choice([0.2, 0.4]), max_share=rng.choice([0.5, 0.75]))
    return data | ({"periods": periods} if periods > 1 else {})


def _random_tariff(rng):
    tariff = oracle.random_tariff(rng, rng.choice([*oracle.KINDS, "all_units", "whole_packs"]))
    tariff = oracle.with_order_rules(rng, tariff) if rng.random() < 0.2 else tariff
    tariff = {key: value for key, value in tariff.items() if key not in ("exact", "installed", "usage_price")}
    if rng.random() < 0.8:  # packs that must be bought make too many purchases infeasible
        tariff |= {"packs": [pack | {"min": 0} for pack in tariff["packs"]]} if "packs" in tariff else {}
    return tariff | {"max_quantity": tariff.get("max_quantity", MOST)} if rng.random() < 0.5 else tariff


def random_vendor(rng, some, data, name, has_horizon):
    offers = [offer for offer in data["offers"] if offer["vendor"] == name]

    def spend():
        return int(sum(bill(offer, rng.randint(0, 6)) or 0 for offer in offers)) + rng.randint(1, 3)

    def scope():
        return [rng.choice(["x", "X", data["items"][-1]["name"]])]

    def discount(is_incremental):
        by = "spend" if is_incremental else rng.choice(["spend", "spend", "quantity", "weight"])
        starts = sorted({spend() if by == "spend" else rng.randint(0, 12) for _ in range(2)})
        percents = rng.sample(range(5, 70, 5), len(starts))
        tiers = zip(starts, percents if is_incremental else sorted(percents), strict=True)
        found = {"by": by, "tiers": [{"from": start, "percent": percent} for start, percent in tiers]}
        return found | ({"discount": "incremental"} if is_incremental else {})

    vendor = {"name": name, **some(0.3, setup=rng.randint(1, 8))}
    vendor |= some(0.15, min_quantity=rng.randint(2, 7), max_quantity=rng.randint(7, 12), min_spend=spend())
    vendor |= some(0.1, max_spend=vendor.get("min_spend", 0) + spend())
    vendor |= some(0.4, shipping={"price": rng.randint(3, 15), **some(0.9, free_from=spend())})
    over = {"over": "horizon"} if has_horizon else {}
    vendor["discounts"] = [discount(False) | some(0.4, **over) for _ in range(rng.choice([0, 1, 1, 2]))]
    if rng.random() < 0.2:
        vendor["discounts"].insert(rng.randint(0, 2), discount(True) | (over if not vendor["discounts"] else {}))
    else:
        vendor["discounts"] = [each | some(0.3, counts=scope(), applies_to=scope()) for each in vendor["discounts"]]
    if rng.random() < 0.35:
        tariff = oracle.random_tariff(rng, rng.choice(oracle.KINDS), F(rng.choice([2, 4])))
        tariff = tariff | {"packs": tariff["packs"][:2]} if "packs" in tariff else tariff
        by = rng.choice(["spend", "quantity", "weight"])
        if any(oracle.cost(tariff, total) is not None for total in range(30)):
            vendor["charges"] = [{"by": by, "tariff": tariff, **some(0.3, counts=scope(), **over)}]
    return vendor
