import random
from fractions import Fraction as F

import pytest

from mpsgen.errors import InputError
from mpsgen.tariffs.tariff import Tariff
from tests import oracle


def packs(*pairs, **more):
    return Tariff(packs=[{"size": size, "price": price} for size, price in pairs], **more)


@pytest.mark.parametrize("kind", oracle.KINDS)
@pytest.mark.parametrize("unit", [F(1), F(1, 10)])
def test_curve_and_order_agree_with_enumeration(kind, unit):
    rng = random.Random(f"{kind}{unit}")
    for _ in range(60):
        data = oracle.random_tariff(rng, kind, unit)
        tariff, top = Tariff(**data), unit * rng.randint(0, 16)
        curve = tariff.curve(top)
        corners = {x + step for x, _ in curve.breakpoints for step in (0, unit / 1000, -unit / 1000)}
        for x in corners | {unit * n for n in range(17)}:
            if 0 <= x <= top:
                assert curve.at(x) == tariff.cost(x) == oracle.cost(data, x), (data, top, x)


@pytest.mark.parametrize("seed", range(4))
def test_curve_and_order_agree_on_longer_pack_lists(seed):
    rng = random.Random(seed)
    for _ in range(40):
        sizes = rng.sample(range(2, 70), 5)
        items = [{"size": s, "price": rng.choice([s, s + rng.randint(0, 9)])} for s in sizes]
        for item in items:
            item |= rng.choice([{}, {}, {}, {"max": rng.randint(1, 4)}, {"divisible": True, "max": 1}])
        more = rng.choice([{}, {"exact": True}, {"max_quantity": rng.randint(200, 420)}])
        tariff = Tariff(packs=[*items, *rng.choice([[], [{"size": 1, "price": 3, "divisible": True}]])], **more)
        curve = tariff.curve(400)
        last = min(400, more.get("max_quantity", 400))
        for x in [*(F(rng.randint(0, 800), 2) for _ in range(15)), *range(last - 15, last + 1)]:
            assert curve.at(x) == tariff.cost(x), (tariff, x)


def test_an_order_says_what_to_buy():
    order = packs((155, 100), (622, 300), setup=5).buy(700)
    assert (order.counts, order.quantity, order.cost) == ((1, 1), 777, 405)


def test_an_all_units_buyer_rounds_up_when_that_is_cheaper():
    tiers = {"tiers": [{"from": 0, "price": 10}, {"from": 100, "price": 8}], "discount": "all_units"}
    assert (Tariff(**tiers).buy(90).quantity, Tariff(**tiers).cost(90)) == (100, 800)
    assert Tariff(**tiers, exact=True).cost(90) == 900
    assert Tariff(**tiers).curve(120).breakpoints == [(0, 0), (80, 800), (100, 800), (120, 960)]


def test_jumps_gaps_and_envelope():
    assert packs((5, 3), setup=1).curve(7).jumps == [(0, 0, 4), (5, 4, 7)]
    assert packs((5, 3), exact=True).curve(12).gaps == [(0, 5), (5, 10)]
    assert packs((5, 3)).curve(7).envelope().breakpoints == [(0, 0), (5, 3), (7, 6)]


@pytest.mark.parametrize("more", [{}, {"max_quantity": 10**6}])
def test_work_follows_breakpoints_not_magnitudes(more):
    tariff = packs((155, 100), (622, 300), (2488, 900), **more)
    curve = tariff.curve(10**6)
    for x in (1, 156, 500_000, 999_000, 999_990, 10**6):
        assert curve.at(x) == tariff.cost(x)
    assert len(packs((1, 1), (10**12, 5)).curve(10**13).pieces) == 51


def test_equal_rates_do_not_stall_the_search():
    assert packs((10, 10), (20, 20), (7, 100)).cost(10**12 + 5) == 10**12 + 10


def test_too_many_breakpoints_point_to_the_short_form():
    with pytest.raises(InputError, match=r"50,000 breakpoints.*--form short"):
        packs((1, 1)).curve(10**12)


@pytest.mark.parametrize(
    ("variables", "terms"),
    [
        ([{"name": "a", "price": -1}], {"a": 1}),
        ([{"name": "a", "price": 1}, {"name": "b", "price": -3, "integer": True}], {"a": 1, "b": -2}),
    ],
)
def test_unbounded_programs_of_appendix_a_are_refused(variables, terms):
    with pytest.raises(ValueError, match=r"unbounded.*Appendix A"):
        Tariff(program={"variables": variables, "rows": [{"terms": terms, "x": 1}]})


def test_a_bounded_program_may_have_negative_signs():
    variables = [{"name": "a", "price": 2, "integer": True}, {"name": "b", "price": -1}]
    assert Tariff(program={"variables": variables, "rows": [{"terms": {"a": 1, "b": -1}, "x": 1}]}).cost("2.5") == F(
        11, 2
    )


def test_a_program_with_gaps_and_free_integers():
    variables = [{"name": "y", "price": 1, "integer": True, "free": True}, {"name": "z", "integer": True, "free": True}]
    rows = [{"terms": {"y": 2, "z": -2}, "sense": "=", "x": 1}, {"terms": {"z": 1}}]
    assert [Tariff(program={"variables": variables, "rows": rows}).cost(x) for x in (4, 5)] == [2, None]
