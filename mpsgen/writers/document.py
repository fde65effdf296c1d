"""A model made ready for one format, and its writing through a template."""

import csv
import io
import traceback
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain
from pathlib import Path
from typing import Any, BinaryIO, SupportsIndex

from jinja2 import StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from mpsgen import files, limits
from mpsgen.errors import InputError, shown, warn
from mpsgen.model.families import meaning_of
from mpsgen.model.model import Model
from mpsgen.problems.build import Built
from mpsgen.problems.lines import Progress, silent
from mpsgen.problems.overlay import OverlayLayout
from mpsgen.writers import records
from mpsgen.writers.formats import Format
from mpsgen.writers.header import Header
from mpsgen.writers.names import Names, ascii_word, name_all
from mpsgen.writers.numbers import exact_text, fixed_text
from mpsgen.writers.portable import portable
from mpsgen.writers.sections import Sections

MAXIMISATION = "The base model maximises; this file minimises its negative, plus the tariffs."


@dataclass(frozen=True, eq=False)
class Document:
    """Exactly what a file holds: the portable model, its names, and the comment above them."""

    model: Model
    names: Names
    form: Format
    title: str
    comments: tuple[str, ...] = ()

    @classmethod
    def of_model(cls, model: Model, form: Format, title: str, comments: tuple[str, ...] = ()) -> "Document":
        model = portable(model, form)
        title = ascii_word(title, loose=not form.fixed)
        title = title if title[:1].isalpha() and title.upper() != "FREE" else f"m{title}"
        return cls(model, name_all(model, form), form, title[:8] if form.fixed else title, comments)

    @classmethod
    def of(cls, built: Built, form: Format) -> "Document":
        comments = Header(built.options, form, built.fingerprint(), built.cuts).lines()
        return cls.of_model(built.model, form, built.instance.name, (*comments, *[MAXIMISATION] * (built.sign < 0)))

    def column(self, position: SupportsIndex) -> str:
        """A column's name and meaning, for a message."""
        return (
            f"column {self.names.columns[position].decode()} ({shown(meaning_of(self.model.columns, position), 200)})"
        )

    def row(self, position: SupportsIndex) -> str:
        return f"row {self.names.rows[position].decode()} ({shown(meaning_of(self.model.rows, position), 200)})"

    def write(self, stream: BinaryIO, template: Path | None = None, progress: Progress = silent) -> set[float]:
        """Returns the sizes of the numbers that had to be rounded."""
        sections = Sections(self.model, self.names, self.form)
        context = sections.context() | {"name": self.title, "comments": list(self.comments)}
        written = 0
        with files.writing_behind(stream) as write:
            for text in _render(template or files.bundled("templates") / self.form.template, context):
                write(data := text.encode())
                written += len(data)
                progress(f"writing: {written >> 20:,} MB")
        return sections.rounded

    def write_legend(self, stream: BinaryIO) -> None:
        text = io.TextIOWrapper(stream, encoding="utf-8", newline="")
        writer = csv.writer(text)
        writer.writerow(["name", "type", "meaning", "original"])
        model = self.model
        for what, names, families in (
            ("column", self.names.columns, model.columns),
            ("row", self.names.rows[:-1], model.rows),
            ("objective", self.names.rows[-1:], (model.objective,)),
            ("set", self.names.sets, model.sets.families),
        ):
            meanings = chain.from_iterable(zip(f.meanings(), f.originals(), strict=True) for f in families)
            for name, texts in zip(names, meanings, strict=True):
                writer.writerow(map(files.spreadsheet_text, (name.decode(), what, *texts)))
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


def warn_of_rounding(built: Built, rounded: set[float]) -> None:
    """Only numbers that the user gave count. Derived ones, such as 100/3, have no exact spelling in any format."""
    if not rounded:
        return
    given = {abs(float(number)) for number in _decimals(built.instance.model_dump())}
    if isinstance(built.layout, OverlayLayout):
        base = built.layout.base
        for values in (base.cost, base.lower, base.upper, base.row_lower, base.row_upper, base.entry_value):
            given.update(abs(values).tolist())
        given.add(abs(base.constant))
    # A long number may reach the file only inside a sum or a product, so it counts whether or not it is there itself.
    lost = sorted(number for number in given if number in rounded or float(fixed_text(number)) != number)
    if lost:
        others = f", as are {len(lost) - 1:,} more" if len(lost) > 1 else ""
        cause = f"{exact_text(lost[0])} does not fit the 12 characters of fixed MPS and is rounded{others}"
        warn(built.instance.tell((), f"{cause}. Free MPS is exact: use --format free-mps"))


def _decimals(data: object) -> Iterator[Decimal]:
    if isinstance(data, Decimal):
        yield data
    elif isinstance(data, dict | tuple):
        for value in data.values() if isinstance(data, dict) else data:
            yield from _decimals(value)
