"""Chooses how to get a starting plan, and how much work it deserves."""

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.common.start import Decided, Found, InterruptedStart
from mpsgen.kinds.network.formulate import NetworkFormulation
from mpsgen.kinds.network.start.annealing import Annealer
from mpsgen.kinds.network.start.compiling import SearchUnavailableError, compiled_search
from mpsgen.kinds.network.start.polishing import polished
from mpsgen.kinds.network.start.translation import Translation
from mpsgen.progress import Deadline, OutOfTimeError, Progress
from mpsgen.tariffs.terms import TariffError

_FEW_SIZES = 2


def find_start(formulation: NetworkFormulation, deadline: Deadline, progress: Progress) -> Found:
    """Annealed and polished routes for a hard network. For an easy one, or if that fails, those of the LP relaxation.

    Ctrl-C raises `InterruptedStart` if there is a plan by then.
    """
    relaxed = formulation.relaxed
    best = _decisions(formulation, relaxed) if relaxed is not None and _is_a_plan(formulation, relaxed) else None
    if formulation.is_easy:
        return Found(best, is_trusted=formulation.trusts_start)
    notes: tuple[str, ...] = ()
    try:
        if annealed := _annealed(formulation, deadline, progress):
            best, cost = annealed
            for values in polished(formulation, best, cost, deadline):
                best = _decisions(formulation, values)
    except SearchUnavailableError as error:
        notes = (f"The search for a starting plan was left out: {error}.",)
    except KeyboardInterrupt as interruption:
        if best is None or isinstance(interruption, InterruptedStart):
            raise
        raise InterruptedStart(best) from interruption
    return Found(best, is_trusted=formulation.trusts_start, notes=notes)


def _annealed(formulation: NetworkFormulation, deadline: Deadline, progress: Progress) -> tuple[Decided, float] | None:
    """Routes and their cost. None if the network has no search, or it finds no plan that the tariffs can supply."""
    ways, lines = formulation.ways, formulation.lines
    translation = Translation(ways)
    if not all(line.tariff.has_exact_curve for line in lines) or not translation.is_searchable():
        return None
    advance = compiled_search(deadline, progress)
    try:
        search = translation.search(lines, deadline)
    except (TariffError, OutOfTimeError):  # a curve is empty, has too many pieces, or takes too long
        return None
    annealer = Annealer(advance, search, formulation.bound, formulation.has_fixed_charges, deadline, progress)
    try:
        annealer.run(briefly=_is_best_left_to_a_solver(formulation))
    except KeyboardInterrupt as interruption:
        if not annealer.has_plan():
            raise
        raise InterruptedStart(ways.decisions_for(translation.routes(search))) from interruption
    return (ways.decisions_for(translation.routes(search)), annealer.best_cost()) if annealer.has_plan() else None


def _is_best_left_to_a_solver(formulation: NetworkFormulation) -> bool:
    """A solver rounds fine packs better than annealing fills them, unless it has many sizes to choose from."""
    return formulation.has_fine_packs and formulation.model.integer.sum() <= _FEW_SIZES * len(formulation.lines)


def _decisions(formulation: NetworkFormulation, values: Floats) -> Decided:
    return {name: values[columns] for name, columns in formulation.decisions.items()}


def _is_a_plan(formulation: NetworkFormulation, relaxed: Floats) -> bool:
    """Whether the relaxation's routes keep lots whole, and give loads that the tariffs are sure to supply."""
    lots = relaxed[formulation.routing_start :][formulation.model.integer[formulation.routing_start :]]
    if np.abs(lots - np.rint(lots)).max(initial=0) > 1e-9:
        return False
    tariffs = {id(line.tariff): line.tariff for line in formulation.lines}.values()
    return not any(tariff.may_have_gaps for tariff in tariffs)
