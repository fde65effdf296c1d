"""Completes part of a solution: some columns keep their given values, and HiGHS finds the cheapest for the rest."""

import math
from dataclasses import replace

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.errors import CheckError
from mpsgen.model.model import Model
from mpsgen.model.sub_mip import cheapest_solution, with_bounds
from mpsgen.progress import Deadline
from mpsgen.solvers.base import Solution
from mpsgen.tolerances import LOOSEST
from mpsgen.workflows.steps.documents import column_names
from mpsgen.writers.document import Document

_NODES = 200  # with most columns fixed, the first node nearly always settles the rest


def completed(
    model: Model, given: Floats, deadline: Deadline, good_enough: float = -math.inf, strict: bool = False
) -> Floats | None:
    """Returns a value for every column, or None if no solution is found.

    Args:
        model: The model to satisfy.
        given: The value of each column that is fixed, and nan for the others.
        deadline: When to give up.
        good_enough: The search stops at a solution whose objective is at most this.
        strict: Use the tightest tolerances.
    """
    fixed, slack = np.flatnonzero(~np.isnan(given)), LOOSEST * np.maximum(1.0, np.abs(given))
    if ((given < model.lower - slack) | (given > model.upper + slack)).any():
        return None
    restricted = with_bounds(model, fixed, given[fixed], given[fixed])
    values = cheapest_solution(restricted, deadline, nodes=_NODES, strict=strict, good_enough=good_enough, insists=True)
    if values is None:
        return None
    return np.where(model.integer, np.rint(values), np.clip(values, model.lower, model.upper))


def with_continuous_columns(solution: Solution, document: Document) -> Solution:
    """Returns a MIP start with values for the continuous columns that it omits, and any other solution unchanged."""
    if not solution.omits_continuous:
        return solution
    model, names = document.model, column_names(document)
    given = np.array([solution.values.get(name, np.nan) for name in names])
    if solution.omits_zeros:
        given[model.integer & np.isnan(given)] = 0.0
    is_foreign = not solution.values.keys() <= set(names)
    if is_foreign or not np.isnan(given).any() or np.isnan(given[model.integer]).any():
        return solution  # there is nothing to complete, or a fault that the check of any solution will name

    is_nearly_whole = model.integer & (np.abs(given - np.rint(given)) <= LOOSEST)
    values = completed(model, np.where(is_nearly_whole, np.rint(given), given), Deadline())
    if values is None:
        raise CheckError(
            "no values of the other columns fit those that it gives: it is infeasible, or for another model"
        )
    values = np.where(np.isnan(given) | is_nearly_whole, values, given)
    return replace(solution, values=dict(zip(names, values.tolist(), strict=True)))


def polished(solution: Solution, document: Document, deadline: Deadline) -> Solution | None:
    """Returns the solution with its integers rounded, and the rest solved again with the tightest tolerances."""
    model, names = document.model, column_names(document)
    rounded = np.rint([solution.values.get(name, 0.0) for name in names])
    values = completed(model, np.where(model.integer, rounded, np.nan), deadline, strict=True)
    if values is None:
        return None
    return Solution(solution.solver, "feasible", None, dict(zip(names, values.tolist(), strict=True)))
