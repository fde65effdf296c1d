"""Results as text. A terminal gets what fits its screen, and a pipe or a file gets everything."""

import os
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

from mpsgen.errors import shown
from mpsgen.reports.amounts import Style, counted
from mpsgen.reports.content import Column, Presentation, Table, readable
from mpsgen.reports.text_layout import INDENT, in_columns, line_width, natural_widths, screen, wrapped

_LONGEST_TEXT = 100_000  # in effect no limit: `shown` is only to make the text printable
_PROMPT_LINES = 2  # the command above the output, and the prompt below it
_FEWEST_ROWS, _MOST_NOTES = 3, 2  # on a short screen: fewer rows say too little, and more notes push rows out
_REMARK_INDENT = 3 * INDENT


def aligned(
    rows: Sequence[Sequence[str]], header: Sequence[str] = (), title: str = "", right: Collection[int] = ()
) -> str:
    """Rows of text in columns, wrapped to the terminal if there is one. The columns at `right` hold numbers."""
    size = screen()
    return "\n".join(_titled(title, [header, *rows] if header else rows, right, size.columns if size else None))


def as_text(content: Presentation, size: os.terminal_size | None, where: str) -> str:
    """All of the content if there is no screen, or if it fits. Otherwise its largest rows, and `where` the rest is."""
    if size is None:
        warnings = [f"warning: {warning}" for warning in content.warnings]
        tables = readable([*content.summaries, content.main, *content.details])
        return "\n".join(_page(content, tables, [*content.notes, *warnings], Style.of(content, grouped=False), None))
    return "\n".join(_on_screen(content, size, where))


def _on_screen(content: Presentation, size: os.terminal_size, where: str) -> list[str]:
    """Returns the lines that fit the screen. Warnings were printed above, so it counts them and leaves room."""
    style, count = Style.of(content, grouped=True), len(content.warnings)
    reminder = [f"Please check {counted(count, 'warning')} above."] if count else []
    above = sum(len(wrapped(f"warning: {warning}", size.columns)) for warning in content.warnings[: size.lines])
    height = size.lines - _PROMPT_LINES - min(above, size.lines // 4)

    lines: list[str] = []
    for tables, closing in _shorter_versions(content, height, where):
        lines = _page(content, tables, [*closing, *reminder], style, size.columns)
        if len(lines) <= height:
            return lines
    scrolls = len(lines) >= size.lines
    return [*lines, *_sentences([_headline(content, style)], size.columns)] if scrolls else lines


def _shorter_versions(content: Presentation, height: int, where: str) -> Iterator[tuple[list[Table], Sequence[str]]]:
    """Tables and closing sentences to try: everything, and then fewer and fewer rows of the leading tables."""
    leading, details = readable([*content.summaries, content.main]), readable(content.details)
    if sum(len(table.rows) for table in (*leading, *details)) <= height:
        yield [*leading, *details], content.notes

    omitted = [table.title.lower() for table in details]
    if (more_notes := len(content.notes) - _MOST_NOTES) > 0:
        omitted.append(counted(more_notes, "more note"))
    closing = [*content.notes[:_MOST_NOTES], f"Not shown: {', '.join(omitted)}. {where}" if omitted else where]
    ranked = [(table, _by_size(table)) for table in leading]
    longest = max((len(table.rows) for table in leading), default=0)
    for most in range(max(_FEWEST_ROWS, min(height, longest)), _FEWEST_ROWS - 1, -1):
        yield [_largest(table, order, most) for table, order in ranked], closing


def with_largest_rows(table: Table, most: int) -> Table:
    """Returns the table with at most this many of its costliest rows. If any are cut, its title says so."""
    return _largest(table, _by_size(table), most)


def _by_size(table: Table) -> list[int]:
    """The positions of the rows, the costliest first."""
    if (place := table.sum_column) is None:
        return list(range(len(table.rows)))
    sizes = [0.0 if isinstance(cell, str | None) else abs(float(cell)) for cell in table.cells_of(place)]
    return sorted(range(len(sizes)), key=lambda row: -sizes[row])


def _largest(table: Table, order: Sequence[int], most: int) -> Table:
    if len(table.rows) <= most or table.always_whole:
        return table
    title = f"{table.title}: the {'first' if table.sum_column is None else 'largest'} {most} of {len(table.rows):,}"
    rows = [table.rows[row] for row in order[:most]]
    return replace(table, title=title, rows=rows, totals=()).for_reading()


def _page(
    content: Presentation, tables: Sequence[Table], closing: Sequence[str], style: Style, width: int | None
) -> list[str]:
    lines = _sentences([_headline(content, style), *map(style.phrase, content.findings)], width)
    for table in tables:
        lines += ["", *_table(table, style, width)]
    return [*lines, "", *_sentences(closing, width)] if closing else lines


def _headline(content: Presentation, style: Style) -> str:
    return f"{shown(content.title)}: {style.phrase(content.headline)}"


def _sentences(sentences: Sequence[str], width: int | None) -> list[str]:
    return [line for sentence in sentences for line in wrapped(shown(sentence, _LONGEST_TEXT), width)]


def _table(table: Table, style: Style, width: int | None) -> list[str]:
    rows, columns, title = texts(table, style), table.columns, table.title
    if style.currency and sum(column.is_money for column in columns) > 1:
        title += f" ({style.currency})"  # said once, to keep the columns narrow
    else:
        rows[0] = [style.heading(column) for column in columns]
    kept = _columns_kept(columns, natural_widths(rows), _width_after(width, INDENT))
    moved = {place: each.when_narrow for place, each in enumerate(columns) if place not in kept and each.when_narrow}
    below = [", ".join(pattern.format(row[place]) for place, pattern in moved.items() if row[place]) for row in rows]
    right = {new for new, old in enumerate(kept) if columns[old].meaning != "text"}
    return _titled(title, [[row[place] for place in kept] for row in rows], right, width, ["", *below[1:]])


def _columns_kept(columns: Sequence[Column], widths: Sequence[int], width: int | None) -> list[int]:
    """Returns the columns that fit. It first drops the dispensable ones, then those that can go below their rows."""
    everything = list(range(len(columns)))
    wanted = [place for place in everything if columns[place].when_narrow != ""]
    for kept in (everything, wanted):
        if width is None or line_width([widths[place] for place in kept]) <= width:
            return kept
    return [place for place in everything if columns[place].when_narrow is None]


def texts(table: Table, style: Style) -> list[list[str]]:
    """Returns the titles, the rows and the totals of a table as text."""
    meanings = [column.meaning for column in table.columns]
    rows = [[column.title for column in table.columns]]
    rows += [list(map(style.cell, row, meanings)) for row in table.rows]
    if (place := table.sum_column) is not None:
        for total in table.totals:
            row = [total.label, *[""] * (len(meanings) - 1)]
            row[place] = style.cell(total.amount, "money")
            rows.append(row)
    return rows


def _titled(
    title: str, rows: Sequence[Sequence[str]], right: Collection[int], width: int | None, below: Sequence[str] = ()
) -> list[str]:
    """Returns the lines of a table under its title. `below` has a remark for each row, which may be empty."""
    indent = INDENT if title else ""
    safe = [[cell if cell.isprintable() else shown(cell, _LONGEST_TEXT) for cell in row] for row in rows]
    lines = _sentences([title], width) if title else []
    for own, remark in zip_longest(in_columns(safe, right, _width_after(width, indent)), below):
        lines += [(indent + line).rstrip() for line in own]
        if remark:
            lines += [_REMARK_INDENT + line for line in _sentences([remark], _width_after(width, _REMARK_INDENT))]
    return lines


def _width_after(width: int | None, indent: str) -> int | None:
    return None if width is None else max(1, width - len(indent))
