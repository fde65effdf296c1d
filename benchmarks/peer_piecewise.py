"""The same problems, with the same exact curves handed to Pyomo's Piecewise and to linopy's piecewise support."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

import mpsgen
from mpsgen.kinds.base import problem_of

Problem = mpsgen.Network | mpsgen.Purchase
Points = tuple[list[float], list[float]]
Row = tuple[list[tuple[float, Any]], str, float]
METHODS = {"Pyomo": ("CC", "MC", "INC", "DCC", "LOG", "DLOG", "SOS2"), "linopy": ("incremental", "sos2")}


def _curves(problem: Problem) -> list[Points]:
    lines = problem_of(problem).lines()
    corners = [line.tariff.curve(line.up_to or 0).breakpoints for line in lines]
    return [([float(x) for x, _ in points], [float(y) for _, y in points]) for points in corners]


def rows_around_the_curves(
    problem: Problem, loads: Sequence[Any], new: Callable[[bool], Any], costs: list[tuple[float, Any]]
) -> Iterator[Row]:
    """All but the curves, as mpsgen writes it. `new` makes a column, binary or not; setups go to `costs`."""
    if isinstance(problem, mpsgen.Purchase):
        used = {vendor.name: new(True) for vendor in problem.vendors}
        costs += [(float(vendor.setup), used[vendor.name]) for vendor in problem.vendors]
        for item in problem.items:
            yield (
                [(1, x) for x, o in zip(loads, problem.offers, strict=True) if o.item == item.name],
                "==",
                float(item.total_need(1)),
            )
        for x, offer, line in zip(loads, problem.offers, problem_of(problem).lines(), strict=True):
            yield [(1, x), (-float(line.up_to or 0), used[offer.vendor])], "<=", 0
        yield [(1, column) for column in used.values()], "<=", problem.max_vendors or 0
        return
    graph, wanted = problem.graph(), defaultdict[tuple[int, int], float](float)
    for demand in problem.demands:
        wanted[graph.index[demand.from_], graph.index[demand.to]] += float(demand.amount)
    carried = defaultdict(list)
    for source in dict.fromkeys(source for source, _ in wanted):
        balance = defaultdict(list)
        for arc in (arc for arc in graph.arcs if arc.head != source):
            flow = new(False)
            balance[arc.head].append((1.0, flow))
            balance[arc.tail].append((-1.0, flow))
            carried[arc.link, arc.backward and problem.links[arc.link].direction == "duplex"].append((1.0, flow))
        yield from ((terms, "==", wanted.get((source, node), 0)) for node, terms in balance.items() if node != source)
    for (link, _), terms in carried.items():
        yield [*terms, (-1, loads[link])], "<=" if problem.links[link].direction == "duplex" else "==", 0


def _padded(xs: list[float], ys: list[float]) -> Points:
    """Pyomo's logarithmic models need 2^n segments, so the longest are halved until there are."""
    xs, ys = list(xs), list(ys)
    while (len(xs) - 1) & (len(xs) - 2):
        at = max(range(1, len(xs)), key=lambda i: xs[i] - xs[i - 1])
        xs.insert(at, (xs[at - 1] + xs[at]) / 2)
        ys.insert(at, (ys[at - 1] + ys[at]) / 2)
    return xs, ys


def _with_pyomo(problem: Problem, method: str, path: Path) -> None:
    import pyomo.environ as pyo

    curves = [_padded(*curve) if "LOG" in method else curve for curve in _curves(problem)]
    m = pyo.ConcreteModel()
    m.x = pyo.Var(range(len(curves)), bounds=lambda _, i: (0, curves[i][0][-1]))
    m.y = pyo.Var(range(len(curves)))
    xs, ys = ({i: curve[side] for i, curve in enumerate(curves)} for side in (0, 1))
    m.curve = pyo.Piecewise(
        range(len(curves)), m.y, m.x, pw_pts=xs, f_rule=ys, pw_constr_type="EQ", pw_repn=method, warning_tol=-1.0
    )
    m.real, m.binary, m.rows = (
        pyo.VarList(domain=pyo.NonNegativeReals),
        pyo.VarList(domain=pyo.Binary),
        pyo.ConstraintList(),
    )
    costs = [(1.0, y) for y in m.y.values()]
    for terms, sense, side in rows_around_the_curves(
        problem, list(m.x.values()), lambda binary: (m.binary if binary else m.real).add(), costs
    ):
        m.rows.add((side if sense == "==" else None, sum(value * column for value, column in terms), side))
    m.cost = pyo.Objective(expr=sum(value * column for value, column in costs))
    m.write(str(path))


def _with_linopy(problem: Problem, method: str, path: Path) -> None:
    import linopy
    import pandas as pd

    curves = _curves(problem)
    lines = pd.RangeIndex(len(curves), name="line")
    m = linopy.Model()
    x, y = m.add_variables(lower=0, coords=[lines], name="x"), m.add_variables(coords=[lines], name="y")
    xs, ys = (linopy.breakpoints(pd.DataFrame([curve[side] for curve in curves], lines), dim="line") for side in (0, 1))
    # Its incremental method refuses flat segments, so y is the cost plus x, which always rises.
    m.add_piecewise_formulation((x, xs), (y, ys + xs), method=method, mask=xs.notnull())

    def new(binary: bool) -> Any:
        return m.add_variables(binary=True) if binary else m.add_variables(lower=0)

    costs = [(1.0, y.sum()), (-1.0, x.sum())]
    for terms, sense, side in rows_around_the_curves(problem, [x.isel(line=i, drop=True) for i in lines], new, costs):
        m.add_constraints(linopy.merge([value * column for value, column in terms]), sense, side)
    m.add_objective(linopy.merge([value * column for value, column in costs]))
    m.to_file(path, progress=False)


def write(problem: Problem, peer: str, method: str, path: Path) -> bool:
    """False where the peer's method does not take curves with jumps."""
    if method in ("MC", "LOG", "DLOG", "incremental") and any(len(set(xs)) < len(xs) for xs, _ in _curves(problem)):
        return False
    (_with_pyomo if peer == "Pyomo" else _with_linopy)(problem, method, path)
    return True
