"""A result as one self-contained HTML page. It fetches nothing, and reads well without its script."""

import base64
import hashlib
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Environment, StrictUndefined

from mpsgen import files
from mpsgen.reports.amounts import Style
from mpsgen.reports.content import Cell, Presentation, Table, readable


class _Field(NamedTuple):
    """A cell on the page. `value` is the number that it sorts by, if it has one."""

    text: str
    is_number: bool
    value: float | None


def write_page(content: Presentation, path: Path) -> None:
    style = Style.of(content, grouped=True)

    filters = {"money": style.money, "quantity": style.quantity, "readable": readable}
    script = _bundled("report.js")
    write_template(
        "report.html.j2",
        path,
        filters | {"fields": lambda table: _fields(table, style)},
        **vars(content) | vars(content.draw()),
        style=style,
        script=script,
        # The page's security policy lets this one script run, and no other.
        script_digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def write_template(template: str, path: Path, filters: Mapping[str, Any] | None = None, /, **values: object) -> None:
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    environment.filters.update(filters or {})
    page = environment.from_string(_bundled(template)).render(values, stylesheet=_bundled("report.css"))
    with files.replacing(path) as stream:
        stream.write(page.encode(errors="replace"))


def _fields(table: Table, style: Style) -> list[list[_Field]]:
    ranks = [{name: rank for rank, name in enumerate(column.order)} for column in table.columns]

    def field(place: int, cell: Cell) -> _Field:
        if isinstance(cell, str):
            return _Field(cell, False, ranks[place].get(cell))
        meaning = table.columns[place].meaning
        value = None if cell is None else min(float(cell), sys.float_info.max)  # a script cannot read `inf`
        return _Field(style.cell(cell, meaning), meaning != "text", value)

    return [[field(place, cell) for place, cell in enumerate(row)] for row in table.rows]


def _bundled(name: str) -> str:
    return (files.bundled("templates") / name).read_text(encoding="utf-8")
