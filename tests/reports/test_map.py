"""A link's capacity in every report, and the labels of the map as a browser draws them."""

import random
from itertools import combinations
from pathlib import Path

import pytest

import mpsgen
from mpsgen.kinds.base import problem_of
from mpsgen.reports.terminal import as_text
from tests.reports.browser import in_browser
from tests.reports.test_files import records, sheets
from tests.support import outside_data

# The frame of the map, and the boxes of its nodes, their names, and the labels of its links.
BOXES = """
    const map = page.querySelector(".map");
    const box = (each) => ["left", "top", "right", "bottom"].map((side) => each.getBoundingClientRect()[side]);
    const boxes = (selector) => Array.from(map.querySelectorAll(selector), box);
    return [box(map), boxes("circle"), boxes("text:not(.amount)"), boxes("rect")];
"""


def one_link(tariff):
    link = {"from": "A", "to": "B", "tariff": tariff}
    return mpsgen.Network(links=[link], demands=[{"from": "A", "to": "B", "amount": 14}])


@pytest.mark.parametrize(
    ("tariff", "capacity"),
    [
        ({"price": 2, "setup": 5, "max_quantity": 40}, 40),
        ({"price": 2, "max_quantity": 40, "installed": {"size": 5}}, 45),
        ({"price": 2, "max_quantity": 40, "installed": {"size": 15}}, 15),
        ({"points": [[0, 0], [30, 9]]}, 30),
        ({"packs": [{"size": 10, "price": 3}], "max_quantity": 40}, 20),
        ({"price": 2, "multiple": 4, "max_quantity": 40}, 16),
    ],
)
def test_a_links_capacity_is_what_it_can_carry(tariff, capacity):
    mpsgen.solve(one_link(tariff), form="short", report=["p.csv", "p.html"])
    (row,) = records("p.csv")
    assert [float(row[key]) for key in ("capacity", "load", "spare")] == [capacity, 14, capacity - 14]
    assert f">14 / {capacity}<" in Path("p.html").read_text("utf-8")


def test_a_link_without_a_limit_says_so_and_what_it_buys():
    network = one_link({"price": 2, "min_quantity": 20})
    plan = mpsgen.solve(network, form="short", report=["p.csv", "p.html", "p.xlsx"])
    assert "20 bought  no limit    14  no limit" in as_text(problem_of(network).present(plan), None, "")
    assert sheets("p.xlsx")["Links"][1][3:7] == ["20 bought", "no limit", 14, "no limit"]
    assert records("p.csv")[0]["capacity"] == "inf"
    assert "load 14, capacity no limit" in Path("p.html").read_text("utf-8")
    assert plan.lines[0].capacity == 20


def crowded(seed, count):
    """A ring of towns with long names. Two thirds of them lie close together, at the edge of the map."""
    rng = random.Random(seed)
    names = [f"{rng.choice(['Wim', 'MÜNCHEN-OST', 'Illi', 'Щёлково', 'Warm Meadow Mews'])} {n}" for n in range(count)]
    spreads = [1000 if place % 3 == 0 else 150 for place in range(count)]
    nodes = [
        {"name": name, "x": rng.uniform(0, spread), "y": rng.uniform(0, spread / 2)}
        for name, spread in zip(names, spreads, strict=True)
    ]
    ring = [{"from": names[place - 1], "to": name} for place, name in enumerate(names)]
    links = [each | {"tariff": {"price": 1, "max_quantity": 99000}} for each in ring]
    return mpsgen.Network(nodes=nodes, links=links, demands=[each | {"amount": 1234} for each in ring], routing="flow")


def overlap(first, second):
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


def drawn(folder, networks):
    """For each network, the counts of its names and link labels. None may cover another or a node, or be cut off."""
    for name, network in networks.items():
        mpsgen.solve(network, form="short", gap=0.9, report=folder / f"{name}.html")
    seen = in_browser(folder, {name: (folder / f"{name}.html", 1200, BOXES) for name in networks})
    for name, (frame, nodes, names, amounts) in seen.items():
        labels = [*names, *amounts]
        assert [pair for pair in combinations(labels, 2) if overlap(*pair)] == [], name
        assert [label for label in labels if any(overlap(label, node) for node in nodes)] == [], name
        assert all(frame[0] <= label[0] and label[2] <= frame[2] for label in labels), name
    return {name: (len(names), len(amounts)) for name, (_, _, names, amounts) in seen.items()}


def test_labels_cover_nothing_in_a_crowded_map(tmp_path):
    counts = drawn(tmp_path, {"few": crowded(0, 9), "many": crowded(1, 60)})
    assert counts["few"] == (9, 9)
    assert counts["many"][0] >= 30


@pytest.mark.sweep
def test_every_node_of_a_published_network_is_named(tmp_path):
    networks = {name: f"{name}.yaml" for name in ("nobel-us", "polska", "germany50")}
    for name, path in networks.items():
        mpsgen.import_sndlib(outside_data("sndlib", "native", f"{name}.txt"), "U-U-M-N-C-A-N-N", path)
    assert [names for names, _ in drawn(tmp_path, networks).values()] == [14, 12, 50]
