"""Explanations of random infeasible purchases, tested by lifting what they name."""

import copy
import itertools
import random
import re
from fractions import Fraction as F

import mpsgen
from tests.kinds.causes import PENALTY, Case, check_explanation, infeasible_cases, removing, some, tight_tariff
from tests.kinds.purchase.oracle import random_purchase
from tests.support import sweeping

VENDOR_LIMITS = ("min_quantity", "max_quantity", "min_spend", "max_spend", "min_share", "max_share")


class PurchaseCase(Case):
    def instance(self):
        return mpsgen.Purchase(**self.data)

    def with_penalties(self):
        return PurchaseCase(self.data | {"items": [{"unmet_price": PENALTY} | item for item in self.data["items"]]})

    def lifts(self):
        lifts = {"max_vendors of": removing("max_vendors"), "exact (": removing("exact")}
        for index, offer in enumerate(self.data["offers"]):
            name = f"{offer['vendor']}-{offer['item']}"
            lifts[f"{name}'s tariff"] = lambda data, index=index: _drop_limits(data["offers"][index]["tariff"])
            lifts |= {f"{name}'s {key}": removing("offers", index, key) for key in ("lead_time", "periods")}
        for index, item in enumerate(self.data["items"]):
            keys = "whole", "max_vendors", "max_stock", "min_stock", "closing_stock"
            lifts |= {f"{item['name']}'s {key}": removing("items", index, key) for key in keys}
            offer = {"vendor": "new", "item": item["name"], "tariff": {"price": 1}}
            lifts[f"the lack of an offer for {item['name']}"] = lambda data, offer=offer: data["offers"].append(offer)
        for index, vendor in enumerate(self.data["vendors"]):
            lifts |= {f"{vendor['name']}'s {key}": removing("vendors", index, key) for key in VENDOR_LIMITS}
            lifts[f"{vendor['name']}'s charge"] = removing("vendors", index, "charges")
        return lifts

    def has(self, *keys):
        return any(key in vendor for vendor in self.data["vendors"] for key in keys)


def _drop_limits(tariff):
    """Keeps the prices."""
    for key in ("min_quantity", "max_quantity", "multiple", "exact", "choose_one"):
        tariff.pop(key, None)
    if "packs" in tariff:
        tariff["packs"] = [
            {"size": each["size"], "price": each["price"], "divisible": True} for each in tariff["packs"]
        ]
    if "tiers" in tariff:
        tariff["tiers"][0]["from"] = 0
    if "points" in tariff:
        tariff["points"].append([20 * float(number) for number in tariff["points"][-1]])


def draw(rng):
    """Items x and y with any keys. Where no term spans all items, z is a bystander that is feasible alone."""
    periods = rng.choice([1, 1, 2, 3])
    data = random_purchase(rng, periods)
    data["items"] = [_any_item(rng, item) for item in data["items"]]
    data["offers"] = [each | some(rng, 0.6, tariff=tight_tariff(rng)) for each in data["offers"] if rng.random() < 0.8]
    for vendor in data["vendors"]:
        vendor |= some(rng, 0.1, min_share=0.4, max_share=0.6)
    if not data["offers"] or not _has_a_model(case := PurchaseCase(data)):
        return draw(rng)
    if "max_vendors" not in data and not case.has("min_share", "max_share"):
        item = _any_item(rng, {"name": "z", "need": rng.randint(1, 6)})
        offer = {"vendor": "own", "item": "z", "tariff": tight_tariff(rng)}
        if PurchaseCase(data | {"items": [item], "offers": [offer], "vendors": []}).is_feasible():
            return PurchaseCase(data | {"items": [*data["items"], item], "offers": [*data["offers"], offer]})
    return case


def _any_item(rng, item):
    stock = some(rng, 0.2, opening_stock=rng.randint(1, 7), min_stock=1, closing_stock=rng.randint(1, 3), max_stock=3)
    return item | stock | {"whole": rng.random() < 0.4}


def _has_a_model(case):
    try:
        case.is_feasible()
    except mpsgen.InputError:
        return False
    return True


def lowered(case, shortfalls):
    """The purchases with each shortfall taken off the needs in halves, from its first period on."""
    by_name = {item["name"]: item for item in case.data["items"]}
    for needs in itertools.product(*(_lowered_needs(by_name[each.name], each) for each in shortfalls)):
        data = copy.deepcopy(case.data)
        for item in data["items"]:
            item["need"] = dict(zip([each.name for each in shortfalls], needs, strict=True)).get(
                item["name"], item["need"]
            )
        yield PurchaseCase(data)


def _lowered_needs(item, shortfall):
    if shortfall.period is None:
        yield float(item["need"] - shortfall.short)
        return
    for cuts in itertools.product(*([F(half, 2) for half in range(2 * need + 1)] for need in item["need"])):
        if sum(cuts) == shortfall.short and [bool(cut) for cut in cuts].index(True) + 1 == int(shortfall.period):
            yield [float(need - cut) for need, cut in zip(item["need"], cuts, strict=True)]


def check(case, plan):
    check_explanation(case, plan)
    context = (case.data, plan.shortfalls, plan.limits)
    assert "z" not in [each.name for each in plan.shortfalls], context
    assert not re.search(r"\bz\b", " ".join(plan.limits)), context
    is_in_halves = not case.has("max_spend", "min_spend", "charges") and "1.25" not in str(case.data)
    if plan.shortfalls and not case.has("min_share", "max_share") and ("periods" not in case.data or is_in_halves):
        assert any(each.is_feasible() for each in lowered(case, plan.shortfalls)), context


@sweeping("seeds", range(10), range(10, 200))
def test_a_purchase_is_explained_by_true_causes(seeds):
    for case, plan in infeasible_cases(draw, seeds):
        check(case, plan)


@sweeping("count", 6, 100)
def test_an_item_that_emit_blames_lacks_at_least_that_much_whatever_the_others_get(count):
    rng, blamed = random.Random(count), 0
    while blamed < count:
        data = random_purchase(rng, rng.randint(1, 3))
        data["items"] = [_any_item(rng, item) for item in data["items"]]
        data["offers"] = [offer | {"tariff": tight_tariff(rng)} for offer in data["offers"][: rng.randint(1, 3)]]
        case = PurchaseCase(data)
        for name, short in _plain_shortfalls(case):
            items = [item | {"unmet_price": 0} if item["name"] != name else item for item in case.data["items"]]
            alone = PurchaseCase(case.data | {"items": items})
            if (unmet := alone.least_unmet()) is not None:
                blamed += 1
                assert unmet.expected >= short - 0.01, case.data


def _plain_shortfalls(case):
    try:
        mpsgen.emit(case.instance(), "model.lp")
    except mpsgen.InfeasibleError as error:
        return [(name, float(short)) for name, short in re.findall(r"\((\w)\): .* shortfall of ([\d.]+)", str(error))]
    return []
