"""Routing as in the paper: one column for each path of each demand, and one row a demand."""

from itertools import chain

import numpy as np

from mpsgen import limits
from mpsgen.arrays import Floats, Ints
from mpsgen.errors import InputError
from mpsgen.kinds.network.description import Network, listed, lots_of, unit_of
from mpsgen.kinds.network.routing.graph import ArcPath, Graph, TooManyPathsError
from mpsgen.model.families import Family, Labels, Part, Role
from mpsgen.model.model import Builder

_PATH = Role("path", "p", "demand {}: amount on path {}")
ROUTE = Role("route", "r", "demand {}: whole units (all of it, under split: none) on path {}", integer=True)
_DEMAND = Role("demand", "d", "demand {} is carried in full")


def find(network: Network, graph: Graph, demands: list[int], advice: str) -> dict[int, list[ArcPath]]:
    """The paths of each of these demands. If they are too many, the error ends with `advice`."""
    paths, total = {}, 0
    for index in demands:
        demand = network.demands[index]
        try:
            if demand.paths:
                paths[index] = graph.listed_paths(demand.from_, demand.to, listed(demand), demand.max_hops)
            else:
                paths[index] = graph.simple_paths(demand.from_, demand.to, demand.max_hops)
            total += len(paths[index])
            if total > limits.PATHS:
                raise TooManyPathsError
        except TooManyPathsError:
            limit = f"{limits.PATHS_PER_DEMAND:,} for a demand, {limits.PATHS:,} in all"
            raise InputError(network.tell(("demands", index), f"too many paths to list ({limit}). {advice}")) from None
    return paths


def _in_column_order(network: Network, paths: dict[int, list[ArcPath]]) -> list[int]:
    """The demands that split freely, and then those that travel in lots."""
    return sorted(paths, key=lambda index: network.demands[index].split != "any")


def first_columns(network: Network, paths: dict[int, list[ArcPath]]) -> dict[int, int]:
    """The routing column of each demand's first path."""
    starts, column = {}, 0
    for index in _in_column_order(network, paths):
        starts[index] = column
        column += len(paths[index])
    return starts


def lots(network: Network) -> Floats:
    """Each demand's number of lots, or its amount if it splits freely."""
    return np.array([float(lots_of(demand)) for demand in network.demands])


def _demand_labels(network: Network) -> Labels:
    stems = [demand.name or f"{demand.from_}_{demand.to}" for demand in network.demands]
    return Labels(network.demand_names(), stems, loose=True)


def families(network: Network, graph: Graph, paths: dict[int, list[ArcPath]]) -> list[Family]:
    found = []
    for role in (_PATH, ROUTE):
        owners, numbers, texts = [], [], []
        for index in paths:
            if (network.demands[index].split != "any") == role.integer:
                for number, path in enumerate(paths[index], 1):
                    owners.append(index)
                    numbers.append(str(number))
                    texts.append(f"{number} ({', '.join(graph.link_names[graph.arcs[arc].link] for arc in path)})")
        if owners:
            by_demand = Part(_demand_labels(network), np.array(owners))
            by_path = Part(Labels(texts, numbers, repeats=True), np.arange(len(owners)))
            found.append(Family(role, (by_demand, by_path)))
    return found


def add_rows(
    builder: Builder, network: Network, paths: dict[int, list[ArcPath]], start: int, load_row: Ints, demand_row: Ints
) -> None:
    """Adds a row for each demand and notes it in `demand_row`. The routing columns begin at `start`."""
    if not paths:
        return
    ordered = _in_column_order(network, paths)
    owner = np.repeat(ordered, [len(paths[index]) for index in ordered])
    columns = start + np.arange(len(owner))

    # sum of a demand's paths = its lots
    routed = np.array(list(paths))
    wanted = lots(network)[routed]
    first_row = builder.add_rows(Family(_DEMAND, (Part(_demand_labels(network), routed),)), wanted, wanted)
    demand_row[routed] = first_row + np.arange(len(routed))
    builder.add_entries(demand_row[owner], columns, 1.0)

    # A path takes the size of its lots out of the load row of each of its arcs.
    all_paths = [path for index in ordered for path in paths[index]]
    lengths = np.fromiter(map(len, all_paths), np.int64)
    arcs = np.fromiter(chain.from_iterable(all_paths), np.int64)
    unit = np.array([float(unit_of(demand) or 1) for demand in network.demands])
    rows = load_row[arcs]
    has_row = rows >= 0
    builder.add_entries(rows[has_row], np.repeat(columns, lengths)[has_row], np.repeat(-unit[owner], lengths)[has_row])
