"""Time to a proved optimum for every form and for the peers' piecewise models: solving.py [FAMILY]..."""

import sys
import tempfile
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import mpsgen
from benchmarks import families, peer_piecewise
from benchmarks.measure import Solved, check_agreement, machine, shifted_mean, side_by_side, solved, table
from benchmarks.peer_piecewise import Problem

SEEDS = range(3)
SOLVERS = ("highs", "scip")
TIME_LIMITS = {"networks": 20, "larger networks": 120, "packs": 5, "all_units": 5, "incremental": 5, "SNDlib": 8}
VARIANTS: dict[str, dict[str, Any]] = {
    "short": {},
    "short --binary": {"binary": True},
    "short --surplus-rows": {"surplus_rows": True},
    **{form: {"form": form} for form in ("long", "sos2", "choice", "incremental", "log")},
}
Finalists = set[tuple[str, str]]


def problems(family: str, folder: Path) -> list[Problem]:
    if family.endswith("networks"):
        return [families.pack_network(6 if family == "networks" else 7, seed) for seed in SEEDS]
    if family == "SNDlib":
        small = (("abilene", "U-U-M-N"), ("polska", "D-B-M-N"))
        return [families.sndlib(name, code, folder) for name, code in small] if families.SNDLIB.exists() else []
    return [families.purchase(family, seed) for seed in SEEDS]


def files_of(problem: Problem, folder: Path) -> Iterator[tuple[str, Path]]:
    """All as LP files, which is what both peers write SOS in."""
    for number, (name, options) in enumerate(VARIANTS.items()):
        yield name, mpsgen.emit(problem, folder / f"{problem.name}-{number}.lp", **options).path
    every_other = [
        each.model_copy(update={"form": "long"}) if n % 2 else each for n, each in enumerate(problem.priced())
    ]
    mixed = problem.model_copy(
        update={"links" if isinstance(problem, mpsgen.Network) else "offers": tuple(every_other)}
    )
    yield "half short, half long", mpsgen.emit(mixed, folder / f"{problem.name}-mixed.lp").path
    for peer, methods in peer_piecewise.METHODS.items():
        for method in methods:
            if peer_piecewise.write(problem, peer, method, path := folder / f"{problem.name}-{peer}-{method}.lp"):
                yield f"{peer} {method}", path


def measure(family: str, folder: Path, only: Finalists | None) -> Finalists:
    """Prints a table, and returns the short form and the fastest peer's model for each solver."""
    jobs = [
        (problem.name, model, solver, path)
        for problem in problems(family, folder)
        for model, path in files_of(problem, folder)
        for solver in SOLVERS
        if (solver != "highs" or "sos2" not in model.lower()) and (only is None or (model, solver) in only)
    ]
    results = side_by_side(lambda job: solved(job[2], job[3], TIME_LIMITS[family]), jobs)
    runs: dict[tuple[str, str], list[Solved]] = {}
    for (_, model, solver, _), result in zip(jobs, results, strict=True):
        runs.setdefault((model, solver), []).append(result)
    for name in {job[0] for job in jobs}:
        check_agreement(name, [result.optimum for job, result in zip(jobs, results, strict=True) if job[0] == name])

    def cells(model: str, solver: str) -> list[str]:
        if not (own := runs.get((model, solver))):
            return ["", ""]
        mean, short = (shifted_mean(run.seconds for run in each) for each in (own, runs["short", solver]))
        late = sum(run.optimum is None for run in own)
        return [f"{mean:.2f}" + (f" ({late} of {len(own)} timed out)" if late else ""), f"{mean / short:.1f}x"]

    rows = [
        [model, *(cell for solver in SOLVERS for cell in cells(model, solver))]
        for model in dict.fromkeys(m for m, _ in runs)
    ]
    header = ["model", *(title for solver in SOLVERS for title in (f"{solver}, seconds", "against short"))]
    table(f"{family}, limit {TIME_LIMITS[family]} s", header, rows)
    means = {key: shifted_mean(run.seconds for run in own) for key, own in runs.items()}
    peers = sorted((key for key in runs if key[0].split()[0] in peer_piecewise.METHODS), key=means.__getitem__)
    fastest = {solver: (model, solver) for model, solver in reversed(peers)}
    return {*fastest.values(), *(("short", solver) for solver in SOLVERS)}


def main() -> None:
    machine("pyscipopt", "linopy", "pyomo")
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory(prefix="mpsgen-bench-") as folder:
        finalists = None
        for family in sys.argv[1:] or TIME_LIMITS:
            # Most models would take hours on the larger networks, so only the best of the smaller ones go on.
            finalists = measure(family, Path(folder), finalists if family == "larger networks" else None)


if __name__ == "__main__":
    main()
