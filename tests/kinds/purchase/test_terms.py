"""Vendors' terms and periods, the whole way round."""

import random
from fractions import Fraction as F
from pathlib import Path

import pytest

import mpsgen
from benchmarks import purchase_peers
from mpsgen.kinds.base import problem_of
from mpsgen.kinds.common.audit import Precision
from mpsgen.options import Options
from mpsgen.progress import Deadline
from tests.kinds.purchase import oracle
from tests.support import (
    FORMATS,
    FORMS,
    SOLVERS,
    about,
    emitted_optimum,
    highs_on,
    need,
    optimum,
    outside_data,
    sweeping,
    value_of,
)

BREAK = {"discount": "all_units", "tiers": [{"from": 0, "price": 1}, {"from": 100, "price": 0.9}]}
DOZENS = {"packs": [{"size": 1, "price": 1}, {"size": 12, "price": 10}]}
PROGRAM = {"variables": [{"name": "n", "price": 7, "integer": True}], "rows": [{"terms": {"n": 5}, "x": 1}]}


def one_offer(tariff, amount, vendor, whole=False, **top):
    offers = [{"vendor": "a", "item": "x", "tariff": tariff}]
    items = [{"name": "x", "need": amount, "whole": whole}]
    return mpsgen.Purchase(items=items, offers=offers, vendors=[{"name": "a", **vendor}], **top)


def free_from(spend):
    return {"shipping": {"price": 20, "free_from": spend}}


@pytest.mark.parametrize(
    ("name", "cost"),
    [
        ("lot-sizing", "2424.8"),
        ("plant-location", "7425000"),
        ("reel-multiples", "581.728"),
        ("spend-discount", "18704"),
        ("vendor-share", "354800"),
        ("volume-rebate", "188200"),
    ],
)
def test_public_sourcing_problems_have_their_optima(name, cost):
    plan = mpsgen.solve(outside_data("..", "cases", "sourcing", f"{name}.yaml"))
    assert (plan.status, plan.cost) == ("optimal", F(cost))


@pytest.mark.parametrize(
    ("name", "cost"), [("cap41", 1040444.375), pytest.param("cap124", 946051.325, marks=pytest.mark.sweep)]
)
def test_warehouses_have_their_published_optima(name, cost):
    outside_data("orlib", f"{name}.txt")
    plan = mpsgen.solve(mpsgen.Purchase(**purchase_peers.warehouses(name)))
    assert (plan.status, float(plan.cost)) == ("optimal", pytest.approx(cost, abs=1e-3))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("instance", "cost"),
    [
        (one_offer(BREAK, 100, free_from(95), exact=True), 110),
        (one_offer(BREAK, 100, free_from(95), whole=True), "95.4"),
        (one_offer(BREAK, "99.995", free_from(95), exact=True), "99.995"),
        (one_offer(BREAK, 100, {"min_spend": 95}, exact=True), None),
        (one_offer(DOZENS, 24, free_from(22), exact=True), 40),
        (one_offer({"price": 1, "setup": 5}, 0, {"min_spend": 5}), 0),
    ],
)
def test_no_threshold_is_reached_by_overpaying(instance, cost, form):
    assert emitted_optimum(instance, form=form) == about(cost and F(cost))


def test_a_setup_is_not_paid_for_nothing():
    items = [{"name": "x", "need": 10}, {"name": "y", "need": 0}]
    offers = [
        {"vendor": "a", "item": item, "tariff": {"price": 1, "setup": setup}} for item, setup in (("x", 0), ("y", 5))
    ]
    purchase = mpsgen.Purchase(items=items, offers=offers, vendors=[{"name": "a", **free_from(15)}], exact=True)
    assert emitted_optimum(purchase) == about(30)


def test_packs_keep_a_small_model_under_a_spend_threshold():
    purchase = one_offer(DOZENS | {"setup": 1}, 1_200_011, free_from(1_000_013), exact=True)
    assert mpsgen.emit(purchase, "model.lp").columns < 20
    assert optimum("model.lp") == about(1_000_012 + 20)


def test_odd_pack_sizes_need_no_list_of_mixes():
    sacks = {"packs": [{"size": "453.6", "price": 5}, {"size": 1000, "price": 9}, {"size": 25000, "price": 180}]}
    assert emitted_optimum(one_offer(sacks, 300_000, free_from(2163))) == about(2165)


def test_a_large_whole_need_is_not_walked_unit_by_unit():
    packs = [{"size": 500_000, "price": 19000, "max": 2}, {"size": 200_000, "price": 7000, "divisible": True}]
    shipping = {"shipping": {"price": 9000, "free_from": 33000}}
    assert emitted_optimum(one_offer({"packs": packs}, 500_000, shipping, whole=True)) == about(26500)


def test_a_cent_below_a_threshold_is_below_it():
    rebate = {"discounts": [{"by": "spend", "tiers": [{"from": 10**7, "percent": 10}]}]}
    assert emitted_optimum(one_offer({"price": "3333333.33"}, 3, rebate, whole=True)) == about(F("9999999.99"))


def test_a_program_takes_every_term_but_a_threshold_on_spend():
    by_quantity = {"discounts": [{"by": "quantity", "tiers": [{"from": 14, "percent": 50}]}], "max_spend": 30}
    assert mpsgen.solve(one_offer({"program": PROGRAM}, 9, by_quantity)).cost == F("10.5")
    with pytest.raises(mpsgen.InputError, match=r"offers\[0\] \(a-x\).*threshold on spend.*program"):
        mpsgen.emit(one_offer({"program": PROGRAM}, 9, free_from(20)), "model.lp")


def test_extras_are_bounded_for_a_charge_that_allows_only_some_totals():
    trucks = {"by": "quantity", "tariff": {"packs": [{"size": 7, "price": 1}], "exact": True}}
    plan = mpsgen.solve(one_offer({"packs": [{"size": 5, "price": 1}]}, 1, {"charges": [trucks]}))
    assert (plan.lines[0].bought, plan.cost) == (35, 12)


def test_a_whole_item_is_covered_and_left_unmet_in_whole_units():
    purchase = one_offer({"price": 1}, 6, {"max_share": 0.6}, whole=True)
    purchase = purchase.model_copy(update={"items": (mpsgen.Item(name="x", need=6, whole=True, unmet_price=6),)})
    assert mpsgen.solve(purchase).cost == 3 + 18


@pytest.mark.parametrize("periods", [1, 2])
def test_an_exact_offer_buys_no_extra_units_with_or_without_stock(periods):
    purchase = one_offer({"price": 4, "exact": True}, 12 // periods, free_from(50), periods=periods)
    assert emitted_optimum(purchase) == about(48 + 20)


def test_an_offer_that_always_orders_pays_its_vendors_setup():
    assert emitted_optimum(one_offer({"packs": [{"size": 1, "price": 1, "min": 1}]}, 0, {"setup": 10})) == about(11)


@pytest.mark.parametrize(("setup", "cost"), [(2, 1 + 2), (10, 4)])
def test_falling_points_order_only_if_that_is_worth_the_vendors_setup(setup, cost):
    assert emitted_optimum(one_offer({"points": [[0, 4], [2, 1]]}, 0, {"setup": setup})) == about(cost)


def test_the_cart_buys_one_more_fuse_for_free_shipping():
    extras = [(line.item, line.extra, line.reason) for line in mpsgen.solve("cart").lines if line.extra]
    assert extras[0] == ("fuse", 1, "to reach free shipping (spend of 50)")


@pytest.mark.sweep
@pytest.mark.parametrize("solver", SOLVERS)
def test_every_solver_lands_exactly_on_a_threshold(solver):
    need(solver)
    rebate = {"discounts": [{"by": "spend", "tiers": [{"from": 10000, "percent": 10}]}]}
    plan = mpsgen.solve(one_offer({"price": 3.7}, 2600, rebate), solver=solver)
    assert (plan.status, plan.cost, plan.lines[0].bought) == ("optimal", 9000, F(100000, 37))


@pytest.mark.sweep
@pytest.mark.parametrize("name", ["cart", "tender", "roastery"])
def test_bundled_examples_verify(name):
    assert mpsgen.verify(name, forms=["auto"], binary=name == "cart").status == "pass"


def check_against(reference, data, rng):
    """The file's optimum is the reference's. Enumeration stops at some quantity, so only a larger order may beat it."""
    purchase, expected = mpsgen.Purchase(**data), reference(data)
    form = rng.choice(["short", "auto", "auto", rng.choice(FORMS)])
    found = emitted_optimum(purchase, rng.choice(list(FORMATS)), form=form, binary=rng.random() < 0.2)
    if found != about(expected):
        plan = mpsgen.solve(purchase)
        assert max(line.bought for line in plan.lines) > oracle.MOST, data
        assert found == about(oracle.repriced(data, plan)), data
        assert expected is None or found < expected, data


@sweeping("rounds", 10, 120)
def test_all_terms_together_match_enumeration(rounds):
    rng = random.Random(rounds)
    for _ in range(rounds):
        check_against(oracle.cheapest, oracle.random_purchase(rng), rng)


@sweeping("rounds", 5, 60)
def test_terms_over_the_horizon_match_enumeration(rounds):
    rng = random.Random(rounds)
    for _ in range(rounds):
        check_against(oracle.cheapest, oracle.random_purchase(rng, periods=2, items=1), rng)


@sweeping("rounds", 6, 60)
def test_periods_match_dynamic_programming(rounds):
    rng = random.Random(rounds)
    for _ in range(rounds):
        check_against(oracle.by_stock_levels, oracle.random_purchase(rng, periods=5, items=1, horizon=False), rng)


@sweeping("rounds", 4, 40)
def test_divisible_items_are_billed_truly(rounds):
    rng = random.Random(rounds)
    for _ in range(rounds):
        data = oracle.random_purchase(rng, periods=rng.choice([1, 2]), whole=False)
        if (plan := mpsgen.solve(mpsgen.Purchase(**data))).status != "infeasible":
            assert (plan.status, plan.solver_cost) == ("optimal", about(plan.cost)), data
            assert plan.cost == oracle.repriced(data, plan), data


@pytest.mark.parametrize(
    ("data", "textbook"),
    [
        (purchase_peers.tender(12, 4, 0), purchase_peers.tender_model),
        (purchase_peers.lot_sizing(2, 14, 0), purchase_peers.lot_sizing_model),
    ],
)
def test_tightening_comes_close_to_the_bound_of_the_large_textbook_model(data, textbook):
    purchase, strong = mpsgen.Purchase(**data), textbook(data, True).write(Path("strong.mps"))
    plain, tight = (emitted_optimum(purchase, relax=True, tighten=tighten) for tighten in (False, True))
    assert tight - plain > 0.9 * (optimum(strong, relax=True) - plain) > 0
    assert emitted_optimum(purchase, tighten=True) == about(optimum(strong))


@pytest.mark.parametrize("form", ["short", "choice"])
def test_tightening_ties_an_offers_tiers_to_its_vendor(form):
    tariff = {"points": [[0, 0], [100, 10], [400, 900]], "setup": 1}
    free = {"price": 0, "max_quantity": 350}
    offers = [{"vendor": "a", "item": "x", "tariff": tariff}, {"vendor": "b", "item": "x", "tariff": free}]
    purchase = mpsgen.Purchase(items=[{"name": "x", "need": 400}], offers=offers, vendors=[{"name": "a", "setup": 80}])
    plain, tight = (emitted_optimum(purchase, relax=True, form=form, tighten=tighten) for tighten in (False, True))
    assert (plain, tight) == (about(5 + 0.5 + 80 / 8), about(5 + 0.5 + 80 / 2))
    assert emitted_optimum(purchase, form=form, tighten=True) == about(86)


@pytest.mark.parametrize("data", [purchase_peers.tender(50, 10, 0), purchase_peers.lot_sizing(10, 15, 0)])
def test_a_start_for_a_large_purchase_passes_the_audit_near_the_bound(data):
    problem = problem_of(purchase := mpsgen.Purchase(**data))
    found = problem.start(problem.formulate(Options("auto")), Deadline())
    plan = problem.audit(found.decided, Precision())
    bound = emitted_optimum(purchase, relax=True, tighten=True)
    assert plan.cost < 1.005 * bound
    assert found.bound == (about(bound) if purchase.periods else None)


@pytest.mark.parametrize(("format", "binary"), [("mps", False), ("lp", True)])
def test_a_stored_file_gives_its_plan_after_the_formulation_has_changed(format, binary, monkeypatch):
    item = {"name": "x", "need": [3, 9, 4], "whole": True, "holding": 1, "unmet_price": 3}
    tariff = {"price": 1, "setup": 4, "max_quantity": 6, "installed": {"size": 1}}
    post = {"name": "a", "charges": [{"by": "quantity", "tariff": {"price": 0.5}}]}
    offers = [{"vendor": "a", "item": "x", "tariff": tariff, "lead_time": 1}]
    purchase = mpsgen.Purchase(periods=3, items=[item], offers=offers, vendors=[post])
    path = mpsgen.emit(purchase, f"model.{format}", format=format, form="auto", binary=binary).path
    cost = value_of(highs := highs_on(path))
    highs.writeSolution("model.sol", 0)

    monkeypatch.setattr("mpsgen.kinds.purchase.formulate.lot_sizing_items", lambda _: [])
    plan = mpsgen.plan(purchase, file=path, solution="model.sol")
    assert cost == about(plan.cost)
    assert [(line.bought, line.load) for line in plan.lines] == [(6, 7), (3, 4)]
    assert [each.quantity for each in plan.unmet] == [3, 2]


def test_a_start_falls_back_on_buying_by_hand(monkeypatch):
    monkeypatch.setattr("mpsgen.kinds.purchase.starting.start._searched", lambda *_: (None, None))
    data = purchase_peers.lot_sizing(10, 15, 0)
    data["vendors"][0]["shipping"] = {"price": 5, "free_from": 900}
    problem = problem_of(mpsgen.Purchase(**data))
    plan = problem.audit(problem.start(problem.formulate(Options("auto")), Deadline()).decided, Precision())
    assert plan.cost == problem.by_hand()[0].cost
