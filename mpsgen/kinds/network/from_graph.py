"""A network from a NetworkX graph. The graph is read through its own methods, so NetworkX is never imported."""

import difflib
import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel

from mpsgen.errors import InputError, collected_warnings, quoted, shown, warn
from mpsgen.kinds.network.description import Link, Network, Node
from mpsgen.reading.faults import Location
from mpsgen.reading.python_values import plain_value
from mpsgen.reading.source import Source
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.terms import Installed, Pack

_ENDS = ("from", "to")
_NEAR_MISS = 0.75  # `prize` is this near to `price`, but `distance` is not to `discount`
_USUAL_IN_NETWORKX = {"capacity": "max_quantity", "cost": "price"}
_ATTRIBUTES_SHOWN = 12


def from_networkx(graph: Any, /, **keys: Any) -> Network:
    """Makes a network from a NetworkX graph whose attributes are the keys of links and nodes.

    Args:
        graph: A `Graph`, `DiGraph`, `MultiGraph` or `MultiDiGraph`. Each edge is a link, with a `tariff` or with the
            keys of one. A node is named by its text, and `pos`, or `x` and `y`, place it in reports.
        **keys: The other keys of a `Network`, such as `demands` and `tariffs`. A demand that is a dictionary may give
            nodes as the graph has them.

    Returns:
        The checked network. Attributes that are no keys are left out, with one warning.

    Raises:
        InputError: If an edge, a node or a key is wrong.
    """
    if not all(hasattr(graph, name) for name in ("edges", "nodes", "is_directed", "is_multigraph")):
        raise InputError(f"from_networkx takes a NetworkX graph, got {type(graph).__name__}")
    if given_twice := [key for key in ("links", "nodes") if key in keys]:
        raise InputError(f"the graph gives the {given_twice[0]}, so they cannot also be a keyword")
    reader = _GraphReader(_names_of(graph.nodes), graph.is_directed())
    edges = graph.edges(keys=True, data=True) if graph.is_multigraph() else graph.edges(data=True)
    for *edge, attributes in edges:
        reader.add_link(tuple(edge), _given(attributes))
    for node, attributes in graph.nodes(data=True):
        reader.add_node(node, _given(attributes))

    data = _given({"name": graph.name or None} | keys) | reader.records
    if isinstance(data.get("demands"), tuple):
        data["demands"] = [_with_names(demand, reader.names) for demand in data["demands"]]
    with collected_warnings() as warnings:
        if reader.left_out:
            warn(_warning_of(reader.left_out))
    return Network.from_data(data, _GraphSource(lambda _: "", warnings=warnings, places=reader.places), reader.faults)


@dataclass(frozen=True)
class _GraphSource(Source):
    """A source whose messages name the edge or node, in place of a position among the links or nodes."""

    places: Mapping[Location, str] = field(default_factory=dict, compare=False)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Source)

    def tell(self, data: object, naming_keys: Sequence[str], location: Location, cause: str) -> str:
        place = self.places.get(location[:2])
        return f"{place}: {cause}" if place else super().tell(data, naming_keys, location, cause)


class _GraphReader:
    """Gathers the records of edges and nodes.

    Attributes:
        places: The edge or node of each record, by its location.
        left_out: The attributes that are no keys, each with the key that it may have meant.
    """

    def __init__(self, names: Mapping[Hashable, str], is_directed: bool) -> None:
        self.names, self.is_directed = names, is_directed
        self.records: dict[str, list[dict[str, Any]]] = {"links": [], "nodes": []}
        self.places: dict[Location, str] = {}
        self.left_out: dict[str, str | None] = {}
        self.faults: list[str] = []
        self._link_keys = [key for key in _keys_of(Link) if key not in _ENDS]
        self._tariff_keys = _keys_of(Tariff)
        self._node_keys = [key for key in _keys_of(Node) if key != "name"]

    def add_link(self, edge: tuple[Hashable, ...], attributes: dict[str, Any]) -> None:
        place = f"edge {shown(repr(plain_value(edge)))}"
        link = {"from": self.names[edge[0]], "to": self.names[edge[1]]} | _taken(attributes, self._link_keys)
        if self.is_directed:
            link.setdefault("direction", "directed")
        elif link.get("direction") == "directed":
            self.faults.append(f"{place}: an undirected graph does not keep which way an edge leads. Use a DiGraph")
        terms = _parts_of_a_tariff(attributes)
        if repeated := [key for key in terms if key in attributes]:
            self.faults.append(f"{place}: {repeated[0]} is given both as a whole and by its keys. Remove one")
        terms |= _taken(attributes, self._tariff_keys)
        if terms and "tariff" in link:
            self.faults.append(f"{place}: it has a tariff, and also {', '.join(terms)}. Put all keys into the tariff")
        elif terms:
            link["tariff"] = terms
        self._add("links", link, place)
        self._leave_out(attributes, "edges", [*self._link_keys, *self._tariff_keys])

    def add_node(self, node: Hashable, attributes: dict[str, Any]) -> None:
        place = f"node {shown(repr(plain_value(node)))}"
        record = _taken(attributes, self._node_keys)
        position = attributes.pop("pos", None)
        if isinstance(position, tuple) and len(position) >= 2:  # a third coordinate is not drawn
            record = {"x": position[0], "y": position[1]} | record
        elif position is not None:
            self.faults.append(f"{place}: pos must be a pair of numbers, got {shown(repr(position))}")
        if record:
            self._add("nodes", {"name": self.names[node]} | record, place)
        self._leave_out(attributes, "nodes", [*self._node_keys, "pos"])

    def _add(self, section: str, record: dict[str, Any], place: str) -> None:
        self.places[section, len(self.records[section])] = place
        self.records[section].append(record)

    def _leave_out(self, attributes: Iterable[object], owners: str, keys: Sequence[str]) -> None:
        for attribute in map(str, attributes):
            if (subject := f"{quoted(attribute)} of {owners}") not in self.left_out:
                meant = _USUAL_IN_NETWORKX.get(attribute.casefold(), attribute.casefold())
                near = difflib.get_close_matches(meant, keys, n=1, cutoff=_NEAR_MISS)
                self.left_out[subject] = near[0] if near else None


def _warning_of(left_out: Mapping[str, str | None]) -> str:
    near_misses = [f'{subject} (did you mean "{key}"?)' for subject, key in left_out.items() if key]
    listed = near_misses + [subject for subject, key in left_out.items() if not key]
    more = f" and {len(listed) - _ATTRIBUTES_SHOWN} more" if len(listed) > _ATTRIBUTES_SHOWN else ""
    return f"these attributes are no keys, and were left out: {', '.join(listed[:_ATTRIBUTES_SHOWN])}{more}"


def _parts_of_a_tariff(attributes: dict[str, Any]) -> dict[str, Any]:
    """Takes out what a table of links spreads over columns: a pack's `size` and `price`, and `installed_size`."""
    parts: dict[str, Any] = {}
    if "size" in attributes and "price" in attributes:
        parts["packs"] = [_taken(attributes, _keys_of(Pack))]
    if installed := _taken(attributes, [f"installed_{key}" for key in _keys_of(Installed)]):
        parts["installed"] = {key.removeprefix("installed_"): value for key, value in installed.items()}
    return parts


def _keys_of(record: type[BaseModel]) -> list[str]:
    return [str(each.validation_alias or name) for name, each in record.model_fields.items()]


def _taken(attributes: dict[str, Any], keys: Iterable[str]) -> dict[str, Any]:
    """Removes these keys from the attributes, and returns those that were there with their values."""
    return {key: attributes.pop(key) for key in keys if key in attributes}


def _names_of(nodes: Iterable[Hashable]) -> dict[Hashable, str]:
    """Returns the name of each node, which is its text."""
    by_name: dict[str, Hashable] = {}
    for node in nodes:
        name = str(plain_value(node))
        if name in by_name:
            both = f"{shown(repr(by_name[name]))} and {shown(repr(node))}"
            raise InputError(f"the nodes {both} would both be named {quoted(name)}. Relabel one")
        by_name[name] = node
    return {node: name for name, node in by_name.items()}


def _with_names(demand: object, names: Mapping[Hashable, str]) -> object:
    """Returns a demand in which nodes, at its ends and in its paths, are replaced by their names."""

    def name(node: object) -> object:
        try:
            return names.get(node, str(node))
        except TypeError:  # it cannot be a node, which the check of the network will say
            return node

    if not isinstance(demand, dict):
        return demand
    named = _given(demand)
    named |= {end: name(named[end]) for end in _ENDS if end in named}
    if isinstance(paths := named.get("paths"), tuple):
        named["paths"] = [list(map(name, path)) if isinstance(path, tuple) else path for path in paths]
    return named


def _given(attributes: Mapping[str, Any]) -> dict[str, Any]:
    """Returns a plain copy without the blanks, such as those that `from_pandas_edgelist` brings."""
    return {key: value for key, value in plain_value(attributes).items() if not _is_blank(value)}


def _is_blank(value: object) -> bool:
    return value is None or (isinstance(value, float) and math.isnan(value)) or type(value).__name__ == "NAType"
