"""An instance file that holds a whole layout, for the user to edit."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from mpsgen.errors import shown
from mpsgen.reading.tables.layout import TableLayout

_INTRODUCTION = """\
# How the tables are read. Edit what is wrong, then give this file to mpsgen solve.
# A column has a key, or a reason under left_out. Replace every "?".
"""
_LONGEST_COMMENT = 1000  # keeps an ordinary message whole, and cuts one that quotes a great deal


class _Dumper(yaml.SafeDumper):
    """Writes 150 and NO without quotes, as every scalar of an instance file is read as text."""


_Dumper.yaml_implicit_resolvers = {}
_Dumper.add_implicit_resolver("tag:yaml.org,2002:null", re.compile(r"(?:~|null|Null|NULL|<<|=|)$"), None)
_Dumper.add_representer(bool, lambda dumper, value: dumper.represent_str(str(value).lower()))


def layout_text(
    keys: Mapping[str, Any], tables: Sequence[TableLayout], remarks: Mapping[str, Sequence[str]], folder: Path
) -> str:
    """Returns the file's text, with the instance's other `keys`, and with `remarks` as comments under their titles."""
    comments = [
        f"#\n# {title}:\n" + "".join(f"# - {shown(message, _LONGEST_COMMENT)}\n" for message in messages)
        for title, messages in remarks.items()
        if messages
    ]
    lines = [line for table in tables for line in _table_lines(table, folder)]
    others = "".join(
        _dumped({key: value}, None if isinstance(value, dict | list) else False) for key, value in keys.items()
    )
    return "".join([_INTRODUCTION, *comments, "\n", others, "layout:\n", *lines])


def _table_lines(table: TableLayout, folder: Path) -> Iterator[str]:
    """Gives each column and each of the other rows a line of its own."""
    data = table.model_dump(mode="json", by_alias=True, exclude_defaults=True)
    data["file"] = Path(os.path.relpath(os.path.realpath(table.file), os.path.realpath(folder))).as_posix()
    for number, (key, value) in enumerate(data.items()):
        start = "    " if number else "  - "
        if key == "columns":
            yield f"{start}{key}:\n"
            yield from (f"      {position}: {_on_one_line(column)}\n" for position, column in value.items())
        elif key == "other_rows":
            yield f"{start}{key}:\n"
            yield from (f"      - {_on_one_line(row)}\n" for row in value)
        else:
            yield f"{start}{key}: {_on_one_line(value)}\n"


def _on_one_line(value: object) -> str:
    return _dumped([value], True).strip()[1:-1]


def _dumped(value: object, on_one_line: bool | None) -> str:
    return yaml.dump(
        value, Dumper=_Dumper, default_flow_style=on_one_line, sort_keys=False, allow_unicode=True, width=10**6
    )
