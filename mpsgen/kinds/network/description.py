"""The keys of a network, and the rules that they must keep."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from mpsgen.kinds.common.description import Description, Priced, unique_names
from mpsgen.kinds.network.routing.graph import Graph
from mpsgen.reading import references
from mpsgen.reading.faults import Fault
from mpsgen.tariffs.values import Name, Number, Positive, Record

Coordinate = Annotated[float, Field(allow_inf_nan=False, gt=-1e15, lt=1e15)]


class Link(Priced):
    """A connection between two nodes, whose load is priced by a tariff.

    Args:
        from_: The node at one end. In a file the key is `from`.
        to: The node at the other end.
        tariff: A `Tariff`, or the name of one under the network's `tariffs`.
        name: What plans call it. It is `FROM-TO` if absent.
        direction: With `undirected` the load is the sum of both ways, and with `duplex` the larger way. A `directed`
            link leads one way only.
        form: A form for this link, which outranks the one that a command is given.
    """

    from_: Name = Field(validation_alias="from", serialization_alias="from")
    to: Name
    name: Name | None = None
    direction: Literal["undirected", "directed", "duplex"] = "undirected"


class LinkPath(Record):
    """A path given as link names, for where a plain list could be nodes or links.

    Args:
        links: The names of its links, from the demand's start to its end.
    """

    links: tuple[Name, ...] = Field(min_length=1)


ListedPath = Annotated[
    Annotated[tuple[Name, ...], Tag("<list>")] | Annotated[LinkPath, Tag("<keys>")],
    Discriminator(lambda value: "<keys>" if isinstance(value, Mapping | LinkPath) else "<list>"),
]


class Demand(Record):
    """An amount to carry from one node to another.

    Args:
        from_: Where it starts. In a file the key is `from`.
        to: Where it ends.
        amount: How much, in the unit of the links' tariffs.
        name: What plans call it. It is `FROM-TO` if absent.
        paths: The only paths that it may take, each as all its nodes, all its links, or a `LinkPath`.
        max_hops: The most links on a route.
        split: With `any` it splits freely, with `whole` into whole multiples of `unit`, and with `none` not at all.
        unit: The size of its lots under `split="whole"`.
    """

    from_: Name = Field(validation_alias="from", serialization_alias="from")
    to: Name
    amount: Number
    name: Name | None = None
    paths: tuple[ListedPath, ...] | None = Field(default=None, min_length=1)
    max_hops: int | None = Field(default=None, gt=0)
    split: Literal["any", "whole", "none"] = "any"
    unit: Positive = Decimal(1)

    @model_validator(mode="after")
    def _whole_units(self) -> Self:
        if self.split == "whole" and self.amount % self.unit:
            raise ValueError(f"split: whole needs a whole multiple of {self.unit}, but the amount is {self.amount}")
        if self.split != "whole" and self.unit != 1:
            raise ValueError("unit goes with split: whole")
        return self


class Node(Record):
    """Where a report draws a node.

    Args:
        name: The node, as the links name it.
        x: Its longitude, or any position from left to right.
        y: Its latitude, or any position from bottom to top.
    """

    name: Name
    x: Coordinate
    y: Coordinate


class Network(Description):
    """Links to equip so that every demand can be routed.

    Args:
        links: The links that may be used.
        demands: What must be carried.
        routing: `flow` gives a column for each arc and source, and `paths` one for each simple path.
        assume_load_at_most: A promise that no link needs more, which shortens the cost curves. `verify` checks it.
        nodes: Positions for the report's map.
        name: Names the model and its default file.
        tariffs: Tariffs by name, for links to share.

    Example:
        >>> link = Link(from_="Oslo", to="Bergen", tariff={"packs": [{"size": 10, "price": 400}]})
        >>> Network(links=[link], demands=[Demand(from_="Oslo", to="Bergen", amount=44)]).link_names()
        ['Oslo-Bergen']
    """

    priced_section = "links"
    naming_keys = ("from", "to")
    cosmetic_keys = (*Description.cosmetic_keys, "nodes")

    kind: Literal["network"] = "network"
    routing: Literal["paths", "flow"] | None = None
    assume_load_at_most: Positive | None = None
    nodes: tuple[Node, ...] = ()
    links: tuple[Link, ...] = Field(min_length=1)
    demands: tuple[Demand, ...] = Field(min_length=1)

    @classmethod
    def reference_faults(cls, data: object) -> Iterator[Fault]:
        yield from super().reference_faults(data)
        yield from references.repeated_names(data, "links", "demands", "nodes")
        for section in ("links", "demands"):
            starts = dict(references.texts(data, section, "from"))
            for index, end in references.texts(data, section, "to"):
                if starts.get(index) == end:
                    yield Fault((section, index), "from and to are the same node")
        if nodes := references.used(data, "links", "from") | references.used(data, "links", "to"):
            references.warn_of_twins("nodes", nodes)
            for key in ("from", "to"):
                yield from references.unknown_names(data, "demands", key, nodes, "in any link", "node")

    def _faults(self) -> Iterable[Fault]:
        graph = self.graph()
        for index, demand in enumerate(self.demands):
            if demand.paths is not None:
                try:
                    graph.listed_paths(demand.from_, demand.to, listed(demand), demand.max_hops)
                except ValueError as error:
                    yield Fault(("demands", index, "paths"), str(error))
            elif demand.amount and (cause := graph.why_no_route(demand.from_, demand.to, demand.max_hops)):
                yield Fault(("demands", index), cause)

    def priced(self) -> tuple[Link, ...]:
        return self.links

    def graph(self) -> Graph:
        return Graph(self.link_names(), [(link.from_, link.to, link.direction) for link in self.links])

    def link_names(self) -> list[str]:
        return unique_names([(link.name, f"{link.from_}-{link.to}") for link in self.links])

    def demand_names(self) -> list[str]:
        return unique_names([(demand.name, f"{demand.from_}-{demand.to}") for demand in self.demands])


def listed(demand: Demand) -> list[tuple[tuple[str, ...], bool]]:
    """Returns each listed path's names, and whether they are known to be links."""
    return [(path.links, True) if isinstance(path, LinkPath) else (path, False) for path in demand.paths or ()]


def unit_of(demand: Demand) -> Decimal | None:
    """Returns the size of the lots in which a demand travels, or None if it splits freely."""
    return None if demand.split == "any" else demand.unit if demand.split == "whole" else demand.amount


def lots_of(demand: Demand) -> Decimal:
    """Returns a demand's number of lots, or its amount if it splits freely."""
    return demand.amount / (unit_of(demand) or 1)
