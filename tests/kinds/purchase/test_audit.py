"""The audit on its own, with right and wrong orders. No solver runs here."""

from fractions import Fraction as F

import pytest

import mpsgen
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.purchase.audit import audit, price_orders
from mpsgen.kinds.purchase.billing.orders import Orders
from mpsgen.kinds.purchase.plan import Adjustment, Award, StockLevel, Threshold, Unmet
from mpsgen.kinds.purchase.schedule import Schedule
from mpsgen.tariffs.orders import Packs

BREAK = {"discount": "all_units", "tiers": [{"from": 0, "price": 2}, {"from": 12, "price": 1}]}


def purchase(item=None, tariff=None, vendor=None, offer=None, **top):
    """Ten of x, from a at 2 unless told otherwise, or from b at 3."""
    offers = [
        {"vendor": "a", "item": "x", "tariff": tariff or {"price": 2}} | (offer or {}),
        {"vendor": "b", "item": "x", "tariff": {"price": 3}},
    ]
    items, vendors = [{"name": "x", "need": 10} | (item or {})], [{"name": "a"} | (vendor or {})]
    return mpsgen.Purchase(items=items, offers=offers, vendors=vendors, **top)


def audited(instance, quantities, drawn=None, unmet=None, precision=None):
    orders = Orders(dict(enumerate(map(F, quantities))), drawn or {}, unmet or {})
    return audit(Schedule(instance), orders, precision)


def percent(by, *tiers, **more):
    return {"by": by, "tiers": [{"from": start, "percent": off} for start, off in tiers], **more}


@pytest.mark.parametrize(
    ("keys", "right", "wrong", "cause"),
    [
        ({}, [6, 4], [6, "3.999999999"], 'need for "x" is not met: 9.999999999 of 10'),
        ({}, [6, 4], [6, 5], 'need for "x" is exceeded: 11 of 10'),
        ({}, [10, 0], [11, -1], '"b-x" has a negative share'),
        ({"tariff": {"price": 2, "max_quantity": 6}}, [6, 4], [7, 3], '"a-x" cannot supply 7'),
        ({"max_vendors": 1}, [10, 0], [9, 1], "2 vendors are used, but max_vendors is 1"),
        ({"item": {"max_vendors": 1}}, [0, 10], [9, 1], '"x" is bought from 2 vendors, but its max_vendors is 1'),
        ({"item": {"whole": True}}, [6, 5], ["6.5", 4], '"a-x" buys 6.5, but its item comes in whole units'),
        ({"item": {"whole": True}, "exact": True}, [6, 4], [6, 5], "exceeded"),
        ({"item": {"whole": True}, "tariff": {"price": 2, "exact": True}}, [10, 1], [11, 0], "exceeded"),
        ({"item": {"whole": True}, "tariff": {"price": 2, "multiple": 4}}, [8, 2], [7, 3], "cannot supply 7"),
        ({"vendor": {"min_quantity": 5}}, [5, 5], [4, 6], '"a" has a quantity of 4, below its min_quantity of 5'),
        ({"vendor": {"min_quantity": 5}}, [0, 10], ["0.5", 10], "below its min_quantity"),
        ({"vendor": {"max_quantity": 5}}, [5, 5], [6, 4], "quantity of 6, above its max_quantity of 5"),
        ({"vendor": {"min_spend": 10}}, [5, 5], [4, 6], "spend of 8, below its min_spend of 10"),
        ({"vendor": {"min_spend": 1}, "tariff": {"price": 0}}, [0, 10], [4, 6], "spend of 0, below"),
        ({"vendor": {"min_spend": 20}, "tariff": BREAK}, [11, 0], [12, 0], "spend of 12, below"),
        ({"vendor": {"max_spend": 10}}, [5, 5], [6, 4], "spend of 12, above its max_spend of 10"),
        ({"vendor": {"min_share": 0.3}}, [3, 7], [2, 8], '"a" covers 2 of the total need of 10, below its min_share'),
        ({"vendor": {"max_share": 0.3}}, [3, 7], [4, 6], '"a" covers 4 of the total need of 10, above its max_share'),
        ({"vendor": {"max_share": 0.35}, "item": {"whole": True}}, [9, 7], [9, 6], 'above the max_share of "a"$'),
        ({"vendor": {"min_share": 0.35}, "item": {"whole": True}}, [4, 10], [3, 10], "covers 3 .* below"),
        (
            {"vendor": {"charges": [{"by": "spend", "tariff": {"price": 0, "max_quantity": 8}}]}},
            [4, 6],
            [5, 5],
            "of 10,",
        ),
        ({"item": {"opening_stock": 3}}, [7, 0], [6, 0], "not met: 9 of 10"),
        ({"item": {"closing_stock": 3}}, [13, 0], [12, 0], 'stock of "x" is 2, below the least of 3'),
        ({"item": {"closing_stock": 3}, "exact": True}, [13, 0], [14, 0], "is 4, above the most of 3"),
        ({"periods": 2, "tariff": {"price": 2, "exact": True}}, [20, 0, 1, 0], [20, 1, 0, 0], "exceeded: 21 of 20"),
        ({"periods": 2}, [10, 0, 0, 10], [9, 11, 0, 0], '"x" in period "1" is not met'),
        ({"periods": 2, "offer": {"lead_time": 1}}, [10, 10, 0], [20, 0, 0], 'period "1" is not met'),
        ({"periods": 2, "item": {"min_stock": [2, 0]}}, [12, 8, 0, 0], [11, 9, 0, 0], "is 1, below"),
        ({"periods": 2, "item": {"max_stock": 2}}, [12, 8, 0, 0], [13, 7, 0, 0], "is 3, above"),
        ({"periods": 2, "vendor": {"max_quantity": 10}}, [10, 10, 0, 0], [9, 11, 1, 0], '"a" in period "2" has'),
        # What b delivers in the second period cannot cover the first.
        ({"periods": 2, "vendor": {"max_share": 0.25}}, [20, 0, 15, 0], [20, 0, 0, 15], "max_share"),
        (
            {"periods": 2, "vendor": {"max_share": 0.25}, "item": {"opening_stock": 5}},
            [9, 0, 0, 10],
            [9, 0, 0, 9],
            "share",
        ),
    ],
)
def test_each_rule_is_checked_exactly_at_its_edge(keys, right, wrong, cause):
    assert audited(purchase(**keys), right).cost > 0
    with pytest.raises(mpsgen.CheckError, match=cause):
        audited(purchase(**keys), wrong)


def test_only_a_solver_may_miss_a_share_by_its_rounding():
    instance, quantities = purchase(vendor={"max_share": 0.3}), ["3.0000001", "6.9999999"]
    assert audited(instance, quantities, precision=Precision()).cost == F("26.9999999")
    for wrong, precision in ((quantities, None), (["3.00001", "6.99999"], Precision())):
        with pytest.raises(mpsgen.CheckError, match="max_share"):
            audited(instance, wrong, precision=precision)


def test_unmet_need_has_its_price_and_its_limits():
    plan = audited(purchase({"unmet_price": 5}), [6, 0], unmet={(0, 0): F(4)})
    assert (plan.cost, plan.unmet, plan.stock) == (32, (Unmet("x", None, 4, 20),), ())
    assert audited(purchase({"unmet_price": 5}), [0, 0], unmet={(0, 0): F(10)}).cost == 50
    for item, amount in (({}, 4), ({"unmet_price": 5, "holding": 1}, 11), ({"unmet_price": 5}, -1)):
        with pytest.raises(mpsgen.CheckError, match="cannot be left unmet"):
            audited(purchase(item), [11, 0], unmet={(0, 0): F(amount)})


def test_installed_stock_is_no_order():
    tariff = {"price": 2, "installed": {"size": 4, "price": 7}, "usage_price": 1}
    for vendor, quantities, drawn in (
        ({}, [4, 6], {}),
        ({"min_spend": 50, "shipping": {"price": 9}}, [0, 6], {0: F(4)}),
    ):
        plan = audited(purchase(None, tariff, vendor | {"setup": 100}), quantities, drawn)
        assert (plan.cost, plan.vendors) == (7 + 4 + 18, (Award("b", 0, 18, ("b-x",)),))
    with pytest.raises(mpsgen.CheckError, match="cannot supply 5 from what is installed"):
        audited(purchase({"whole": True}, tariff), [0, 5], {0: F(5)})


def test_an_invoice_has_every_term_in_order():
    items = [{"name": "x", "need": 10, "group": "g", "weight": 3}, {"name": "y", "need": 5, "weight": 1}]
    offers = [{"vendor": "a", "item": item, "tariff": {"price": price}} for item, price in (("x", 10), ("y", 20))]
    vendor = {
        "name": "a",
        "setup": 7,
        "shipping": {"price": 4, "free_from": 201},
        "discounts": [
            percent("spend", (100, 5), (200, 10), (300, 20), (400, 30)),
            percent("quantity", (10, 50), counts=["g"], applies_to=["y"], name="combo"),
            percent("weight", (36, 50)),
        ],
        "charges": [{"by": "weight", "counts": ["x"], "tariff": {"packs": [{"size": 20, "price": 6}]}}],
    }
    plan = audited(mpsgen.Purchase(items=items, offers=offers, vendors=[vendor]), [10, 5])
    (invoice,) = plan.invoices
    assert invoice.discounts == (
        Adjustment("10% from a spend of 200", 20, "spend", 200, 10),
        Adjustment("combo", 45, "quantity", 10, 50),
    )
    assert invoice.charges == (Adjustment("charge by weight", 12, "weight", 30, packs=(Packs(20, 2, 6),)),)
    assert invoice.thresholds == (
        Threshold("free shipping", "spend", 201, 1),
        Threshold("20% off", "spend", 300, 100),
        Threshold("50% off", "weight", 36, 1),
    )
    assert (invoice.lines, invoice.quantity, invoice.subtotal, invoice.shipping) == (("a-x", "a-y"), 15, 200, 4)
    assert invoice.total == plan.cost == 200 - 65 + 4 + 12 + 7
    assert plan.vendors == (Award("a", 7, plan.cost, ("a-x", "a-y")),)


def test_incremental_discounts_compound_on_each_part():
    halves = [percent("spend", (start, 50), discount="incremental") for start in (4, 12)]
    plan = audited(purchase(vendor={"discounts": [percent("quantity", (1, 10)), *halves]}), [10, 0])
    assert plan.cost == F(9, 10) * (4 + 8 / F(2) + 8 / F(4))
    assert [each.amount for each in plan.invoices[0].discounts] == [2, F("7.2"), F("1.8")]


def test_a_horizon_has_stock_and_an_invoice_of_its_own():
    vendor = {
        "setup": 1,
        "shipping": {"price": 3, "free_from": 24},
        "discounts": [percent("spend", (40, 50), (50, 60), over="horizon"), percent("quantity", (12, 25))],
        "charges": [{"by": "quantity", "over": "horizon", "tariff": {"price": 0.5}}],
    }
    item = {"need": [1, 10, 10], "holding": [1, 2, 3], "opening_stock": 2}
    plan = audited(purchase(item, None, vendor, {"lead_time": 1}, periods=["A", "B", "C"]), [12, 8])
    assert [(each.period, each.horizon, each.total) for each in plan.invoices] == [
        ("A", False, 18 + 1),
        ("B", False, 16 + 3 + 1),
        (None, True, -17 + 10),
    ]
    assert plan.invoices[2].thresholds == (Threshold("60% off", "spend", 50, 10),)
    assert plan.stock == tuple(
        StockLevel("x", *figures) for figures in (("A", 1, 0, 0, 1, 1), ("B", 10, 12, 0, 3, 6), ("C", 10, 8, 0, 1, 3))
    )
    assert plan.cost == 32 + 10
    assert [(each.name, each.offer, each.period, each.arrival, each.load, each.extra) for each in plan.lines[:3]] == [
        ("a-x@A", "a-x", "A", "B", 12, 0),
        ("a-x@B", "a-x", "B", "C", 7, 1),
        ("b-x@A", "b-x", "A", "A", 0, 0),
    ]


@pytest.mark.parametrize(
    ("keys", "bought", "reason"),
    [
        ({"tariff": BREAK}, 12, "to reach the price break at 12"),
        ({"tariff": {"price": 2, "min_quantity": 12}}, 12, "the minimum order is 12"),
        ({"tariff": {"price": 2, "multiple": 4}}, 12, "sold in multiples of 4"),
        ({"tariff": {"packs": [{"size": 6, "price": 1}]}}, 12, "whole packs"),
        ({"tariff": {"packs": [{"size": 6, "price": 1, "min": 2}]}}, 12, "packs that must be bought"),
        ({"tariff": {"points": [[0, 0], [10, 9], [12, 8]]}}, 12, "fewer would cost more"),
        ({"item": {"need": "9.5", "whole": True}}, 10, "whole units"),
        ({"vendor": {"shipping": {"price": 5, "free_from": 22}}}, 11, "to reach free shipping (spend of 22)"),
        ({"vendor": {"min_quantity": 11}}, 11, "to reach the minimum order (quantity of 11)"),
        (
            {"item": {"weight": 2}, "vendor": {"discounts": [percent("weight", (20, 5), (22, 30), (23, 40))]}},
            11,
            "to reach 30% off (weight of 22)",
        ),
        (
            {"vendor": {"charges": [{"by": "quantity", "tariff": BREAK | {"exact": True}}]}},
            12,
            "to suit the charge by quantity",
        ),
        ({"item": {"whole": True}, "tariff": {"price": 0}}, 11, "they cost nothing more"),
        ({"vendor": {"shipping": {"price": 5, "free_from": 20}}}, 11, None),
    ],
)
def test_extra_units_have_their_reason(keys, bought, reason):
    instance = purchase(**keys)
    line = price_orders(instance, {(0, 0): F(bought)}).lines[0]
    need = instance.items[0].total_need(1)
    assert (line.bought, line.load, line.extra, line.spare, line.reason) == (bought, need, *[bought - need] * 2, reason)


def test_a_share_decides_whose_units_are_extra():
    plan = audited(purchase({"whole": True}, vendor={"max_share": 0.3}), [5, 7])
    assert [(line.load, line.extra) for line in plan.lines] == [(3, 2), (7, 0)]


def test_orders_by_hand_use_what_is_installed_before_leaving_need_unmet():
    instance = purchase({"unmet_price": 5}, {"price": 2, "installed": {"size": 3}}, {"max_quantity": 9}, periods=2)
    plan = price_orders(instance, {(0, 0): F(8), (1, 1): F(1)})
    assert (plan.cost, plan.unmet) == (16 + 3 + 30, (Unmet("x", "2", 6, 30),))
    with pytest.raises(mpsgen.CheckError, match='"a-x" cannot be ordered in period "2"'):
        price_orders(purchase(offer={"lead_time": 1}, periods=2), {(0, 1): F(1)})
    with pytest.raises(mpsgen.CheckError, match="cannot supply 10"):
        price_orders(purchase(tariff={"price": 2, "multiple": 4}), {(0, 0): F(10)})


def test_a_charge_measures_each_order_alone_and_goes_by_its_tariffs_name():
    truck = {"packs": [{"size": 15, "price": 7}], "max_quantity": 15}
    instance = purchase(
        vendor={"charges": [{"by": "quantity", "tariff": "truck"}]}, periods=2, tariffs={"truck": truck}
    )
    charges = [
        (each.name, each.measured, each.amount) for i in audited(instance, [12, 8]).invoices for each in i.charges
    ]
    assert charges == [("truck", 12, 7), ("truck", 8, 7)]
    with pytest.raises(mpsgen.CheckError, match='"a" in period "1" has a quantity of 16'):
        audited(instance, [16, 4])


@pytest.mark.parametrize("whole", [False, True])
def test_shares_span_items_and_may_need_a_credit_to_be_moved(whole):
    """a could cover x or y, but only its y leaves x for b."""
    items = [{"name": name, "need": 5, "whole": whole} for name in "xy"]
    offers = [{"vendor": v, "item": item, "tariff": {"price": 1}} for v, item in ("ax", "ay", "bx", "cy")]
    vendors = [{"name": "a", "min_share": 0.6, "max_share": 0.6}, {"name": "b", "min_share": 0.4}]
    instance = mpsgen.Purchase(items=items, offers=offers, vendors=vendors)
    plan = audited(instance, [5, 5, 4, 0] if whole else [1, 5, 4, 0])
    assert [line.load for line in plan.lines] == [1, 5, 4, 0]
    with pytest.raises(mpsgen.CheckError, match=r'"a" covers 5 of the total need of 10, below'):
        audited(instance, [1, 4, 4, 1])


def test_a_solvers_rounding_is_allowed_for_at_a_least_share_and_at_the_edge_of_a_tariff():
    quantities = ["2.9999999", "7.0000001"]
    assert audited(purchase(vendor={"min_share": 0.3}), quantities, precision=Precision()).cost == F("27.0000001")
    threes = purchase(tariff={"price": 2, "multiple": 3, "exact": True})
    assert audited(threes, quantities, precision=Precision()).lines[0].bought == 3
    with pytest.raises(mpsgen.CheckError, match="cannot supply"):
        audited(threes, quantities)


def test_unmet_need_counts_with_what_is_delivered():
    instance = purchase({"unmet_price": 5}, vendor={"max_share": 0.95})
    assert audited(instance, ["9.5", 0], unmet={(0, 0): F(1, 2)}).cost == F("21.5")
    with pytest.raises(mpsgen.CheckError, match="exceeded: 11 of 10"):
        audited(instance, [9, 0], unmet={(0, 0): F(2)})
    later = audited(purchase({"unmet_price": 5}, periods=2), [10, 9], unmet={(0, 0): F(0), (0, 1): F(1)})
    assert later.unmet == (Unmet("x", "2", 1, 5),)


def test_closing_stock_is_not_extra_and_stock_is_shown_without_periods():
    items = [{"name": name, "need": 10, "closing_stock": 3} for name in "xy"]
    offers = [{"vendor": "a", "item": name, "tariff": {"price": 1}} for name in "xy"]
    plan = audited(mpsgen.Purchase(name="p", items=items, offers=offers), [13, 15])
    assert (plan.instance, plan.kind, [line.extra for line in plan.lines]) == ("p", "purchase", [0, 2])
    assert [(level.item, level.period, level.stock) for level in plan.stock] == [("x", None, 3), ("y", None, 5)]
