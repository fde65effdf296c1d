"""What was understood of an instance, without solving it."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from mpsgen import files
from mpsgen.errors import InputError, collected_warnings
from mpsgen.files import PathLike
from mpsgen.kinds.base import problem_of
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.common.glob_match import GlobMatch
from mpsgen.kinds.common.tables.read_by_layout import tables_of
from mpsgen.kinds.extensions import WithBaseModel
from mpsgen.reading.faults import value_of
from mpsgen.reading.tables.layout_file import layout_text
from mpsgen.reading.tables.reading_log import ReadingLog, SheetReading, TableError
from mpsgen.tariffs.wording import tariff_in_words
from mpsgen.workflows.load import LAYOUT_ADVICE, Loadable, load


@dataclass(frozen=True)
class InWords:
    """Something in an instance, by `name`, and what the instance says of it, in `words`."""

    name: str
    words: str


@dataclass(frozen=True)
class Understanding:
    """What was read, and how.

    Attributes:
        instance: The name of the instance.
        kind: Its kind.
        currency: The currency of all its sums, if it has one.
        counts: How many records each of its lists has.
        sheets: Each table or sheet, with its `role` (None if it was left out), `header_line`, `rows` and `columns`.
            A column has its letter as `column`, its `header`, its `key`, and its `reading` in words.
        assumptions: What was taken for granted where the tables do not say.
        left_out: The sheets, columns and rows that play no part.
        tariffs: Each tariff, with the `name` of what it prices and its `words`.
        terms: The same for needs, demands and the terms of vendors.
        warnings: What was warned of.
        confirmed: What the tables' own totals and figures bear out.
        questions: What must be settled before the instance can be read. Only the command shows such a reading.
        globs: Each `glob` in an overlay, with the position and `name` of its `cost`, and the `count` and names of the
            `columns` that it matches.
    """

    instance: str
    kind: str
    currency: str | None
    counts: dict[str, int]
    sheets: tuple[SheetReading, ...]
    assumptions: tuple[str, ...]
    left_out: tuple[str, ...]
    tariffs: tuple[InWords, ...]
    terms: tuple[InWords, ...]
    warnings: tuple[str, ...]
    confirmed: tuple[str, ...] = ()
    questions: tuple[str, ...] = ()
    globs: tuple[GlobMatch, ...] = ()


def check(instance: Loadable, *, layout: PathLike | None = None, report: PathLike | None = None) -> Understanding:
    """Reads an instance and tells how it was understood. Nothing is solved.

    Args:
        instance: A description, the path of a file, workbook or folder of tables, or the name of a bundled instance.
        layout: A file that does not exist yet. It gets an instance with the whole layout of the tables, to be edited.
        report: An HTML page that gets the sheets, coloured by how they are read.

    Returns:
        What was understood. An instance that cannot be read raises an `InputError`, after those files are written.

    Example:
        >>> check("workshop").counts["items"]
        3
    """
    if layout is not None and str(layout) != "-" and os.path.lexists(layout):
        raise InputError(f"{layout}: it exists already, and may hold your own edits. Remove it, or choose another name")
    if layout is not None and not isinstance(instance, Description | str | os.PathLike):
        raise InputError("a layout describes files, so DataFrames have none. Save them as a workbook, and check that")
    try:
        loaded = load(instance)
    except TableError as error:
        if error.log.tables:
            _write(reading_so_far(error), error.log, error.paths, layout, report)
        raise
    with collected_warnings() as later_warnings:
        problem = problem_of(loaded)
        globs = problem.check_costs() if isinstance(problem, WithBaseModel) else ()
    log = loaded.reading_log() or ReadingLog()
    tables = tables_of(loaded.kind)
    lists = {
        key: value for key, value in vars(loaded).items() if isinstance(value, tuple) and value and key != "layout"
    }
    result = replace(
        _of_tables(log),
        instance=loaded.name,
        kind=loaded.kind,
        currency=loaded.currency,
        counts={key: len(value) for key, value in lists.items()},
        tariffs=tuple(
            InWords(_name(loaded, each), tariff_in_words(loaded.tariff_of(each))) for each in loaded.priced()
        ),
        terms=tuple(InWords(*each) for each in tables.terms_in_words(loaded)) if tables else (),
        warnings=tuple(dict.fromkeys([*loaded.reading_warnings(), *later_warnings])),
        globs=tuple(globs),
    )
    _write(result, log, loaded.input_files(), layout, report)
    return result


def reading_so_far(error: TableError) -> Understanding:
    questions = (line for line in str(error).split("\n") if not line.startswith(LAYOUT_ADVICE))
    return replace(_of_tables(error.log), questions=tuple(questions))


def _of_tables(log: ReadingLog) -> Understanding:
    return Understanding(
        instance=log.keys.get("name", ""),
        kind=log.keys.get("kind", ""),
        currency=None,
        counts={},
        sheets=tuple(table.summary() for table in log.tables),
        assumptions=tuple(log.assumptions),
        left_out=(*log.notes, *log.left_out),
        tariffs=(),
        terms=(),
        warnings=tuple(log.warnings),
        confirmed=tuple(log.confirmed),
    )


def _write(
    result: Understanding, log: ReadingLog, inputs: Sequence[Path], layout: PathLike | None, report: PathLike | None
) -> None:
    if (layout, report) != (None, None) and not log.tables:
        raise InputError(f"{result.instance}: this instance has no tables, so it has no layout")
    remarks = {"Questions": result.questions, "Warnings": result.warnings}
    if report is not None:
        from mpsgen.reports.reading import write_reading  # with Jinja, it takes 25 ms to import

        files.refuse_overwriting([Path(report)], [*inputs, None if layout is None else Path(layout)])
        if Path(report).suffix.lower() not in (".html", ".htm", ""):
            raise InputError(f"{report}: this report is an HTML page, so its name must end in .html")
        write_reading(result.instance, log.tables, remarks | {"Confirmed": result.confirmed}, Path(report))
    if layout is not None:
        keys = {"kind": result.kind, **log.keys}
        if units := keys.pop("tables", {}).get("units"):  # the other hints have gone into the layout
            keys["tables"] = {"units": units}
        text = layout_text(keys, [table.layout for table in log.tables], remarks, Path(layout).parent)
        with files.replacing(Path(layout)) as stream:
            stream.write(text.encode(errors="backslashreplace"))


def _name(instance: Description, record: object) -> str:
    parts = (value_of(record, key) for key in instance.naming_keys)
    return str(value_of(record, "name") or "-".join(part for part in parts if isinstance(part, str)))
