"""Networks, purchases and overlays. A description that could be built has passed every check that needs no model."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Literal, Self, TypeAlias

from pydantic import Discriminator, Field, PrivateAttr, Tag, ValidationInfo, model_validator

from mpsgen.instance import references
from mpsgen.instance.faults import Fault, Location, Source
from mpsgen.instance.graph import Graph
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.values import Name, Number, Positive, Record

FormName: TypeAlias = Literal["short", "long", "sos2", "choice", "incremental", "log"]
Coordinate = Annotated[float, Field(allow_inf_nan=False, gt=-1e15, lt=1e15)]
TariffOrName = Annotated[
    Annotated[Name, Tag("<name>")] | Annotated[Tariff, Tag("<keys>")],
    Discriminator(lambda value: "<name>" if isinstance(value, str) else "<keys>"),
]


class Priced(Record):
    """Something that has a tariff. Its `form` outranks the form that a command is given."""

    tariff: TariffOrName
    form: FormName | None = None


class Link(Priced):
    from_: Name = Field(validation_alias="from", serialization_alias="from")
    to: Name
    name: Name | None = None
    direction: Literal["undirected", "directed", "duplex"] = "undirected"


class LinkPath(Record):
    """A path given as link names, for where a plain list could be nodes or links."""

    links: tuple[Name, ...] = Field(min_length=1)


ListedPath = Annotated[
    Annotated[tuple[Name, ...], Tag("<list>")] | Annotated[LinkPath, Tag("<keys>")],
    Discriminator(lambda value: "<keys>" if isinstance(value, Mapping | LinkPath) else "<list>"),
]


class Demand(Record):
    """An amount to carry. With `split: whole` it travels in whole multiples of `unit`; with `none`, on one path."""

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
    """Where a node is drawn."""

    name: Name
    x: Coordinate
    y: Coordinate


class Item(Record):
    name: Name
    need: Number


class Offer(Priced):
    vendor: Name
    item: Name
    name: Name | None = None


class Vendor(Record):
    """`setup` is paid once if anything is ordered from the vendor."""

    name: Name
    setup: Number = Decimal(0)


class Cost(Priced):
    """A tariff on a column of the user's model, or on each column that a glob matches."""

    column: Name


class TableSettings(Record):
    """Settles what a CSV or TSV file leaves open."""

    decimal: Literal[".", ",", "point", "comma"] | None = None
    encoding: Name | None = None


class Description(Record):
    """What every instance file may hold. One that holds no more is a price list, for `curve`."""

    version: int = 1
    name: Name = "model"
    tariffs: Mapping[Name, Tariff] = Field(default_factory=dict)
    tables: TableSettings | None = None
    _source: Source = PrivateAttr(default_factory=Source)

    @model_validator(mode="after")
    def _checked(self, info: ValidationInfo) -> Self:
        if isinstance(info.context, Source):
            self._source = info.context
        self._source.refuse(self, references.faults(self))
        self._source.refuse(self, self._faults())
        return self

    def _faults(self) -> Iterable[Fault]:
        return ()

    def tell(self, location: Location, cause: str) -> str:
        """A message that starts with the file, line and subject of a location such as `("links", 2)`."""
        return self._source.tell(self, location, cause)

    def input_files(self) -> tuple[Path, ...]:
        """The files that it was read from, which no output may replace."""
        return self._source.paths

    def tariff_of(self, priced: Priced) -> Tariff:
        return self.tariffs[priced.tariff] if isinstance(priced.tariff, str) else priced.tariff

    def priced(self) -> tuple[Priced, ...]:
        return ()

    def fingerprint(self, extra: bytes = b"") -> str:
        """Changes with what the instance means, not with its spelling, name, folder or drawing.

        Stored model files hold it, so a key added later must have a default, which leaves the digest as it is.
        """
        left_out: dict[str, bool | dict[str, set[str]]] = dict.fromkeys(
            ("name", "tariffs", "tables", "nodes", "model"), True
        )
        left_out |= {section: {"__all__": {"tariff"}} for section in references.PRICED_SECTIONS}
        digest = hashlib.sha256(self.model_dump_json(exclude=left_out, exclude_defaults=True).encode())
        for priced in self.priced():
            digest.update(self.tariff_of(priced).model_dump_json(exclude_defaults=True).encode())
        digest.update(extra)
        return digest.hexdigest()[:32]


class Network(Description):
    """Links to equip so that every demand can be routed."""

    kind: Literal["network"] = "network"
    routing: Literal["paths", "flow"] | None = None
    assume_load_at_most: Positive | None = None
    nodes: tuple[Node, ...] = ()
    links: tuple[Link, ...] = Field(min_length=1)
    demands: tuple[Demand, ...] = Field(min_length=1)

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
        ends = [(link.from_, link.to, link.direction != "directed") for link in self.links]
        return Graph(self.link_names(), ends)

    def link_names(self) -> list[str]:
        return _names([(link.name, f"{link.from_}-{link.to}") for link in self.links])

    def demand_names(self) -> list[str]:
        return _names([(demand.name, f"{demand.from_}-{demand.to}") for demand in self.demands])


class Purchase(Description):
    """Needs to cover from vendors' offers."""

    kind: Literal["purchase"] = "purchase"
    items: tuple[Item, ...] = Field(min_length=1)
    offers: tuple[Offer, ...] = Field(min_length=1)
    vendors: tuple[Vendor, ...] = ()
    max_vendors: int | None = Field(default=None, ge=0, lt=10**9)

    def priced(self) -> tuple[Offer, ...]:
        return self.offers

    def offer_names(self) -> list[str]:
        return _names([(offer.name, f"{offer.vendor}-{offer.item}") for offer in self.offers])


class Overlay(Description):
    """Tariffs laid over columns of the user's own MPS or LP file."""

    kind: Literal["overlay"] = "overlay"
    model: Path
    costs: tuple[Cost, ...] = ()

    def input_files(self) -> tuple[Path, ...]:
        return (*self._source.paths, self.model)

    def priced(self) -> tuple[Cost, ...]:
        return self.costs


Instance: TypeAlias = Network | Purchase | Overlay


def listed(demand: Demand) -> list[tuple[tuple[str, ...], bool]]:
    """Each listed path's names, and whether they are known to be links."""
    return [(path.links, True) if isinstance(path, LinkPath) else (path, False) for path in demand.paths or ()]


def _names(choices: list[tuple[str | None, str]]) -> list[str]:
    """The given names, and for the rest their defaults, made unique as `A-B`, `A-B#2`, ..."""
    taken = {given for given, _ in choices if given}
    uses: Counter[str] = Counter()
    names = []
    for name, default in choices:
        if name is None:
            name = default
            while name in taken:
                uses[default] += 1
                name = f"{default}#{uses[default] + 1}"
            taken.add(name)
        names.append(name)
    return names
