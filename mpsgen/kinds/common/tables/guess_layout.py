"""Guesses the layout of tables that come without one, and then reads them by it."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from mpsgen.errors import InputError, did_you_mean, quoted
from mpsgen.kinds.common.tables import read_by_layout as reading
from mpsgen.kinds.common.tables.base import Tables
from mpsgen.kinds.common.tables.read_by_layout import FromTables
from mpsgen.reading.tables.cells import Sheet
from mpsgen.reading.tables.guess import verdict, version1
from mpsgen.reading.tables.guess.book import Book, is_a_plan
from mpsgen.reading.tables.guess.delimiters import delimiter_of
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.headings import column_for
from mpsgen.reading.tables.guess.settings_sheets import is_a_file_of_settings, role_of_settings
from mpsgen.reading.tables.layout import TableLayout
from mpsgen.reading.tables.reading_log import TableReading
from mpsgen.reading.tables.settings import TableSettings, listed
from mpsgen.reading.tables.sheets import TextFile, open_file, tables_in
from mpsgen.reading.tables.words import folded


def whole_book(found: FromTables, path: Path) -> None:
    """Reads a workbook, or a folder of tables, that is a whole instance."""
    kinds = list(reading.kinds_with_tables().values())
    paths = tables_in(path) if path.is_dir() else [path]
    if not paths:
        raise InputError(f"{path}: the folder holds no CSV file or workbook")
    # The settings may name the code page of the other files, so a file of settings is opened first.
    in_order = sorted(paths, key=lambda each: not is_a_file_of_settings(each))
    opened = (sheet for each in in_order for sheet in _sheets_of(each, _hints(found), kinds))
    sheets = _read_settings(found, opened, path)
    found.paths = tuple(each for each in paths if not any(s.path == each and is_a_plan(s) for s in sheets))
    tables, book = _best_book(found, sheets, path)
    for other in sorted(path.glob("*.y*ml")) if path.is_dir() else ():
        cause = "as a folder is read by its tables. To use it, name it instead"
        found.log.leave_out(f"{other} was ignored, {cause}", "", True)
    _guess_and_read(found, tables, book)


def given_sheets(found: FromTables, sheets: Sequence[Sheet]) -> None:
    """Reads sheets that are in no file, and that are a whole instance."""
    path = sheets[0].path
    _guess_and_read(found, *_best_book(found, _read_settings(found, sheets, path), path))


def _read_settings(found: FromTables, sheets: Iterable[Sheet], path: Path) -> list[Sheet]:
    """Reads each sheet of settings or rates as soon as it comes. Returns the other sheets."""
    settings = reading.settings_sheets(found.log)
    found.data, found.outside = settings.data, lambda location: settings.locate(location) or str(path)
    others = []
    for sheet in sheets:
        if role := role_of_settings(sheet):
            title = None if sheet.label == str(sheet.path) else sheet.title
            layout = TableLayout(file=str(sheet.path), sheet=title, role=role, delimiter=sheet.delimiter or None)
            found.log.tables.append(TableReading(layout, sheet))
            settings.read(found.log.tables[-1])
        else:
            others.append(sheet)
    return others


def _best_book(found: FromTables, sheets: Sequence[Sheet], path: Path) -> tuple[Tables, Book]:
    """Decides the kind of the instance. Returns that kind's tables, and the sheets as a book of them."""
    kinds = reading.kinds_with_tables()
    books = {kind: Book(sheets, tables.sections, _hints(found)) for kind, tables in kinds.items()}
    kind = found.data["kind"] = found.log.keys["kind"] = _kind_of(found, books, path)
    return kinds[kind], books[kind]


def _kind_of(found: FromTables, books: Mapping[str, Book], path: Path) -> str:
    """Tables that suit no kind better than another are tried as a purchase, which needs no known header."""
    if "kind" not in found.data:
        kind = max(books, key=lambda kind: (books[kind].fitness(), kind == "purchase"))
        found.log.assume(f"{path}: its sheets are those of a {kind}")
        return kind
    if not isinstance(given := found.data["kind"], str) or given not in books:
        raise InputError(f"{found.locate(('kind',))}: kind must be {' or '.join(books)} here, got {quoted(str(given))}")
    return given


def named_tables(found: FromTables, folder: Path) -> None:
    """Reads the tables whose paths an instance file gives, relative to its folder."""
    tables = reading.tables_of(found.data["kind"])
    opened: dict[Path, list[Sheet]] = {}
    named: dict[str, list[list[Sheet]]] = {}
    for key in [section.key for section in tables.sections if not section.has_needs_and_offers] if tables else ():
        names = [found.data[key]] if isinstance(found.data.get(key), str) else found.data.get(key)
        if tables and isinstance(names, list) and names and all(isinstance(name, str) for name in names):
            sources = [reading.existing(folder, name, f"{found.locate((key,))}: {key}") for name in names]
            named[key] = [_pool(source, opened, _hints(found), tables) for source in sources]
    if tables and named:
        for key in named:
            del found.data[key], found.log.keys[key]
        found.paths = tuple(opened)
        sheets = [sheet for each in opened.values() for sheet in each]
        _guess_and_read(found, tables, Book(sheets, tables.sections, _hints(found), named))


def _pool(source: Path, opened: dict[Path, list[Sheet]], hints: TableSettings, tables: Tables) -> list[Sheet]:
    """Returns the sheets of a file, or the one that `book.xlsx#Sheet` names."""
    name, _, title = (source.name, "", "") if os.path.exists(source) else source.name.rpartition("#")
    path = source.with_name(name)
    if path not in opened:
        opened[path] = _sheets_of(path, hints, [tables])
    if not (sheets := opened[path]):
        raise InputError(f"{path}: the workbook has no sheet of cells")
    return [reading.sheet_named(sheets, title, path)] if title and not sheets[0].delimiter else sheets


def _hints(found: FromTables) -> TableSettings:
    found.log.stop_at_faults()
    return (found.given().tables if "tables" in found.data else None) or TableSettings()


def _sheets_of(path: Path, hints: TableSettings, kinds: Sequence[Tables]) -> list[Sheet]:
    file = open_file(path, hints.encoding)
    if not isinstance(file, TextFile):
        return file
    headers = {spelling for tables in kinds for section in tables.sections for spelling in section.meanings}
    return [file.sheet(delimiter_of(file, headers))]


def _guess_and_read(found: FromTables, tables: Tables, book: Book) -> None:
    _check_keys_of_hints(found, tables)
    found.log.is_guessed = True
    drafts = [draft.after(version1.columns_in_question) for draft in tables.guess(book, found.data)]
    lists = [draft for draft in drafts if draft.section.has_needs_and_offers and draft.having("need")]
    unused = [sheet for sheet in book.sheets if sheet.rows and all(sheet is not draft.sheet for draft in drafts)]
    drafts += [book.left_out(sheet, lists) for sheet in unused]
    start = found.log
    while True:
        found.log = start.copy()
        readings = [TableReading(draft.layout(), draft.sheet) for draft in drafts]
        found.log.tables += readings
        try:
            _read(found, tables, drafts, readings)
            return
        except InputError:
            again = [
                version1.without_faulty_columns(*each)
                for each in zip(drafts, (r.faulty for r in readings), strict=True)
            ]
            if again == drafts:
                raise
            drafts = again


def _read(found: FromTables, tables: Tables, drafts: list[Draft], readings: list[TableReading]) -> None:
    try:
        for draft in drafts:
            verdict.ask(draft, found.log)
        if not found.log.faults:
            _check_headers_of_hints(found, drafts)
        found.log.stop_at_faults()
        reading.read(found, tables)
    finally:
        for draft, each in zip(drafts, readings, strict=True):
            verdict.tell(draft, each, found.log)


def _check_keys_of_hints(found: FromTables, tables: Tables) -> None:
    """The keys under `tables.columns` and `tables.units` must be those of columns."""
    hints, known = _hints(found), [column.key for section in tables.sections for column in section.columns]
    for name, keys in (("columns", hints.columns), ("units", hints.units)):
        for key in keys:
            if not any(column_for(section, key) for section in tables.sections):
                cause = f"tables.{name}: no column has the key {quoted(key)}{did_you_mean(key, known)}"
                found.log.fault(f"{found.locate(('tables', name, key, '[key]'))}: {cause}")
    found.log.stop_at_faults()


def _check_headers_of_hints(found: FromTables, drafts: list[Draft]) -> None:
    columns = [column for draft in drafts if not draft.left_out for column in draft.columns]
    for key, headers in _hints(found).columns.items():
        for text in listed(headers):
            if not any(column.is_chosen and folded(text) in folded(column.text) for column in columns):
                cause = f"no table has the header {quoted(text)}{did_you_mean(text, [c.text for c in columns])}"
                found.log.fault(f"{found.locate(('tables', 'columns', key))}: tables.columns: {cause}")
