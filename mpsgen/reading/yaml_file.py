"""YAML and JSON as plain data in which every scalar is still text, so that `NO`, `007` and `0.1` stay as typed."""

import json
import re
from collections.abc import Collection, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import yaml

from mpsgen import limits
from mpsgen.errors import InputError, quoted
from mpsgen.reading.faults import Location

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("null", "Null", "NULL", "~")
# Legal in JSON strings, but refused or changed by a YAML parser.
_JSON_ONLY = re.compile(r"\\\\|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")


class YamlFile:
    """`data` is the content; `faults` are messages about repeated keys, which do not stop the reading."""

    def __init__(self, text: str, path: Path) -> None:
        self.path = path
        self._json = path.suffix.lower() == ".json"
        self._text = _JSON_ONLY.sub(_yaml_escape, text.replace("\t", " ")) if self._json else text
        self.faults: list[str] = []
        self._name_keys: Collection[str] = ()
        self._null_keys: set[str | int] = set()  # the keys that have a word such as `null` for their value
        self.data = self._read(None)

    def keep_names(self, keys: Collection[str]) -> None:
        """Reads `null` under these keys as a name like any other, as it always is in a list."""
        if self._null_keys.intersection(keys):
            self._name_keys, self.faults = keys, []
            self.data = self._read(None)

    def locate(self, location: Location) -> str:
        """`file:line:column` of a location, or of the nearest thing around it."""
        while location and location not in self._marks:
            location = location[:-1]
        return self._marks[location]

    @cached_property
    def _marks(self) -> dict[Location, str]:
        marks: dict[Location, str] = {}
        self._read(marks)
        return marks

    def _read(self, marks: dict[Location, str] | None) -> Any:
        """Returns the content. Noting each place in `marks` is slow, so that is done only once one is needed."""
        self._noted = marks
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = self._aliased = 0
        try:
            self._events: Iterator[Any] = yaml.parse(self._text, Loader=_LOADER)
            next(self._events)
            data = None
            if isinstance(next(self._events), yaml.DocumentStartEvent):
                data = self._node(next(self._events), ())
            for event in self._events:
                if isinstance(event, yaml.NodeEvent) and getattr(event, "value", None) != "":
                    raise InputError(
                        f"{self._at(event.start_mark)}: a file holds one instance, but a second starts here"
                    )
        except yaml.MarkedYAMLError as error:
            raise InputError(self._syntax_error(error)) from error
        except yaml.reader.ReaderError as error:
            line = self._text.encode().count(b"\n", 0, error.position) + 1
            raise InputError(f"{self.path}:{line}: the file holds a control character") from error
        if data is None:
            raise InputError(f"{self.path}:1: the file is empty. For a start: mpsgen examples meyer-1")
        return data

    def _syntax_error(self, error: yaml.MarkedYAMLError) -> str:
        mark = error.problem_mark or error.context_mark
        context = f" ({error.context} from line {error.context_mark.line + 1})" if error.context_mark else ""
        line = self._text.split("\n")[mark.line : mark.line + 1] if mark else []
        hint = ". Indent with spaces, not tabs" if line and line[0].lstrip(" ").startswith("\t") else ""
        return f"{self._at(mark)}: not valid {'JSON' if self._json else 'YAML'}: {error.problem}{context}{hint}"

    def _at(self, mark: Any) -> str:
        return f"{self.path}:{mark.line + 1}:{mark.column + 1}"

    def _node(self, event: Any, location: Location) -> Any:
        if self._noted is not None:
            self._noted[location] = self._at(event.start_mark)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        before = self._values
        self._values += 1
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and self._is_null(event.value, location) else event.value
        elif len(location) >= limits.NESTING:
            raise InputError(f"{self._at(event.start_mark)}: nested more than {limits.NESTING} deep")
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self._events), yaml.SequenceEndEvent):
                value.append(self._node(item, (*location, len(value))))
        else:
            value = self._mapping(location)
        if event.anchor:
            self._anchors[event.anchor] = value, self._values - before
        return value

    def _is_null(self, text: str, location: Location) -> bool:
        if text not in _NULLS:
            return not text
        if self._json or not location:
            return True
        key = location[-1]
        self._null_keys.add(key)
        return isinstance(key, str) and key not in self._name_keys

    def _alias(self, event: Any) -> Any:
        """The value of an anchor. Its size is counted, as a few nested aliases can stand for billions of values."""
        if event.anchor not in self._anchors:
            hint = "Put a name or glob that starts with * in quotes"
            raise InputError(f"{self._at(event.start_mark)}: no anchor {quoted(event.anchor)} before this. {hint}")
        value, size = self._anchors[event.anchor]
        self._values += size
        self._aliased += size
        if self._aliased > limits.ALIASED_VALUES:
            raise InputError(
                f"{self._at(event.start_mark)}: aliases expand to more than {limits.ALIASED_VALUES:,} values. "
                "Name a shared tariff under tariffs instead"
            )
        return value

    def _mapping(self, location: Location) -> dict[str, Any]:
        own: dict[str, Any] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise InputError(f"{self._at(event.start_mark)}: a key must be plain text")
            key = event.value
            if self._noted is not None:
                self._noted[(*location, key, "[key]")] = self._at(event.start_mark)
            elif key in own:
                self.faults.append(f"{self._at(event.start_mark)}: key {quoted(key)} is repeated")
            own[key] = self._node(next(self._events), (*location, key))
        return _with_merged_keys(own)


def _with_merged_keys(own: dict[str, Any]) -> dict[str, Any]:
    """YAML's `<<` brings in the keys of other mappings. A mapping's own keys outrank those, and earlier ones later."""
    given = own.get("<<", [])
    bases = given if isinstance(given, list) else [given]
    if not bases or not all(isinstance(base, dict) for base in bases):
        return own
    del own["<<"]
    return {key: value for base in reversed(bases) for key, value in base.items()} | own


def _yaml_escape(match: re.Match[str]) -> str:
    """A character of a JSON string as the escape that a YAML parser reads as the same character."""
    if match[0] == "\\\\":
        return match[0]
    try:
        character = json.loads(f'"{match[0]}"')
        return f"\\U{ord(character):08X}"
    except ValueError:
        return match[0]
