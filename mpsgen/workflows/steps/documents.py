"""A built model as the document that is written, with the header that describes it."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.base import Problem
from mpsgen.kinds.extensions import WithBaseModel
from mpsgen.model.families import Family
from mpsgen.stored import decisions, version1
from mpsgen.stored.checksum import checksum
from mpsgen.stored.header import Header
from mpsgen.workflows.steps.build import Built
from mpsgen.writers.document import Document
from mpsgen.writers.formats import Format
from mpsgen.writers.numbers import exact_text

MAXIMISATION = "The base model maximises; this file minimises its negative, plus the tariffs."


def plain_document(built: Built, format: Format) -> Document:
    """Returns the document without a header, for a file that is solved and thrown away."""
    return Document.of(built.model, format, built.problem.instance.name)


def document_to_keep(built: Built, format: Format) -> Document:
    document = plain_document(built, format)
    comments = header_of(built, document).lines()
    units = built.file_units()
    if units is not None:
        comments += _unit_comments(built.model.columns, units)
    if built.problem.sign < 0:
        comments.append(MAXIMISATION)
    return replace(document, comments=tuple(comments), units=units)


def column_names(document: Document) -> list[str]:
    return [name.decode() for name in document.names.columns.tolist()]


def _unit_comments(families: Sequence[Family], units: Floats) -> Iterator[str]:
    """Yields a comment with the unit of each family of columns that is not counted in the user's own."""
    start = 0
    for family in families:
        distinct = np.unique(units[start : start + len(family)])
        if (distinct != 1).any():
            unit = exact_text(distinct[0]) if len(distinct) == 1 else "varies, see --legend"
            yield f"columns {start + 1} to {start + len(family)} ({family.role.word}): unit {unit}"
        start += len(family)


def header_of(built: Built, document: Document) -> Header:
    model = document.model
    families = [(family.role.word, family.role.letter, len(family)) for family in (*model.columns, *model.rows)]
    header = Header(
        built.options,
        document.format,
        built.problem.fingerprint(),
        built.formulation.recipes,
        decisions.locate(built.formulation.decisions, built.core, built.units, built.options.binary),
        layout=hashlib.sha256(repr(families).encode()).hexdigest()[:8],
    )
    words = [*header.checked_lines(), *(word for _, spelled in document.set_words() for word in spelled)]
    return replace(header, checksum=checksum(model, words, document.format.fixed))


def is_written_from(problem: Problem[Any], header: Header) -> bool:
    """Whether the file's fingerprint is that of this instance."""
    if not header.options.as_version_1:
        return header.fingerprint == problem.fingerprint()
    instance = problem.instance
    tariffs = [instance.tariff_of(priced) for priced in instance.priced()]
    digest = problem.base_digest() if isinstance(problem, WithBaseModel) else b""
    return header.fingerprint == version1.fingerprint(instance, instance.cosmetic_keys, tariffs, digest)
