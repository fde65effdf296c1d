"""The arc-flow model of `families.large_network`, written with each peer: peer_writers.py PEER FOLDER OUTPUT.

Each imports only its own library, and uses the fastest way of building that we know of in it.
"""

import csv
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any


def _tables(
    folder: Path,
) -> tuple[int, list[tuple[int, int]], list[list[tuple[float, float]]], list[tuple[int, int, float]]]:
    """The node count, each link's ends and packs, and the demands."""
    packs = defaultdict(list)
    with (folder / "links.csv").open() as stream:
        for a, b, size, price in list(csv.reader(stream))[1:]:
            packs[int(a[1:]), int(b[1:])].append((float(size), float(price)))
    with (folder / "demands.csv").open() as stream:
        demands = [(int(a[1:]), int(b[1:]), float(amount)) for a, b, amount in list(csv.reader(stream))[1:]]
    return max(map(max, packs)) + 1, list(packs), list(packs.values()), demands


def _arrays(folder: Path) -> tuple[Any, ...]:
    """Arc tails and heads (forward arcs first), pack sizes and prices by link, and net inflow by source and node."""
    import numpy as np

    nodes, ends, packs, demands = _tables(folder)
    start, end = np.array(ends, np.int32).T
    source, target, amount = np.array(demands).T
    inflow = np.zeros((nodes, nodes))
    inflow[source.astype(int), target.astype(int)] = amount
    inflow -= np.diag(inflow.sum(axis=1))
    return np.concatenate([start, end]), np.concatenate([end, start]), *np.array(packs).transpose(2, 0, 1), inflow


def with_linopy(folder: Path, output: Path) -> None:
    import linopy
    import numpy as np
    import pandas as pd
    import xarray as xr

    tail, head, size, price, inflow = _arrays(folder)
    lengths = {"source": len(inflow), "node": len(inflow), "arc": len(tail), "link": len(size), "pack": 3}
    index = {name: pd.RangeIndex(length, name=name) for name, length in lengths.items()}

    def array(values: Any, *names: str) -> Any:
        return xr.DataArray(values, coords=[index[name] for name in names])

    model = linopy.Model()
    flow = model.add_variables(lower=0, coords=[index["source"], index["arc"]], name="flow")
    buy = model.add_variables(lower=0, coords=[index["link"], index["pack"]], name="buy", integer=True)
    entering, leaving = (flow.groupby(array(end, "arc").rename("node")).sum() for end in (head, tail))
    model.add_constraints(entering - leaving == array(inflow, "source", "node"))
    load = flow.groupby(array(np.arange(len(tail)) % len(size), "arc").rename("link")).sum().sum("source")
    model.add_constraints((buy * array(size, "link", "pack")).sum("pack") - load >= 0)
    model.add_objective((buy * array(price, "link", "pack")).sum())
    model.to_file(output, progress=False)


def with_highs(folder: Path, output: Path) -> None:
    import highspy
    import numpy as np

    tail, head, size, price, inflow = _arrays(folder)
    nodes, links, flows = len(inflow), len(size), len(inflow) * len(tail)
    base = np.arange(nodes, dtype=np.int32)[:, None] * nodes
    cover = np.broadcast_to(nodes**2 + np.arange(len(tail), dtype=np.int32) % links, (nodes, len(tail)))
    rows = np.append(np.stack([base + tail, base + head, cover], axis=2), nodes**2 + np.arange(links).repeat(3))
    values = np.append(np.tile([-1.0, 1.0, -1.0], flows), size)
    starts = np.append(3 * np.arange(flows), 3 * flows + np.arange(3 * links))
    cost, count = np.append(np.zeros(flows), price), flows + 3 * links
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    sides = np.append(inflow, np.zeros(links)), np.append(inflow, np.full(links, np.inf))
    matrix = starts.astype(np.int32), rows.astype(np.int32), values
    integer = (np.arange(count) >= flows).astype(np.int32)
    highs.passModel(
        count,
        len(sides[0]),
        len(values),
        1,
        1,
        0.0,
        cost,
        np.zeros(count),
        np.full(count, np.inf),
        *sides,
        *matrix,
        integer,
    )
    highs.writeModel(str(output))


def _by_rows(folder: Path) -> tuple[int, int, list[list[tuple[float, float]]], Any, Any]:
    """For modelling languages: the node and link counts, the packs, each node's (arc, sign) list and net inflows."""
    nodes, ends, packs, demands = _tables(folder)
    incident = defaultdict(list)
    for arc, (tail, head) in enumerate(ends + [(b, a) for a, b in ends]):
        incident[tail].append((arc, -1))
        incident[head].append((arc, 1))
    inflow: defaultdict[tuple[int, int], float] = defaultdict(float)
    for source, target, amount in demands:
        inflow[source, target] += amount
        inflow[source, source] -= amount
    return nodes, len(ends), packs, incident, inflow


def with_pulp(folder: Path, output: Path) -> None:
    import pulp

    nodes, links, packs, incident, inflow = _by_rows(folder)
    model, terms = pulp.LpProblem("network"), pulp.LpAffineExpression
    flow = [[model.add_variable(f"f{s}_{a}", 0) for a in range(2 * links)] for s in range(nodes)]
    buy = [[model.add_variable(f"b{e}_{p}", 0, cat="Integer") for p in range(3)] for e in range(links)]
    model += terms([(buy[e][p], packs[e][p][1]) for e in range(links) for p in range(3)])
    for s in range(nodes):
        for n in range(nodes):
            model += pulp.LpConstraint(terms([(flow[s][a], sign) for a, sign in incident[n]]), 0, rhs=inflow[s, n])
    for e in range(links):
        load = [(flow[s][a], -1) for s in range(nodes) for a in (e, e + links)]
        model += pulp.LpConstraint(terms([(buy[e][p], packs[e][p][0]) for p in range(3)] + load), 1, rhs=0)
    model.writeLP(output) if output.suffix == ".lp" else model.writeMPS(output)


def with_pyomo(folder: Path, output: Path) -> None:
    import pyomo.environ as pyo

    nodes, links, packs, incident, inflow = _by_rows(folder)
    m = pyo.ConcreteModel()
    m.flow = pyo.Var(range(nodes), range(2 * links), domain=pyo.NonNegativeReals)
    m.buy = pyo.Var(range(links), range(3), domain=pyo.NonNegativeIntegers)
    m.cost = pyo.Objective(expr=sum(packs[e][p][1] * m.buy[e, p] for e, p in m.buy))

    def balance(_: Any, s: int, n: int) -> Any:
        return sum(sign * m.flow[s, a] for a, sign in incident[n]) == inflow[s, n]

    def cover(_: Any, e: int) -> Any:
        load = sum(m.flow[s, a] for s in range(nodes) for a in (e, e + links))
        return sum(packs[e][p][0] * m.buy[e, p] for p in range(3)) >= load

    m.balance = pyo.Constraint(range(nodes), range(nodes), rule=balance)
    m.cover = pyo.Constraint(range(links), rule=cover)
    m.write(str(output))


if __name__ == "__main__":
    writers = {"linopy": with_linopy, "highs": with_highs, "pulp": with_pulp, "pyomo": with_pyomo}
    writers[sys.argv[1]](Path(sys.argv[2]), Path(sys.argv[3]))
