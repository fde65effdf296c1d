import pytest

import mpsgen
from mpsgen.kinds.common.elastic import Elastic
from mpsgen.kinds.common.plan_fields import Shortfall
from mpsgen.model.relaxation import Relaxation
from mpsgen.tariffs.restrictions import without_limits


@pytest.mark.parametrize(
    ("more", "short", "limit"),
    [
        ({"max_vendors": 1}, 4, "and max_vendors of 1 leave 4 i"),
        ({"items": [{"name": "i", "need": 12}]}, 1, "(a capacity of 5) leave 1 i"),
    ],
)
def test_an_infeasible_purchase_names_the_need_and_the_limit(more, short, limit):
    offers = [
        {"vendor": v, "item": "i", "tariff": {"price": 1, "max_quantity": most}} for v, most in (("a", 6), ("b", 5))
    ]
    plan = mpsgen.solve(mpsgen.Purchase(**{"items": [{"name": "i", "need": 10}], "offers": offers} | more))
    assert (plan.shortfalls[0].short, limit in plan.limits[-1]) == (short, True)


def test_conflicting_terms_are_named_and_the_others_left_out():
    offers = [{"vendor": vendor, "item": "bolts", "tariff": {"price": 1}} for vendor in ("Acme", "Bolt Co")]
    vendors = [{"name": "Acme", "max_share": 0.6, "min_spend": 5}, {"name": "Bolt Co", "max_quantity": 200}]
    plan = mpsgen.solve(mpsgen.Purchase(items=[{"name": "bolts", "need": 600}], offers=offers, vendors=vendors))
    assert plan.limits == ("Acme's max_share of 60% and Bolt Co's max_quantity of 200 leave 40 bolts uncovered",)


@pytest.mark.parametrize(
    ("item", "offer", "cause"),
    [
        ({"opening_stock": 4}, {"lead_time": 1}, "a-x's lead_time of 1 leaves 6 x (first in period A) uncovered"),
        (
            {},
            {"tariff": {"price": 1, "max_quantity": 12}},
            "a-x's tariff (a capacity of 12) leaves 4 x (first in period C)",
        ),
        (
            {"max_stock": 15},
            {"periods": ["A"]},
            "a-x's periods (A) and x's max_stock of 15 leave 15 x (first in period C)",
        ),
        ({"max_stock": 15, "opening_stock": 30}, {}, "x's max_stock of 15 (with an opening_stock of 30) cannot hold"),
    ],
)
def test_a_need_that_cannot_be_met_names_the_item_the_first_period_and_the_cause(item, offer, cause):
    offers = [{"vendor": "a", "item": "x", "tariff": {"price": 1}} | offer]
    purchase = mpsgen.Purchase(
        periods=["A", "B", "C"], items=[{"name": "x", "need": [10, 10, 20]} | item], offers=offers
    )
    plan = mpsgen.solve(purchase)
    assert (plan.status, plan.limits[0][: len(cause)]) == ("infeasible", cause)


def test_an_item_that_needs_its_closing_stock_to_fit_an_order_is_not_blamed():
    items = [{"name": "bolt", "need": 5, "closing_stock": 1}, {"name": "nut", "need": 6}]
    offers = [
        {"vendor": "A", "item": "bolt", "tariff": {"price": 8, "min_quantity": 6}},
        {"vendor": "A", "item": "nut", "tariff": {"packs": [{"size": 5, "price": 15}]}},
    ]
    for vendors in ([], [{"name": "A", "max_quantity": 99}]):  # which ties the items together
        plan = mpsgen.solve(mpsgen.Purchase(items=items, offers=offers, vendors=vendors, exact=True))
        assert [(each.name, each.short) for each in plan.shortfalls] == [("nut", 1)]
        assert plan.limits == ("A-nut's tariff (whole packs) and exact (no surplus) leave 1 nut uncovered",)


def test_a_tariff_is_lifted_at_its_own_prices_so_that_a_loose_capacity_is_not_blamed_for_the_spend():
    offers = [{"vendor": "A", "item": "x", "tariff": {"price": 5, "setup": 100, "max_quantity": 1000}}]
    vendors = [{"name": "A", "max_spend": 120}]
    plan = mpsgen.solve(mpsgen.Purchase(items=[{"name": "x", "need": 10}], offers=offers, vendors=vendors))
    assert plan.limits == ("A's max_spend of 120 leaves 6 x uncovered",)


def one_offer(tariff, **terms):
    offers = [{"vendor": "A", "item": "x", "tariff": tariff}]
    return mpsgen.Purchase(
        items=[{"name": "x", "need": 10, "weight": 2}], offers=offers, vendors=[{"name": "A"} | terms]
    )


@pytest.mark.parametrize(
    "terms",
    [
        {"min_spend": 250},
        {"min_quantity": 5000},
        {"min_quantity": 500, "max_quantity": 600, "min_spend": 1100},
        {"charges": [{"by": "weight", "tariff": {"price": 1, "min_quantity": 900, "exact": True}}]},
        {"charges": [{"by": "spend", "tariff": {"price": 1, "multiple": 700, "exact": True}}]},
    ],
)
def test_lifted_points_reach_as_far_as_the_vendors_terms_ask(terms):
    plan = mpsgen.solve(one_offer({"points": [[0, 0], [5, 10]]}, **terms))
    assert (plan.limits, plan.notes) == (("A-x's tariff (a capacity of 5) leaves 10 x uncovered",), ())


def program(variable, **row):
    return {
        "program": {"variables": [{"name": "n", "price": 50} | variable], "rows": [{"terms": {"n": 1}, "x": 1} | row]}
    }


@pytest.mark.parametrize(
    ("tariff", "terms", "limit"),
    [
        (program({}), {"max_spend": 100}, "A's max_spend of 100 leaves 8 x"),
        (program({"integer": True}, sense="="), {"max_spend": 120}, "A's max_spend of 120 leaves 8 x"),
        (program({"max": 20}), {"max_spend": 100}, "A's max_spend of 100 leaves 8 x"),
        (program({"max": 4}), {"max_spend": 500}, "A-x's tariff (a capacity of 4, a program) leaves 6 x"),
        (program({"max": 4}), {"min_quantity": 500}, "A-x's tariff (a capacity of 4, a program) leaves 10 x"),
    ],
)
def test_a_lifted_program_keeps_its_prices(tariff, terms, limit):
    plan = mpsgen.solve(one_offer(tariff, **terms))
    assert (plan.limits, plan.notes) == ((f"{limit} uncovered",), ())


def test_a_lifted_program_costs_the_same_where_it_sells_and_goes_on_at_its_average_price():
    trucks = {"name": "n", "price": 90, "integer": True, "max": 2}
    rows = [{"terms": {"n": 24}, "sense": "=", "x": 1}]
    lifted = without_limits(mpsgen.Tariff(program={"variables": [trucks], "rows": rows}), lambda _: 100)
    assert [lifted.billed_exactly().cost(x) for x in (0, 1, 24, 25, 48, 52, 148)] == [0, 90, 90, 180, 180, 195, 555]


def test_a_sentence_gives_the_largest_shortfall_first():
    items = [{"name": "a", "need": 1}, {"name": "b", "need": 9}, {"name": "c", "need": 5}]
    offers = [{"vendor": "A", "item": item["name"], "tariff": {"price": 1}} for item in items]
    plan = mpsgen.solve(mpsgen.Purchase(items=items, offers=offers, vendors=[{"name": "A", "max_quantity": 0}]))
    assert plan.limits == ("A's max_quantity of 0 leaves 9 b, 5 c and 1 a uncovered",)


def test_shortfalls_that_are_not_proved_least_say_so_and_bring_no_blame_on_an_item_that_can_be_bought(monkeypatch):
    least_unmet = Elastic.least_unmet

    def cut_short(elastic, deadline):
        unmet = least_unmet(elastic, deadline)
        return unmet._replace(shortfalls=(*unmet.shortfalls, Shortfall("y", 1, 1)), is_least=False)

    monkeypatch.setattr(Elastic, "least_unmet", cut_short)
    items = [{"name": "x", "need": 2}, {"name": "y", "need": 1}]
    offers = [{"vendor": "A", "item": name, "tariff": {"price": 1, "max_quantity": 1}} for name in "xy"]
    plan = mpsgen.solve(mpsgen.Purchase(items=items, offers=offers))
    assert plan.limits == ("A-x's tariff (a capacity of 1) leaves 1 x uncovered",)
    assert "before the shortfalls were proved least" in plan.notes[0]


def short_items(count):
    items = [{"name": f"i{n}", "need": 2} for n in range(count)]
    offers = [{"vendor": "A", "item": item["name"], "tariff": {"price": 1, "max_quantity": 1}} for item in items]
    return mpsgen.Purchase(items=items, offers=offers)


def test_a_note_tells_of_conflicts_beyond_the_first_twenty():
    plan = mpsgen.solve(short_items(21))
    assert (len(plan.shortfalls), len(plan.limits)) == (21, 20)
    assert plan.notes == ("There are more conflicts than these 20.",)


def test_an_explanation_that_runs_out_of_time_says_so_and_keeps_only_what_is_proved(monkeypatch):
    full, minimum, seen = mpsgen.solve(short_items(2)), Relaxation.minimum, set()
    for solves_in_time in range(99):
        runs = iter(range(solves_in_time))

        def cut_short(relaxation, runs=runs):
            if next(runs, None) is None:
                relaxation.highs.setOptionValue("presolve", "off")
                relaxation.highs.setOptionValue("time_limit", 0.0)
            return minimum(relaxation)

        monkeypatch.setattr(Relaxation, "minimum", cut_short)
        if (plan := mpsgen.solve(short_items(2))) == full:
            break
        assert (plan.status, plan.notes[0][:12]) == ("infeasible", "Time ran out")
        assert (plan.shortfalls in ((), full.shortfalls), plan.limits) == (True, full.limits[: len(plan.limits)])
        seen.add((len(plan.shortfalls), len(plan.limits)))
    assert seen == {(0, 0), (2, 0), (2, 1)}


def test_emit_counts_the_opening_stock_and_gives_its_shortfall_as_a_least():
    offers = [{"vendor": "A", "item": "x", "tariff": {"packs": [{"size": 4, "price": 1}], "max_quantity": 5}}]
    purchase = mpsgen.Purchase(items=[{"name": "x", "need": 10, "opening_stock": 2}], offers=offers)
    with pytest.raises(mpsgen.InfeasibleError) as raised:
        mpsgen.emit(purchase, "model.lp")
    assert "opening stock and the offers cover at most 7 of the need of 10, a shortfall of 3 or more" in str(
        raised.value
    )
    assert str(raised.value).endswith("leaves 4 x uncovered")
