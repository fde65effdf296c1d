"""Model files that last only while they are solved or checked."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from mpsgen import files
from mpsgen.writers.document import Document
from mpsgen.writers.formats import Format


@contextmanager
def scratch_path(format: Format) -> Iterator[Path]:
    with files.scratch_folder() as folder:
        yield Path(folder, f"model{format.suffix}")


@contextmanager
def scratch(document: Document) -> Iterator[Path]:
    """A temporary file that holds the document."""
    with scratch_path(document.format) as path:
        with files.replacing(path) as stream:
            document.write(stream)
        yield path
