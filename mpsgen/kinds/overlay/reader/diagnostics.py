"""The errors and warnings of one attempt to parse a model file."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from mpsgen.errors import InputError, quoted
from mpsgen.reading.repeated_warnings import Case, Occurrence, RepeatedWarnings


class ModelFileError(InputError):
    """A fault in a model file. Its `line` tells which of several attempts to parse the file came furthest."""

    def __init__(self, path: Path, line: int, cause: str) -> None:
        super().__init__(f"{path}:{line}: {cause}")
        self.line = line


class Note(NamedTuple):
    """What is worth a warning about the row or column with this `name`."""

    line: int
    name: str
    cause: str


@dataclass
class Diagnostics:
    """Makes errors, and holds notes back until `warn`, since this attempt may yet be dropped for another."""

    path: Path
    notes: RepeatedWarnings = field(default_factory=RepeatedWarnings)

    def fault(self, line: int, cause: str) -> ModelFileError:
        return ModelFileError(self.path, line, cause)

    def unsupported(self, line: int, what: str) -> ModelFileError:
        return self.fault(line, f"the model has {what}, which mpsgen cannot carry into a file that all solvers read")

    def note(self, line: int, cause: str) -> None:
        """Notes something that a file can have only once."""
        self.note_each(cause, [line], lambda _: Note(line, "", cause))

    def note_each(self, kind: str, cases: Sequence[Case], describe: Callable[[Case], Note]) -> None:
        """Notes cases that share one warning. `kind` follows their count, as in `3 free rows`."""

        def occurrence(case: Case) -> Occurrence:
            line, name, cause = describe(case)
            return Occurrence(f"{quoted(name)} in line {line}", f"{self.path}:{line}: {cause}")

        self.notes.add(kind, cases, occurrence)

    def warn(self) -> None:
        self.notes.warn()
