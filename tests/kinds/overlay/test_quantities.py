"""Tariffs on sums of columns."""

import itertools
import random
from fractions import Fraction

import pytest

import mpsgen
from tests import oracle
from tests.support import FORMATS, FORMS, about, emitted_optimum, write

TRUCKS = {"packs": [{"size": 5, "price": 9}, {"size": 1, "price": 2.5}]}
TARIFFS = [
    TRUCKS,
    {"price": 1, "setup": 4, "min_quantity": 3},
    {"tiers": [{"from": 0, "price": 3}, {"from": 6, "price": 1}], "discount": "all_units", "exact": True},
    {"tiers": [{"from": 0, "price": 3}, {"from": 4, "price": 0.5}], "discount": "incremental", "max_quantity": 9},
    {"points": [[0, 0], [0, 5], [8, 5], [8, 0], [40, 0]], "exact": True},
    {"points": [[0, 0], [0, 5], [8, 5], [8, 1], [12, 9]]},
]
NAMES = ["ship_a", "ship_b", "extra"]
SHIPS = "Minimize\n 0 ship_a + 0 ship_b + 0 extra\nSubject To\n a: ship_a = 3\n b: ship_b = 4\n e: extra = 2\nEnd\n"


def random_case(rng):
    """Three whole columns from 0 to 4, bounded only by rows; overlapping sums; and the optimum by enumeration."""
    gains, need = [rng.randint(-2, 4) for _ in NAMES], rng.randint(1, 7)
    objective = " ".join(f"{gain:+} {name}" for gain, name in zip(gains, NAMES, strict=True))
    rows = "".join(f" {name} <= 4\n" for name in NAMES) + f" {' + '.join(NAMES)} >= {need}\n ship_a - extra >= 0\n"
    write("base.lp", f"Maximize\n {objective}\nSubject To\n{rows}Generals\n {' '.join(NAMES)}\nEnd\n")
    weight = rng.choice([0.5, 2, 1.25])
    choices = [
        ({"sum": ["ship_*", "extra", "ship_a"]}, [1, 1, 1]),
        ({"sum": "ship_?"}, [1, 1, 0]),
        ({"sum": {"ship_*": weight, "extra": 1}}, [weight, weight, 1]),
        ({"sum": {"ship_a": weight + 1, "extra": -1}}, [weight + 1, 0, -1]),
        ({"column": "ship_b"}, [0, 1, 0]),
    ]
    costs = [(keys, weights, rng.choice(TARIFFS)) for keys, weights in rng.sample(choices, rng.randint(1, 3))]
    values = []
    for point in itertools.product(range(5), repeat=3):
        loads = [sum(Fraction(w) * x for w, x in zip(weights, point, strict=True)) for _, weights, _ in costs]
        bills = [oracle.cost(tariff, load) for load, (_, _, tariff) in zip(loads, costs, strict=True) if load >= 0]
        if sum(point) >= need and point[0] >= point[2] and None not in bills:
            values.append(sum(gain * x for gain, x in zip(gains, point, strict=True)) - sum(bills))
    instance = mpsgen.Overlay(model="base.lp", costs=[keys | {"tariff": tariff} for keys, _, tariff in costs])
    return instance, max(values, default=None)


@pytest.mark.parametrize("count", [3, pytest.param(21, marks=pytest.mark.sweep)])
@pytest.mark.parametrize("form", [*FORMS, "auto"])
def test_sums_agree_with_enumeration_in_every_form_and_format(form, count):
    rng = random.Random(f"{form} {count}")
    for format in itertools.islice(itertools.cycle(FORMATS), count):
        instance, best = random_case(rng)
        found = emitted_optimum(instance, format, form=form, binary=rng.random() < 0.5)
        assert found == about(None if best is None else -best), instance


def test_plans_of_sums_agree_with_enumeration():
    rng = random.Random(1)
    for _ in range(4):
        instance, best = random_case(rng)
        assert mpsgen.solve(instance).cost == best


def test_a_sum_from_an_instance_file_to_its_plan_and_curve():
    write("b.lp", SHIPS)
    trucks = "{packs: [{size: 5, price: 9}, {size: 1, price: 2.5}]}"
    costs = f"  - {{name: freight, sum: ['ship_*', extra], tariff: {trucks}}}\n"
    costs += "  - {sum: {ship_a: 0.1, extra: -0.1}, tariff: {price: 10}}\n  - {column: extra, tariff: {price: 1}}\n"
    path = write("i.yaml", f"kind: overlay\nmodel: b.lp\ncosts:\n{costs}")
    assert [(line.name, line.load, line.cost) for line in mpsgen.solve(path).lines] == [
        ("freight", 9, 18),
        ("0.1 ship_a - 0.1 extra", Fraction(1, 10), 1),
        ("extra", 2, 2),
    ]
    assert mpsgen.verify(path).optimum == 21
    assert mpsgen.curve(path, of="freight")[0].up_to == 9


def test_thirds_that_fill_a_truck_need_no_second_one():
    write("b.lp", "Minimize\n 0 a\nSubject To\n 3 a = 50\n 3 b = 50\n 3 c = 50\nEnd\n")
    costs = [{"sum": {"?": 7.8}, "tariff": {"packs": [{"size": 390, "price": 100}]}}]
    plan = mpsgen.solve(mpsgen.Overlay(model="b.lp", costs=costs))
    assert (plan.status, plan.cost) == ("optimal", 100)


def test_a_value_is_not_rounded_where_its_weight_would_carry_a_sum_over_a_jump():
    write("b.lp", "Maximize\n 1000 a\nSubject To\n a <= 5\nEnd\n")
    costs = [{"sum": {"a": 1000}, "tariff": {"points": [[0, 0], [1999.9995, 0], [1999.9995, 9000], [5000, 9000]]}}]
    plan = mpsgen.solve(mpsgen.Overlay(model="b.lp", costs=costs))
    assert (plan.status, plan.cost) == ("optimal", Fraction("1999.9995"))


def test_an_infeasible_sum_is_explained_by_its_name():
    costs = [{"name": "freight", "sum": ["*"], "tariff": {"price": 1, "setup": 1, "max_quantity": 7}}]
    plan = mpsgen.solve(mpsgen.Overlay(model=write("b.lp", SHIPS), costs=costs))
    assert [(each.name, each.wanted, each.short) for each in plan.shortfalls] == [("freight", 9, 2)]
    assert plan.limits == ('the tariff of sum "freight" (a capacity of 7) leaves 2 of freight uncovered',)


@pytest.mark.parametrize(
    ("costs", "message"),
    [
        (["sum: [ship_a, extr]"], r'i.yaml:4:11: costs\[0\]: no column "extr" in b.lp. Did you mean "extra"'),
        (["sum: {'ship_*': 2, ship_a: 3}"], 'column "ship_a" gets two weights: 2, and 3 from "ship_a"'),
        (["sum: {extra: 1, ship_a: -1}"], 'sum "extra - 1 ship_a" can go negative'),
        (["sum: [extra], column: extra"], "exactly one of column and sum"),
        (["name: freight"], "exactly one of column and sum"),
        (["sum: []"], "sum cannot be empty"),
        (["sum: {extra: 0}"], "every weight of the sum is 0"),
        (["sum: {extra: heavy}"], "must be a number"),
        (["name: n, column: 'ship_*'"], "one name cannot stand for 2 columns"),
        (["name: extra, sum: [ship_a]", "column: extra"], r'costs\[0\] already prices something called "extra"'),
    ],
)
def test_sums_that_cannot_be_priced(costs, message):
    write("b.lp", SHIPS)
    lines = "".join(f"  - {{{cost}, tariff: {{price: 1}}}}\n" for cost in costs)
    with pytest.raises(mpsgen.InputError, match=message):
        mpsgen.emit(write("i.yaml", f"kind: overlay\nmodel: b.lp\ncosts:\n{lines}"))
