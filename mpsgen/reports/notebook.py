"""A result as the output of a notebook's cell: short, and in the notebook's own style."""

import html
from collections.abc import Sequence
from dataclasses import replace

from mpsgen.errors import shown
from mpsgen.reports import terminal
from mpsgen.reports.amounts import Style, counted
from mpsgen.reports.content import Presentation, Table, readable

_MOST_ROWS, _MOST_SENTENCES = 20, 5  # about one screen
_LONGEST_TEXT = 1000
_NO_MATHEMATICS = "tex2jax_ignore mathjax_ignore"  # Jupyter would typeset what stands between two dollar signs


def as_text(content: Presentation, where: str) -> str:
    """Returns the content as plain text. If rows are cut, it says `where` they are."""
    return terminal.as_text(_shortened(content, where), None, where)


def as_html(content: Presentation, where: str) -> str:
    """Returns the content as a fragment of HTML. If rows are cut, it says `where` they are."""
    style, short = Style.of(content, grouped=True), _shortened(content, where)
    parts = [f"<p><strong>{_text(short.title)}</strong>: {_text(style.phrase(short.headline))}</p>"]
    parts += [_paragraph(style.phrase(finding)) for finding in short.findings]
    parts += [_table(table, style) for table in readable([*short.summaries, short.main])]
    parts += map(_paragraph, short.notes)
    parts += [_paragraph(f"Warning: {warning}") for warning in short.warnings]
    return "\n".join([f'<div class="{_NO_MATHEMATICS}">', *parts, "</div>"])


def _shortened(content: Presentation, where: str) -> Presentation:
    tables = [*content.summaries, content.main]
    *summaries, main = (terminal.with_largest_rows(table, _MOST_ROWS) for table in tables)
    is_cut = any(len(table.rows) > _MOST_ROWS for table in tables)
    notes = _first(content.notes, "more note")
    if is_cut:
        notes.insert(0, where)
    warnings = _first(content.warnings, "more warning")
    return replace(content, summaries=summaries, main=main, details=(), notes=notes, warnings=warnings)


def _first(sentences: Sequence[str], noun: str) -> list[str]:
    if (more := len(sentences) - _MOST_SENTENCES) <= 0:
        return list(sentences)
    return [*sentences[:_MOST_SENTENCES], f"Not shown: {counted(more, noun)}."]


def _table(table: Table, style: Style) -> str:
    sides = ["left" if column.meaning == "text" else "right" for column in table.columns]

    def row(tag: str, cells: Sequence[str]) -> str:
        pairs = zip(sides, cells, strict=True)
        inner = "".join(f'<{tag} style="text-align: {side}">{_text(cell)}</{tag}>' for side, cell in pairs)
        return f"<tr>{inner}</tr>"

    head = row("th", [style.heading(column) for column in table.columns])
    body = "\n".join(row("td", cells) for cells in terminal.texts(table, style)[1:])
    caption = f'<caption style="caption-side: top; text-align: left">{_text(table.title)}</caption>'
    return f"<table>\n{caption}\n<thead>{head}</thead>\n<tbody>\n{body}\n</tbody>\n</table>"


def _paragraph(sentence: str) -> str:
    return f"<p>{_text(sentence)}</p>"


def _text(text: str) -> str:
    return html.escape(shown(text, _LONGEST_TEXT))
