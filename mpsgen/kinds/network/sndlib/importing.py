"""An SNDlib network under a planning model, written as an instance file."""

import re
from contextlib import ExitStack
from decimal import Decimal
from pathlib import Path

from mpsgen import files, limits
from mpsgen.errors import InputError, quoted, warn
from mpsgen.files import PathLike
from mpsgen.kinds.network.description import Network
from mpsgen.kinds.network.sndlib.instance_files import Keys, texts_of
from mpsgen.kinds.network.sndlib.model_code import SndModel, read_model
from mpsgen.kinds.network.sndlib.native_format import NativeReader
from mpsgen.kinds.network.sndlib.records import SndDemand, SndLink, SndNetwork
from mpsgen.kinds.network.sndlib.xml_format import XmlReader
from mpsgen.reading.faults import Location
from mpsgen.reading.source import Source

_DECLARED_ENCODING = rb"\s*<\?xml[^>]*encoding=[\"']((?i:iso-8859-1?\d|windows-125\d))[\"']"


def import_sndlib(network: PathLike, model: PathLike, output: PathLike) -> list[Path]:
    """Writes a network of SNDlib as an instance.

    Args:
        network: An SNDlib file, native or XML.
        model: SNDlib's eight letters, such as `U-U-M-N-C-A-N-N`, or the path of a model file.
        output: The instance file to write. Long lists of links or demands go to CSV files beside it.

    Returns:
        The files written, the instance first.
    """
    source, target = Path(network), Path(output)
    planning_model, records = read_model(str(model)), _read_network(source)
    instance = _instance(records, planning_model, name=source.name.partition(".")[0] or "network")
    _check(instance, records, source)
    if planning_model.demands == "U" and planning_model.links != "U":
        warn("undirected demands on links with directions are routed from source to target, as the file lists them")

    texts = texts_of(instance, target, f"Imported from SNDlib under the model {'-'.join(planning_model)}")
    files.refuse_overwriting(texts, [source, Path(model)])
    with ExitStack() as stack:  # all are written before any is put in place
        for path, text in texts.items():
            stack.enter_context(files.replacing(path)).write(text.encode())
    return list(reversed(texts))


def _read_network(path: Path) -> SndNetwork:
    data = files.read_bytes(path, limits.DOCUMENT_BYTES)
    declared = re.match(_DECLARED_ENCODING, data)
    text = files.decode(data, path, declared[1].decode() if declared else None)
    reader = XmlReader if text.lstrip().startswith("<") else NativeReader
    return reader(text, path).network()


def _check(instance: Keys, records: SndNetwork, source: Path) -> None:
    """Checks the instance as any other, with each fault placed on its line of the SNDlib file."""
    places = {"links": [link.place for link in records.links], "demands": [demand.place for demand in records.demands]}

    def locate(location: Location) -> str:
        match location:
            case ("links" | "demands" as section, int(index), *_):
                return places[str(section)][index]
        return str(source)

    Network.from_data(instance, Source(locate))


def _instance(network: SndNetwork, model: SndModel, name: str) -> Keys:
    records: list[SndLink | SndDemand] = [*network.links, *network.demands]
    for record in records:
        for node in (record.source, record.target):
            if node not in network.nodes:
                cause = f"{quoted(record.name)} uses {quoted(node)}, which is not among the nodes"
                raise InputError(f"{record.place}: {cause}")
    total = sum((demand.unit * demand.value for demand in network.demands), Decimal(0))
    data: Keys = {"kind": "network", "name": name, "routing": "paths" if model.paths == "E" else "flow"}
    if nodes := [{"name": node, "x": at[0], "y": at[1]} for node, at in network.nodes.items() if at]:
        data["nodes"] = nodes
    data["links"] = [_link(link, model, total) for link in network.links]
    data["demands"] = [_demand(demand, model) for demand in network.demands]
    return data


def _link(link: SndLink, model: SndModel, total: Decimal) -> Keys:
    """Returns a link's keys. An UNLIMITED module becomes a pack that holds the `total` demand."""
    divisible = {"divisible": True} if model.capacity == "L" else {}
    unlimited = total or Decimal(1)
    packs = [{"size": unlimited if size is None else size, "price": cost} for size, cost in link.modules]
    tariff: Keys = {"packs": [pack | divisible for pack in packs]}
    if model.capacity == "E" and packs:
        tariff["choose_one"] = True
    setup = link.setup_cost if model.setup == "Y" else Decimal(0)
    if link.installed_capacity:  # the link has capacity whatever is added, so its setup is always paid
        tariff["installed"] = {"size": link.installed_capacity, "price": link.installed_cost + setup}
    elif not packs:
        tariff["installed"] = {"size": Decimal(0)}
    elif setup:
        tariff["setup"] = setup
    if link.routing_cost:
        tariff["usage_price"] = link.routing_cost
    direction = {"B": {"direction": "duplex"}, "D": {"direction": "directed"}}.get(model.links, {})
    return {"name": link.name, "from": link.source, "to": link.target, **direction, "tariff": tariff}


def _demand(demand: SndDemand, model: SndModel) -> Keys:
    record: Keys = {"name": demand.name, "from": demand.source, "to": demand.target}
    record["amount"] = demand.unit * demand.value
    if model.routing != "C":
        record["split"] = "whole" if model.routing == "I" else "none"
    if model.routing == "I" and demand.unit != 1:
        record["unit"] = demand.unit
    if model.hops == "Y" and demand.max_hops is not None:
        record["max_hops"] = demand.max_hops
    if model.paths == "E":
        if not demand.paths:
            raise InputError(
                f"{demand.place}: {quoted(demand.name)} lists no paths, but the model (letter 6, E) needs them"
            )
        record["paths"] = [{"links": path} for path in demand.paths]
    return record
