"""Rewrites the few things in a model that solvers would not all read alike."""

from dataclasses import replace

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints
from mpsgen.model.families import Family, Role, split
from mpsgen.model.model import Builder, Model
from mpsgen.writers.formats import Format

_CONSTANT = Role("constant", "k", "fixed at 1; its cost is the constant part of the objective")
_NO_ROW = Role("always", "a", "always true: GLPK refuses a model without rows")


def portable(model: Model, format: Format) -> Model:
    """Returns a model that all solvers read alike. Columns and rows keep their places, and new ones come last."""
    split_rows = _ranges_to_split(model, format)
    if not model.constant and not len(split_rows) and len(model.cost) and len(model.row_lower):
        return model
    row_upper = model.row_upper.copy()
    row_upper[split_rows] = np.inf
    builder = Builder(replace(model, row_upper=row_upper, constant=0.0))
    if model.constant or not len(model.cost):  # solvers disagree on the sign of a constant in RHS, or refuse it in LP
        builder.add_columns(Family(_CONSTANT), model.constant, 1.0, 1.0)
    if not len(model.row_lower):
        builder.add_rows(Family(_NO_ROW), 0.0)
    _add_upper_sides(builder, model, split_rows)
    return builder.finish()


def is_ranged(lower: Floats, upper: Floats) -> Bools:
    return np.asarray(np.isfinite(lower) & np.isfinite(upper) & (lower != upper))


def _ranges_to_split(model: Model, format: Format) -> Ints:
    """The rows with two sides that must become two rows.

    LP has no range that all solvers read. MPS has one, but the far side does not always come back exactly.
    """
    rows = np.flatnonzero(is_ranged(model.row_lower, model.row_upper))
    if format.algebraic:
        return rows
    width, _ = range_widths(model.row_lower[rows], model.row_upper[rows])
    return rows[np.isnan(width)]


def _add_upper_sides(builder: Builder, model: Model, rows: Ints) -> None:
    """Adds a copy of each of these rows, with its upper side alone."""
    entries = np.flatnonzero(np.isin(model.entry_row, rows))
    copies = builder.row_count + np.searchsorted(rows, model.entry_row[entries])
    builder.add_entries(copies, model.entry_column[entries], model.entry_value[entries])
    for family, places in split(model.rows, rows):
        role = Role(f"{family.role.word}top", "t", f"upper side of {family.role.meaning}")
        builder.add_rows(Family(role, family.parts), upper=model.row_upper[rows[places]])


def range_widths(lower: Floats, upper: Floats) -> tuple[Floats, Floats]:
    """For RANGES: the width (nan if none gives the other side exactly), and the side that it is counted from."""
    width, side = np.full(len(lower), np.nan), lower.copy()
    difference = upper - lower
    short = np.array([float(f"{value:.10g}") for value in difference])
    # A later match replaces an earlier one, so a short width from the lower side is preferred.
    for candidate in (difference, short):
        for start, is_exact in ((upper, upper - candidate == lower), (lower, lower + candidate == upper)):
            width[is_exact], side[is_exact] = candidate[is_exact], start[is_exact]
    return width, side
