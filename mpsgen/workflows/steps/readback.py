"""Proves that a file holds its model: HiGHS reads it, and every number is compared by name."""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from mpsgen import limits
from mpsgen.arrays import Floats, Ints, LpModel
from mpsgen.errors import quoted
from mpsgen.highs import read_with_highs
from mpsgen.writers.document import Document
from mpsgen.writers.names import Strings
from mpsgen.writers.numbers import as_fixed, exact_text

_SOS = re.compile(rb"(?ms)^SOS[ \r]*\n(.*?)(?=^(?:ENDATA|End)\b)")


class Reading(NamedTuple):
    """What HiGHS makes of a file. It cannot read ordered sets, so those are kept as the words that spell them."""

    model: LpModel | None
    set_words: list[str]
    faults: list[str]


def read_file(path: Path) -> Reading:
    """Reads a model file with HiGHS. It must be in a scratch folder, as a copy without SOS may be put beside it."""
    content = path.read_bytes()
    sos = _SOS.search(content) if b"\nSOS" in content else None
    if sos:
        path = path.with_stem(f"{path.stem}-plain")
        path.write_bytes(content[: sos.start()] + content[sos.end() :])
    ends_well = re.search(rb"(?im)^(ENDATA|End)\s*\Z", content[-1000:])
    del content
    model, complaints = read_with_highs(path)
    faults = [f"HiGHS says: {complaint.replace(str(path), 'the file')}" for complaint in complaints]
    if not ends_well:
        faults.append("the file is cut short, or has text after its end")
    if model is None and not faults:
        faults.append("HiGHS cannot read it")
    if model is not None and (model.maximise or model.constant):
        faults.append("the file maximises, or has an objective constant, which solvers read differently")
    words = sos[1].decode(errors="replace").replace(":", " ").split() if sos else []
    return Reading(model, words, faults[: limits.ERRORS_SHOWN])


def differences(reading: Reading, document: Document) -> list[str]:
    """Returns the first few differences between a file and its document."""
    if reading.model is None:
        return reading.faults
    found = chain(reading.faults, _differences(reading.model, document), _set_differences(reading.set_words, document))
    return list(islice(found, limits.ERRORS_SHOWN))


def _differences(read: LpModel, document: Document) -> Iterator[str]:
    model = document.model
    columns, rows = (
        _places(read.column_names, document.names.columns),
        _places(read.row_names, document.names.rows[:-1]),
    )
    misnamed = [
        *_name_differences("column", read.column_names, columns, len(model.cost), document.column),
        *_name_differences("row", read.row_names, rows, len(model.row_lower), document.row),
    ]
    yield from misnamed
    if misnamed:
        return

    def unequal(found: Floats, wanted: Floats) -> Ints:
        places = np.flatnonzero(found != wanted)
        return places[found[places] != as_fixed(wanted[places])] if document.format.fixed else places

    for what, found, wanted, places, describe in (
        ("cost", read.cost, model.cost, columns, document.column),
        ("lower bound", read.lower, model.lower, columns, document.column),
        ("upper bound", read.upper, model.upper, columns, document.column),
        ("lower side", read.row_lower, model.row_lower, rows, document.row),
        ("upper side", read.row_upper, model.row_upper, rows, document.row),
    ):
        for at in unequal(found, wanted[places]):
            numbers = f"is {exact_text(found[at])} in the file, but should be {exact_text(wanted[places[at]])}"
            yield f"the {what} of {describe(places[at])} {numbers}"
    for at in np.flatnonzero(read.integer != model.integer[columns]):
        change = "is integer in the file, but should not be" if read.integer[at] else "has lost its integrality"
        yield f"{document.column(columns[at])} {change}"

    theirs = columns[read.entry_column] << 32 | rows[read.entry_row]
    ours = model.entry_column.astype(np.int64) << 32 | model.entry_row
    keys = np.sort(np.concatenate([theirs, ours]))
    keys = keys[np.append(True, keys[1:] != keys[:-1])[: len(keys)]]
    found, wanted = np.zeros(len(keys)), np.zeros(len(keys))
    found[np.searchsorted(keys, theirs)], wanted[np.searchsorted(keys, ours)] = read.entry_value, model.entry_value
    for at in unequal(found, wanted):
        column, row = divmod(int(keys[at]), 1 << 32)
        numbers = f"is {exact_text(found[at])} in the file, but should be {exact_text(wanted[at])}"
        yield f"the coefficient of {document.column(column)} in {document.row(row)} {numbers}"


def _places(found: list[str], wanted: Strings) -> Ints:
    """Returns each found name's position in the model, or -1."""
    position = {name.decode(): index for index, name in enumerate(wanted.tolist())}
    return np.array([position.pop(name, -1) for name in found], np.int64)


def _name_differences(
    noun: str, found: list[str], places: Ints, count: int, describe: Callable[[int], str]
) -> Iterator[str]:
    for place in np.setdiff1d(np.arange(count), places)[: limits.ERRORS_SHOWN]:
        yield f"{describe(place)} is missing from the file"
    for at in np.flatnonzero(places < 0)[: limits.ERRORS_SHOWN]:
        yield f"{noun} {quoted(found[at])} is in the file but not in the model, or is there twice"


def _set_differences(found: list[str], document: Document) -> list[str]:
    words = iter(found)
    for name, expected in document.set_words():
        if list(islice(words, len(expected))) != expected:
            return [f"the SOS2 set {name} is missing from the file, or has other members or weights"]
    return [f"the file has an SOS entry, {quoted(word)}, that the model lacks" for word in islice(words, 1)]
