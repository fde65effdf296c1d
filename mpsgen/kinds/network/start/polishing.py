"""Improves annealed routes by small solves of the model. Annealing chooses links well, but splits demands roughly."""

import math
from collections.abc import Iterator

import numpy as np

from mpsgen import highs
from mpsgen.arrays import Floats
from mpsgen.kinds.base import Decided
from mpsgen.kinds.network.formulate import NetworkFormulation
from mpsgen.model.relaxation import Relaxation
from mpsgen.model.scaling import money_unit
from mpsgen.progress import Deadline

_SHARE_TO_REROUTE, _SHARE_TO_SEARCH = 0.6, 0.35  # of the time that is left
_NODES = 500  # a limit on nodes, unlike one on seconds, gives the same plan on every machine
_WHOLE = 1e-6


def polished(formulation: NetworkFormulation, decided: Decided, deadline: Deadline) -> Iterator[Floats]:
    """Solutions of the model, each at least as cheap as the one before."""
    if len(formulation.model.sets.sizes):
        return
    rerouted = _rerouted(formulation, decided, deadline.share(_SHARE_TO_REROUTE))
    if rerouted is None:
        return
    yield rerouted
    if formulation.relaxed is not None:
        found = _best_between(formulation, rerouted, formulation.relaxed, deadline.share(_SHARE_TO_SEARCH))
        if found is not None and formulation.model.cost @ found < formulation.model.cost @ rerouted:
            yield found


def _rerouted(formulation: NetworkFormulation, decided: Decided, deadline: Deadline) -> Floats | None:
    """The cheapest routes over what these routes buy."""
    model = formulation.model
    routing = np.arange(formulation.routing_start, len(model.cost))
    routes = formulation.ways.column_values(decided)
    solver = _solver_for(formulation, deadline)
    solver.bound(routing, routes, routes)
    if not math.isfinite(solver.minimum()):
        return None
    whole = np.flatnonzero(model.integer)
    bought = np.rint(solver.values()[whole])
    solver.bound(routing, model.lower[routing], model.upper[routing])
    solver.bound(whole, bought, bought)
    return solver.values() if math.isfinite(solver.minimum()) else None


def _best_between(formulation: NetworkFormulation, plan: Floats, relaxed: Floats, deadline: Deadline) -> Floats | None:
    """A short search in which each integer column lies between its values in a plan and in the LP solution.

    Most links are unused in both, which leaves a small model (Danna, Rothberg and Le Pape, 2005).
    """
    whole = np.flatnonzero(formulation.model.integer)
    bought = np.rint(plan[whole])
    fewest, most = np.floor(relaxed[whole] + _WHOLE), np.ceil(relaxed[whole] - _WHOLE)
    solver = _solver_for(formulation, deadline)
    solver.bound(whole, np.minimum(bought, fewest), np.maximum(bought, most))
    solver.highs.setSolution(len(plan), np.arange(len(plan), dtype=np.int32), plan)
    highs.trust_the_start(solver.highs)
    highs.limit(solver.highs, nodes=_NODES)
    solver.search()
    return solver.values() if solver.has_solution() else None


def _solver_for(formulation: NetworkFormulation, deadline: Deadline) -> Relaxation:
    model = formulation.model
    solver = Relaxation(model, model.cost / money_unit(model), time_limit=deadline.left(), strict=True)
    solver.make_whole(np.flatnonzero(model.integer))
    return solver
