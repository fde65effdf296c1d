"""How a reading refuses a file, and what it has to say of one that it accepts."""

from dataclasses import dataclass, field
from pathlib import Path

from mpsgen import limits
from mpsgen.errors import InputError, warn


class ModelFileError(InputError):
    """`line` lets the readings of one file be ranked by how far they came."""

    def __init__(self, path: Path, line: int, cause: str) -> None:
        super().__init__(f"{path}:{line}: {cause}")
        self.line = line


@dataclass
class Diagnostics:
    """Notes are held back until `warn`, since a reading may yet be dropped for another."""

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
