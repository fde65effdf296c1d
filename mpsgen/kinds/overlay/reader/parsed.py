"""A model as a parser leaves it, and the checks and tidying that MPS and LP have in common."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import compress
from typing import Literal, TypeAlias

import numpy as np

from mpsgen import limits
from mpsgen.arrays import Bools, Floats, Ints, LpModel
from mpsgen.errors import InputError, quoted
from mpsgen.kinds.overlay.reader.diagnostics import Diagnostics, Note
from mpsgen.kinds.overlay.reader.numbers import INFINITE
from mpsgen.tolerances import ROUNDING

ObjectiveSense: TypeAlias = Literal["minimize", "maximize"]
# Usually MPS is cut at every space, and LP at every space and sign. The other ways allow those inside a name.
Splitting: TypeAlias = Literal["usual", "by position", "by padding", "by spaces"]


@dataclass(frozen=True, eq=False)
class Parsed:
    """What a file says.

    Attributes:
        model: Its costs and constant are in the sense of the user's own objective, so `maximise` is always False.
        sense: None if the file does not tell.
        line_of_entry, line_of_row, line_of_column: The line to name in a message. A column's is that of its bounds.
        splitting: How the parser cut lines into words.
        doubt_on_constant: A line and a note, if solvers would read the objective's constant differently.
    """

    model: LpModel
    sense: ObjectiveSense | None
    diagnostics: Diagnostics
    line_of_entry: Callable[[int], int]
    line_of_row: Callable[[int], int]
    line_of_column: Callable[[int], int]
    splitting: Splitting
    doubt_on_constant: tuple[int, str] | None = None


def normalised(parsed: Parsed) -> LpModel:
    """The model as every solver takes it. Raises an error at the first number that no solver could use."""
    model = parsed.model
    if not model.column_names:
        raise InputError(f"{parsed.diagnostics.path}: no MPS or LP model with any column was found in it")
    for column in _first(np.abs(model.cost) >= INFINITE):
        raise InputError(f"{parsed.diagnostics.path}: column {quoted(model.column_names[column])} has an infinite cost")
    if not abs(model.constant) < INFINITE:
        raise InputError(f"{parsed.diagnostics.path}: the objective has an infinite constant")
    lower, upper = _column_bounds(parsed)
    row_lower, row_upper = _row_sides(parsed)
    rows = _bounded_rows(parsed, row_lower, row_upper)
    entries = np.flatnonzero(_kept_entries(parsed) & rows[model.entry_row])
    entries = np.sort(model.entry_column[entries].astype(np.int64) << 32 | entries) & 0xFFFFFFFF  # column by column
    row_names = list(compress(model.row_names, rows.tolist()))
    return replace(
        model,
        lower=lower,
        upper=upper,
        row_lower=row_lower[rows],
        row_upper=row_upper[rows],
        row_names=row_names,
        entry_row=(np.cumsum(rows) - 1)[model.entry_row[entries]],
        entry_column=model.entry_column[entries].astype(np.int32),
        entry_value=model.entry_value[entries],
        objective_name="" if model.objective_name in model.row_names else model.objective_name,
    )


def has_repeats(places: Ints) -> bool:
    ordered = np.sort(places, kind="stable")  # the quickest where they are nearly in order, as in a file
    return bool((ordered[1:] == ordered[:-1]).any())


def first_repeat(places: Ints) -> int | None:
    """The first position whose value has come before."""
    if not has_repeats(places):
        return None
    order = np.argsort(places, kind="stable")
    return int(order[1:][np.diff(places[order]) == 0].min())


def _first(found: Bools) -> list[int]:
    return list(np.flatnonzero(found)[:1].tolist())


def _with_infinities(values: Floats) -> Floats:
    return np.where(np.abs(values) >= INFINITE, np.copysign(np.inf, values), values) + 0.0


def _is_empty(lower: Floats, upper: Floats) -> Bools:
    return ~((lower <= upper) & (lower < np.inf) & (upper > -np.inf))


def _column_bounds(parsed: Parsed) -> tuple[Floats, Floats]:
    """Returns the checked bounds. Those of integers are rounded inwards, which GLPK insists on."""
    model = parsed.model
    lower = _with_infinities(np.where(model.integer, np.ceil(model.lower - ROUNDING), model.lower))
    upper = _with_infinities(np.where(model.integer, np.floor(model.upper + ROUNDING), model.upper))
    for column in _first(_is_empty(lower, upper)):
        low, high = model.lower[column], model.upper[column]
        cause = f"column {quoted(model.column_names[column])} has no value between its bounds {low:g} and {high:g}"
        hint = ". A negative upper bound needs a lower one stated" if high < 0 == low else ""
        raise parsed.diagnostics.fault(parsed.line_of_column(column), cause + hint)
    return lower, upper


def _row_sides(parsed: Parsed) -> tuple[Floats, Floats]:
    lower, upper = _with_infinities(parsed.model.row_lower), _with_infinities(parsed.model.row_upper)
    for row in _first(_is_empty(lower, upper)):
        cause = f"row {quoted(parsed.model.row_names[row])} has an empty range, from {lower[row]:g} to {upper[row]:g}"
        raise parsed.diagnostics.fault(parsed.line_of_row(row), cause)
    return lower, upper


def _bounded_rows(parsed: Parsed, lower: Floats, upper: Floats) -> Bools:
    bounded = np.isfinite(lower) | np.isfinite(upper)

    def free(row: int) -> Note:
        name = parsed.model.row_names[row]
        cause = f"row {quoted(name)} is free: it constrains nothing, and is left out"
        return Note(parsed.line_of_row(row), name, cause)

    parsed.diagnostics.note_each("free rows", np.flatnonzero(~bounded).tolist(), free)
    return bounded


def _kept_entries(parsed: Parsed) -> Bools:
    model = parsed.model
    size = np.abs(model.entry_value)

    def told(entry: int) -> str:
        return f"coefficient {model.entry_value[entry]:g} of {quoted(model.column_names[model.entry_column[entry]])}"

    def dropped(entry: int) -> Note:
        cause = f"the tiny {told(entry)} is dropped, as HiGHS drops all up to 1e-9"
        return Note(parsed.line_of_entry(entry), model.column_names[model.entry_column[entry]], cause)

    for entry in _first(~(size < limits.LARGEST_NUMBER)):
        raise parsed.diagnostics.fault(
            parsed.line_of_entry(entry), f"the {told(entry)} is 1e15 or more, which HiGHS refuses"
        )
    tiny = np.flatnonzero((size > 0) & (size <= limits.SMALLEST_NUMBER))
    parsed.diagnostics.note_each("tiny coefficients", tiny.tolist(), dropped)
    return size > limits.SMALLEST_NUMBER
