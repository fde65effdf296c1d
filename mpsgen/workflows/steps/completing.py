"""Completes part of a solution: some columns keep their given values, and HiGHS finds the cheapest for the rest."""

import math
from dataclasses import replace

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.errors import CheckError
from mpsgen.highs import limit
from mpsgen.model.families import Family, Role, numbered
from mpsgen.model.model import Builder, Model
from mpsgen.model.relaxation import Relaxation
from mpsgen.model.scaling import money_unit
from mpsgen.progress import Deadline
from mpsgen.solvers.base import Solution
from mpsgen.writers.document import Document

_SEGMENT = Role("segment", "s", "1 if segment {} of an ordered set is used", integer=True)
_ADJACENT = Role("adjacent", "a", "weight {} of an ordered set needs a segment beside it")
_ONE_SEGMENT = Role("one", "o", "ordered set {} uses one segment")
# A limit on nodes, unlike one on seconds, gives the same answer on every machine.
_NODES = 200
_NODES_FOR_A_FIRST_SOLUTION = 100_000
_TOLERANCE = 1e-5  # the loosest default tolerance among the solvers


def completed(
    model: Model, given: Floats, deadline: Deadline, good_enough: float = -math.inf, strict: bool = False
) -> Floats | None:
    """A value for every column, or None if no solution is found.

    Args:
        model: The model to satisfy.
        given: The value of each column that is fixed, and nan for the others.
        deadline: When to give up.
        good_enough: The search stops at a solution whose objective is at most this.
        strict: Use the tightest tolerances.
    """
    is_free, slack = np.isnan(given), _TOLERANCE * np.maximum(1.0, np.abs(given))
    if ((given < model.lower - slack) | (given > model.upper + slack)).any():
        return None
    fixed = replace(model, lower=np.where(is_free, model.lower, given), upper=np.where(is_free, model.upper, given))
    searched = _with_binaries_for_sets(fixed)
    money = money_unit(model)
    solver = Relaxation(searched, searched.cost / money, time_limit=deadline.left(), strict=strict)
    solver.make_whole(np.flatnonzero(searched.integer))
    limit(solver.highs, nodes=_NODES, target=(good_enough - model.constant) / money)
    solver.search()
    if solver.highs.getModelStatus().name == "kSolutionLimit" and not solver.has_solution():
        limit(solver.highs, seconds=deadline.left(), nodes=_NODES_FOR_A_FIRST_SOLUTION, solutions=1)
        solver.search()
    if not solver.has_solution():
        return None
    values = solver.values()[: len(model.cost)]
    return np.where(model.integer, np.rint(values), np.clip(values, model.lower, model.upper))


def with_continuous_columns(solution: Solution, document: Document) -> Solution:
    """A MIP start with values for the continuous columns that it leaves open. Any other solution stays as it is."""
    if not solution.omits_continuous:
        return solution
    model, names = document.model, _column_names(document)
    given = np.array([solution.values.get(name, np.nan) for name in names])
    if solution.omits_zeros:
        given[model.integer & np.isnan(given)] = 0.0
    is_foreign = not solution.values.keys() <= set(names)
    if is_foreign or not np.isnan(given).any() or np.isnan(given[model.integer]).any():
        return solution  # there is nothing to complete, or a fault that the check of any solution will name

    is_nearly_whole = model.integer & (np.abs(given - np.rint(given)) <= _TOLERANCE)
    values = completed(model, np.where(is_nearly_whole, np.rint(given), given), Deadline())
    if values is None:
        raise CheckError(
            "no values of the other columns fit those that it gives: it is infeasible, or for another model"
        )
    values = np.where(np.isnan(given) | is_nearly_whole, values, given)
    return replace(solution, values=dict(zip(names, values.tolist(), strict=True)))


def polished(solution: Solution, document: Document, deadline: Deadline) -> Solution | None:
    """The solution with its integers rounded, and its other columns found again with the tightest tolerances."""
    model, names = document.model, _column_names(document)
    rounded = np.rint([solution.values.get(name, 0.0) for name in names])
    values = completed(model, np.where(model.integer, rounded, np.nan), deadline, strict=True)
    if values is None:
        return None
    return Solution(solution.solver, "feasible", None, dict(zip(names, values.tolist(), strict=True)))


def _column_names(document: Document) -> list[str]:
    return [name.decode() for name in document.names.columns.tolist()]


def _with_binaries_for_sets(model: Model) -> Model:
    """HiGHS has no ordered sets, so a binary for each segment stands in for them. A set's weights sum to 1."""
    sizes, weights = model.sets.sizes, model.sets.members
    if not len(sizes):
        return model
    set_of_weight = np.repeat(np.arange(len(sizes)), sizes)
    left_ends = np.flatnonzero(set_of_weight[:-1] == set_of_weight[1:])  # a segment joins a weight and the next
    builder = Builder(model)
    segments = builder.add_columns(_family(_SEGMENT, len(left_ends)), upper=1.0) + np.arange(len(left_ends))

    # weight <= the segment on its left + the segment on its right
    adjacent = builder.add_rows(_family(_ADJACENT, len(weights)), upper=0.0) + np.arange(len(weights))
    builder.add_entries(adjacent, weights, 1.0)
    builder.add_entries(adjacent[left_ends], segments, -1.0)
    builder.add_entries(adjacent[left_ends + 1], segments, -1.0)

    # the sum of a set's segments <= 1
    first = builder.add_rows(_family(_ONE_SEGMENT, len(sizes)), upper=1.0)
    builder.add_entries(first + set_of_weight[left_ends], segments, 1.0)
    return builder.finish()


def _family(role: Role, count: int) -> Family:
    return Family(role, (numbered(np.arange(count)),))
