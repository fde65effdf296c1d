"""`add_tariff` against each library's own piecewise helper: the time to add tariffs, and the time to solve them."""

import argparse
import gc
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import mpsgen
from benchmarks import families, measure, peer_piecewise
from mpsgen.kinds.base import problem_of

MOST = 100.0  # of each quantity
TARIFFS = {
    "packs of 1, 12 and 60": {
        "packs": [{"size": 1, "price": 1, "divisible": True}, {"size": 12, "price": 10}, {"size": 60, "price": 42}]
    },
    "three tiers": {
        "discount": "incremental",
        "tiers": [{"from": 0, "price": 5}, {"from": 20, "price": 4}, {"from": 50, "price": 3}],
    },
}
Job = Callable[[], object]
Helpers = dict[str, Job]


def _each(model: Any, quantities: Any, tariff: mpsgen.Tariff) -> Job:
    return lambda: [mpsgen.add_tariff(model, quantity, tariff) for quantity in quantities]


def in_pulp(count: int, tariff: mpsgen.Tariff, xs: list[float], ys: list[float]) -> tuple[Job, Helpers]:
    import pulp

    model = pulp.LpProblem()
    return _each(model, [model.add_variable(f"x{n}", 0, MOST) for n in range(count)], tariff), {}


def in_pyomo(count: int, tariff: mpsgen.Tariff, xs: list[float], ys: list[float]) -> tuple[Job, Helpers]:
    import pyomo.environ as pyo

    model = pyo.ConcreteModel()
    model.x, model.y = pyo.Var(range(count), bounds=(0, MOST)), pyo.Var(range(count))

    def piecewise(method: str) -> None:
        helper = pyo.Piecewise(
            range(count), model.y, model.x, pw_pts=xs, f_rule=ys, pw_constr_type="EQ", pw_repn=method
        )
        model.add_component(method, helper)

    helpers: Helpers = {f"Piecewise, {method}": partial(piecewise, method) for method in ("SOS2", "INC")}
    return _each(model, model.x.values(), tariff), helpers


def in_gurobipy(count: int, tariff: mpsgen.Tariff, xs: list[float], ys: list[float]) -> tuple[Job, Helpers]:
    import gurobipy as gp

    model = gp.Model(env=gp.Env(params={"OutputFlag": 0}))
    x = model.addVars(count, ub=MOST).values()

    def piecewise() -> None:
        for each in x:
            model.addGenConstrPWL(each, model.addVar(), xs, ys)
        model.update()

    return _each(model, x, tariff), {"addGenConstrPWL": piecewise}


def in_highspy(count: int, tariff: mpsgen.Tariff, xs: list[float], ys: list[float]) -> tuple[Job, Helpers]:
    model = _silent_highs()
    return _each(model, model.addVariables(count, ub=MOST), tariff), {}


def in_pyscipopt(count: int, tariff: mpsgen.Tariff, xs: list[float], ys: list[float]) -> tuple[Job, Helpers]:
    import pyscipopt
    from pyscipopt.recipes.piecewise import add_piecewise_linear_cons

    model = pyscipopt.Model()
    x = [model.addVar(ub=MOST) for _ in range(count)]

    def piecewise() -> None:
        for each in x:
            add_piecewise_linear_cons(model, each, model.addVar(), xs, ys)

    return _each(model, x, tariff), {"add_piecewise_linear_cons": piecewise}


def in_linopy(count: int, tariff: mpsgen.Tariff, xs: list[float], ys: list[float]) -> tuple[Job, Helpers]:
    import linopy
    import pandas as pd

    model, lanes = linopy.Model(), [pd.RangeIndex(count, name="lane")]
    x, y = model.add_variables(0, MOST, lanes, name="x"), model.add_variables(coords=lanes, name="y")
    helper = partial(model.add_piecewise_formulation, (x, xs), (y, ys), method="sos2")
    return partial(mpsgen.add_tariff, model, x, tariff), {"add_piecewise_formulation, sos2": helper}


def _silent_highs() -> Any:
    from mpsgen.highs import new_highs

    return new_highs()


def _seconds(job: Job) -> float:
    gc.collect()
    began = time.process_time()
    job()
    return time.process_time() - began


def adding(count: int, rounds: int) -> None:
    """Each time is the best of the rounds, on a new model. A library's fastest helper is its peer."""
    rows = []
    for setting in (in_pulp, in_pyomo, in_gurobipy, in_highspy, in_pyscipopt, in_linopy):
        for title, keys in TARIFFS.items():
            tariff = mpsgen.Tariff.model_validate(keys)
            xs, ys = ([float(number) for number in side] for side in zip(*tariff.curve(MOST).breakpoints, strict=True))
            fresh = partial(setting, count, tariff, xs, ys)
            ours = min(_seconds(fresh()[0]) for _ in range(rounds))
            peers = [(_seconds(fresh()[1][name]), name) for name in fresh()[1] for _ in range(rounds)]
            against = [f"{min(peers)[1]}: {min(peers)[0]:.2f}", f"{min(peers)[0] / ours:.2f}x"] if peers else ["", ""]
            rows.append([setting.__name__.removeprefix("in_"), title, f"{ours:.2f}", *against])
    measure.table(
        f"CPU seconds to price {count:,} quantities", ["library", "tariff", "add_tariff", "its helper", "speed"], rows
    )


def _write_with_add_tariff(network: mpsgen.Network, path: Path) -> None:
    model, lines = _silent_highs(), problem_of(network).lines()
    loads = [model.addVariable(ub=float(line.up_to or 0)) for line in lines]
    for terms, sense, side in peer_piecewise.rows_around_the_curves(network, loads, lambda _: model.addVariable(), []):
        left = model.qsum(factor * column for factor, column in terms)
        model.addConstr(left == side if sense == "==" else left <= side)
    costs = [mpsgen.add_tariff(model, load, line.tariff).cost for load, line in zip(loads, lines, strict=True)]
    model.setObjective(model.qsum(costs))
    model.writeModel(str(path))


def solving(sizes: list[int], limit: float, folder: Path) -> None:
    """The peer is Pyomo's incremental model, the best piecewise one for HiGHS on these networks."""
    writers: dict[str, Callable[[mpsgen.Network, Path], object]] = {
        "emit": partial(mpsgen.emit, format="free-mps"),
        "add_tariff": _write_with_add_tariff,
        "Pyomo's Piecewise": lambda network, path: peer_piecewise.write(network, "Pyomo", "INC", path),
    }
    rows = []
    for nodes in sizes:
        runs: dict[str, list[measure.Solved]] = {name: [] for name in writers}
        for seed in range(3):
            for name, write in writers.items():
                write(families.pack_network(nodes, seed), path := folder / ("m.lp" if "Pyomo" in name else "m.mps"))
                runs[name].append(measure.solved("highs", path, limit))
            measure.check_agreement(f"{nodes} nodes", (own[-1].optimum for own in runs.values()))
        rows.append([nodes, *(f"{measure.shifted_mean(own):.2f}{measure.time_outs(own)}" for own in runs.values())])
    measure.table("Seconds for HiGHS to solve pack networks", ["nodes", *writers], rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=["adding", "solving"])
    parser.add_argument("--count", type=int, default=10_000)
    parser.add_argument("--rounds", type=int, default=3)
    given = parser.parse_args()
    measure.machine("pulp", "pyomo", "gurobipy", "pyscipopt", "linopy")
    if "adding" in given.parts:
        adding(given.count, given.rounds)
    if "solving" in given.parts:
        with tempfile.TemporaryDirectory() as folder:
            solving([5, 6], 30, Path(folder))


if __name__ == "__main__":
    main()
