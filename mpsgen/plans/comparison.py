"""Meyer's Table 3 for any instance: how large each form is, how tight, and how soon it is solved."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from mpsgen.errors import CheckError, SolverError, warn
from mpsgen.instance.descriptions import Instance
from mpsgen.model.model import Sets
from mpsgen.plans.model_files import scratch, written
from mpsgen.plans.solving import solvers_for
from mpsgen.problems.build import Built, build
from mpsgen.problems.lines import FormRefusedError, Options, Progress
from mpsgen.solvers import process
from mpsgen.solvers.base import Request, Status
from mpsgen.solvers.registry import SOLVERS
from mpsgen.writers.document import Document
from mpsgen.writers.formats import FORMATS


@dataclass(frozen=True)
class Comparison:
    """`rows` leaves out the objective. `integers` counts the general ones. `optimum` is None unless it was proved."""

    instance: str
    form: str
    rows: int
    columns: int
    binaries: int
    integers: int
    nonzeros: int
    lp_bound: float | None
    solver: str
    status: Status = "unknown"
    optimum: float | None = None
    nodes: int | None = None
    seconds: float | None = None


def compare(
    instance: Instance,
    variants: Sequence[Options],
    optional: bool,
    solvers: Sequence[str],
    time_limit: float | None,
    progress: Progress,
) -> Iterator[Comparison]:
    """Where `optional`, a variant that the instance cannot be written in is left out, unless it is the first."""
    for options in variants:
        try:
            built = build(instance, options, progress)
        except FormRefusedError as error:
            if not optional or options == variants[0]:
                raise
            warn(f"{options.label} is left out: {error}")
            continue
        with written(built, Document.of(built, FORMATS["free-mps"])) as model_file:
            model = model_file.document.model
            binaries = int((model.integer & (model.lower >= 0) & (model.upper <= 1)).sum())
            sizes = (
                len(model.row_lower),
                len(model.cost),
                binaries,
                int(model.integer.sum()) - binaries,
                len(model.entry_row),
            )
            chosen, bound = solvers_for(model_file, solvers), _lp_bound(built, time_limit)
            for solver in chosen:
                row = Comparison(instance.name, options.label, *sizes, bound, solver.name)
                try:
                    outcome, answer = model_file.solve(solver, time_limit, 0.0, progress)
                except (SolverError, CheckError) as error:
                    warn(f"{instance.name}, {options.label}: {error}")
                    yield row
                    continue
                status = "feasible" if answer and answer.leak else outcome.status
                optimum = float(answer.plan.cost or 0) if answer and status == "optimal" else None
                yield replace(row, status=status, optimum=optimum, nodes=outcome.nodes, seconds=outcome.seconds)


def _lp_bound(built: Built, time_limit: float | None) -> float | None:
    relaxed = replace(built.model, integer=np.zeros_like(built.model.integer), sets=Sets())
    with scratch(Document.of_model(relaxed, FORMATS["free-mps"], "relaxation")) as path:
        outcome = process.run(SOLVERS["highs"], Request(str(path), "free-mps", time_limit))
    if outcome.status != "optimal" or not outcome.solution:
        return None
    return built.sign * (outcome.solution.objective or 0.0) + 0.0
