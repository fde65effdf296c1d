"""Where an instance came from, so that a message can name the file, line, column and subject of a fault."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from mpsgen.errors import shown
from mpsgen.reading.faults import Location, records_of, value_of

if TYPE_CHECKING:  # spares an instance without tables about 25 ms
    from mpsgen.reading.tables.reading_log import ReadingLog


@dataclass(frozen=True)
class Source:
    """Where an instance came from, and what reading it warned of. It has no part in equality.

    `locate` gives `file:line:column` for a location, and `log` says how its tables were read, if it has any.
    """

    locate: Callable[[Location], str] = field(default=lambda _: "instance", compare=False)
    paths: tuple[Path, ...] = field(default=(), compare=False)
    warnings: list[str] = field(default_factory=list, compare=False)
    log: "ReadingLog | None" = field(default=None, compare=False)

    def __reduce__(self) -> tuple[type["Source"], tuple[()]]:
        """Lets descriptions be pickled, without their places."""
        return Source, ()

    def tell(self, data: object, naming_keys: Sequence[str], location: Location, cause: str) -> str:
        """A message that starts with the place. A record with no name is called by its `naming_keys`."""
        return ": ".join(filter(None, (self.locate(location), _subject(data, naming_keys, location), cause)))


def _subject(data: object, naming_keys: Sequence[str], location: Location) -> str:
    """Returns what a message calls the record at a location, as in `links[2] (Oslo-Bergen)`."""
    if len(location) < 2 or location[1] == "[key]":
        return ""
    section, index = str(location[0]), location[1]
    if isinstance(index, str):
        return f"{section}.{shown(index)}"
    record = records_of(data, section)[index] if index < len(records_of(data, section)) else None
    for keys in (("name",), naming_keys):
        parts = [value_of(record, key) for key in keys]
        if parts and all(isinstance(part, str) for part in parts):
            return f"{section}[{index}] ({shown('-'.join(parts))})"
    return f"{section}[{index}]"
