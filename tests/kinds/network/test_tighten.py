import itertools
import random
from fractions import Fraction as F
from pathlib import Path

import pytest

import mpsgen
from mpsgen.kinds.base import problem_of
from mpsgen.kinds.network.tighten.cut_sets import Direction
from mpsgen.kinds.network.tighten.cutting_planes import in_floats
from mpsgen.kinds.network.tighten.inequalities import Deriver
from mpsgen.kinds.network.tighten.recipes import CutSet, Linking, SetupCutSet, Spanning, ThreePartition, parse, texts_of
from mpsgen.options import Options
from mpsgen.workflows.steps.build import build
from mpsgen.workflows.steps.documents import plain_document
from mpsgen.writers.formats import FORMATS
from tests import oracle
from tests.kinds.network import oracle as networks
from tests.support import about, emitted_optimum, optimum, sweeping

pytestmark = pytest.mark.filterwarnings("ignore:.*--tighten adds no rows")

RECIPES = {"cut": (16, 3), "open": (16, 3), "tri": (16, 16), "links": (8, 15), "fills": (8, 15), "span": (32, 2)}
FREE = {"size": 1, "price": 0, "divisible": True}
FOURS = {"variables": [{"name": "y", "price": 5, "integer": True}], "rows": [{"terms": {"y": 4}, "x": 1}]}


def random_case(rng, direction, splits, programs=False):
    directions = ("undirected", "directed", "duplex") if direction == "mixed" else (direction,)
    data = networks.random_network(
        rng, (*oracle.KINDS, "packs", "whole_packs", "whole_packs"), True, splits, directions
    )
    with_setup = rng.choice([0.3, 0.6, 1])
    for link in data["links"]:
        link["tariff"] |= {"setup": 3} if rng.random() < with_setup else {}
        link["tariff"]["exact"] = rng.random() < 0.05
        link["form"] = rng.choice([rng.choice(["long", "choice", "incremental", "log"]), None, None, None, None])
        if programs and rng.random() < 0.2:
            modifiers = rng.sample([("setup", 30), ("installed", {"size": 3, "price": 1})], rng.randint(0, 2))
            link |= {"tariff": {"program": FOURS, **dict(modifiers)}, "form": None}
    return data, mpsgen.Network(**data, routing=rng.choice(["flow", "paths"]))


@sweeping("rounds", 8, 25)
@pytest.mark.parametrize("direction", ["undirected", "directed", "duplex", "mixed"])
def test_the_chosen_rows_keep_the_optimum_and_raise_the_bound(direction, rounds):
    rng, raised = random.Random(direction), 0
    for _ in range(rounds):
        data, network = random_case(rng, direction, ("none", "whole"))
        assert emitted_optimum(network, tighten=True) == about(networks.optimum(data)), data
        bounds = [emitted_optimum(network, relax=True, tighten=on) for on in (False, True)]
        raised += None not in bounds and bounds[1] > bounds[0] + 1e-6
    assert raised >= rounds / 4


@pytest.mark.sweep
@sweeping("rounds", 8, 25)
@pytest.mark.parametrize("direction", ["undirected", "directed", "duplex", "mixed"])
def test_no_recipe_at_all_removes_an_optimum(direction, rounds):
    rng, kinds = random.Random(direction), set()
    for _ in range(rounds):
        data, network = random_case(rng, direction, ("any", "any", "whole", "none"), programs=True)
        plain = build(problem_of(network), Options())
        deriver = Deriver(plain.formulation)
        texts = {
            f"{word},{rng.randrange(firsts):x},{rng.randrange(seconds):x},{F(rng.randint(1, 16), 2)}"
            for word, (firsts, seconds) in RECIPES.items()
            for _ in range(40)
        }
        recipes = dict.fromkeys(recipe for text in sorted(texts) for recipe in parse(text))
        usable = texts_of(recipe for recipe in recipes if in_floats(deriver.derive(recipe)))
        kinds |= {text.partition(",")[0] for text in usable}
        with Path("all.lp").open("wb") as stream:
            plain_document(build(problem_of(network), Options(tighten=True), recipes=usable), FORMATS["lp"]).write(
                stream
            )
        assert optimum("all.lp") == about(emitted_optimum(network)), data
    assert kinds >= RECIPES.keys() - ({"open"} if rounds < 25 else set())  # few borders have a setup on every link


def test_each_kind_of_recipe_keeps_its_stored_text():
    recipes = [
        CutSet(26, Direction.FORWARD, F(5, 2)),
        ThreePartition(3, 12, F(4)),
        SetupCutSet(1, Direction.BOTH),
        Spanning(255, by_setup=True),
        Linking(False, 5, Direction.BACKWARD, 0),
        Linking(False, 5, Direction.BACKWARD, 4),
        Linking(True, 1, Direction.BOTH, 1),
    ]
    texts = ("cut,1a,1,5/2", "tri,3,c,4", "open,1,0,1", "span,ff,1,1", "fills,11,11,1", "links,2,3,1")
    assert texts_of(recipes) == texts
    assert [recipe for text in texts for recipe in parse(text)] == recipes
    assert [*parse("fill,4,11,1"), *parse("link,1,3,1")] == recipes[-2:]


def complete_network(nodes, tariff, direction="undirected"):
    """A link and a demand of 1 for each pair."""
    ends = [{"from": a, "to": b} for a, b in itertools.combinations(nodes, 2)]
    links = [pair | {"tariff": tariff, "direction": direction} for pair in ends]
    return mpsgen.Network(links=links, demands=[pair | {"amount": 1} for pair in ends])


@pytest.mark.parametrize("direction", ["undirected", "duplex"])
@pytest.mark.parametrize("tariff", [{"packs": [{"size": 99, "price": 7}]}, {"packs": [FREE], "setup": 7}])
def test_the_bound_reaches_a_spanning_tree_where_any_tree_will_do(tariff, direction):
    assert emitted_optimum(complete_network("ABCDEFG", tariff, direction), relax=True, tighten=True) == about(6 * 7)


@pytest.mark.parametrize(
    ("direction", "first", "second"),
    [("undirected", 0b0011, 0b0110), ("undirected", 0b0001, 0b0010), ("duplex", 0b0001, 0b0010)],
)
def test_three_cuts_that_each_need_a_pack_need_two_together(direction, first, second):
    network = complete_network("ABCD", {"packs": [{"size": 4, "price": 1}]}, direction)
    built = build(problem_of(network), Options())
    row = Deriver(built.formulation).derive(ThreePartition(first, second, F(4)))
    assert len(row.terms) == (6 if first & second else 5)
    assert {F(row.side, value) for value in row.terms.values()} == {2}


def two_way_traffic(*links):
    """Nine units each way between A and B. Each link is its direction and the price of a pack of ten."""
    tariffs = [{"direction": way, "tariff": {"packs": [{"size": 10, "price": price}]}} for way, price in links]
    demands = [{"from": a, "to": b, "amount": 9} for a, b in ("AB", "BA")]
    return mpsgen.Network(links=[{"from": "A", "to": "B", **each} for each in tariffs], demands=demands)


def test_one_duplex_pack_serves_both_directions_beside_an_undirected_link():
    assert emitted_optimum(two_way_traffic(("duplex", 10), ("undirected", 7)), tighten=True) == about(10)


@pytest.mark.parametrize(
    ("way", "weights", "demand"),
    [(Direction.BOTH, [2, 1, 1], 18), (Direction.FORWARD, [1, 1, 1], 9), (Direction.BACKWARD, [1, 1, 0], 9)],
)
def test_a_cut_counts_each_link_once_for_each_capacity_that_it_offers(way, weights, demand):
    network = two_way_traffic(("duplex", 10), ("undirected", 7), ("directed", 5))
    deriver = Deriver(build(problem_of(network), Options()).formulation)
    row = deriver.derive(CutSet(0b01, way, F(1)))  # rounding by 1 changes nothing
    packs = [next(iter(capacity.supply)) for capacity in deriver.capacities.all()]
    assert [F(row.terms.get(pack, 0), row.side) for pack in packs] == [F(10 * each, demand) for each in weights]


def test_a_linking_row_never_adds_up_the_two_directions_of_a_duplex_link():
    tariff = {"packs": [{"size": 10, "price": 1}]}
    deriver = Deriver(build(problem_of(complete_network("ABCD", tariff, "duplex")), Options()).formulation)
    flow, link = deriver.incidences[0], 5  # the flow from A can cross C-D either way
    assert sorted(flow.is_backward[flow.links == link]) == [False, True]
    for way in Direction:
        row = deriver.derive(Linking(False, link, way, 0))
        assert sum(value < 0 for value in row.terms.values()) == (way != Direction.BOTH)


@pytest.mark.parametrize("money", [1, 10**9])
def test_the_bound_of_the_search_includes_the_installed_prices(money):
    tariff = {"packs": [{"size": 99, "price": 7 * money}], "installed": {"size": 0, "price": 50 * money}}
    formulation = problem_of(complete_network("ABCD", tariff)).formulate(Options(tighten=True))
    assert (formulation.model.constant, formulation.bound) == (about(6 * 50 * money), about((6 * 50 + 3 * 7) * money))


def test_a_narrow_border_is_found_in_a_network_too_large_to_try_them_all():
    """Every link of a ring is as good as another, and any two of them are a border."""
    tariff = {"packs": [{"size": 10, "price": 1}]}
    links = [{"from": f"n{n}", "to": f"n{(n + 1) % 30}", "tariff": tariff} for n in range(30)]
    network = mpsgen.Network(links=links, demands=[{"from": "n0", "to": "n15", "amount": 11}])
    assert emitted_optimum(network, relax=True) == about(15 * 1.1)
    assert emitted_optimum(network, relax=True, tighten=True) == about(15 * 2)


def test_capacity_installed_under_a_program_needs_no_setup():
    tariff = {"program": FOURS, "setup": 100, "installed": {"size": 10, "price": 1}}
    network = mpsgen.Network(
        links=[{"from": "A", "to": "B", "tariff": tariff}, {"from": "B", "to": "C", "tariff": {"program": FOURS}}],
        demands=[{"from": "A", "to": "C", "amount": 6}, {"from": "B", "to": "C", "amount": 9}],
    )
    assert emitted_optimum(network, tighten=True) == about(1 + 4 * 5)


def test_the_rounding_is_exact():
    packs = [{"size": "0.1", "price": 1}, {"size": "0.25", "price": 2}, {"size": "0.01", "price": 1, "divisible": True}]
    network = mpsgen.Network(
        links=[{"from": "A", "to": "B", "tariff": {"packs": packs}}],
        demands=[{"from": "A", "to": "B", "amount": "0.3"}],
    )
    built = build(problem_of(network), Options())
    deriver = Deriver(built.formulation)
    for size, coefficients, side in (
        ("0.1", ["0.01", "0.1", "0.25"], "0.3"),
        ("0.25", ["0.01", "0.05", "0.05"], "0.1"),
    ):
        row = deriver.derive(CutSet(1, Direction.BOTH, F(size)))
        found = [F(value, row.denominator) for value in (*sorted(row.terms.values()), row.side)]
        assert found == [F(text) for text in (*coefficients, side)]


@pytest.mark.sweep
def test_a_tightened_file_is_deterministic_and_verifies_from_its_recipes():
    first, second = (mpsgen.emit("meyer-2", name, tighten=True).path.read_text() for name in ("a.mps", "b.mps"))
    assert first == second
    assert optimum("a.mps", relax=True) > 70000
    assert mpsgen.verify("meyer-2", file="a.mps").optimum == about(83346.27)
    assert mpsgen.verify("meyer-2", tighten=True).status == "pass"
    Path("b.mps").write_text(first.replace("* cuts: ", "* cuts: x", 1))
    (check,) = mpsgen.verify("meyer-2", file="b.mps").checks
    assert (check.status, "damaged" in check.detail) == ("fail", True)
