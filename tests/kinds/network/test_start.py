import random
import subprocess
import sys
from dataclasses import replace
from fractions import Fraction as F
from pathlib import Path

import pytest

import mpsgen
from mpsgen.kinds.base import problem_of
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.start import InterruptedStart
from mpsgen.kinds.network import choosing, formulate
from mpsgen.kinds.network.start import annealing
from mpsgen.kinds.network.start.polishing import polish
from mpsgen.options import Options
from mpsgen.progress import Deadline
from tests import oracle
from tests.kinds.network import oracle as networks
from tests.support import outside_data, sweeping

DIRECTIONS = ("undirected", "directed", "duplex")


@pytest.fixture
def anneal_anything(monkeypatch):
    """Even the smallest network is searched, briefly."""
    monkeypatch.setattr(formulate, "FEW_LINKS", 0)
    monkeypatch.setattr(annealing, "LEAST_WORK", 2e4)
    monkeypatch.setattr(annealing, "MOST_WORK", 4e4)


def start_of(network, form="short", seconds=None, progress=lambda _: None):
    """The audited plan of the start, or None."""
    problem = problem_of(network, progress)
    decided = problem.start(problem.formulate(Options(form)), Deadline(seconds)).decided
    return None if decided is None else problem.audit(decided, Precision())


def mesh(seed, nodes=9):
    """Hard enough for its LP solution to be far from whole."""
    rng = random.Random(seed)
    pairs = [{"from": f"n{a}", "to": f"n{b}"} for a in range(nodes) for b in range(a)]
    links = [pair | {"tariff": {"packs": [{"size": 40, "price": rng.randint(50, 99)}]}} for pair in pairs]
    return mpsgen.Network(links=links, demands=[pair | {"amount": rng.randint(1, 20)} for pair in pairs])


@sweeping("rounds", 30, 400)
@pytest.mark.parametrize("directions", [DIRECTIONS, DIRECTIONS[:1]])
@pytest.mark.usefixtures("anneal_anything")
@pytest.mark.filterwarnings("ignore:.*paths are used instead")
def test_a_start_keeps_every_rule_and_is_mostly_the_optimum(directions, rounds):
    rng, feasible, optimal = random.Random(len(directions)), 0, 0
    for _ in range(rounds):
        data = networks.random_network(rng, oracle.KINDS, True, ("none", "whole"), directions)
        for link in data["links"] if rng.random() < 0.7 else ():
            link["tariff"].pop("exact", None)
        plan, optimum = start_of(mpsgen.Network(**data, routing=rng.choice(["flow", None]))), networks.optimum(data)
        assert plan is None or plan.cost >= optimum, data
        feasible += optimum is not None
        optimal += plan is not None and plan.cost == optimum
    assert optimal >= 0.85 * feasible > 0


@pytest.mark.usefixtures("anneal_anything")
def test_a_demand_is_split_over_links_that_are_each_too_small():
    links = [{"from": "A", "to": "B", "tariff": {"price": n, "setup": 1, "max_quantity": "0.4"}} for n in (1, 2, 3, 4)]
    demands = [{"from": "A", "to": "B", "amount": "0.7"}, {"from": "B", "to": "A", "amount": "0.3"}]
    assert start_of(mpsgen.Network(links=links, demands=demands)).cost == 3 + F("0.4") + F("0.8") + F("0.6")


@pytest.mark.usefixtures("anneal_anything")
@pytest.mark.parametrize("amount", ["0.000001234", "1.2345678901234567", "123456789012.5"])
def test_amounts_of_any_size_and_length_are_carried_exactly(amount):
    links = [{"from": a, "to": b, "tariff": {"price": 1, "setup": 1}} for a, b in ("AB", "BC")]
    plan = start_of(mpsgen.Network(links=links, demands=[{"from": "A", "to": "C", "amount": amount}]))
    assert plan.cost == 2 + 2 * F(amount)


@pytest.mark.usefixtures("anneal_anything")
def test_the_promise_about_loads_is_kept():
    links = [{"from": "A", "to": "B", "tariff": {"price": price, "setup": 1}} for price in (1, 5)]
    network = mpsgen.Network(links=links, demands=[{"from": "A", "to": "B", "amount": 9}], assume_load_at_most=6)
    assert [line.load for line in start_of(network).lines] == [6, 3]


def test_the_same_network_gives_the_same_file_and_start(monkeypatch):
    monkeypatch.setattr(annealing, "MOST_WORK", 0)
    for name in "ab":
        mpsgen.emit(mesh(1, 7), f"{name}.mps", form="auto", start=f"{name}.sol")
    assert Path("a.mps").read_bytes() == Path("b.mps").read_bytes()
    assert Path("a.sol").read_bytes() == Path("b.sol").read_bytes()


def polished_costs(network, routing):
    """What the audit makes of these routes, and then of each solution that polishing gives."""
    problem = problem_of(network)
    formulation = problem.formulate(Options("auto", tighten=True))
    decided = formulation.routing.decisions_for(routing)
    costs = [problem.audit(decided, Precision()).cost]
    for values in polish(formulation, decided, float(costs[0]), Deadline()):
        better = {name: values[columns] for name, columns in formulation.decisions.items()}
        costs.append(problem.audit(better, Precision()).cost)
    return costs


def parallel_links(tariffs, amount):
    links = [{"from": "A", "to": "B", "direction": "directed", "tariff": tariff} for tariff in tariffs]
    return mpsgen.Network(links=links, demands=[{"from": "A", "to": "B", "amount": amount}], routing="flow")


def test_polishing_does_without_a_pack_where_two_are_half_empty():
    network = parallel_links([{"packs": [{"size": 10, "price": price}]} for price in (5, 7)], 25)
    costs = polished_costs(network, {0: {(0,): 12.0, (1,): 13.0}})
    assert costs[0] == 2 * 5 + 2 * 7
    assert costs[-1] <= costs[0] - 5


def test_polishing_counts_the_installed_prices_in_judging_a_plan():
    tariffs = [{"packs": [{"size": 10, "price": price}], "installed": {"size": 0, "price": 50}} for price in (5, 7)]
    network = parallel_links(tariffs, 25)
    assert polished_costs(network, {0: {(0,): 25.0}}) == [100 + 3 * 5]
    assert polished_costs(network, {0: {(0,): 12.0, (1,): 13.0}})[-1] < 100 + 2 * 5 + 2 * 7


def test_polishing_reroutes_over_the_open_links_and_then_opens_a_better_one():
    network = parallel_links([{"price": price, "setup": 10, "max_quantity": 6} for price in (1, 2, 3)], 9)
    costs = polished_costs(network, {0: {(1,): 4.0, (2,): 5.0}})
    assert costs == [20 + 4 * 2 + 5 * 3, 20 + 6 * 2 + 3 * 3, 20 + 6 * 1 + 3 * 2]


@sweeping("rounds", 15, 300)
@pytest.mark.usefixtures("anneal_anything")
@pytest.mark.filterwarnings("ignore:.*(paths are used instead|adds no rows)")
def test_polishing_keeps_every_rule_and_never_costs_more(rounds, monkeypatch):
    monkeypatch.setattr(choosing, "FEW_FRACTIONS", -1)
    rng = random.Random(7)
    for _ in range(rounds):
        data = networks.random_network(rng, oracle.KINDS, True, ("any", "any", "whole"), DIRECTIONS)
        problem = problem_of(mpsgen.Network(**data, routing=rng.choice(["flow", None])))
        try:
            formulation = problem.formulate(Options("auto", tighten=True))
        except mpsgen.InfeasibleError:
            continue
        unpolished = replace(formulation, diagnosis=formulation.diagnosis._replace(lp_solution=None))
        before, after = (problem.start(each, Deadline()).decided for each in (unpolished, formulation))
        if before is not None:
            assert problem.audit(after, Precision()).cost <= problem.audit(before, Precision()).cost + 1e-6, data


def test_a_deadline_that_has_passed_stops_the_search():
    steps = []
    assert start_of(mesh(1), seconds=0, progress=steps.append) is None
    assert not any("improving" in step for step in steps)


def test_an_interruption_hands_over_the_best_plan_so_far():
    def interrupt(text):
        if "improving" in text:
            raise KeyboardInterrupt

    with pytest.raises(InterruptedStart) as caught:
        start_of(mesh(1), progress=interrupt)
    assert problem_of(mesh(1)).audit(caught.value.decided, Precision()).cost > 0


def test_an_easy_network_does_not_import_numba():
    script = "import sys, mpsgen; mpsgen.emit('meyer-2', form='auto', start='s.sol'); sys.exit('numba' in sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.sweep
def test_annealing_comes_close_to_a_published_optimum():
    source = outside_data("sndlib", "native", "france.txt")
    network = mpsgen.load(mpsgen.import_sndlib(source, "U-U-M-N-C-A-N-N", "france.yaml")[0])
    assert 20200 <= start_of(network, "auto").cost <= 1.05 * 20200
