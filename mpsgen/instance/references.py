"""Checks of the names by which one part of an instance refers to another.

They work on plain data too, so that a file with other faults still gets all its errors at once.
"""

import unicodedata
from collections.abc import Collection, Iterator, Mapping

from mpsgen.errors import did_you_mean, quoted, warn
from mpsgen.instance.faults import Fault, records_of, value_of

PRICED_SECTIONS = ("links", "offers", "costs")


def faults(data: object) -> Iterator[Fault]:
    if (version := value_of(data, "version")) not in (None, 1, "1"):
        yield Fault(("version",), f"this mpsgen reads instance version 1, not {quoted(str(version))}. Upgrade mpsgen")
    tariffs = value_of(data, "tariffs")
    for section in PRICED_SECTIONS:
        yield from _unknown(data, section, "tariff", tariffs if isinstance(tariffs, Mapping) else (), "under tariffs")
    for section in ("links", "demands", "nodes", "items", "offers", "vendors"):
        seen = set()
        for index, name in _texts(data, section, "name"):
            if name in seen:
                yield Fault((section, index, "name"), f"the name {quoted(name)} is used twice")
            seen.add(name)
    for section in ("links", "demands"):
        starts = dict(_texts(data, section, "from"))
        for index, end in _texts(data, section, "to"):
            if starts.get(index) == end:
                yield Fault((section, index), "from and to are the same node")
    if nodes := _used(data, "links", "from") | _used(data, "links", "to"):
        _warn_of_twins("nodes", nodes)
        for key in ("from", "to"):
            yield from _unknown(data, "demands", key, nodes, "in any link", "node")
    if items := _used(data, "items", "name"):
        yield from _unknown(data, "offers", "item", items, "under items")
    if vendors := _used(data, "offers", "vendor"):
        _warn_of_twins("vendors", vendors)
        for name in sorted(_used(data, "vendors", "name") - vendors)[:20]:
            warn(f"vendor {quoted(name)} has no offer{did_you_mean(name, vendors)}")


def _texts(data: object, section: str, key: str) -> Iterator[tuple[int, str]]:
    records, field = records_of(data, section), "from_" if key == "from" else key
    if not isinstance(data, Mapping):
        values = [vars(record).get(field) for record in records]
    else:
        values = [record.get(key) if isinstance(record, Mapping) else None for record in records]
    return ((index, value) for index, value in enumerate(values) if isinstance(value, str))


def _used(data: object, section: str, key: str) -> set[str]:
    return {name for _, name in _texts(data, section, key)}


def _unknown(
    data: object, section: str, key: str, known: Collection[str], where: str, noun: str = ""
) -> Iterator[Fault]:
    for index, name in _texts(data, section, key):
        if name not in known:
            hint = did_you_mean(name, sorted(known))
            yield Fault((section, index, key), f"no {noun or key} {quoted(name)} {where}{hint}")


def _warn_of_twins(noun: str, names: set[str]) -> None:
    first: dict[str, str] = {}
    for name in sorted(names):
        if (
            twin := first.setdefault(
                "".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip(".,;"), name
            )
        ) != name:
            warn(f"{quoted(twin)} and {quoted(name)} differ only in how they are typed, but count as two {noun}")
