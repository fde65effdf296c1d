import random

import pytest

import mpsgen
from mpsgen.kinds.network.by_hand import by_hand, shortest_routes

FIBRE = {"packs": [{"size": 10, "price": 400}]}


def triangle(direct=FIBRE, **demand):
    links = [{"from": a, "to": b, "tariff": tariff} for a, b, tariff in [("A", "B", FIBRE), ("B", "C", FIBRE)]]
    demands = [{"from": "A", "to": "B", "amount": 4}, {"from": "B", "to": "C", "amount": 4}]
    return mpsgen.Network(
        links=[*links, {"from": "A", "to": "C", "tariff": direct}],
        demands=[*demands, {"from": "A", "to": "C", "amount": 3, **demand}],
    )


def test_the_saving_is_that_of_sharing_links():
    plan = mpsgen.solve(triangle())
    assert (plan.cost, [(each.cost, each.saving) for each in plan.by_hand]) == (800, [(1200, 400)])


def test_a_demand_keeps_to_its_listed_paths():
    assert by_hand(triangle(paths=[["A", "B", "C"]]))[0].cost == 800


def test_no_saving_is_claimed_where_shortest_paths_overload_a_link():
    (found,) = mpsgen.solve(triangle({"price": 1, "max_quantity": 2})).by_hand
    assert (found.cost, found.saving, "A-C" in found.detail) == (None, None, True)


@pytest.mark.parametrize("seed", range(20))
def test_routes_have_the_fewest_links_and_then_the_lowest_price(seed):
    rng = random.Random(seed)
    pairs = [(n, (n + 1) % 7) for n in range(7)] + [rng.sample(range(7), 2) for _ in range(5)]
    links = [
        {"from": a, "to": b, "tariff": {"price": rng.randint(1, 9)}, "direction": rng.choice(["directed", "duplex"])}
        for a, b in pairs
    ]
    network = mpsgen.Network(links=links, demands=[{"from": 0, "to": end, "amount": 1} for end in range(1, 7)])
    graph, price = network.graph(), [link["tariff"]["price"] for link in links]
    for route in shortest_routes(network):
        paths = graph.simple_paths(graph.index["0"], graph.index[route.nodes[-1]], None)
        best = min((len(path), sum(price[graph.arcs[arc].link] for arc in path)) for path in paths)
        assert (len(route.links), sum(price[graph.link_names.index(name)] for name in route.links)) == best
