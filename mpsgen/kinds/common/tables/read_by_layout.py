"""Reads an instance's tables by their layout, and puts their records into its data."""

import importlib
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from mpsgen.errors import InputError, did_you_mean, quoted, shown
from mpsgen.kinds.base import KINDS, problem_class
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.common.tables.base import SectionRecords, Tables
from mpsgen.reading.faults import Location
from mpsgen.reading.source import Source
from mpsgen.reading.tables.cells import Sheet
from mpsgen.reading.tables.layout import OPEN, RATES, SETTINGS, TableLayout, number_of
from mpsgen.reading.tables.money import Exchange
from mpsgen.reading.tables.reading_log import ReadingLog, TableReading
from mpsgen.reading.tables.settings_sheet import SettingsSheets
from mpsgen.reading.tables.sheets import TextFile, open_file
from mpsgen.reading.tables.table import Table

Locate = Callable[[Location], str]
_SETTINGS_OF_EVERY_KIND = ("kind", "name", "version", "currency", "rates", "tariffs")


@dataclass
class FromTables:
    """
    Attributes:
        data: The instance, with the tables' records once they are read.
        outside: Locates what does not come from a table.
        paths: The files that no output may replace.
    """

    data: dict[str, Any]
    outside: Locate
    log: ReadingLog
    records: Mapping[str, SectionRecords] = field(default_factory=dict)
    paths: tuple[Path, ...] = ()

    def locate(self, location: Location) -> str:
        records = self.records.get(str(location[0])) if len(location) > 1 else None
        return (records and records.locate(location[1:])) or self.outside(location)

    def given(self) -> Description:
        """Returns the keys that say how tables are read, once they are checked."""
        keys: dict[str, Any] = {
            key: self.data[key] for key in ("tables", "layout", "currency", "rates") if key in self.data
        }
        return Description.from_data(keys, Source(self.locate)) if keys else Description.model_construct()


def kinds_with_tables() -> dict[str, Tables]:
    return {kind: tables for kind in KINDS if (tables := tables_of(kind))}


def tables_of(kind: str) -> Tables | None:
    module = problem_class(kind).tables_module
    return importlib.import_module(module).TABLES if module else None


def settings_sheets(log: ReadingLog) -> SettingsSheets:
    words = {key: each for tables in kinds_with_tables().values() for key, each in tables.settings.items()}
    return SettingsSheets(dict.fromkeys(_SETTINGS_OF_EVERY_KIND, "") | words, log)


def existing(folder: Path, name: str, place: str) -> Path:
    """Returns the path that an instance file gives. It may end in `#` and the name of a sheet."""
    path = folder / name.replace("\\", "/")
    if not os.path.exists(path) and not os.path.exists(str(path).rpartition("#")[0]):
        raise InputError(f"{place}: no such file: {shown(str(path), 300)}")
    return path


def sheet_named(sheets: Sequence[Sheet], title: str, path: Path) -> Sheet:
    for sheet in sheets:
        if sheet.title.casefold() == title.casefold():
            return sheet
    raise InputError(f"{path}: no sheet {quoted(title)}{did_you_mean(title, [each.title for each in sheets])}")


def read_by_layout(found: FromTables, folder: Path) -> None:
    """Reads the tables of an instance file that has a `layout`. Nothing is guessed."""
    tables, log = tables_of(found.data["kind"]), found.log
    if tables is None:
        raise InputError(f"{found.locate(('layout',))}: this kind of problem is not read from tables")
    opened: dict[tuple[Path, str | None], list[Sheet] | TextFile] = {}
    settings = settings_sheets(log)
    for index, layout in enumerate(found.given().layout):
        place = found.locate(("layout", index))
        if layout.left_out == OPEN:
            log.fault(f"{place}: it is open whether this table is read. Remove its left_out, or give a reason there")
        path = folder / layout.file
        if layout.left_out and not os.path.exists(path):
            continue
        path = existing(folder, layout.file, place)
        if (path, layout.encoding) not in opened:
            opened[path, layout.encoding] = open_file(path, layout.encoding)
        if sheet := _sheet_of(layout, opened[path, layout.encoding], path, place):
            log.tables.append(TableReading(layout.model_copy(update={"file": str(path)}), sheet, index))
            if layout.role in (SETTINGS, RATES) and not layout.left_out:
                settings.read(log.tables[-1])
    own_keys, outside = found.data, found.outside
    found.outside = lambda location: (location[0] not in own_keys and settings.locate(location)) or outside(location)
    found.data = settings.data | own_keys | {"rates": settings.data.get("rates", {}) | own_keys.get("rates", {})}
    found.paths = tuple(path for path, _ in opened)
    read(found, tables)


def _sheet_of(layout: TableLayout, file: list[Sheet] | TextFile, path: Path, place: str) -> Sheet | None:
    if isinstance(file, TextFile):
        sheet = file.sheet(layout.delimiter or file.delimiters[0])
    elif layout.left_out:
        return next((sheet for sheet in file if layout.sheet in (None, sheet.title)), None)
    elif layout.sheet is None and len(file) != 1:
        raise InputError(f"{place}: {path} has several sheets. Name one under sheet")
    else:
        sheet = file[0] if layout.sheet is None else sheet_named(file, layout.sheet, path)
    return sheet.turned() if layout.is_turned else sheet


def read(found: FromTables, tables: Tables) -> None:
    """Reads the tables in the log, each by its layout."""
    log, given = found.log, found.given()
    to_read = [each for each in log.tables if not each.layout.left_out and each.layout.role not in (SETTINGS, RATES)]
    opened = [table for reading in to_read if (table := _table(reading, tables, found))]
    for table in opened if not log.is_guessed and not log.faults else ():
        if table.section.has_needs_and_offers and not table.rows.data:
            log.fault(f"{table.sheet.label}: the rows and columns that the layout gives hold no data")
    log.stop_at_faults()
    for table in opened:
        _warn_of_unlisted_figures(table, log)
    exchange = Exchange(given.currency, given.rates, log)
    data = dict(found.data)
    records = tables.read(opened, data, exchange)
    for key in records.keys() & data.keys() - {"vendors"}:
        log.fault(f"{found.locate((key,))}: the {key} are given both here and by a table. Remove one")
    log.stop_at_faults()
    found.records = records
    found.data = data | {key: each.records for key, each in records.items()}
    if exchange.currency:
        found.data.setdefault("currency", exchange.currency)


def _table(reading: TableReading, tables: Tables, found: FromTables) -> Table | None:
    def locate(location: Location) -> str:
        return reading.sheet.label if reading.index is None else found.outside(("layout", reading.index, *location))

    sections = {section.key: section for section in tables.sections}
    if reading.layout.role not in sections:
        roles = ", ".join([*sections, SETTINGS, RATES])
        found.log.fault(f"{locate(('role',))}: a table needs one of the roles {roles}, or a reason under left_out")
        return None
    if reading.layout.mixes_positions:
        cause = "give columns by letter and rows by number, or the reverse for a table on its side"
        found.log.fault(f"{locate(())}: {cause}")
        return None
    if sum(each.layout == reading.layout for each in found.log.tables) > 1:
        found.log.fault(f"{locate(())}: this table is listed twice")
    return Table(reading, sections[reading.layout.role], found.log, locate)


def _warn_of_unlisted_figures(table: Table, log: ReadingLog) -> None:
    layouts = [each.layout for each in log.tables if each.sheet.label == table.sheet.label]
    if any(each.is_turned != table.layout.is_turned for each in layouts):
        return  # the columns of one table are then the rows of another
    line = None if log.is_guessed else table.row_after_the_end()
    if line and not any(line in each.span() or line == each.header_line() for each in layouts):
        cause = "this row looks like those above it, but lies outside their rows in the layout"
        log.leave_out(f"{table.sheet.label}:{line}: {cause}", "rows", True)
    for place in table.unlisted_columns({number_of(position) - 1 for each in layouts for position in each.columns}):
        cause = f"column {table.sheet.position(place)} has numbers, but the layout does not list it"
        log.leave_out(f"{table.sheet.label}: {cause}. Give it a key, or a reason under left_out", "columns", True)
