"""Networks from NetworkX graphs."""

import copy
import pickle
from decimal import Decimal

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import mpsgen
from mpsgen import Demand, InputError, Link, MpsgenWarning, Network, Tariff, from_networkx

DEMANDS = [{"from": "A", "to": "B", "amount": 25}]
PACKS = [{"size": 10, "price": 400}]


def one_edge(kind=nx.Graph, **attributes):
    return kind([("A", "B", attributes)])


@pytest.mark.parametrize(
    "attributes",
    [
        {"tariff": Tariff(packs=PACKS, setup=5)},
        {"tariff": {"packs": PACKS, "setup": 5}},
        {"tariff": "fibre"},
        {"packs": PACKS, "setup": 5, "price": np.nan, "tariff": None, "tiers": pd.NA},
        {"size": np.int64(10), "price": np.float32(400), "setup": np.array(5)},
    ],
)
def test_a_tariff_is_an_object_a_dictionary_a_name_or_its_keys(attributes):
    graph = one_edge(**attributes)
    network = from_networkx(graph, demands=DEMANDS, tariffs={"fibre": {"packs": PACKS, "setup": 5}})
    assert network.tariff_of(network.links[0]) == Tariff(packs=PACKS, setup=5)
    assert network.reading_warnings() == ()
    assert graph.edges["A", "B"].keys() == attributes.keys()


def test_it_is_the_network_that_python_builds():
    tariff = {"tiers": [{"from_": 0, "price": np.float32(0.1)}], "discount": "all_units"}
    graph = one_edge(**tariff, installed_size=3, name="main", form="long")
    graph.name = "coast"
    demands = [Demand(from_="A", to="B", amount=25)]
    network = from_networkx(graph, demands=iter(demands), routing="paths")
    tariff = Tariff(tiers=[{"from": 0, "price": Decimal("0.1")}], discount="all_units", installed={"size": 3})
    link = Link(from_="A", to="B", name="main", form="long", tariff=tariff)
    assert network == Network(name="coast", links=[link], demands=demands, routing="paths")
    assert pickle.loads(pickle.dumps(network)) == copy.deepcopy(network) == network


@pytest.mark.parametrize(
    ("kind", "direction"),
    [(nx.Graph, "undirected"), (nx.MultiGraph, "undirected"), (nx.DiGraph, "directed"), (nx.MultiDiGraph, "directed")],
)
def test_links_follow_the_graph_unless_an_edge_says_otherwise(kind, direction):
    graph = kind([("A", "B", {"price": 1}), ("B", "C", {"price": 1, "direction": "duplex"})])
    assert [link.direction for link in from_networkx(graph, demands=DEMANDS).links] == [direction, "duplex"]


def test_parallel_edges_are_links_of_their_own():
    graph = nx.MultiGraph([("A", "B", {"price": 1, "max_quantity": 20}), ("A", "B", {"price": 2})])
    plan = mpsgen.solve(from_networkx(graph, demands=DEMANDS))
    assert [(line.name, line.load) for line in plan.lines] == [("A-B", 20), ("A-B#2", 5)]


def test_numbers_and_tuples_name_nodes_in_demands_and_paths():
    graph = nx.Graph([((0, 0), (np.int64(0), 1)), ((0, 1), np.int64(7))])
    nx.set_edge_attributes(graph, 2, "price")
    demands = [
        {"from_": (0, 0), "to": 7.0, "amount": np.int32(3), "paths": [[(0, 0), (0, 1), 7]]},
        Demand(from_=7, to="(0, 1)", amount=1),
    ]
    plan = mpsgen.solve(from_networkx(graph, demands=demands))
    assert [route.nodes for route in plan.routes] == [("(0, 0)", "(0, 1)", "7"), ("7", "(0, 1)")]
    assert plan.cost == 14


def test_positions_give_the_drawing():
    graph = one_edge(price=1)
    graph.add_nodes_from([("A", {"pos": np.array([1.5, 2])}), ("B", {"x": np.int8(3), "y": 4}), "C"])
    nodes = from_networkx(graph, demands=DEMANDS).nodes
    assert [(node.name, node.x, node.y) for node in nodes] == [("A", 1.5, 2), ("B", 3, 4)]


def test_other_attributes_are_left_out_with_one_warning():
    graph = one_edge(price=1, weight=3, distance=2, setpu=4, capacity=9)
    graph.add_edge("B", "C", price=1, weight=1)
    graph.add_node("A", color="red")
    with pytest.warns(MpsgenWarning) as caught:
        network = from_networkx(graph, demands=DEMANDS)
    expected = (
        'these attributes are no keys, and were left out: "setpu" of edges (did you mean "setup"?), "capacity" of edges'
        ' (did you mean "max_quantity"?), "weight" of edges, "distance" of edges, "color" of nodes'
    )
    assert [str(each.message) for each in caught] == [expected]
    assert network.reading_warnings() == (expected,)


def with_node(**attributes):
    graph = one_edge(price=1)
    graph.add_node("A", **attributes)
    return graph


@pytest.mark.parametrize(
    ("graph", "keys", "expected"),
    [
        (one_edge(price=-1), {}, "edge ('A', 'B'): price must be at least 0"),
        (one_edge(nx.MultiGraph, weight=1), {}, "edge ('A', 'B', 0): tariff is missing"),
        (one_edge(tariff="fibre"), {}, "edge ('A', 'B'): no tariff \"fibre\""),
        (one_edge(tariff={"price": 1}, setup=2), {}, "edge ('A', 'B'): it has a tariff, and also setup"),
        (one_edge(size=1, price=1, packs=PACKS), {}, "edge ('A', 'B'): packs is given both"),
        (one_edge(price=1, direction="directed"), {}, "edge ('A', 'B'): an undirected graph does not keep"),
        (nx.Graph([("A", "B", {"price": 1}), (1, 1, {"price": 1})]), {}, "edge (1, 1): from and to are the same"),
        (with_node(x=1), {}, "node 'A': y is missing"),
        (with_node(pos="1,2"), {}, "node 'A': pos must be a pair of numbers"),
        (nx.Graph([(1, "1")]), {}, "the nodes 1 and '1' would both be named \"1\""),
        (nx.Graph(), {}, "links cannot be empty"),
        (one_edge(price=1), {"demands": [{"from": "A", "to": (0, 1), "amount": 1}]}, 'no node "(0, 1)"'),
        (one_edge(price=1), {"demands": {("A", "B"): 1}}, "demands must be a list"),
        (one_edge(price=1), {"routeing": "flow"}, 'unknown key "routeing". Did you mean "routing"?'),
        (one_edge(price=1), {"links": []}, "the graph gives the links"),
        ({"A": ["B"]}, {}, "takes a NetworkX graph, got dict"),
    ],
)
def test_an_error_names_the_edge_or_node(graph, keys, expected):
    with pytest.raises(InputError) as raised:
        from_networkx(graph, **{"demands": DEMANDS} | keys)
    assert expected in str(raised.value)
