"""Improves annealed routes by small solves of the model. Annealing chooses links well, but splits demands roughly."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.common.start import Decided
from mpsgen.kinds.network.formulate import NetworkFormulation
from mpsgen.model.sub_mip import cheapest_solution, with_bounds
from mpsgen.progress import Deadline

_SHARE_TO_REROUTE, _SHARE_TO_SEARCH = 0.7, 0.35  # of the time that is left
_NODES = 500  # a limit on nodes, unlike one on seconds, gives the same plan on every machine
_WHOLE = 1e-6


def polished(formulation: NetworkFormulation, decided: Decided, cost: float, deadline: Deadline) -> Iterator[Floats]:
    """Solutions of the model, each cheaper than the one before, and than `cost`, which is that of the decisions."""
    model = formulation.model
    if formulation.relaxed is None or len(model.sets.sizes):
        return
    for values in _tries(formulation, formulation.ways.column_values(decided), formulation.relaxed, deadline):
        new_cost = float(model.cost @ values) + model.constant
        if new_cost < cost * (1 - 1e-9):
            cost = new_cost
            yield values


def _tries(formulation: NetworkFormulation, routes: Floats, relaxed: Floats, deadline: Deadline) -> Iterator[Floats]:
    share = deadline.share(_SHARE_TO_REROUTE)
    plan = _with_purchases(formulation, routes, share)
    if plan is None:
        return
    if not formulation.has_fixed_charges:
        yield from _with_fewer_packs(formulation, plan, share)
    elif (rerouted := _rerouted(formulation, plan, share, may_shrink=False)) is not None:
        yield rerouted
        if not formulation.is_slow:
            yield from _best_between(formulation, rerouted, relaxed, deadline.share(_SHARE_TO_SEARCH))


def _with_fewer_packs(formulation: NetworkFormulation, plan: Floats, deadline: Deadline) -> Iterator[Floats]:
    """Reroutes, and buys only what the new routes need, three times over."""
    for may_shrink in (False, True, True):
        rerouted = _rerouted(formulation, plan, deadline, may_shrink=may_shrink)
        if rerouted is None:
            return
        found = _with_purchases(formulation, rerouted[formulation.routing_start :], deadline)
        if found is not None and formulation.model.cost @ found <= formulation.model.cost @ plan:
            plan = found
            yield plan


def _with_purchases(formulation: NetworkFormulation, routes: Floats, deadline: Deadline) -> Floats | None:
    """The cheapest solution with these routes."""
    fixed = with_bounds(formulation.model, formulation.routing_start + np.arange(len(routes)), routes, routes)
    return cheapest_solution(fixed, deadline, nodes=_NODES, strict=True)


def _rerouted(formulation: NetworkFormulation, plan: Floats, deadline: Deadline, *, may_shrink: bool) -> Floats | None:
    """The cheapest routes over what a plan buys.

    If purchases `may_shrink` to fractions, the routes keep off dear ones, and may come to do without some.
    """
    model = formulation.model
    whole = np.flatnonzero(model.integer)
    bought = np.rint(plan[whole])
    shrinks = may_shrink & (whole < formulation.routing_start)
    relaxed = replace(model, integer=np.zeros_like(model.integer))
    restricted = with_bounds(relaxed, whole, np.where(shrinks, model.lower[whole], bought), bought)
    return cheapest_solution(restricted, deadline, nodes=_NODES, strict=True)


def _best_between(
    formulation: NetworkFormulation, plan: Floats, relaxed: Floats, deadline: Deadline
) -> Iterator[Floats]:
    """A short search in which each integer column lies between its values in a plan and in the LP solution.

    Most links are unused in both, which leaves a small model (Danna, Rothberg and Le Pape, 2005).
    """
    whole = np.flatnonzero(formulation.model.integer)
    bought = np.rint(plan[whole])
    fewest, most = np.floor(relaxed[whole] + _WHOLE), np.ceil(relaxed[whole] - _WHOLE)
    restricted = with_bounds(formulation.model, whole, np.minimum(bought, fewest), np.maximum(bought, most))
    if (found := cheapest_solution(restricted, deadline, nodes=_NODES, strict=True, start=plan)) is not None:
        yield found
