"""Lays a network out as a map, with each link's capacity and load."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.kinds.common.present import use_of
from mpsgen.kinds.network.capacities import capacity_of
from mpsgen.kinds.network.description import Network
from mpsgen.reports.amounts import number
from mpsgen.reports.figures import DrawnLink, DrawnNode, Label, Map
from mpsgen.reports.labels import Canvas

WIDTH, MARGIN = 1000.0, 70.0
_LABELLED_LINKS = 25  # with more links, labels would crowd the map
_LAID_OUT_NODES = 400  # a layout takes cubic time, so more nodes than this stay on a circle
_SWEEPS = 300  # of the layout. A fixed number bounds the time, at the risk of stopping before it settles
_TINY = 1e-9  # stands in for a distance of 0 in a divisor
_LONGEST_NAME = 20  # a longer label would tell more, but find room less often
_NODE_RADIUS = 6  # with its outline
_THINNEST, _THICKEST = 2, 14
_BOW = 56  # between the control points of parallel links
_WIDEST_BAND = 4  # times the largest load, so that a loose limit does not make every load a hairline
_POINTS_OF_A_CURVE = np.linspace(0, 1, 400)
_LEADER_STARTS = 17  # a leader line starts at one of the first so many places below: the middle half
_PLACES_ON_A_CURVE = np.array(sorted(np.linspace(0.1, 0.9, 33), key=lambda share: abs(share - 0.5)))


def network_map(network: Network, plan: Plan) -> Map:
    points = _fitted(_positions(network))
    height = float(points[:, 1].max()) + MARGIN
    curves = list(_curves(network, points))
    capacities = [
        capacity_of(network.tariff_of(link), line) for link, line in zip(network.links, plan.lines, strict=True)
    ]

    canvas = Canvas(WIDTH, height)
    for curve, capacity in zip(curves, capacities, strict=True):
        if capacity:
            canvas.add_line(_along(curve, _POINTS_OF_A_CURVE))
    nodes = _nodes(network.graph().nodes, points, canvas)

    widest, links = _widest(plan.lines, capacities), []
    for link, line, capacity, curve in zip(network.links, plan.lines, capacities, curves, strict=True):
        label = _link_label(line, capacity, curve, canvas) if capacity and len(curves) <= _LABELLED_LINKS else None
        path = "M{:.1f} {:.1f}Q{:.1f} {:.1f} {:.1f} {:.1f}".format(*curve.flat)
        widths = _widths(line.load, capacity, widest)
        links.append(DrawnLink(use_of(line), capacity, path, *widths, link.direction == "directed", label))
    return Map(height, nodes, links, widest)


def _fitted(points: Floats) -> Floats:
    """Returns the points scaled and centred for the picture."""
    points = points - points.min(axis=0)
    extent = np.maximum(points.max(axis=0), _TINY)
    points *= min((WIDTH - 2 * MARGIN) / extent[0], (1000 if len(points) > 20 else 400) / extent[1])
    centring = np.array([(WIDTH - points[:, 0].max()) / 2, MARGIN])
    return np.asarray(points + centring)


def _curves(network: Network, points: Floats) -> Iterator[Floats]:
    """For each link, the start, control point and end of a quadratic Bézier curve. Parallel links bow apart."""
    index = network.graph().index
    ends = [(index[link.from_], index[link.to]) for link in network.links]
    total, seen = Counter(map(frozenset, ends)), Counter[frozenset[int]]()
    for start, end in ends:
        pair, along = frozenset((start, end)), points[max(start, end)] - points[min(start, end)]
        bend = (seen[pair] - (total[pair] - 1) / 2) * _BOW / max(1.0, math.hypot(*along))
        seen[pair] += 1
        control = (points[start] + points[end]) / 2 + bend * np.array([-along[1], along[0]])
        yield np.array([points[start], control, points[end]])


def _along(curve: Floats, shares: Floats) -> Floats:
    """Returns the points of a quadratic Bézier curve at these parameters from 0 to 1."""
    return np.column_stack([(1 - shares) ** 2, 2 * shares * (1 - shares), shares**2]) @ curve


def _nodes(names: Sequence[str], points: Floats, canvas: Canvas) -> list[DrawnNode]:
    """Places the nodes' names: first those that fit beside their node, then, in a small network, the others."""
    nodes = [DrawnNode(name, x, y, None) for name, (x, y) in zip(names, points.tolist(), strict=True)]
    for node in nodes:
        canvas.add_mark((node.x, node.y), _NODE_RADIUS)
    for node in nodes:
        node.label = canvas.label_near(_shortened(node.name), (node.x, node.y))
    if len(nodes) <= _LAID_OUT_NODES:
        for node in nodes:
            node.label = node.label or canvas.label_apart(_shortened(node.name), (node.x, node.y))
    return nodes


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"


def _link_label(line: PlanLine, capacity: Fraction | float, curve: Floats, canvas: Canvas) -> Label | None:
    text = number(line.load, 1) if capacity == math.inf else f"{number(line.load, 1)} / {number(capacity, 1)}"
    places = [(x, y) for x, y in _along(curve, _PLACES_ON_A_CURVE).tolist()]
    return canvas.label_on(text, places) or canvas.label_apart(text, *places[:_LEADER_STARTS])


def _widest(lines: Sequence[PlanLine], capacities: Sequence[Fraction | float]) -> Fraction:
    """The quantity that the thickest band stands for."""
    load = max(line.load for line in lines)
    capacity = max((Fraction(each) for each in capacities if each != math.inf), default=load)
    return (min(max(capacity, load), _WIDEST_BAND * load) if load else capacity) or Fraction(1)


def _widths(load: Fraction, capacity: Fraction | float, widest: Fraction) -> tuple[float, float]:
    """Returns the stroke widths of a link's capacity and of its load. Without a limit, the two are equal."""
    if not capacity:
        return 0, 0
    drawn = float(load if capacity == math.inf else min(capacity, widest)) or float(widest)
    band = _THINNEST + (_THICKEST - _THINNEST) * drawn / float(widest)
    return round(band, 2), round(band * float(load) / drawn, 2)


def _positions(network: Network) -> Floats:
    """Returns the given coordinates, or else points on a circle, which a layout improves at moderate sizes."""
    graph = network.graph()
    given = {node.name: (node.x, -node.y) for node in network.nodes}
    if all(name in given for name in graph.nodes) and len({given[name] for name in graph.nodes}) > 1:
        points = np.array([given[name] for name in graph.nodes])
        if (np.abs(points) <= (180, 90)).all():  # degrees: a degree of longitude shrinks away from the equator
            points[:, 0] *= max(0.3, math.cos(math.radians(points[:, 1].mean())))
        return points
    count = len(graph.nodes)
    angle = 2 * np.pi * np.arange(count) / count + 0.25 * np.pi * (count > 2)
    points = np.column_stack([np.cos(angle), np.sin(angle)])
    return _stress_layout(network, points) if 5 < count <= _LAID_OUT_NODES else points


def _stress_layout(network: Network, points: Floats) -> Floats:
    """Moves the points until their distances follow the hops (stress majorisation), and lays the long axis across."""
    count = len(points)
    hops = np.full((count, count), np.inf)
    for tail, head, *_ in network.graph().arcs:
        hops[tail, head] = hops[head, tail] = 1
    for via in range(count):
        hops = np.minimum(hops, hops[:, via, None] + hops[via])
    hops[np.isinf(hops)] = hops[np.isfinite(hops)].max() + 1
    weight = (1 - np.eye(count)) / hops**2
    for _ in range(_SWEEPS):
        apart = points[:, None] - points
        wanted = points + apart * (hops / np.maximum(np.linalg.norm(apart, axis=2), _TINY))[..., None]
        points = (points + (weight[..., None] * wanted).sum(axis=1) / weight.sum(axis=1)[:, None]) / 2
    return np.asarray(points @ np.linalg.svd(points - points.mean(axis=0), full_matrices=False)[2].T)
