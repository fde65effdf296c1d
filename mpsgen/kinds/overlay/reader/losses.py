"""Warns of what a file's writer may have dropped without a trace."""

import re
from pathlib import Path

import numpy as np

from mpsgen.arrays import Bools, Floats, LpModel
from mpsgen.errors import warn
from mpsgen.kinds.overlay.reader.dialects import Dialect

_FIXED_NAME_LENGTH = 8
_SMALLEST_SIZE = 1e-100  # leaves out 0, and numbers whose power of ten could underflow
_FLOAT_NOISE = 1e-12  # in a number from 1 to 10: far above the error of a division, and far below a sixth digit


def warn_of_lost_sense(path: Path, model: LpModel, dialect: Dialect) -> None:
    """Warns if the writer drops the sense, and there are costs. Call it only if no sense is stated anywhere."""
    if not dialect.loses_sense or not model.cost.any():
        return
    if dialect.negates_to_minimise:
        habit = "writes a maximisation as the minimisation of its negative"
    else:
        habit = "does not write whether to minimise or maximise"
    warn(
        f"{path}: {dialect.writer} {habit}, so the file may have lost its sense. It is read as a minimisation. "
        "Say which it is with sense: minimize or sense: maximize"
    )


def warn_of_lost_constant(path: Path, model: LpModel, dialect: Dialect) -> None:
    """Warns if the writer may have dropped the constant. Call it only if the instance states none."""
    if dialect.loses_constant and not model.constant:
        warn(
            f"{path}: {dialect.writer} may leave out the objective's constant. That would shift the total, but not "
            "the plan. State it with constant:, as 0 if there is none"
        )


def warn_of_lost_decimals(path: Path, text: str, dialect: Dialect) -> None:
    """Warns if the writer rounds decimals, unless a longer number shows that this version keeps them."""
    if dialect.decimals and not re.search(rf"\.[0-9]{{{dialect.decimals + 1}}}", text):
        warn(
            f"{path}: {dialect.writer} rounds the numbers of an LP file to {dialect.decimals} decimals, and drops "
            "smaller coefficients. If the model has finer ones, write it as MPS"
        )


def warn_of_lost_digits(path: Path, model: LpModel, dialect: Dialect) -> None:
    """Warns if the writer rounds to a few digits, and some number uses nearly all of them or is too large."""
    if dialect.digits is None:
        return
    numbers = [model.cost, [model.constant], model.lower, model.upper, model.row_lower, model.row_upper]
    sizes = np.abs(np.concatenate([*numbers, model.entry_value]))
    sizes = np.unique(sizes[np.isfinite(sizes) & (sizes > _SMALLEST_SIZE)])
    leading = sizes / 10 ** np.floor(np.log10(sizes))

    def have_more_than(digits: int) -> Bools:
        lost: Floats = np.abs(leading - np.round(leading, digits - 1))
        return lost > _FLOAT_NOISE

    doubtful = sizes[have_more_than(dialect.digits - 2) | (sizes >= 10**dialect.digits)]
    if len(doubtful) and not have_more_than(dialect.digits).any():
        warn(
            f"{path}: {dialect.writer} rounds numbers to {dialect.digits} digits, so {doubtful[-1]:g} and others "
            "may have lost some. The file's optimum can then differ from your model's"
        )


def warn_of_cut_names(path: Path, text: str, model: LpModel) -> None:
    """Warns if lp_solve's top comment counts more columns than the file has, as cut names may have merged."""
    declared = re.search(r"\*<meta columns=([0-9]{1,12})>", text[:500])
    if not declared or int(declared[1]) <= len(model.cost):
        return
    if max(map(len, model.column_names)) == _FIXED_NAME_LENGTH:
        warn(
            f"{path}: lp_solve counted {declared[1]} columns, but the file has {len(model.cost)}. If it cut longer "
            f"names to {_FIXED_NAME_LENGTH} characters, some have run together. Free MPS (-wfmps) keeps names whole"
        )
