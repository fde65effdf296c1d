"""Solves a sub-MIP: a model in which some columns are fixed, or held within narrow bounds.

Starts are completed and improved in this way. The effort is limited by nodes, which unlike seconds give the same answer
on every machine.
"""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from mpsgen import highs
from mpsgen.arrays import Floats, Ints
from mpsgen.model.families import Family, Role, numbered
from mpsgen.model.model import Builder, Model
from mpsgen.model.relaxation import Relaxation
from mpsgen.model.scaling import money_unit
from mpsgen.progress import Deadline

_SEGMENT = Role("segment", "s", "1 if segment {} of an ordered set is used", integer=True)
_ADJACENT = Role("adjacent", "a", "weight {} of an ordered set needs a segment beside it")
_ONE_SEGMENT = Role("one", "o", "ordered set {} uses one segment")
_NODES_FOR_A_FIRST_SOLUTION = 100_000  # only a guard against a search without end


def with_bounds(model: Model, columns: Ints, lower: ArrayLike, upper: ArrayLike) -> Model:
    """Returns the model with new bounds on these columns."""
    restricted = replace(model, lower=model.lower.copy(), upper=model.upper.copy())
    restricted.lower[columns], restricted.upper[columns] = lower, upper
    return restricted


def cheapest_solution(
    model: Model,
    deadline: Deadline,
    *,
    nodes: int,
    gap: float = 0.0,
    good_enough: float = -math.inf,
    strict: bool = False,
    start: Floats | None = None,
    insists: bool = False,
) -> Floats | None:
    """Returns the values of the best solution that HiGHS finds, or None if it finds none.

    Args:
        model: The model, usually from `with_bounds`.
        deadline: When to give up.
        nodes: The most nodes of branch and bound.
        gap: The search stops at this relative gap.
        good_enough: It also stops at a solution whose objective, with its constant, is at most this.
        strict: Use the tightest tolerances.
        start: A solution to improve on. HiGHS then switches its own heuristics off.
        insists: If the nodes run out before any solution is found, go on until the first.
    """
    searched, money = _with_binaries_for_sets(model), money_unit(model)
    solver = Relaxation(searched, searched.cost / money, time_limit=deadline.left(), gap=gap, strict=strict)
    if start is not None:
        solver.highs.setSolution(len(start), np.arange(len(start), dtype=np.int32), start)
        highs.trust_the_start(solver.highs)
    solver.make_whole(np.flatnonzero(searched.integer))
    highs.limit(solver.highs, nodes=nodes, target=(good_enough - model.constant) / money)
    solver.search()
    if insists and solver.highs.getModelStatus().name == "kSolutionLimit" and not solver.has_solution():
        highs.limit(solver.highs, seconds=deadline.left(), nodes=_NODES_FOR_A_FIRST_SOLUTION, solutions=1)
        solver.search()
    return solver.values()[: len(model.cost)] if solver.has_solution() else None


def _with_binaries_for_sets(model: Model) -> Model:
    """Returns the model with a binary for each segment of an SOS2, which HiGHS lacks. A set's weights sum to 1."""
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
