"""An imported network as the texts of an instance file, and of the tables that hold its long lists."""

import csv
import io
import json
import re
from decimal import Decimal
from pathlib import Path
from typing import Any

from mpsgen import files

_INLINE_ROWS = 200  # a longer list goes to a CSV file: one more file, but an instance that is easy to read
_PLAIN_WORD = r"(?!(?i:null|true|false|yes|no|on|off)$)[^\W\d][\w.-]*"  # which YAML reads as text without quotes
Keys = dict[str, Any]


def texts_of(instance: Keys, output: Path, comment: str) -> dict[Path, str]:
    """The text of each file, with the instance file at `output` last."""
    instance, texts = dict(instance), {}
    for section, rows in (("links", _link_rows(instance["links"])), ("demands", instance["demands"])):
        if len(rows) > _INLINE_ROWS and str(output) != "-" and all(map(_fits_a_table, rows)):
            table = output.with_name(f"{output.stem}-{section}.csv")
            texts[table] = _csv(rows)
            instance[section] = table.name
            instance["tables"] = {"decimal": "point"}
    if output.suffix.lower() == ".json":
        texts[output] = json.dumps(instance, indent=1, default=_digits) + "\n"
    else:
        texts[output] = f"# {comment}\n{_yaml(instance)}"
    return texts


def _link_rows(links: list[Keys]) -> list[Keys]:
    """A row for each pack, which repeats the link's other keys."""
    rows = []
    for link in links:
        shared = {key: value for key, value in (link | link["tariff"]).items() if key not in ("tariff", "packs")}
        shared |= {f"installed_{key}": value for key, value in shared.pop("installed", {}).items()}
        rows += [shared | pack for pack in link["tariff"]["packs"] or [{}]]
    return rows


def _fits_a_table(row: Keys) -> bool:
    """Returns whether CSV can hold a row: it has no paths, and no name that would be trimmed or run as a formula."""
    texts = [value for value in row.values() if isinstance(value, str)]
    return "paths" not in row and all(
        text.isprintable() and files.spreadsheet_text(text.strip()) == text for text in texts
    )


def _csv(rows: list[Keys]) -> str:
    stream = io.StringIO()
    writer = csv.DictWriter(stream, list(dict.fromkeys(key for row in rows for key in row)), lineterminator="\n")
    writer.writeheader()
    for row in rows:
        writer.writerow({key: value if isinstance(value, str) else _inline(value) for key, value in row.items()})
    return stream.getvalue()


def _yaml(data: Keys) -> str:
    """Returns YAML with one line for each record. A library would quote the numbers or pass them through floats."""
    lines = []
    for key, value in data.items():
        if isinstance(value, list):
            lines += [f"{key}:", *(f"  - {_inline(item)}" for item in value)]
        else:
            lines.append(f"{key}: {_inline(value)}")
    return "\n".join(lines) + "\n"


def _inline(value: Any) -> str:
    """A value as YAML on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_inline, value)) + "]"
    if isinstance(value, Decimal):
        return _digits(value)
    if isinstance(value, bool):
        return str(value).lower()
    if re.fullmatch(_PLAIN_WORD, value):
        return str(value)
    return '"' + "".join(map(_escaped, value)) + '"'


def _escaped(character: str) -> str:
    return character if character.isprintable() and character not in '"\\' else f"\\U{ord(character):08X}"


def _digits(value: Decimal) -> str:
    text = f"{value:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
