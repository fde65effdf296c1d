import random
from dataclasses import replace
from fractions import Fraction

import pytest

import mpsgen
from mpsgen.kinds.base import problem_of
from mpsgen.kinds.purchase.audit import price_orders
from mpsgen.kinds.purchase.by_hand import by_hand
from mpsgen.progress import Deadline
from mpsgen.workflows.steps.reporting import compare_and_report

PRICES = {("Acme", "nut"): 1, ("Acme", "glue"): 12, ("Bolt", "nut"): 2, ("Bolt", "glue"): 10}


def two_vendors(**more):
    offers = [{"vendor": vendor, "item": item, "tariff": {"price": price}} for (vendor, item), price in PRICES.items()]
    return mpsgen.Purchase(items=[{"name": "nut", "need": 30}, {"name": "glue", "need": 5}], offers=offers, **more)


def costs(purchase):
    return [each.cost for each in by_hand(purchase, Deadline())]


def test_both_rules_pay_the_vendors_terms():
    plan = mpsgen.solve(two_vendors(vendors=[{"name": name, "shipping": {"price": 15}} for name in ("Acme", "Bolt")]))
    assert plan.cost == 105
    assert [(each.cost, each.saving, each.detail) for each in plan.by_hand] == [(110, 5, ""), (105, 0, "Acme")]


def test_a_discount_can_make_the_dearer_vendor_the_best():
    rebate = {"by": "spend", "tiers": [{"from": 100, "percent": 30}]}
    best = by_hand(two_vendors(vendors=[{"name": "Bolt", "discounts": [rebate]}]), Deadline())[1]
    assert (best.cost, best.detail) == (77, "Bolt")


def test_a_rule_that_breaks_a_term_claims_nothing():
    assert costs(two_vendors(max_vendors=1)) == [None, 90]
    assert costs(two_vendors(vendors=[{"name": "Bolt", "min_share": "0.5"}])) == [None, 110]


def test_an_item_that_no_vendor_has_enough_of_is_shared():
    offers = [{"vendor": price, "item": "nut", "tariff": {"price": price, "max_quantity": 4}} for price in (3, 1, 2)]
    assert costs(mpsgen.Purchase(items=[{"name": "nut", "need": 9}], offers=offers)) == [4 + 8 + 3, None]


def test_each_period_orders_what_the_packs_before_it_left_missing():
    item = {"name": "nut", "need": [3, 6, 3, 6], "holding": 1, "opening_stock": 3}
    offer = {"vendor": "Acme", "item": "nut", "tariff": {"packs": [{"size": 10, "price": 100}]}, "lead_time": 1}
    assert costs(mpsgen.Purchase(periods=4, items=[item], offers=[offer])) == [200 + (0 + 4 + 1 + 5)]


def test_a_plan_by_hand_that_is_cheaper_refutes_an_optimum():
    purchase = two_vendors()
    dear = replace(price_orders(purchase, {(2, 0): Fraction(30), (3, 0): Fraction(5)}), status="optimal")
    plan = compare_and_report(problem_of(purchase), dear, [], None)
    assert (plan.status, plan.by_hand[0].saving) == ("feasible", -30)


def random_purchase(rng, periods):
    def tariff():
        price = rng.randint(2, 9)
        tiers = [{"from": 0, "price": price}, {"from": rng.randint(3, 12), "price": price - 1}]
        packs = [{"size": rng.randint(2, 5), "price": 3 * price, "min": int(rng.random() < 0.1)}]
        kind = rng.choice([{"price": price}, {"discount": "all_units", "tiers": tiers}, {"packs": packs}])
        extras = [
            {},
            {},
            {"setup": 7},
            {"min_quantity": 6},
            {"max_quantity": 8},
            {"installed": {"size": 2, "price": 3}},
        ]
        return kind | rng.choice(extras)

    rebate = {"by": "spend", "tiers": [{"from": 40, "percent": rng.randint(5, 40)}]}
    terms = [{}, {"setup": 9}, {"shipping": {"price": 8, "free_from": 50}}, {"discounts": [rebate]}, {"min_spend": 30}]
    items = [{"name": name, "need": [rng.randint(0, 12) for _ in range(periods)]} for name in "xyz"]
    if periods > 1:
        items = [item | rng.choice([{"holding": 1}, {"unmet_price": 7}, {"min_stock": 2}]) for item in items]
    return mpsgen.Purchase(
        periods=periods,
        items=items,
        offers=[{"vendor": vendor, "item": item, "tariff": tariff()} for vendor in "ABC" for item in "xyz"],
        vendors=[{"name": vendor, **rng.choice(terms)} for vendor in "ABC"],
    )


@pytest.mark.parametrize("seed", range(40))
def test_the_best_single_vendor_is_the_best_of_the_full_audits(seed):
    purchase = random_purchase(random.Random(seed), periods=1)
    plain = {"tariff": mpsgen.Tariff(price=8)}  # for those that deliver unasked, which this oracle does not follow
    offers = [offer.model_copy(update=plain) if offer.tariff.cost(0) else offer for offer in purchase.offers]
    purchase = purchase.model_copy(update={"offers": tuple(offers)})
    need, audited = {item.name: item.need[0] for item in purchase.items}, []
    for vendor in "ABC":
        own = {place: offer for place, offer in enumerate(purchase.offers) if offer.vendor == vendor}
        orders = {(place, 0): offer.tariff.buy(need[offer.item]) for place, offer in own.items()}
        if all(orders.values()):
            try:
                audited.append(price_orders(purchase, {key: each.quantity for key, each in orders.items()}).cost)
            except mpsgen.CheckError:
                continue
    assert costs(purchase)[1] == min(audited, default=None)


@pytest.mark.parametrize("seed", range(25))
def test_the_best_single_vendor_over_periods_is_the_best_of_each_alone(seed):
    purchase = random_purchase(random.Random(seed), periods=3)
    plain = {"tariff": mpsgen.Tariff(price=8)}
    offers = [offer.model_copy(update=plain) if offer.tariff.cost(0) else offer for offer in purchase.offers]
    alone = [tuple(offer for offer in offers if offer.vendor == vendor) for vendor in "ABC"]
    bills = [costs(purchase.model_copy(update={"offers": own}))[0] for own in alone]
    best = costs(purchase.model_copy(update={"offers": tuple(offers)}))[1]
    assert best == min((bill for bill in bills if bill is not None), default=None)


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(40))
def test_no_plan_by_hand_beats_the_optimum(seed):
    plan = mpsgen.solve(random_purchase(random.Random(seed), periods=1 + seed % 3))
    assert plan.status in ("optimal", "infeasible")
    assert all(each.saving >= 0 for each in plan.by_hand if each.cost is not None)
