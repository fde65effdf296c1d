"""Routing by arc flows: the names of their columns, and the rows that make them arrive."""

from decimal import Decimal

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.kinds.network.description import Network
from mpsgen.kinds.network.routing.commodities import Commodity, Flow, index_type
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


def families(network: Network, graph: Graph, flows: list[Flow]) -> list[Family]:
    """The columns of the flows, in order."""
    owners, arcs = _commodity_labels(graph, flows), _arc_labels(network, graph)
    prefix = PAIR if flows and flows[0].commodity.target is not None else ""
    found = []
    for (in_lots, has_steps), role in _FLOWS.items():
        is_member = [
            (flow.commodity.unit is not None, flow.steps is not None) == (in_lots, has_steps) for flow in flows
        ]
        members = [flow for flow, chosen in zip(flows, is_member, strict=True) if chosen]
        if not members:
            continue
        counts = [len(flow.arcs) if chosen else 0 for flow, chosen in zip(flows, is_member, strict=True)]
        parts = [_repeated(owners, counts), Part(arcs, np.concatenate([flow.arcs for flow in members]))]
        if has_steps:
            parts.append(numbered(np.concatenate([flow.steps for flow in members if flow.steps is not None])))
        found.append(Family(role._replace(word=prefix + role.word), tuple(parts)))
    return found


def add_rows(
    builder: Builder, network: Network, graph: Graph, flows: list[Flow], start: int, load_row: Ints, demand_row: Ints
) -> None:
    """Adds the rows that make the flows arrive, and notes each demand's in `demand_row`.

    The routing columns begin at `start`.
    """
    if not flows:
        return
    builder.expect_entries(sum(len(flow.arcs) * (3 if flow.steps is None else 5) for flow in flows))
    placed = [flow._replace(first=start + flow.first) for flow in flows]

    # A flow takes the size of its lots out of its arc's load row. Keeping these entries together spares sorting.
    every_arc_has_one = bool((load_row >= 0).all())
    for flow in placed:
        rows, columns = load_row.take(flow.arcs), _columns(flow)
        if not every_arc_has_one:
            rows, columns = rows[rows >= 0], columns[rows >= 0]
        builder.add_entries(rows, columns, -float(flow.commodity.unit or 1))
    _add_balances(builder, network, graph, placed, demand_row)
    _add_relays(builder, graph, placed)


def _columns(flow: Flow) -> Ints:
    return np.arange(flow.first, flow.first + len(flow.arcs), dtype=np.int32)


def _add_balances(builder: Builder, network: Network, graph: Graph, flows: list[Flow], demand_row: Ints) -> None:
    """what enters a node - what leaves it = the demand there

    The source has no row, as its row would follow from the others.
    """
    tail, head = graph.arc_ends()
    sides, next_row = [], builder.row_count
    for flow in flows:
        row_of = np.full(len(graph.nodes), -1, np.int32)
        row_of[flow.nodes] = next_row + np.arange(len(flow.nodes))
        next_row += len(flow.nodes)
        columns, leaves = _columns(flow), row_of.take(tail.take(flow.arcs))
        builder.add_entries(row_of.take(head.take(flow.arcs)), columns, 1.0)
        builder.add_entries(leaves[leaves >= 0], columns[leaves >= 0], -1.0)
        sides.append(_wanted(network, graph, flow.commodity)[flow.nodes])
        demands = flow.commodity.demands
        demand_row[demands] = row_of[[graph.index[network.demands[index].to] for index in demands]]
    owners = _repeated(_commodity_labels(graph, flows), [len(flow.nodes) for flow in flows])
    nodes = Part(Labels(graph.nodes), np.concatenate([flow.nodes for flow in flows]))
    side = np.concatenate(sides)
    builder.add_rows(Family(_BALANCE, (owners, nodes)), side, side)


def _wanted(network: Network, graph: Graph, commodity: Commodity) -> Floats:
    """What each node is to receive, summed as decimals."""
    sums: dict[int, Decimal] = {}
    for index in commodity.demands:
        demand = network.demands[index]
        node = graph.index[demand.to]
        sums[node] = sums.get(node, 0) + demand.amount
    wanted = np.zeros(len(graph.nodes))
    wanted[list(sums)] = [float(total / (commodity.unit or 1)) for total in sums.values()]
    return wanted


def _add_relays(builder: Builder, graph: Graph, flows: list[Flow]) -> None:
    """what reaches a node as link number k - what goes on from it as link number k + 1 >= 0

    A stop is a node at a step, numbered as step * nodes + node. Each stop that something goes on from has a row.
    """
    tail, head = graph.arc_ends()
    stops_of_each, next_row = list[Ints](), builder.row_count
    for flow in flows:
        stops = np.zeros(0, np.int64)
        if flow.steps is not None:
            onward = np.flatnonzero(flow.steps > 0)
            left_stop = (flow.steps[onward] - 1) * len(graph.nodes) + tail[flow.arcs[onward]]
            stops, place = np.unique(left_stop, return_inverse=True)
            builder.add_entries(next_row + place, flow.first + onward, -1.0)
            reached_stop = flow.steps * len(graph.nodes) + head[flow.arcs]
            feeding = np.flatnonzero(np.isin(reached_stop, stops))
            builder.add_entries(next_row + np.searchsorted(stops, reached_stop[feeding]), flow.first + feeding, 1.0)
        stops_of_each.append(stops)
        next_row += len(stops)
    step, node = np.divmod(np.concatenate(stops_of_each), len(graph.nodes))
    owners = _repeated(_commodity_labels(graph, flows), [len(stops) for stops in stops_of_each])
    builder.add_rows(Family(_RELAY, (owners, Part(Labels(graph.nodes), node), numbered(step))), 0.0)


def _repeated(labels: Labels, counts: list[int]) -> Part:
    """Each label in turn, this many times."""
    return Part(labels, np.repeat(np.arange(len(counts), dtype=index_type(len(counts))), counts))


def _commodity_labels(graph: Graph, flows: list[Flow]) -> Labels:
    texts, stems = [], []
    for flow in flows:
        commodity = flow.commodity
        text = stem = graph.nodes[commodity.source]
        if commodity.target is not None:
            text, stem = f"{text} to {graph.nodes[commodity.target]}", f"{stem}.{graph.nodes[commodity.target]}"
        if commodity.unit:
            text += f" in lots of {commodity.unit}"
        if commodity.max_hops:
            text += f" within {commodity.max_hops} links"
        texts.append(text)
        stems.append(stem)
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
