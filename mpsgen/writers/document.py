"""A model made ready for one format, and its writing through a template."""

import csv
import io
import traceback
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, repeat
from pathlib import Path
from typing import Any, BinaryIO, SupportsIndex

from jinja2 import StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from mpsgen import files, limits
from mpsgen.arrays import Floats
from mpsgen.errors import InputError, shown
from mpsgen.model.families import meaning_of
from mpsgen.model.model import Model
from mpsgen.progress import Progress, silent
from mpsgen.writers import records
from mpsgen.writers.formats import Format
from mpsgen.writers.names import Names, ascii_word, name_all
from mpsgen.writers.numbers import exact_text
from mpsgen.writers.portable import portable
from mpsgen.writers.sections import Sections


@dataclass(frozen=True, eq=False)
class Document:
    """Exactly what a file holds: the portable model, its names, and the comment above them.

    `units` has what 1 in each of the first columns stands for. Any further column has the unit 1.
    """

    model: Model
    names: Names
    format: Format
    title: str
    comments: tuple[str, ...] = ()
    units: Floats | None = None

    @classmethod
    def of(cls, model: Model, format: Format, title: str) -> "Document":
        model = portable(model, format)
        title = ascii_word(title, loose=not format.fixed)
        title = title if title[:1].isalpha() and title.upper() != "FREE" else f"m{title}"
        return cls(model, name_all(model, format), format, title[:8] if format.fixed else title)

    def column(self, position: SupportsIndex) -> str:
        """A column's name and meaning, for a message."""
        return (
            f"column {self.names.columns[position].decode()} ({shown(meaning_of(self.model.columns, position), 200)})"
        )

    def row(self, position: SupportsIndex) -> str:
        return f"row {self.names.rows[position].decode()} ({shown(meaning_of(self.model.rows, position), 200)})"

    def set_words(self) -> Iterator[tuple[str, list[str]]]:
        """The name of each ordered set, and the words that spell it in the file."""
        for name, members in zip(map(bytes.decode, self.names.sets), self.model.sets.each(), strict=True):
            words = [name, "S2"] if self.format.algebraic else ["S2", "SOS", name, "1"]
            for weight, column in enumerate(members, 1):
                words += [self.names.columns[column].decode(), str(weight)]
            yield name, words

    def write(self, stream: BinaryIO, template: Path | None = None, progress: Progress = silent) -> set[float]:
        """Writes the file, and returns the sizes of the numbers that had to be rounded."""
        sections = Sections(self.model, self.names, self.format)
        context = sections.context() | {"name": self.title, "comments": list(self.comments)}
        written = 0
        with files.writing_behind(stream) as write:
            for text in _render(template or files.bundled("templates") / self.format.template, context):
                write(data := text.encode())
                written += len(data)
                progress(f"writing: {written >> 20:,} MB")
        return sections.rounded

    def write_legend(self, stream: BinaryIO) -> None:
        text = io.TextIOWrapper(stream, encoding="utf-8", newline="")
        writer = csv.writer(text)
        writer.writerow(["name", "type", "meaning", "original", "unit"])
        units = chain(() if self.units is None else map(exact_text, self.units.tolist()), repeat("1"))
        model = self.model
        for what, names, families in (
            ("column", self.names.columns, model.columns),
            ("row", self.names.rows[:-1], model.rows),
            ("objective", self.names.rows[-1:], (model.objective,)),
            ("set", self.names.sets, model.sets.families),
        ):
            meanings = chain.from_iterable(zip(f.meanings(), f.originals(), strict=True) for f in families)
            for name, texts in zip(names, meanings, strict=True):
                cells = map(files.spreadsheet_text, (name.decode(), what, *texts))
                writer.writerow([*cells, next(units) if what == "column" else ""])
        text.detach()


def _render(template: Path, context: dict[str, Any]) -> Iterator[str]:
    environment = ImmutableSandboxedEnvironment(
        undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True
    )
    environment.filters |= {"lines": records.lines, "grouped": records.grouped}
    source = files.read_text(template, limits.DOCUMENT_BYTES)
    try:
        yield from environment.from_string(source).generate(context)
    except TemplateSyntaxError as error:
        raise InputError(f"{template}:{error.lineno}: template syntax: {error.message}") from error
    except MemoryError:
        raise
    except Exception as error:  # a template is a program, and can raise anything
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename == "<template>"]
        raise InputError(f"{template}:{frames[-1].lineno if frames else 1}: in the template: {error}") from error
