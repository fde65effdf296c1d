"""Seeded instances that draw all the keys of their kind together, and restrictions to add to them, as plain data.

Each instance leaves out about half of the keys, and uses the others freely (swarm testing: Groce and others, 2012).
With one chance for each key, some limit would nearly always hide the effect of any two of them together.
"""

import copy
import functools
from fractions import Fraction as F

from tests import oracle
from tests.kinds.network import oracle as networks
from tests.kinds.purchase import oracle as purchases
from tests.support import write

# Whole crates of 3: any quantity up to their size, or under "=" only their very size.
CRATES = {"variables": [{"name": "n", "price": 5, "integer": True, "max": 6}], "rows": [{"terms": {"n": 3}, "x": 1}]}


_MODIFIERS = ("setup", "min_quantity", "max_quantity", "exact", "usage_price", "installed", "multiple")


class Swarm:
    """The keys and the kinds of tariff that one instance may use."""

    def __init__(self, rng):
        self.rng, self.kinds = rng, rng.sample([*oracle.KINDS, "price", "points"], rng.randint(1, 3))
        self.uses = functools.cache(lambda key: rng.random() < 0.45)

    def some(self, chance, **keys):
        return {key: value for key, value in keys.items() if self.uses(key) and self.rng.random() < 2 * chance}

    def tariff(self, programs=True):
        rng = self.rng
        found = oracle.any_tariff(rng, rng.choice(self.kinds))
        found |= self.some(0.2, exact=True, installed={"size": rng.randint(1, 7), "price": rng.randint(0, 3)})
        found = {key: value for key, value in found.items() if key not in _MODIFIERS or self.uses(key)}
        if "points" in found and self.uses("a cost at 0"):
            found["points"][0][1] = rng.randint(5, 30)  # so that buying something may cost less than buying nothing
        if "packs" in found and not self.uses("min"):
            found["packs"] = [pack | {"min": 0} for pack in found["packs"]]
        if programs and rng.random() < 0.03:
            kept = {key: found[key] for key in ("setup", "installed", "usage_price", "min_quantity") if key in found}
            return kept | {"program": CRATES | {"rows": [CRATES["rows"][0] | {"sense": rng.choice([">=", "="])}]}}
        return found


def purchase(rng):
    swarm, periods = Swarm(rng), rng.choice([1, 1, 2, 3])
    some = swarm.some
    data = {"kind": "purchase", "items": [], "offers": [], "vendors": []}
    data |= some(0.15, exact=True, max_vendors=rng.randint(1, 2))
    for name in "xy"[: rng.randint(1, 2)]:
        needs = [rng.choice([0, 0, *range(1, 9)]) for _ in range(periods)]
        item = {"name": name, "need": needs if periods > 1 else needs[0], "weight": rng.randint(1, 3)}
        item |= {"group": name.upper(), **some(0.5, whole=True), **some(0.1, max_vendors=rng.randint(1, 2))}
        item |= some(0.2, unmet_price=rng.randint(2, 20), holding=rng.choice([0.25, 2]))
        item |= some(0.4, opening_stock=rng.randint(1, 4 + sum(needs)))
        item |= some(0.1, max_stock=rng.randint(6, 20), closing_stock=rng.randint(1, 4))
        item |= some(0.2, min_stock=[rng.randint(0, 6) for _ in needs] if periods > 1 else rng.randint(1, 4))
        data["items"].append(item)
    for name in "abc"[: rng.randint(1, 3)]:
        has_order_terms = bool(some(0.45, order_terms=True))
        sold = [item for item in data["items"] if name == "a" or rng.random() < 0.8] or data["items"]
        for item in sold:
            offer = {"vendor": name, "item": item["name"], "tariff": swarm.tariff(programs=not has_order_terms)}
            if periods > 1:
                offer |= some(0.15, lead_time=1, periods=rng.sample(range(1, periods + 1), periods - 1))
            data["offers"].append(offer)
        vendor = {"name": name, **some(0.4, setup=rng.randint(1, 12))}
        if has_order_terms:
            vendor = purchases.random_vendor(rng, some, data, name, periods > 1)
        vendor |= some(0.35, min_share=rng.choice([0.2, 0.3])) | some(0.2, max_share=rng.choice([0.5, 0.75]))
        data["vendors"].append(vendor)
    return data | ({"periods": periods} if periods > 1 else {})


def network(rng):
    splits, directions = ("any", "whole", "none"), ("undirected", "duplex", "directed")
    data = networks.random_network(rng, modifiers=True, splits=splits, directions=directions)
    swarm = Swarm(rng)
    for link in data["links"]:
        link["tariff"] = swarm.tariff()
    for demand in data["demands"]:
        demand["amount"] = rng.randint(0, 6)
        demand |= swarm.some(0.4, unit=2) if demand["split"] == "whole" and demand["amount"] % 2 == 0 else {}
    return {"kind": "network", **data, **swarm.some(0.4, routing=rng.choice(["flow", "paths"]))}


def overlay(rng):
    """Writes its base model, of three columns that only its rows may bound."""
    swarm = Swarm(rng)

    def terms(low, high):
        return " ".join(f"{rng.randint(low, high):+d} {column}" for column in "xyz")

    rows = [f"{terms(0, 3)} >= {rng.randint(0, 14)}", f"{terms(1, 3)} <= {rng.randint(14, 30)}"]
    rows += [f"{terms(-2, 2)} {rng.choice(['<=', '>=', '='])} {rng.randint(-2, 4)}"] * (rng.random() < 0.5)
    sections = [
        f"{rng.choice(['Minimize', 'Maximize'])}\n obj: {terms(-4, 4)}\nSubject To",
        *(f" r{number}: {row}" for number, row in enumerate(rows)),
        "Bounds",
        *(f" {column} <= {rng.randint(2, 9)}" for column in "xyz" if rng.random() < 0.4),
        "General",
        *(f" {column}" for column in "xyz" if rng.random() < 0.5),
        "End\n",
    ]
    write("base.lp", "\n".join(sections))
    costs = [{"column": column, "tariff": swarm.tariff()} for column in rng.sample("xyz", rng.randint(1, 3))]
    total = {"name": "total", "sum": {"x": rng.choice([1, 0.5]), "y": rng.randint(1, 2)}, "tariff": swarm.tariff()}
    return {"kind": "overlay", "model": "base.lp", "costs": [*costs, *swarm.some(0.4, total=total).values()]}


def restricted(rng, data):
    """With one more key that can only forbid plans, or make them dearer."""
    data, lines = copy.deepcopy(data), {"purchase": "offers", "network": "links", "overlay": "costs"}[data["kind"]]
    own = rng.choice(data[lines])["tariff"]
    choices = [(own, "exact", True), (own, "max_quantity", rng.randint(8, 12)), (own, "setup", rng.randint(1, 9))]
    choices += [(own, "min_quantity", rng.randint(1, 7))] + [(own, "multiple", 2)] * ("program" not in own)
    if data["kind"] == "network":
        demand = rng.choice(data["demands"])
        choices += [(demand, "max_hops", 2)]
        if not any("paths" in each for each in data["demands"]):
            choices += [(rng.choice(data["links"]), "direction", "directed")]
        choices += [(demand, "split", "none")] * ("unit" not in demand)
    if data["kind"] == "purchase":
        item, vendor = rng.choice(data["items"]), rng.choice(data["vendors"])
        choices += [(data, "max_vendors", 1), (item, "max_vendors", 1), (item, "whole", True)]
        choices += [(vendor, "min_share", 0.25), (vendor, "max_share", 0.6), (vendor, "max_quantity", 11)]
        choices += [(vendor, "min_quantity", 5), (vendor, "setup", 7), (item, "max_stock", rng.randint(4, 30))]
        if not any("program" in offer["tariff"] for offer in data["offers"]):
            choices += [(vendor, "min_spend", min(vendor.get("max_spend", 99), rng.randint(5, 40)))]
        # A spend threshold can make a dearer bill the better one.
        choices = [choice for choice in choices if choice[0] is not own or choice[1] != "setup"]
    open_choices = [(record, key, value) for record, key, value in choices if _is_unrestricted(record, key)]
    record, key, value = rng.choice(open_choices or choices[:1])
    record[key] = value
    return data


def _is_unrestricted(record, key):
    if key == "direction":
        return record[key] != "directed"
    return record.get(key, "any") == "any"


def nearby(rng, values, whole):
    """A few of the values moved, mostly by whole steps, and none below 0."""
    moved = list(values)
    for place in rng.sample(range(len(moved)), min(len(moved), rng.randint(1, 3))):
        step = rng.choice([-moved[place], rng.randint(-4, 4), rng.randint(1, 14), *[F(1, 2), F(-1, 2)] * (not whole)])
        moved[place] = max(F(0), moved[place] + step)
    return moved
