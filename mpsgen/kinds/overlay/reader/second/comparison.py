"""Has HiGHS read a respelled copy of the user's file, and compares that with the first reading, number by number.

The two readings share the decoded text, the table of dialects, where the sections of an LP file start, which way of
splitting lines was chosen, and the instance's `sense` and `constant`. They share no code that finds a name, a
number, a row or a bound.
"""

import tempfile
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np

from mpsgen import limits
from mpsgen.arrays import Floats, Ints, LpModel
from mpsgen.errors import quoted
from mpsgen.highs import read_with_highs
from mpsgen.kinds.extensions import SecondReading
from mpsgen.kinds.overlay.reader.base_model import BaseFile, ModelText, model_text
from mpsgen.kinds.overlay.reader.lp import sections_of
from mpsgen.kinds.overlay.reader.objective import as_minimisation
from mpsgen.kinds.overlay.reader.parsed import ObjectiveSense
from mpsgen.kinds.overlay.reader.second.lp import respelled_lp
from mpsgen.kinds.overlay.reader.second.mps import respelled_mps
from mpsgen.kinds.overlay.reader.second.respelled import OTHER_SIDE, Respelled, decode_name
from mpsgen.tolerances import ROUNDING


def second_reading(path: Path, first: BaseFile, sense: ObjectiveSense | None, constant: float | None) -> SecondReading:
    """Checks the `first` reading against HiGHS's. `sense` and `constant` are those that the first was given."""
    source = model_text(path)
    try:
        copy = _respelled(source, path, first)
    except (LookupError, ValueError):
        return SecondReading(path.name, "fail", "the second reading finds no model where the first did")
    with tempfile.TemporaryDirectory(prefix="mpsgen-") as folder:
        scratch = Path(folder, "base.mps" if source.is_mps else "base.lp")
        scratch.write_text("\n".join([*copy.lines, ""]), encoding="utf-8")
        read, complaints = read_with_highs(scratch)
    if read is None:
        return SecondReading(path.name, "fail", "\n".join(["HiGHS cannot read it", *complaints[: limits.ERRORS_SHOWN]]))
    second = as_minimisation(_restored(read, copy), source.dialect, copy.sense, sense, constant)
    if found := list(islice(_differences(first.model, second), limits.ERRORS_SHOWN)):
        return SecondReading(path.name, "fail", "\n".join(found))
    sizes = f"{len(second.row_names):,} rows, {len(second.cost):,} columns and {len(second.entry_row):,} nonzeros"
    return SecondReading(path.name, "pass", f"HiGHS reads the same {sizes}")


def _respelled(source: ModelText, path: Path, first: BaseFile) -> Respelled:
    if source.is_mps:
        return respelled_mps(source.text, source.dialect, first.splitting)
    return respelled_lp(sections_of(source.text, path, source.dialect), source.text, source.dialect, first.splitting)


def _restored(read: LpModel, copy: Respelled) -> LpModel:
    """Returns HiGHS's model with the user's names, ranges rejoined, free rows dropped and integer bounds rounded."""
    names = list(map(decode_name, read.column_names))
    binary = np.array([name in copy.binaries for name in names], bool)
    integer = read.integer | binary
    lower, upper = read.lower.copy(), read.upper.copy()
    lower[binary], upper[binary] = np.maximum(lower[binary], 0), np.minimum(upper[binary], 1)
    lower[integer], upper[integer] = np.ceil(lower[integer] - ROUNDING), np.floor(upper[integer] + ROUNDING)

    is_other_side = np.array([name.startswith(OTHER_SIDE) for name in read.row_names], bool)
    halves = np.flatnonzero(is_other_side)
    row_lower, row_upper = read.row_lower.copy(), read.row_upper.copy()
    row_lower[halves + 1] = np.maximum(row_lower[halves], row_lower[halves + 1])
    row_upper[halves + 1] = np.minimum(row_upper[halves], row_upper[halves + 1])
    rows = ~is_other_side & (np.isfinite(row_lower) | np.isfinite(row_upper))
    entries = rows[read.entry_row]
    return replace(
        read,
        lower=lower,
        upper=upper,
        integer=integer,
        row_lower=row_lower[rows],
        row_upper=row_upper[rows],
        entry_row=(np.cumsum(rows) - 1)[read.entry_row[entries]],
        entry_column=read.entry_column[entries],
        entry_value=read.entry_value[entries],
        column_names=names,
        row_names=[name for name, kept in zip(read.row_names, rows, strict=True) if kept],
    )


def _differences(first: LpModel, second: LpModel) -> Iterator[str]:
    """Yields a message for each difference. Columns are matched by name, and rows by their order."""
    for name in sorted(set(first.column_names) ^ set(second.column_names)):
        yield f"only {'mpsgen' if name in first.column_names else 'HiGHS'} reads a column {quoted(name)}"
    if len(first.row_names) != len(second.row_names):
        yield f"mpsgen reads {len(first.row_names):,} rows, but HiGHS {len(second.row_names):,}"
    if set(first.column_names) != set(second.column_names) or len(first.row_names) != len(second.row_names):
        return
    if first.maximise != second.maximise:
        yield f"only {'mpsgen' if first.maximise else 'HiGHS'} reads a maximisation"
    sign = -1 if first.maximise else 1
    place = {name: column for column, name in enumerate(second.column_names)}
    order = np.array([place[name] for name in first.column_names])
    columns, rows = first.column_names, first.row_names
    for what, names, ours, theirs in (
        ("the constant of", ["the objective"], np.array([sign * first.constant]), np.array([sign * second.constant])),
        ("the cost of column", columns, sign * first.cost, sign * second.cost[order]),
        ("the lower bound of column", columns, first.lower, second.lower[order]),
        ("the upper bound of column", columns, first.upper, second.upper[order]),
        ("the integrality of column", columns, first.integer * 1.0, second.integer[order] * 1.0),
        ("the lower side of row", rows, first.row_lower, second.row_lower),
        ("the upper side of row", rows, first.row_upper, second.row_upper),
    ):
        for at in np.flatnonzero(ours != theirs):
            yield f"{what} {quoted(names[at])} {_both_values(ours[at], theirs[at])}"
    places = order[first.entry_column] << 32 | first.entry_row, second.entry_column.astype(int) << 32 | second.entry_row
    every = np.union1d(*places)
    ours, theirs = _dense(every, places[0], first.entry_value), _dense(every, places[1], second.entry_value)
    for at in np.flatnonzero(ours != theirs):
        column, row = second.column_names[every[at] >> 32], rows[every[at] & 0xFFFFFFFF]
        yield f"the coefficient of {quoted(column)} in row {quoted(row)} {_both_values(ours[at], theirs[at])}"


def _dense(every: Ints, places: Ints, values: Floats) -> Floats:
    """Returns a sparse vector's value at each place in `every`, with 0 where it has none."""
    dense = np.zeros(len(every))
    dense[np.searchsorted(every, places)] = values
    return dense


def _both_values(ours: float, theirs: float) -> str:
    return f"is {ours + 0.0:.17g} to mpsgen, but {theirs + 0.0:.17g} to HiGHS"
