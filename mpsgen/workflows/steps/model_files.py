"""A model in a scratch file, ready to be solved: written afresh, or copied from a file that the user has kept."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from mpsgen import files, limits
from mpsgen.arrays import Arrays, LpModel
from mpsgen.errors import CheckError, InfeasibleError, quoted
from mpsgen.kinds.base import Problem
from mpsgen.model.families import Family, Labels, Role, whole
from mpsgen.model.model import COST, Model, Sets
from mpsgen.options import FormRefusedError, Options
from mpsgen.stored.checksum import checksum
from mpsgen.stored.decisions import DecisionReader
from mpsgen.stored.header import Header, read_header
from mpsgen.workflows.steps.build import Built, build
from mpsgen.workflows.steps.documents import header_of, is_written_from, plain_document
from mpsgen.workflows.steps.readback import Reading, differences, read_file
from mpsgen.writers.document import Document
from mpsgen.writers.formats import Format
from mpsgen.writers.names import Names
from mpsgen.writers.scratch import scratch, scratch_path

_AS_READ = Role("read", "r", "{} in the file")


@dataclass(frozen=True, eq=False)
class ModelFile:
    """A problem's model in a scratch file. `document` is what the file at `path` holds.

    `source` says how its decisions are found: by the model that today's formulation builds, or, in a file with another
    formulation, by a reader for each family that its header lists.
    """

    problem: Problem[Any]
    options: Options
    document: Document
    path: Path
    has_sets: bool
    source: Built | Mapping[str, DecisionReader]

    @property
    def bad_scaling(self) -> str | None:
        """Why no solver's verdict on this file can be trusted, if that is known."""
        return self.source.bad_scaling if isinstance(self.source, Built) else None

    @property
    def is_of_an_earlier_formulation(self) -> bool:
        return self.options.as_version_1 or not isinstance(self.source, Built)


class UnsoundFileError(CheckError):
    """A kept file is damaged, or belongs to another instance."""

    def __init__(self, path: Path, faults: list[str]) -> None:
        super().__init__("\n".join(f"{path}: {fault}" for fault in faults))
        self.faults = faults


@contextmanager
def written(built: Built, format: Format) -> Iterator[ModelFile]:
    document = plain_document(built, format)
    with scratch(document) as path:
        yield ModelFile(built.problem, built.options, document, path, built.has_sets, built)


@contextmanager
def opened(problem: Problem[Any], path: Path) -> Iterator[ModelFile]:
    """Yields a copy of a user's file. Raises `UnsoundFileError` unless it is as mpsgen wrote it for the instance."""
    data = files.read_bytes(path, limits.MODEL_BYTES)
    text = files.decode(data, path)
    header = read_header(text, path)
    faults = []
    if not is_written_from(problem, header):
        name = problem.instance.name
        faults.append(f"it was written from another instance, or before {name} changed: the fingerprints differ")
    if re.match(rb"\xef\xbb\xbf|\xff\xfe|\xfe\xff|\0|.\0", data):
        faults.append("it has been saved with a byte-order mark or as UTF-16, which most solvers refuse")
    with scratch_path(header.format) as copy:
        with files.replacing(copy) as stream:
            stream.write(text.encode())
        del data, text
        reading = read_file(copy)
        document, source = _recognised(problem, header, reading, faults, path)
        yield ModelFile(problem, header.options, document, copy, bool(reading.set_words), source)


def _recognised(
    problem: Problem[Any], header: Header, reading: Reading, faults: list[str], path: Path
) -> tuple[Document, Built | Mapping[str, DecisionReader]]:
    """Returns the file's document and the `source` of its decisions: today's model if they match, or else its own.

    It raises `UnsoundFileError` with the `faults` that were found before, and any that it finds itself.
    """
    built = _built_again(problem, header, path)
    if built:
        document = plain_document(built, header.format)
        # A file of version 1 has no layout line, and a template may leave it out. Only today's model can vouch then.
        is_todays = not header.layout or header_of(built, document) == header
        if is_todays or faults:  # for another instance, the differences show what has changed
            if faults := faults + differences(reading, document):
                raise UnsoundFileError(path, faults)
            return document, built
    if faults or reading.faults or reading.model is None:
        raise UnsoundFileError(path, faults + reading.faults)
    if checksum(reading.model, [*header.checked_lines(), *reading.set_words]) != header.checksum:
        raise UnsoundFileError(path, ["it is damaged, or was edited: its numbers or its top comment fail its checksum"])
    try:
        readers = _decision_readers(problem, header, reading.model)
    except CheckError as error:
        raise UnsoundFileError(path, [str(error)]) from error
    return _as_read(reading.model, header.format), readers


def _built_again(problem: Problem[Any], header: Header, path: Path) -> Built | None:
    """Returns today's model for the header's options, or None if there is none. For version 1 that is an error."""
    try:
        return build(problem, header.options, header.recipes)
    except (FormRefusedError, InfeasibleError, CheckError) as error:
        if not header.options.as_version_1:
            return None
        raise type(error)(f"{error}\n{path} was written with --form {header.options.form}") from error


def _decision_readers(problem: Problem[Any], header: Header, model: LpModel) -> dict[str, DecisionReader]:
    readers = {}
    for decision in header.decisions:
        try:
            family = problem.decision_family(decision.name)
        except KeyError:
            raise CheckError(f"its decision {quoted(decision.name)} is from a later mpsgen. Upgrade") from None
        readers[decision.name] = DecisionReader(decision, family, header.format, model.column_names)
    return readers


def _as_read(read: LpModel, format: Format) -> Document:
    """Returns the file's own columns and rows, which have names but no meanings."""
    arrays = {key: getattr(read, key) for key in Arrays.__dataclass_fields__}
    columns, rows = (
        Family(_AS_READ, (whole(Labels([noun] * len(names))),))
        for noun, names in (("a column", read.column_names), ("a row", read.row_names))
    )
    model = Model(**arrays, columns=(columns,), rows=(rows,), objective=COST, sets=Sets())
    column_names, row_names = (
        [name.encode() for name in names] for names in (read.column_names, [*read.row_names, "COST"])
    )
    return Document(model, Names(np.array(column_names), np.array(row_names), np.zeros(0, "S1"), 0), format, "")
