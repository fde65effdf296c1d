import random
from fractions import Fraction as F

import pytest

from mpsgen import InputError, SolverError, Tariff, limits
from mpsgen.tariffs.orders import cheapest_between, cheapest_order
from tests import oracle

TIERS = [{"from": 2, "price": 10}, {"from": 10, "price": 8}, {"from": 100, "price": 7}]


def packs(*pairs, **more):
    return Tariff(packs=[{"size": size, "price": price} for size, price in pairs], **more)


def test_an_order_says_what_to_buy():
    order = packs((155, 100), (622, 300), setup=5).buy(700)
    assert (order.counts, order.quantity, order.cost, order.tier) == ((1, 1), 777, 405, None)
    assert packs((10, 40), (25, 70), choose_one=True).buy(11).counts == (0, 1)
    assert packs((10, 40), (25, 70), choose_one=True).buy(0).counts == (0, 0)


@pytest.mark.parametrize(
    ("discount", "x", "expected"),
    [
        ("all_units", 0, (0, 0, None)),
        ("all_units", 1, (2, 20, 0)),
        ("all_units", 8, (8, 80, 0)),  # as cheap as 10 of them, and smaller
        ("all_units", 9, (10, 80, 1)),
        ("all_units", 100, (100, 700, 2)),
        ("incremental", 1, (2, 20, 0)),
        ("incremental", 10, (10, 100, 1)),
        ("incremental", 101, (101, 100 + 720 + 7, 2)),
    ],
)
def test_an_order_says_which_tier_it_reaches(discount, x, expected):
    order = Tariff(tiers=TIERS, discount=discount).buy(x)
    assert (order.quantity, order.cost, order.tier) == expected


@pytest.mark.parametrize("kind", oracle.KINDS)
def test_an_order_can_be_placed_and_is_billed_at_its_cost(kind):
    rng = random.Random(kind)
    for _ in range(30):
        data = oracle.any_tariff(rng, kind)
        data = {key: value for key, value in data.items() if key not in ("installed", "usage_price")}
        tariff, x = Tariff(**data), F(rng.randint(0, 24), 2)
        if (order := tariff.buy(x)) is not None:
            assert order.quantity >= x
            assert order.cost == oracle.cost(data | {"exact": True}, order.quantity), (data, x)
            assert order.cost == cheapest_between(tariff, order.quantity, order.quantity).cost
            if tariff.packs:
                assert order.quantity == sum(F(p.size) * n for p, n in zip(tariff.packs, order.counts, strict=True))


def test_slack_reaches_both_ways_and_no_further():
    fives = packs((5, 3), exact=True, installed={"size": 1})
    found = [cheapest_order(fives, x, F(1, 2)) for x in (F(44, 10), F(45, 10), F(65, 10), F(66, 10))]
    assert [order and order.quantity for order in found] == [None, 5, 5, None]


def test_packs_come_to_a_multiple_only_in_some_mixes():
    assert packs((7, 7), (12, 10), multiple=1000).buy(1).counts == (4, 81)
    assert packs((7, 7), multiple=1000).buy(1).quantity == 7000
    assert packs((1, 2), (12, 10), multiple=5).cost(10**12) == 10 * (10**12 // 12) + 2 * 4
    odd = Tariff(packs=[{"size": 1, "price": 1, "min": 1, "max": 1}, {"size": 2, "price": 0}], multiple=2)
    assert odd.buy(0) is None


def test_the_search_for_packs_has_a_limit(monkeypatch):
    monkeypatch.setattr(limits, "PACK_SEARCH_STEPS", 5)
    with pytest.raises(SolverError, match="gave up"):
        packs((101, 101), (103, 103), (107, 107), exact=True).cost(5000)


@pytest.mark.parametrize(("x", "message"), [(-1, "negative"), ("much", "finite number"), (float("inf"), "finite")])
def test_a_quantity_must_be_a_number_from_0_on(x, message):
    with pytest.raises(InputError, match=message):
        Tariff(price=1).cost(x)
