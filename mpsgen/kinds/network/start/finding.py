"""Chooses how to get a starting plan, and how much work it deserves."""

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.common.start import Decided, Found, InterruptedStart
from mpsgen.kinds.network.formulate import NetworkFormulation
from mpsgen.kinds.network.methods import Method
from mpsgen.kinds.network.start.annealing import Annealer
from mpsgen.kinds.network.start.compiling import SearchUnavailableError, compiled_search
from mpsgen.kinds.network.start.polishing import polish
from mpsgen.kinds.network.start.translation import Translation
from mpsgen.progress import Deadline, OutOfTimeError, Progress
from mpsgen.tariffs.terms import TariffError
from mpsgen.tolerances import ROUNDING

_FEW_SIZES = 2  # on the benchmark, a solver rounds fine packs of so few sizes better than annealing fills them


def find_start(formulation: NetworkFormulation, deadline: Deadline, progress: Progress) -> Found:
    """Returns annealed and polished routes. For an easy network, or if that fails, they are those of the LP solution.

    Ctrl-C raises `InterruptedStart` if there is a plan by then.
    """
    best, diagnosis = _lp_routing(formulation), formulation.diagnosis
    if diagnosis.is_easy:
        return Found(best, is_trusted=diagnosis.trusts_start)
    notes: tuple[str, ...] = ()
    try:
        if annealed := _anneal(formulation, deadline, progress):
            best, cost = annealed
            for values in polish(formulation, best, cost, deadline):
                best = _decisions(formulation, values)
    except SearchUnavailableError as error:
        notes = (f"The search for a starting plan was left out: {error}.",)
    except KeyboardInterrupt as interruption:
        if best is None or isinstance(interruption, InterruptedStart):
            raise
        raise InterruptedStart(best) from interruption
    return Found(best, is_trusted=diagnosis.trusts_start, notes=notes)


def _anneal(formulation: NetworkFormulation, deadline: Deadline, progress: Progress) -> tuple[Decided, float] | None:
    """Returns routes and their cost, or None if the annealing cannot serve the network or finds no feasible plan."""
    routing, lines, diagnosis = formulation.routing, formulation.lines, formulation.diagnosis
    if Method.ANNEALING not in routing.methods or not all(line.tariff.has_exact_curve for line in lines):
        return None
    if not (translation := Translation(routing)).is_searchable():
        return None
    advance = compiled_search(deadline, progress)
    try:
        search = translation.search(lines, deadline)
    except (TariffError, OutOfTimeError):  # a curve is empty, has too many pieces, or takes too long
        return None
    annealer = Annealer(advance, search, formulation.bound, diagnosis.has_fixed_charges, deadline, progress)
    try:
        annealer.run(briefly=diagnosis.has_fine_packs and formulation.model.integer.sum() <= _FEW_SIZES * len(lines))
    except KeyboardInterrupt as interruption:
        if not annealer.has_plan():
            raise
        raise InterruptedStart(routing.decisions_for(translation.best_paths(search))) from interruption
    if not annealer.has_plan():
        return None
    return routing.decisions_for(translation.best_paths(search)), annealer.best_cost()


def _lp_routing(formulation: NetworkFormulation) -> Decided | None:
    """Returns the LP solution's routes, if they keep lots whole and give loads that the tariffs are sure to supply."""
    values, start = formulation.diagnosis.lp_solution, formulation.routing_start
    if values is None or Method.LP_ROUTING not in formulation.routing.methods:
        return None
    lots = values[start:][formulation.model.integer[start:]]
    tariffs = {id(line.tariff): line.tariff for line in formulation.lines}.values()
    if np.abs(lots - np.rint(lots)).max(initial=0) > ROUNDING or any(tariff.may_have_gaps for tariff in tariffs):
        return None
    return _decisions(formulation, values)


def _decisions(formulation: NetworkFormulation, values: Floats) -> Decided:
    return {name: values[columns] for name, columns in formulation.decisions.items()}
