"""Improves annealed routes by small solves of the model. Annealing chooses links well, but splits demands roughly.

A `solution` has a value for each column of the model. The routing columns come last, from `routing_start` on.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.common.start import Decided
from mpsgen.kinds.network.formulate import NetworkFormulation
from mpsgen.model.sub_mip import cheapest_solution, with_bounds
from mpsgen.progress import Deadline
from mpsgen.tolerances import FEASIBILITY, ROUNDING

# Each is a share of the time that is left by then. Rerouting gets more, as it was worth up to 1% on OR-Library's capa.
_SHARE_TO_REROUTE, _SHARE_FOR_RINS = 0.7, 0.35
_NODES = 500  # enough for a short search. Unlike a limit on seconds, it gives the same solution on every machine


def polish(formulation: NetworkFormulation, decided: Decided, cost: float, deadline: Deadline) -> Iterator[Floats]:
    """Yields solutions of the model, each cheaper than the one before, and than the decisions' own `cost`."""
    model, lp_solution = formulation.model, formulation.diagnosis.lp_solution
    if lp_solution is None or len(model.sets.sizes):  # fixing the integers would not fix what an SOS2 buys
        return
    for values in _candidates(formulation, formulation.routing.column_values(decided), lp_solution, deadline):
        new_cost = float(model.cost @ values) + model.constant
        if new_cost < cost * (1 - ROUNDING):
            cost = new_cost
            yield values


def _candidates(formulation: NetworkFormulation, routes: Floats, lp: Floats, deadline: Deadline) -> Iterator[Floats]:
    """Yields solutions. Packs gain from being bought anew for better routes, and fixed charges from RINS."""
    share = deadline.share(_SHARE_TO_REROUTE)
    solution = _buy_for(formulation, routes, share)
    if solution is None:
        return
    if not formulation.diagnosis.has_fixed_charges:
        yield from _reroute_and_buy_less(formulation, solution, share)
    elif (rerouted := _reroute(formulation, solution, share, may_shrink=False)) is not None:
        yield rerouted
        if not formulation.diagnosis.is_slow:
            yield from _rins(formulation, rerouted, lp, deadline.share(_SHARE_FOR_RINS))


def _reroute_and_buy_less(formulation: NetworkFormulation, solution: Floats, deadline: Deadline) -> Iterator[Floats]:
    """Reroutes, and buys only what the new routes need, three times over.

    The first round keeps what is bought, which is a safe gain. The others try to empty dear links.
    """
    for may_shrink in (False, True, True):
        rerouted = _reroute(formulation, solution, deadline, may_shrink=may_shrink)
        if rerouted is None:
            return
        found = _buy_for(formulation, rerouted[formulation.routing_start :], deadline)
        if found is not None and formulation.model.cost @ found <= formulation.model.cost @ solution:
            solution = found
            yield solution


def _buy_for(formulation: NetworkFormulation, routes: Floats, deadline: Deadline) -> Floats | None:
    """Returns the cheapest solution with these routes."""
    fixed = with_bounds(formulation.model, formulation.routing_start + np.arange(len(routes)), routes, routes)
    return cheapest_solution(fixed, deadline, nodes=_NODES, strict=True)


def _reroute(
    formulation: NetworkFormulation, solution: Floats, deadline: Deadline, *, may_shrink: bool
) -> Floats | None:
    """Returns the cheapest routes over what a solution buys.

    If purchases `may_shrink` to fractions, the routes keep off dear ones, and may come to do without some.
    """
    model = formulation.model
    integers = np.flatnonzero(model.integer)
    bought = np.rint(solution[integers])
    shrinks = may_shrink & (integers < formulation.routing_start)
    relaxed = replace(model, integer=np.zeros_like(model.integer))
    restricted = with_bounds(relaxed, integers, np.where(shrinks, model.lower[integers], bought), bought)
    return cheapest_solution(restricted, deadline, nodes=_NODES, strict=True)


def _rins(
    formulation: NetworkFormulation, solution: Floats, lp_solution: Floats, deadline: Deadline
) -> Iterator[Floats]:
    """Yields the result of RINS (Danna, Rothberg and Le Pape, 2005), if it has one.

    Each integer column is held between its values in `solution` and in the relaxation. Most links are unused in both.
    """
    integers = np.flatnonzero(formulation.model.integer)
    bought = np.rint(solution[integers])
    fewest, most = np.floor(lp_solution[integers] + FEASIBILITY), np.ceil(lp_solution[integers] - FEASIBILITY)
    restricted = with_bounds(formulation.model, integers, np.minimum(bought, fewest), np.maximum(bought, most))
    if (found := cheapest_solution(restricted, deadline, nodes=_NODES, strict=True, start=solution)) is not None:
        yield found
