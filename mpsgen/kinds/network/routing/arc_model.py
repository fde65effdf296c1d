"""The arc-flow formulation: the names of its columns, flow conservation, and the layered rows of hop limits."""

from collections import defaultdict
from decimal import Decimal

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.kinds.network.description import Network
from mpsgen.kinds.network.routing.commodities import ENTRIES, ENTRIES_WITH_STEPS, ArcColumns, index_type
from mpsgen.kinds.network.routing.flow import Commodity
from mpsgen.kinds.network.routing.graph import Graph
from mpsgen.model.families import Family, Labels, Part, Role, numbered
from mpsgen.model.model import Builder

PAIR = "pair"  # starts the word of each role below where pairs of source and target are kept apart
_FLOWS = {  # by whether it travels in lots, and whether it has a hop limit
    (False, False): Role("flow", "f", "traffic from {}: amount on {}"),
    (False, True): Role("step", "h", "traffic from {}: amount on {} as link number {} of its route"),
    (True, False): Role("lots", "l", "traffic from {}: lots on {}", integer=True),
    (True, True): Role("steplots", "j", "traffic from {}: lots on {} as link number {} of their route", integer=True),
}
_BALANCE = Role("node", "f", "traffic from {}: what enters {}, less what leaves, is the demand there")
_RELAY = Role("relay", "y", "traffic from {}: no more goes on from {} than reached it in {} links")


def families(network: Network, graph: Graph, on_arcs: list[ArcColumns]) -> list[Family]:
    """Returns the columns of the commodities, in order."""
    owners, arcs = _commodity_labels(graph, on_arcs), _arc_labels(network, graph)
    prefix = PAIR if on_arcs and on_arcs[0].commodity.target is not None else ""
    roles = [_FLOWS[own.commodity.rules.lot_size is not None, own.steps is not None] for own in on_arcs]
    found = []
    for role in dict.fromkeys(roles):
        members = [own for own, its_role in zip(on_arcs, roles, strict=True) if its_role is role]
        counts = [len(own.arcs) if its_role is role else 0 for own, its_role in zip(on_arcs, roles, strict=True)]
        parts = [_repeated(owners, counts), Part(arcs, np.concatenate([own.arcs for own in members]))]
        if steps := [own.steps for own in members if own.steps is not None]:
            parts.append(numbered(np.concatenate(steps)))
        found.append(Family(role._replace(word=prefix + role.word), tuple(parts)))
    return found


def add_rows(
    builder: Builder, graph: Graph, on_arcs: list[ArcColumns], start: int, load_row: Ints, demand_row: Ints
) -> None:
    """Adds the commodities' rows, and notes each demand's in `demand_row`. The routing columns begin at `start`."""
    if not on_arcs:
        return
    entries = (len(own.arcs) * (ENTRIES if own.steps is None else ENTRIES_WITH_STEPS) for own in on_arcs)
    builder.expect_entries(sum(entries))
    placed = [own._replace(first=start + own.first) for own in on_arcs]

    # A column takes the size of its lots out of its arc's load row. Keeping these entries together spares sorting.
    every_arc_has_one = bool((load_row >= 0).all())
    for own in placed:
        rows, columns = load_row.take(own.arcs), own.columns()
        if not every_arc_has_one:
            rows, columns = rows[rows >= 0], columns[rows >= 0]
        builder.add_entries(rows, columns, -float(own.commodity.rules.unit))
    _add_conservation(builder, graph, placed, demand_row)
    _add_relays(builder, graph, placed)


def _add_conservation(builder: Builder, graph: Graph, on_arcs: list[ArcColumns], demand_row: Ints) -> None:
    """Adds the rows:  what enters a node - what leaves it = the demand there.

    The source has no row, as its row would follow from the others.
    """
    tail, head = graph.arc_ends()
    sides, next_row = [], builder.row_count
    for own in on_arcs:
        row_of = np.full(len(graph.nodes), -1, np.int32)
        row_of[own.nodes] = next_row + np.arange(len(own.nodes))
        next_row += len(own.nodes)
        columns, leaves, flows = own.columns(), row_of.take(tail.take(own.arcs)), own.commodity.flows
        builder.add_entries(row_of.take(head.take(own.arcs)), columns, 1.0)
        builder.add_entries(leaves[leaves >= 0], columns[leaves >= 0], -1.0)
        sides.append(_wanted(graph, own.commodity)[own.nodes])
        demand_row[[flow.demand for flow in flows]] = row_of[[flow.target for flow in flows]]
    owners = _repeated(_commodity_labels(graph, on_arcs), [len(own.nodes) for own in on_arcs])
    nodes = Part(Labels(graph.nodes), np.concatenate([own.nodes for own in on_arcs]))
    side = np.concatenate(sides)
    builder.add_rows(Family(_BALANCE, (owners, nodes)), side, side)


def _wanted(graph: Graph, commodity: Commodity) -> Floats:
    """Returns what each node is to receive, summed as decimals."""
    sums = defaultdict[int, Decimal](Decimal)
    for flow in commodity.flows:
        sums[flow.target] += flow.amount
    wanted, unit = np.zeros(len(graph.nodes)), commodity.rules.unit
    wanted[list(sums)] = [float(total / unit) for total in sums.values()]
    return wanted


def _add_relays(builder: Builder, graph: Graph, on_arcs: list[ArcColumns]) -> None:
    """Adds the rows:  what reaches a node as link number k - what goes on from it as link number k + 1 >= 0.

    A stop is a node at a step, numbered as step * nodes + node. Each stop that something goes on from has a row.
    """
    tail, head = graph.arc_ends()
    stops_of_each, next_row = list[Ints](), builder.row_count
    for own in on_arcs:
        stops = np.zeros(0, np.int64)
        if own.steps is not None:
            onward = np.flatnonzero(own.steps > 0)
            left_stop = (own.steps[onward] - 1) * len(graph.nodes) + tail[own.arcs[onward]]
            stops, place = np.unique(left_stop, return_inverse=True)
            builder.add_entries(next_row + place, own.first + onward, -1.0)
            reached_stop = own.steps * len(graph.nodes) + head[own.arcs]
            feeding = np.flatnonzero(np.isin(reached_stop, stops))
            builder.add_entries(next_row + np.searchsorted(stops, reached_stop[feeding]), own.first + feeding, 1.0)
        stops_of_each.append(stops)
        next_row += len(stops)
    step, node = np.divmod(np.concatenate(stops_of_each), len(graph.nodes))
    owners = _repeated(_commodity_labels(graph, on_arcs), [len(stops) for stops in stops_of_each])
    builder.add_rows(Family(_RELAY, (owners, Part(Labels(graph.nodes), node), numbered(step))), 0.0)


def _repeated(labels: Labels, counts: list[int]) -> Part:
    """Returns each label in turn, this many times."""
    return Part(labels, np.repeat(np.arange(len(counts), dtype=index_type(len(counts))), counts))


def _commodity_labels(graph: Graph, on_arcs: list[ArcColumns]) -> Labels:
    texts, stems = [], []
    for _, source, target, _, rules in (own.commodity for own in on_arcs):
        ends = [graph.nodes[end] for end in (source, target) if end is not None]
        lots = f" in lots of {rules.lot_size}" if rules.lot_size else ""
        hops = f" within {rules.max_hops} links" if rules.max_hops else ""
        texts.append(" to ".join(ends) + lots + hops)
        stems.append(".".join(ends))
    return Labels(texts, stems)


def _arc_labels(network: Network, graph: Graph) -> Labels:
    texts, stems = [], []
    for tail, head, link, backward in graph.arcs:
        texts.append(f"link {graph.link_names[link]} towards {graph.nodes[head]}")
        if name := network.links[link].name:
            stems.append(f"{name}_back" if backward else name)
        else:
            stems.append(f"{graph.nodes[tail]}_{graph.nodes[head]}")
    return Labels(texts, stems, loose=True)
