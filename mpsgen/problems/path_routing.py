"""Routing as in the paper: one column for each path of each demand, and one row a demand."""

import math
from decimal import Decimal
from itertools import chain

import numpy as np

from mpsgen import limits
from mpsgen.errors import InputError
from mpsgen.instance.descriptions import Demand, Network, listed
from mpsgen.instance.graph import ArcPath, Graph, TooManyPathsError
from mpsgen.instance.lp_model import Ints
from mpsgen.model.families import Family, Kind, Labels, Part
from mpsgen.model.model import Builder

_PATH = Kind("path", "p", "demand {}: amount on path {}")
_ROUTE = Kind("route", "r", "demand {}: whole units (all of it, under split: none) on path {}", integer=True)
_DEMAND = Kind("demand", "d", "demand {} is carried in full")


def unit_of(demand: Demand) -> Decimal | None:
    """The size of the lots in which a demand travels; None if it splits freely."""
    return None if demand.split == "any" else demand.unit if demand.split == "whole" else demand.amount


def find(network: Network, graph: Graph, demands: list[int], instead: str) -> dict[int, list[ArcPath]]:
    paths, total = {}, 0
    for index in demands:
        demand = network.demands[index]
        try:
            if demand.paths:
                paths[index] = graph.listed_paths(demand.from_, demand.to, listed(demand), demand.max_hops)
            else:
                paths[index] = graph.simple_paths(demand.from_, demand.to, demand.max_hops)
            if (total := total + len(paths[index])) > limits.PATHS:
                raise TooManyPathsError
        except TooManyPathsError:
            limit = f"{limits.PATHS_PER_DEMAND:,} for a demand, {limits.PATHS:,} in all"
            raise InputError(network.tell(("demands", index), f"too many paths to list ({limit}). {instead}")) from None
    return paths


def add(
    builder: Builder, network: Network, graph: Graph, paths: dict[int, list[ArcPath]], load_row: Ints, demand_row: Ints
) -> dict[int, int]:
    """Fills in `demand_row`, and returns the column of each demand's first path."""
    if not paths:
        return {}
    demands, names = network.demands, network.demand_names()
    labels = Labels(names, [demand.name or f"{demand.from_}_{demand.to}" for demand in demands], loose=True)
    routed = np.array(list(paths))
    lots, unit = np.zeros(len(demands)), np.ones(len(demands))
    for index in paths:
        size = unit_of(demands[index]) or 1
        lots[index], unit[index] = demands[index].amount / size, size
    first_row = builder.add_rows(Family(_DEMAND, (Part(labels, routed),)), lots[routed], lots[routed])
    demand_row[routed] = first_row + np.arange(len(routed))

    starts: dict[int, int] = {}
    for kind in (_PATH, _ROUTE):
        chosen = [index for index in paths if (demands[index].split != "any") == kind.integer]
        counts = np.array([len(paths[index]) for index in chosen], np.int64)
        owner = np.repeat(np.array(chosen, np.int64), counts)
        arcs = [path for index in chosen for path in paths[index]]
        numbers = [str(number) for index in chosen for number in range(1, len(paths[index]) + 1)]
        texts = [
            f"{n} ({', '.join(graph.link_names[graph.arcs[a].link] for a in p)})"
            for n, p in zip(numbers, arcs, strict=True)
        ]
        part = Part(Labels(texts, numbers, repeats=True), np.arange(len(arcs)))
        first = builder.add_columns(
            Family(kind, (Part(labels, owner), part)), upper=lots[owner] if kind.integer else math.inf
        )
        starts |= dict(zip(chosen, (first + np.cumsum(counts) - counts).tolist(), strict=True))
        builder.add_entries(demand_row[owner], first + np.arange(len(arcs)), 1.0)
        path = np.repeat(np.arange(len(arcs)), np.fromiter(map(len, arcs), np.int64))
        builder.add_entries(
            load_row[np.fromiter(chain.from_iterable(arcs), np.int64)], first + path, -unit[owner[path]]
        )
    return starts
