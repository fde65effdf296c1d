"""From a path or a bundled name to a checked description."""

import os
import shlex
import typing
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from mpsgen import files, limits
from mpsgen.errors import InputError, did_you_mean, quoted, shown
from mpsgen.instance import references
from mpsgen.instance.descriptions import Description, Instance, Network, Overlay, Purchase, TableSettings
from mpsgen.instance.document import Document
from mpsgen.instance.faults import Fault, Location, Source, refuse

KINDS: dict[str, type[Instance]] = {"network": Network, "purchase": Purchase, "overlay": Overlay}
TABLE_SECTIONS = ("links", "demands", "items", "offers")
_CAUSES = {
    "bool_": "must be true or false",
    "decimal_": "must be a number, with a point for decimals and no thousands separators",
    "finite_": "must be a finite number",
    "float_": "must be a number",
    "int_": "must be a whole number",
    "string_type": "must be text",
    "path_": "must be the path of a file",
    "tuple_": "must be a list",
    "model_": "must be a set of keys, as in {{key: value}}",
    "dict_": "must be a set of keys, as in {{key: value}}",
    "greater_than_equal": "must be at least {ge}",
    "greater_than": "must be above {gt}",
    "less_than": "must be below {lt}",
    "literal_": "must be {expected}",
    "too_short": "cannot be empty",
    "string_too_short": "cannot be empty",
    "too_long": "can have at most {max_length} entries",
    "string_too_long": "can have at most {max_length} characters",
}


def bundled_instances() -> dict[str, Path]:
    return {path.stem: path for path in sorted(files.bundled("instances").glob("*.yaml"))}


def find(source: str | os.PathLike[str]) -> Path:
    """A file of that name outranks a bundled instance."""
    path, known = Path(source), bundled_instances()
    if str(source) in known and not os.path.isfile(path):
        return known[str(source)]
    if not os.path.exists(path):
        hint = did_you_mean(str(source), known) or ". See: mpsgen examples"
        raise InputError(f"{shown(str(source), 300)}: no such file or bundled instance{hint}")
    return path


def read(source: str | os.PathLike[str]) -> Description:
    """An instance, or a bare price list."""
    path = find(source)
    text = files.read_text(path, limits.DOCUMENT_BYTES, "Put links, demands, items or offers in CSV tables")
    _refuse_other_formats(text, path)
    document = Document(text, path)
    data = document.data
    if not isinstance(data, dict):
        raise InputError(
            f"{path}:1: an instance is a set of keys such as kind, links and demands. See: mpsgen examples"
        )
    kind = _kind(document)
    data = {key: value for key, value in data.items() if value is not None}
    data.setdefault("name", path.name.removesuffix(".gz").rsplit(".", 1)[0] or "model")
    if kind is Overlay and isinstance(data.get("model"), str):
        data["model"] = str(path.parent / data["model"])
    messages = list(document.faults)
    tables = _read_tables(kind, data, document, messages)

    def locate(location: Location) -> str:
        if len(location) > 1 and location[0] in tables:
            return str(tables[str(location[0])].locate(location[1:]))
        return document.locate(location)

    return validate(kind, data, Source(locate, (path, *(table.path for table in tables.values()))), messages)


def validate(kind: type[Description], data: dict[str, Any], origin: Source, messages: list[str]) -> Description:
    """Raises one error that holds `messages` and every fault of `data`, if there are any."""
    try:
        description = kind.model_validate(data, context=origin, by_name=False)
    except ValidationError as error:
        faults = chain(_faults(kind, error), references.faults(data))
        refuse(chain(messages, (origin.tell(data, *fault) for fault in faults)))
        raise
    except InputError as error:
        refuse(chain(messages, str(error).split("\n")))
        raise
    refuse(messages)
    return description


def _refuse_other_formats(text: str, path: Path) -> None:
    start = text[:2000].lstrip()
    if start.startswith("?SNDlib") or (start.startswith("<") and "sndlib" in start.lower()):
        command = ["mpsgen", "import", str(path), "--model", "U-U-M-N-C-A-N-N", "-o", f"{path.stem}.yaml"]
        raise InputError(
            f"{path}:1: this is an SNDlib file. Import it first, with your model:\n  {shlex.join(command)}"
        )
    if path.suffix.lower() in (".mps", ".lp"):
        raise InputError(f"{path}:1: this is a model file. Give its instance, and the model file with --file")


def _kind(document: Document) -> type[Description]:
    kind = document.data.get("kind")
    if kind is None and "tariffs" in document.data and document.data.keys() <= Description.model_fields.keys():
        return Description
    if isinstance(kind, str) and kind in KINDS:
        return KINDS[kind]
    found = "but it is missing" if kind is None else f"got {quoted(str(kind))}{did_you_mean(str(kind), KINDS)}"
    raise InputError(f"{document.locate(('kind',))}: kind must be network, purchase or overlay, {found}")


def _read_tables(
    kind: type[Description], data: dict[str, Any], document: Document, messages: list[str]
) -> dict[str, Any]:
    """Puts each table's records in place of its path, and its faults in `messages`."""
    sections = [key for key in TABLE_SECTIONS if key in kind.model_fields and isinstance(data.get(key), str)]
    if not sections:
        return {}
    from mpsgen.instance.tables import read_table

    try:
        settings = TableSettings.model_validate(data.get("tables", {}))
        b"a".decode(settings.encoding or "ascii", "ignore")
    except (ValueError, LookupError) as error:
        expected = "decimal (point or comma) and encoding (such as cp1250)"
        raise InputError(f"{document.locate(('tables',))}: tables takes {expected}") from error
    tables = {}
    for section in sections:
        path = document.path.parent / data[section].replace("\\", "/")
        if not os.path.exists(path) and not os.path.exists(str(path).rpartition("#")[0]):
            refuse([*messages, f"{document.locate((section,))}: {section}: no such file: {shown(str(path), 300)}"])
        tables[section] = read_table(path, section, settings, data)
        data[section] = tables[section].records
        messages += tables[section].faults
    return tables


def _faults(kind: type[Description], error: ValidationError) -> Iterator[Fault]:
    for detail in error.errors(include_url=False):
        location = tuple(step for step in detail["loc"] if step not in ("<name>", "<keys>", "<list>"))
        if detail["type"] == "too_short" and detail["input"]:
            continue  # its entries failed, and say why themselves
        if detail["type"] == "extra_forbidden":
            key = str(location[-1])
            hint = ". Write numbers without commas" if key.isdigit() else did_you_mean(key, _keys(kind, location[:-1]))
            yield Fault((*location, "[key]"), f"unknown key {quoted(key)}{hint}")
        else:
            yield Fault(location, _cause(detail, location))


def _cause(detail: ErrorDetails, location: Location) -> str:
    words = [step for step in location if isinstance(step, str)]
    subject = shown(words[-1]) if words else "the instance"
    if len(words) > 1 and words[-2] in ("packs", "tiers", "variables", "installed"):
        subject = f"{words[-2].removesuffix('s')} {subject}"
    elif location and isinstance(location[-1], int):
        subject = f"an entry of {subject}"
    value, context = detail["input"], detail.get("ctx", {})
    if detail["type"] == "value_error":
        return f"{subject} {context['error']}" if isinstance(value, str) else str(context["error"])
    if detail["type"] == "missing" or value is None:
        return f"{subject} is missing" if detail["type"] == "missing" else f"{subject} has no value"
    rule = next((text for start, text in _CAUSES.items() if detail["type"].startswith(start)), None)
    rule = f"is not valid ({detail['msg']})" if rule is None else rule.format(**context)
    return f"{subject} {rule}" + (f", got {shown(value)}" if isinstance(value, str) and value else "")


def _keys(kind: Any, location: Location) -> list[str]:
    """The keys that are allowed at a location."""
    for step in location:
        fields = {str(field.validation_alias or name): field for name, field in kind.model_fields.items()}
        if step in fields:
            kind = next(_records_in(fields[str(step)].annotation), kind)
    return [str(field.validation_alias or name) for name, field in kind.model_fields.items()]


def _records_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in typing.get_args(annotation):
        yield from _records_in(argument)
