"""The audit is given plans directly, right and wrong, with no model and no solver."""

from fractions import Fraction as F
from itertools import pairwise

import pytest

import mpsgen
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.network.audit import audit
from mpsgen.kinds.network.plan import Route

HAIR = F(1, 10**9)
FIVES = {"packs": [{"size": 5, "price": 7}]}


def network(*demands, ac=None, direction="undirected"):
    """The links AB, BC, AC and AD at 1 a unit, and CD in that direction only. The first demand is 2 from A to C."""
    links = [{"name": a + b, "from": a, "to": b, "tariff": {"price": 1}} for a, b in ("AB", "BC", "AC", "AD", "CD")]
    links[2] |= {"tariff": ac or {"price": 1}, "direction": direction}
    links[4] |= {"direction": "directed"}
    first, *others = demands or [{}]
    return mpsgen.Network(links=links, demands=[{"from": "A", "to": "C", "amount": 2} | first, *others])


def route(amount, nodes, links=None, demand="A-C"):
    links = links.split() if links else ["".join(sorted(step)) for step in pairwise(nodes)]
    return Route(demand, F(amount), tuple(nodes), tuple(links))


def line_of(plan, name):
    return next(line for line in plan.lines if line.name == name)


@pytest.mark.parametrize(
    ("demand", "routes", "message"),
    [
        ({}, [], "is not met: 0 of 2"),
        ({}, [route(1, "AC")], "is not met: 1 of 2"),
        ({}, [route(2 - HAIR, "AC")], "is not met: 1.999999999 of 2"),
        ({}, [route(2, "AC"), route(1, "ABC")], "is not met: 3 of 2"),
        ({}, [route(2, "AB")], "from its start to its end"),
        ({}, [route(2, "BC")], "from its start to its end"),
        ({}, [route(2, "CA")], "from its start to its end"),
        ({}, [route(2, "ADC")], "in their direction"),
        ({}, [route(2, "AC", "AB")], "along links"),
        ({}, [route(2, "ABC", "AB")], "along links"),
        ({}, [route(2, "ABC", "AB AC")], "along links"),
        ({}, [route(3, "AC"), route(-1, "ABC")], "has a route that"),
        ({}, [route(2, "AC"), route(0, "ABC")], "has a route that"),
        ({}, [route(2, "ABAC")], "visits a node twice"),
        ({"max_hops": 1}, [route(1, "AC"), route(1, "ABC")], "of 2 links, over its max_hops of 1"),
        ({"paths": [["A", "C"]]}, [route(2, "ABC")], "does not list"),
        ({"paths": [{"links": ["AC"]}]}, [route(2, "ABC")], "does not list"),
        ({"split": "none"}, [route(1, "AC"), route(1, "ABC")], "must take one path, but takes 2"),
        ({"split": "whole"}, [route("0.5", "AC"), route("1.5", "ABC")], "whole units, but a route carries 0.5"),
        ({"split": "whole", "unit": 2}, [route(1, "AC"), route(1, "ABC")], "whole units"),
    ],
)
def test_a_plan_that_breaks_a_rule_of_routing_is_refused(demand, routes, message):
    with pytest.raises(mpsgen.CheckError, match=f"demand .A-C. .*{message}"):
        audit(network(demand), routes, Precision())


@pytest.mark.parametrize(
    ("demand", "routes", "cost"),
    [
        ({}, [route("0.5", "AC"), route("1.5", "ABC")], F(7, 2)),
        ({"max_hops": 2, "split": "none"}, [route(2, "ABC")], 4),
        ({"paths": [["A", "C"], ["A", "B", "C"]]}, [route(2, "ABC")], 4),
        ({"paths": [{"links": ["AB", "BC"]}]}, [route(2, "ABC")], 4),
        ({"split": "whole", "unit": "0.5"}, [route("0.5", "AC"), route("1.5", "ABC")], F(7, 2)),
        ({"from": "B", "to": "D", "name": "A-C"}, [route(2, "BACD")], 6),
    ],
)
def test_a_plan_that_just_keeps_the_rules_is_priced(demand, routes, cost):
    instance = network(demand)
    plan = audit(instance, routes, Precision())
    assert (plan.instance, plan.kind, plan.cost, plan.routes) == (instance.name, "network", cost, tuple(routes))
    assert [line.ends for line in plan.lines] == [tuple(line.name) for line in plan.lines]


def test_every_demand_is_checked():
    with pytest.raises(mpsgen.CheckError, match=r"B-C. is not met"):
        audit(network({}, {"from": "B", "to": "C", "amount": 1}), [route(2, "AC")], Precision())


@pytest.mark.parametrize(("direction", "load"), [("undirected", 2 + 4 + 5), ("duplex", 2 + 4)])
def test_a_duplex_link_carries_its_busier_direction_and_any_other_both(direction, load):
    others = [{"from": "B", "to": "C", "amount": 4}, {"from": "C", "to": "A", "amount": 5}]
    routes = [route(2, "AC"), route(4, "BAC", demand="B-C"), route(5, "CA", demand="C-A")]
    assert line_of(audit(network({}, *others, direction=direction), routes, Precision()), "AC").load == load


def test_an_idle_link_buys_nothing():
    line = line_of(audit(network(), [route(2, "ABC")], Precision()), "AC")
    assert (line.load, line.bought, line.capacity, line.spare, line.cost) == (0, 0, 0, 0, 0)


@pytest.mark.parametrize("tariff", [{"packs": [{"size": 1, "price": 50, "min": 1}]}, {"points": [[0, 50], [9, 60]]}])
def test_an_idle_link_pays_for_what_it_must_buy(tariff):
    assert audit(network(ac=tariff), [route(2, "ABC")], Precision()).cost == 54


def test_an_idle_link_pays_for_what_is_installed():
    plan = audit(network(ac={"price": 1, "installed": {"size": 3, "price": 50}}), [route(2, "ABC")], Precision())
    assert plan.cost == 54


def test_a_load_that_the_tariff_cannot_supply_is_refused():
    with pytest.raises(mpsgen.CheckError, match=r"AC. cannot supply 2"):
        audit(network(ac={"price": 1, "max_quantity": 1}), [route(2, "AC")], Precision())


@pytest.mark.parametrize(
    ("demand", "amounts", "cost"),
    [
        ({}, [5 + HAIR, 1 - HAIR], 7),
        ({}, [5 + 1000 * HAIR, 1 - 1000 * HAIR], 14),
        ({"amount": "5.000000001"}, [5 + HAIR], 14),
        ({"split": "whole", "unit": "0.000000002"}, [5 + 2 * HAIR, 1 - 2 * HAIR], 14),
    ],
)
def test_only_a_solvers_rounding_is_forgiven_at_the_edge_of_a_pack(demand, amounts, cost):
    routes = [route(amount, nodes) for amount, nodes in zip(amounts, ("AC", "ABC"), strict=False)]
    plan = audit(network({"amount": 6} | demand, ac=FIVES), routes, Precision(at_an_edge=frozenset({"AC"})))
    assert line_of(plan, "AC").cost == cost


def test_the_rounding_of_all_split_demands_on_a_link_adds_up():
    second = {"from": "A", "to": "C", "amount": 5, "name": "second"}
    over = F(7, 10**5)  # more than six digits can lose on 5 units, but not on 10
    routes = [route(2 + over, "AC"), route(3 - over, "ABC")]
    routes += [route(3, "AC", demand="second"), route(2, "ABC", demand="second")]
    plan = audit(network({"amount": 5}, second, ac=FIVES), routes, Precision(6, frozenset({"AC"})))
    assert line_of(plan, "AC").cost == 7
