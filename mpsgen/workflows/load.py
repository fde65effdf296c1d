"""From a path or a bundled name to a checked description."""

import os
import shlex
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias, cast, get_origin

from mpsgen import files, limits
from mpsgen.errors import InputError, collected_warnings, did_you_mean, quoted, shown
from mpsgen.files import PathLike
from mpsgen.garbage import no_search_for_cycles
from mpsgen.kinds.base import KINDS, problem_class
from mpsgen.kinds.common.description import Description
from mpsgen.reading.source import Source
from mpsgen.reading.tables.settings import TABLE_ENDINGS
from mpsgen.reading.yaml_file import YamlFile

if TYPE_CHECKING:
    from mpsgen.kinds.instance import Instance

LAYOUT_ADVICE = "To get the layout:"
_USUAL_MODEL = "U-U-M-N-C-A-N-N"  # of SNDlib


class DataFrame(Protocol):
    """A pandas DataFrame, for type checkers that may not have pandas."""

    @property
    def iloc(self) -> Any: ...


Frames: TypeAlias = DataFrame | Mapping[Any, DataFrame]
Loadable: TypeAlias = Description | PathLike | Frames


def load(instance: Loadable) -> "Instance":
    """Reads and checks an instance.

    Args:
        instance: The path of an instance file, a workbook or a folder of tables, or the name of a bundled instance.
            A pandas DataFrame, or a dictionary of them, is read like the sheets of a workbook.
            A description is returned as it is.

    Returns:
        A `Network`, `Purchase` or `Overlay`.

    Example:
        >>> load("workshop").max_vendors
        2
    """
    found = instance if isinstance(instance, Description) else read(instance)
    if type(found) is Description:
        raise InputError(found.tell((), "this is only a price list, for mpsgen curve. An instance also has a kind"))
    return cast("Instance", found)


def examples() -> dict[str, Path]:
    """Returns the paths of the bundled instances, by name."""
    return {path.stem: path for path in sorted(files.bundled("instances").glob("*.yaml"))}


def find(source: PathLike) -> Path:
    """Returns the path of a source. A file of that name comes first, then a bundled instance, then a folder."""
    path, known = Path(source), examples()
    if str(source) in known and not os.path.isfile(path):
        return known[str(source)]
    if not os.path.exists(path):
        hint = did_you_mean(str(source), known) or ". See: mpsgen examples"
        raise InputError(f"{shown(str(source), 300)}: no such file or bundled instance{hint}")
    return path


def read(source: PathLike | Frames) -> Description:
    """Reads an instance, or a bare price list."""
    with collected_warnings() as warnings, no_search_for_cycles(all_stay=True):
        if isinstance(source, str | os.PathLike):
            return _read(find(source), warnings)
        from mpsgen.kinds.common.tables.from_frames import from_frames  # see `_from_tables`

        return from_frames(source, warnings)


def _read(path: Path, warnings: list[str]) -> Description:
    if path.is_dir() or path.name.lower().removesuffix(".gz").endswith(TABLE_ENDINGS):
        return _from_tables(path, None, {}, warnings)
    document = _document(path)
    kind = _kind(document)
    document.keep_names(("name", "tariff", *kind.naming_keys))
    data = {key: value for key, value in document.data.items() if value is not None}
    data.setdefault("name", _default_name(path))
    for key in kind.path_keys:
        if isinstance(data.get(key), str):
            data[key] = str(path.parent / data[key])
    if "layout" in data or _may_name_tables(kind, data):
        return _from_tables(path, document, data, warnings)
    return kind.from_data(data, Source(document.locate, (path,), warnings), document.faults)


def _from_tables(path: Path, document: YamlFile | None, data: dict[str, Any], warnings: list[str]) -> Description:
    """Reads an instance's tables. Without a `document`, `path` is a workbook or folder. An error keeps the log."""
    # Most instances have no tables, and importing their readers would take a tenth of a second.
    from mpsgen.kinds.common.tables import guess_layout, read_by_layout
    from mpsgen.reading.tables.reading_log import ReadingLog, TableError

    name = (path.resolve().name or "model") if path.is_dir() else _default_name(path)
    keys = {"name": name} | {key: value for key, value in data.items() if key != "layout"}
    found = read_by_layout.FromTables(data, document.locate if document else lambda _: str(path), ReadingLog(keys))
    try:
        try:
            if document is None:
                guess_layout.whole_book(found, path)
            elif "layout" in data:
                read_by_layout.read_by_layout(found, path.parent)
            else:
                guess_layout.named_tables(found, path.parent)
        finally:
            found.log.close()
        found.log.keys["name"] = found.data.setdefault("name", name)
        source = Source(found.locate, (*[path] * bool(document), *found.paths), warnings, found.log)
        kind = problem_class(found.data["kind"]).description
        return kind.from_data(found.data, source, document.faults if document else ())
    except InputError as error:
        is_about_the_layout = found.log.is_guessed and "the layout" in str(error)
        advice = f"\n{LAYOUT_ADVICE} mpsgen check {shlex.quote(shown(str(path), 300))} --layout mine.yaml"
        raise TableError(str(error) + advice * is_about_the_layout, found.log, (path, *found.paths)) from error


def _default_name(path: Path) -> str:
    return path.name.removesuffix(".gz").rsplit(".", 1)[0] or "model"


def _document(path: Path) -> YamlFile:
    """Reads an instance file. If it is none, the error says what to do with the kind of file that it is."""
    text = files.read_text(path, limits.DOCUMENT_BYTES, "Put its long lists in CSV tables")
    if path.suffix.lower() in (".mps", ".lp"):
        raise InputError(f"{path}:1: this is a model file. Give its instance, and the model file with --file")
    try:
        document = YamlFile(text, path)
        if not isinstance(document.data, dict):
            raise InputError(f"{path}:1: an instance is a set of keys such as kind and name. See: mpsgen examples")
        _kind(document)
    except InputError as error:
        if _is_sndlib(text):
            command = shlex.join(["mpsgen", "import", str(path), "--model", _USUAL_MODEL, "-o", f"{path.stem}.yaml"])
            cause = f"this is an SNDlib file. Import it first, with your model:\n  {command}"
            raise InputError(f"{path}:1: {cause}") from error
        raise
    return document


def _is_sndlib(text: str) -> bool:
    start = text[:2000].lstrip()
    return start.startswith("?SNDlib") or (start.startswith("<") and "sndlib" in start.lower())


def _kind(document: YamlFile) -> type[Description]:
    kind = document.data.get("kind")
    if kind is None and "tariffs" in document.data and document.data.keys() <= Description.model_fields.keys():
        return Description
    if isinstance(kind, str) and kind in KINDS:
        return problem_class(kind).description
    found = "but it is missing" if kind is None else f"got {quoted(str(kind))}{did_you_mean(str(kind), KINDS)}"
    *others, last = KINDS
    raise InputError(f"{document.locate(('kind',))}: kind must be {', '.join(others)} or {last}, {found}")


def _may_name_tables(kind: type[Description], data: dict[str, Any]) -> bool:
    """Whether text stands where a list of records is due. Most files have none, and are spared the table readers."""
    values = (data.get(key) for key, field in kind.model_fields.items() if get_origin(field.annotation) is tuple)
    return any(isinstance(value[0] if isinstance(value, list) and value else value, str) for value in values)
