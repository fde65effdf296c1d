"""Links, demands and nodes from their tables."""

from collections.abc import Mapping, Sequence

from mpsgen.errors import quoted
from mpsgen.kinds.common.tables import quantities, tariffs
from mpsgen.kinds.common.tables.base import PlainRecord, SectionRecords, names_in
from mpsgen.kinds.common.tables.breaks import find_breaks
from mpsgen.kinds.common.tables.conversion import Converter
from mpsgen.kinds.network.columns import DEMANDS, LINKS, NODES
from mpsgen.reading.tables.entries import TableEntry, agreed, read_entries, refuse_doubts
from mpsgen.reading.tables.money import Exchange, money_keys
from mpsgen.reading.tables.names import NameMatcher
from mpsgen.reading.tables.table import Table
from mpsgen.reading.tables.units import Unit, units_of

_ENDS = ("from", "to")
_OF_A_DEMAND = ("from", "to", "amount", "name", "paths", "max_hops", "split", "unit")


def read(tables: Sequence[Table], data: PlainRecord, exchange: Exchange) -> Mapping[str, SectionRecords]:
    of_links, of_demands, of_nodes = ([t for t in tables if t.section is each] for each in (LINKS, DEMANDS, NODES))
    link_entries = [entry for table in of_links for entry in read_entries(table)]
    names = names_in(data, "links", *_ENDS) | {entry[key] for entry in link_entries for key in _ENDS if key in entry}
    matcher = NameMatcher("node", names)
    demand_entries = [entry for table in of_demands for entry in _demand_entries(table, matcher)]
    node_entries = [entry for table in of_nodes for entry in read_entries(table)]

    groups = list(
        tariffs.with_prices(
            tariffs.grouped(link_entries, (*_ENDS, "carrier")), dash_is_zero_beside=("setup", "usage_price")
        )
    )
    priced = [entry for group in groups for entry in group]
    refuse_doubts([*priced, *demand_entries, *node_entries])
    exchange.log.stop_at_faults()
    exchange.convert(priced + demand_entries, money_keys([LINKS]), owner="")

    quantities.refuse_mixed_times(priced + demand_entries, ("size", "max_quantity", "installed_size", "amount"))
    has_units = any(map(quantities.has_units, of_demands))
    unit = quantities.needed_unit(demand_entries, ("amount", "unit")) if has_units else None
    found = {
        "links": _links(groups, unit or quantities.unit_in_settings(data, "amount", bit_rates=True)),
        "demands": _demands(demand_entries),
        "nodes": _nodes(node_entries, matcher),
    }
    return {key: records for key, records in found.items() if any(table.section.key == key for table in tables)}


def _demand_entries(table: Table, matcher: NameMatcher) -> list[TableEntry]:
    """An empty cell of a matrix, or one that holds 0, is no demand."""
    is_matrix = any(column.fixed.keys() & _ENDS for column in table.columns)
    entries = [entry for entry in read_entries(table) if entry.get("amount") or not is_matrix]
    for key in _ENDS:
        matcher.unify(entries, key, quietly=is_matrix)
    if is_matrix:
        _check_matrix(table, entries)
    return entries


def _check_matrix(table: Table, entries: list[TableEntry]) -> None:
    amounts = {}
    for entry in entries:
        ends = entry.get("from", ""), entry.get("to", "")
        if ends in amounts:
            entry.fault("amount", f"the matrix has {quoted(ends[0])} to {quoted(ends[1])} twice")
        amounts[ends] = entry["amount"]
    if amounts and all(amounts.get((end, start)) == amount for (start, end), amount in amounts.items()):
        advice = "If each pair is meant once, clear one half"
        table.log.warn(f"{table.sheet.label}: the matrix is symmetric, and both halves count. {advice}")


def _links(groups: list[tariffs.JoinedRows], unit: Unit | None) -> SectionRecords:
    groups = [part for group in groups for part in tariffs.parted(group, ("setup", "max_quantity", "usage_price"))]
    for group in groups:
        find_breaks(group)
        tariffs.take_off_percentages(group)
    entries = [entry for group in groups for entry in group]
    if any(map(quantities.has_units, {entry.view.table for entry in entries})):
        _check_units(entries, unit)
        Converter(entries, unit, "amount", each_is_a_pack=True).run()
    records = SectionRecords()
    for group in groups:
        link = {key: value for key in ("name", *_ENDS) if (value := group[0].get(key)) is not None}
        link |= {key: value for key in ("direction", "form") if (value := agreed(group, key, tariffs.SEPARATE))}
        records.add(link | {"tariff": tariffs.tariff_of(group)}, group)
    return records


def _check_units(entries: list[TableEntry], unit: Unit | None) -> None:
    every = quantities.refuse_mixed_times(entries, ("price", "usage_price", "installed_price", "setup"))
    for entry in entries:
        if every and entry.get("setup") and not units_of(entry["setup"]).every:
            assumption = (
                f"it is paid once for a link, whatever its capacity, and added to the prices of one {every.symbol}"
            )
            entry.assume_of_column("setup", assumption, matters=True)
        for key in ("price", "usage_price"):
            per = units_of(entry.get(key)).per_unit
            if per and per.dimension == "length" and not (unit and unit.dimension == "length"):
                entry.ask_of_column(key, "a link's price cannot depend on its length here. Multiply it by the length")
    entries[0].view.table.log.stop_at_faults()


def _demands(entries: list[TableEntry]) -> SectionRecords:
    records = SectionRecords()
    for entry in entries:
        records.add({key: entry[key] for key in _OF_A_DEMAND if key in entry}, [entry])
    return records


def _nodes(entries: list[TableEntry], matcher: NameMatcher) -> SectionRecords:
    """A node with no position is placed by the report."""
    matcher.unify(entries, "node")
    records = SectionRecords()
    for entry in entries:
        if "x" in entry or "y" in entry:
            node = {"name": entry.get("node")} | {key: float(entry[key]) for key in ("x", "y") if key in entry}
            records.add(node, [entry])
    return records
