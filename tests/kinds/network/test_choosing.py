import gc
import random
import weakref
from pathlib import Path

import pytest

import mpsgen
from benchmarks import families, published
from mpsgen.kinds.base import problem_of
from mpsgen.kinds.network import choosing
from mpsgen.kinds.network.routing.routing_columns import RoutingColumns
from mpsgen.options import Options
from mpsgen.progress import Deadline
from mpsgen.workflows.steps.build import build
from tests import oracle
from tests.kinds.network import oracle as networks
from tests.support import about, emitted_optimum, highs_on, need, optimum, outside_data, sweeping

# One link with a unit price, a fixed charge and a capacity, in every way that it can be written.
SPELLINGS = {
    "price": lambda price, setup, most: {"price": price, "setup": setup, "max_quantity": most},
    "pack": lambda price, setup, most: {"packs": [{"size": most, "price": setup, "max": 1}], "usage_price": price},
    "choose_one": lambda price, setup, most: (
        {"packs": [{"size": most, "price": setup}], "choose_one": True, "usage_price": price}
    ),
    "divisible": lambda price, setup, most: (
        {"packs": [{"size": 1, "price": price, "divisible": True}], "setup": setup, "max_quantity": most}
    ),
    "points": lambda price, setup, most: {"points": [[0, 0], [0, setup], [most, setup + price * most]]},
    "tier": lambda price, setup, most: (
        {"tiers": [{"from": 0, "price": price}], "discount": "incremental", "setup": setup, "max_quantity": most}
    ),
}


def network_of(problem, spelling="price"):
    links = [
        {"from": start, "to": end, "direction": "directed", "tariff": SPELLINGS[spelling](price, setup, capacity)}
        for start, end, price, capacity, setup in problem.arcs
    ]
    return mpsgen.Network(links=links, demands=[{"from": a, "to": b, "amount": n} for a, b, n in problem.demands])


def fixed_charge(seed):
    rng = random.Random(seed)
    pairs = [(a, b) for a in "ABCDEF" for b in "ABCDEF" if a != b]
    arcs = [published.Arc(a, b, rng.randint(1, 4), rng.randint(30, 60), rng.randint(50, 150)) for a, b in pairs]
    return published.FixedCharge("seeded", arcs, [(a, b, rng.randint(3, 20)) for a, b in rng.sample(pairs, 12)])


def textbook_values(problem):
    """The LP bound and the optimum of the strong model, which is written without mpsgen's formulation."""
    published.write_strong_model(problem, Path("strong.mps"))
    return optimum("strong.mps", relax=True), optimum("strong.mps")


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_every_spelling_reaches_the_bound_of_the_strong_model(spelling):
    published.write_strong_model(fixed_charge(1), Path("strong.mps"))
    bound, network = optimum("strong.mps", relax=True), network_of(fixed_charge(1), spelling)
    assert emitted_optimum(network, relax=True) < 0.9 * bound
    assert emitted_optimum(network, relax=True, form="auto") == pytest.approx(bound, rel=1e-3)


@pytest.mark.sweep
@pytest.mark.parametrize("spelling", SPELLINGS)
def test_every_spelling_keeps_the_optimum_when_tightened(spelling):
    bound, best = textbook_values(fixed_charge(1))
    network = network_of(fixed_charge(1), spelling)
    assert 0.999 * bound <= emitted_optimum(network, relax=True, tighten=True) <= best + 1e-6
    assert emitted_optimum(network, tighten=True) == about(best)


@pytest.mark.parametrize(("format", "name"), [("lp", "job.lp"), ("mps", "job.mps")])
def test_a_file_with_a_flow_for_each_demand_is_read_without_its_formulation(format, name, monkeypatch):
    network = network_of(fixed_charge(2))
    mpsgen.emit(network, name, form="auto", format=format)
    assert "decision pairflow:" in Path(name).read_text()
    highs = highs_on(name)
    highs.run()
    highs.writeSolution("job.sol", 0)
    expected = about(textbook_values(fixed_charge(2))[1])
    assert mpsgen.plan(network, file=name, solution="job.sol").cost == expected
    monkeypatch.setattr(choosing, "BY_PAIR", "a later word")
    assert mpsgen.plan(network, file=name, solution="job.sol").cost == expected


@sweeping("rounds", 12, 150)
def test_flows_by_pair_match_enumeration_with_lots_and_hop_limits(rounds):
    rng, by_pair = random.Random(5), 0
    for _ in range(rounds):
        data = networks.random_network(rng, oracle.KINDS, True, ("whole",), ("undirected", "directed", "duplex"))
        data["demands"] = [{"from": "A", "to": end, "amount": rng.randint(1, 3), "split": "whole"} for end in "BC"]
        for link in data["links"]:
            link["tariff"].pop("exact", None)
        for demand in data["demands"] if rng.random() < 0.5 else ():
            demand["max_hops"] = 2
        found = emitted_optimum(mpsgen.Network(**data, routing="flow"), "lp", tighten=True)
        assert found == about(networks.optimum(data)), data
        by_pair += found is not None and "decision pair" in Path("model.lp").read_text()
    assert by_pair > rounds / 4


def with_fixed_charges(rng, links):
    """Most get a fixed charge in some spelling. The others get a bare price, or keep their tariff."""
    for link in links:
        link["tariff"].pop("exact", None)
        price, setup, most = rng.randint(0, 3), rng.choice([0, 4, 9, 20]), rng.randint(3, 9)
        spelled = rng.choice(list(SPELLINGS.values()))(price, setup or 1, most)
        limited = {"price": price, "setup": setup, "max_quantity": most, "usage_price": "0.25"}
        link["tariff"] = rng.choice([spelled, spelled, spelled, limited, {"price": price}, link["tariff"]])


@sweeping("rounds", 25, 400)
@pytest.mark.filterwarnings("ignore:.*(paths are used instead|adds no rows)")
def test_unit_prices_on_the_routes_match_enumeration(rounds):
    rng, on_routes = random.Random(6), 0
    directions = "undirected", "undirected", "directed", "directed", "duplex"
    for _ in range(rounds):
        data = networks.random_network(rng, oracle.KINDS, True, ("none", "whole"), directions)
        with_fixed_charges(rng, data["links"])
        network = mpsgen.Network(**data, routing=rng.choice(["flow", None]))
        options = {"form": "auto", "tighten": rng.random() < 0.5, "binary": rng.random() < 0.3}
        found = emitted_optimum(network, rng.choice(["lp", "mps"]), **options)
        assert found == about(networks.optimum(data)), data
        on_routes += found is not None and bool(problem_of(network).formulate(Options("auto")).unit_prices)
    assert on_routes > rounds / 2


@pytest.mark.parametrize("solver", ["highs", "scip", "cbc"])
def test_a_design_with_fixed_charges_is_proved_and_audited(solver):
    need(solver)
    plan = mpsgen.solve(network_of(fixed_charge(3)), solver=solver)
    assert (plan.status, plan.cost, plan.warnings) == ("optimal", about(textbook_values(fixed_charge(3))[1]), ())


@pytest.mark.parametrize(("factor", "message"), [(0.99, "the plan comes to 320"), (1.01, "its plan reprices to 320")])
def test_a_wrong_price_on_the_routes_is_caught_by_the_audit(factor, message, monkeypatch):
    costs = RoutingColumns.costs
    monkeypatch.setattr(
        RoutingColumns, "costs", lambda routing, prices: costs(routing, [factor * price for price in prices])
    )
    links = [{"from": a, "to": b, "tariff": {"price": 3, "setup": 10}} for a, b in ("AB", "BC")]
    network = mpsgen.Network(links=links, demands=[{"from": "A", "to": "C", "amount": 50}])
    assert any(message in check.detail for check in mpsgen.verify(network, forms=["auto"]).checks)


def test_rows_that_barely_raise_the_bound_of_fine_packs_are_left_out_unless_asked_for():
    rng = random.Random(1)
    pairs = [{"from": f"n{a}", "to": f"n{b}"} for a in range(11) for b in range(a)]
    links = [pair | {"tariff": {"packs": [{"size": 7, "price": rng.randint(50, 99)}]}} for pair in pairs]
    problem = problem_of(
        mpsgen.Network(links=links, demands=[pair | {"amount": rng.randint(40, 99)} for pair in pairs])
    )
    assert problem.formulate(Options("auto")).choices[-1] == "no added rows"
    assert problem.formulate(Options("auto", tighten=True)).recipes


def test_a_network_whose_relaxation_is_infeasible_is_not_searched_for_a_start():
    problem = fixed_charge(1)
    steps = []
    overloaded = problem_of(network_of(problem._replace(demands=[*problem.demands, ("A", "B", 999)])), steps.append)
    assert overloaded.start(overloaded.formulate(Options("auto")), Deadline()).decided is None
    assert not any("starting plan" in step for step in steps)


def test_garbage_from_building_a_model_is_not_hidden_from_the_collector():
    class Cycle:
        def __init__(self):
            self.itself = self

    left_behind = []
    problem = problem_of(mpsgen.load("meyer-1"), lambda _: left_behind.append(weakref.ref(Cycle())))
    build(problem, Options("auto"))
    gc.collect(1)  # only the young objects, as a running program seldom searches the old ones
    assert left_behind
    assert not any(reference() for reference in left_behind)


def test_auto_says_what_it_chose_and_leaves_a_small_network_alone():
    *choices, rows = problem_of(network_of(fixed_charge(1))).formulate(Options("auto")).choices
    assert choices == ["the short form", "unit prices on the routes", "a flow for each demand"]
    assert rows.endswith(" linking rows")
    assert not problem_of(mpsgen.load("meyer-2")).formulate(Options("auto")).recipes


def test_tightening_another_form_is_not_reported_as_a_choice_of_auto():
    assert mpsgen.emit(network_of(fixed_charge(1)), "job.mps", tighten=True).choices == ()


def test_the_search_for_rows_stops_at_the_deadline():
    problem = problem_of(network_of(fixed_charge(1)), deadline=Deadline(0))
    assert problem.formulate(Options("auto", tighten=True)).recipes == (choosing.BY_PAIR,)


@pytest.mark.sweep
@pytest.mark.parametrize(("name", "best"), [("c33", 423848), ("r16.1", 136161), ("cap41", 1040444.375)])
def test_published_optima(name, best):
    outside_data("canad")
    plan = mpsgen.solve(published.fixed_charge(name).network())
    assert (plan.status, plan.cost) == ("optimal", about(best))


def test_tighten_says_so_if_it_adds_nothing():
    links = [{"from": a, "to": b, "tariff": {"price": 1}} for a, b in ("AB", "BC")]
    with pytest.warns(mpsgen.MpsgenWarning, match="--tighten adds no rows"):
        mpsgen.emit(mpsgen.Network(links=links, demands=[{"from": "A", "to": "C", "amount": 1}]), tighten=True)


def test_auto_gives_a_small_pack_network_with_singles_the_short_model():
    problem = problem_of(families.pack_network(8, 0))
    auto = problem.formulate(Options("auto"))
    assert (auto.recipes, problem.start(auto, Deadline()).decided) == ((), None)
