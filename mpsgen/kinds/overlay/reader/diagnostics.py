"""The errors and warnings of one attempt to parse a model file."""

from dataclasses import dataclass, field
from pathlib import Path

from mpsgen import limits
from mpsgen.errors import InputError, warn


class ModelFileError(InputError):
    """A fault in a model file. Its `line` tells which of several attempts to parse the file came furthest."""

    def __init__(self, path: Path, line: int, cause: str) -> None:
        super().__init__(f"{path}:{line}: {cause}")
        self.line = line


@dataclass
class Diagnostics:
    """Makes errors, and holds notes back until `warn`, since this attempt may yet be dropped for another."""

    path: Path
    notes: list[str] = field(default_factory=list)

    def fault(self, line: int, cause: str) -> ModelFileError:
        return ModelFileError(self.path, line, cause)

    def unsupported(self, line: int, what: str) -> ModelFileError:
        return self.fault(line, f"the model has {what}, which mpsgen cannot carry into a file that all solvers read")

    def note(self, line: int, cause: str) -> None:
        self.notes.append(f"{self.path}:{line}: {cause}")

    def warn(self) -> None:
        for message in self.notes[: limits.ERRORS_SHOWN]:
            warn(message)
