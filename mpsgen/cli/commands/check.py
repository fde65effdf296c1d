"""mpsgen check"""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

import mpsgen
from mpsgen.cli import parameters as p
from mpsgen.cli.terminal import terminal
from mpsgen.errors import InputError, shown

if TYPE_CHECKING:
    from mpsgen.kinds.common.glob_match import GlobMatch
    from mpsgen.workflows.check import Understanding

EXAMPLE = "mpsgen check order.xlsx"
_ROWS_SHOWN = 60  # of each list, so that a long one does not bury the others
_NAMES_AT_EACH_END = 3  # a glob that takes too much mostly shows it in its last matches


def command(
    instance: p.Instance,
    layout: Annotated[
        Path | None, Option("--layout", metavar="FILE", help="Write an instance file with the whole layout, to edit.")
    ] = None,
    report: Annotated[
        Path | None,
        Option("--report", metavar="FILE", help="Write an HTML page of the sheets, coloured as they are read."),
    ] = None,
    json: p.Json = False,
) -> None:
    """Show what was read and how. Solves nothing."""
    from mpsgen.cli import render
    from mpsgen.reading.tables.reading_log import TableError
    from mpsgen.workflows.check import reading_so_far

    def show(result: "Understanding") -> None:
        if str(layout) != "-":
            terminal.result(render.as_json(result) if json else "\n\n".join(_paragraphs(result)))

    terminal.progress("reading")
    try:
        show(mpsgen.check(instance, layout=layout, report=report))
    except TableError as error:
        if not error.log.tables:
            raise
        result = reading_so_far(error)
        show(result)
        if layout is None:
            raise
        where = [] if str(layout) == "-" else [f"The layout is in {layout}."]
        raise InputError("\n".join([*result.questions, *where])) from error


def _paragraphs(result: "Understanding") -> Iterator[str]:
    counts = ", ".join(
        f"{count} {key.removesuffix('s') if count == 1 else key}" for key, count in result.counts.items()
    )
    money = f", in {shown(result.currency)}" if result.currency else ""
    extent = ", as far as it could be read" if result.questions else f" with {counts or 'no costs'}{money}"
    yield f"{shown(result.instance)}: {result.kind}{extent}"
    for sheet in result.sheets:
        if sheet.role:
            header = f" below the header in line {sheet.header_line}" if sheet.header_line else ""
            title = f"{shown(sheet.sheet, 300)}: {sheet.role}, {sheet.rows} row{'s' * (sheet.rows != 1)}{header}"
            yield _listing(title, [(column.column, column.header, column.reading) for column in sheet.columns])
    lists: dict[str, list[tuple[str, ...]]] = {
        "Confirmed": [(each,) for each in result.confirmed],
        "Assumed": [(each,) for each in result.assumptions],
        "Left out": [(each,) for each in result.left_out],
        "Tariffs": [(each.name, each.words) for each in result.tariffs],
        "Globs": [_glob_row(each) for each in result.globs],
        "Needs and terms": [(each.name, each.words) for each in result.terms],
    }
    yield from (_listing(title, rows) for title, rows in lists.items() if rows)
    if count := len(result.warnings):
        yield f"There {'is 1 warning' if count == 1 else f'are {count} warnings'}."


def _glob_row(match: "GlobMatch") -> tuple[str, ...]:
    """Returns the cost, the glob and its matches. Of many matches, the first and the last are shown."""
    names = match.columns
    if len(names) > 2 * _NAMES_AT_EACH_END + 1:
        names = (*names[:_NAMES_AT_EACH_END], "...", *names[-_NAMES_AT_EACH_END:])
    cost = f"costs[{match.cost}]" + (f" ({match.name})" if match.name else "")
    return cost, match.glob, f"{match.count:,} column{'s' * (match.count != 1)}: {', '.join(names)}"


def _listing(title: str, rows: Sequence[Sequence[str]]) -> str:
    from mpsgen.reports.terminal import aligned

    more = f"\n  and {len(rows) - _ROWS_SHOWN:,} more, which --json lists" if len(rows) > _ROWS_SHOWN else ""
    return aligned(rows[:_ROWS_SHOWN], title=title) + more if rows else title
