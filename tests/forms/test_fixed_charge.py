import random
from fractions import Fraction as F

import pytest

import mpsgen
from mpsgen.forms.fixed_charge import as_fixed_charge
from tests import oracle
from tests.support import sweeping


@sweeping("rounds", 150, 3000)
@pytest.mark.parametrize("kind", oracle.KINDS)
def test_whatever_is_taken_for_a_fixed_charge_costs_just_that(kind, rounds):
    rng, found = random.Random(kind), 0
    for _ in range(rounds):
        data = oracle.any_tariff(rng, kind)
        tariff = mpsgen.Tariff(**data)
        up_to = min(F(rng.randint(1, 6)), F(9) if tariff.capacity() is None else tariff.capacity())
        if not up_to or not (fixed := as_fixed_charge(tariff, up_to)):
            continue
        found += 1
        assert oracle.cost(data, 0) == 0, data
        for x in (up_to * step / 12 for step in range(1, 13)):
            fits = fixed.capacity is None or x <= fixed.capacity
            assert oracle.cost(data, x) == (fixed.charge + fixed.unit_price * x if fits else None), data
    assert found


@pytest.mark.parametrize(
    "data",
    [
        {"price": 2, "setup": 5, "min_quantity": 3},
        {"price": 2, "setup": 5, "installed": {"size": 1, "price": 0}},
        {"packs": [{"size": 4, "price": 9}]},
        {"packs": [{"size": 8, "price": 9}], "exact": True},
        {"tiers": [{"from": 0, "price": 2}, {"from": 5, "price": 1}], "discount": "incremental", "setup": 5},
    ],
)
def test_a_cost_that_bends_or_jumps_again_is_no_fixed_charge(data):
    assert as_fixed_charge(mpsgen.Tariff(**data), F(8)) is None
