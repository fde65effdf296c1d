"""Time to a proved optimum for every form and for the peers' piecewise models: solving.py [FAMILY]..."""

import sys
import tempfile
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import mpsgen
from benchmarks import families, peer_piecewise
from benchmarks.measure import Solved, check_agreement, machine, shifted_mean, side_by_side, solved, table, time_outs
from benchmarks.peer_piecewise import Problem

SEEDS = range(3)
SOLVERS = ("highs", "scip")
TIME_LIMITS = {"packs": 5, "all_units": 5, "incremental": 5, "SNDlib": 8}
# Nodes, time limit, and how many of the peers' models go on to the next size. All of them would take many hours.
NETWORKS = ((5, 20, 3), (6, 90, 2), (7, 180, 1), (8, 600, 0))
VARIANTS: dict[str, dict[str, Any]] = {
    "short": {},
    "short --binary": {"binary": True},
    "short --surplus-rows": {"surplus_rows": True},
    **{form: {"form": form} for form in ("long", "sos2", "choice", "incremental", "log")},
}
Entrant = tuple[str, str]  # model, solver
Runs = dict[Entrant, list[Solved]]


def problems(family: str, folder: Path) -> list[Problem]:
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


def measure(title: str, given: list[Problem], limit: float, folder: Path, only: set[Entrant] | None = None) -> Runs:
    jobs = [
        (problem.name, model, solver, path)
        for problem in given
        for model, path in files_of(problem, folder)
        for solver in SOLVERS
        if (solver != "highs" or "sos2" not in model.lower()) and (only is None or (model, solver) in only)
    ]
    results = side_by_side(lambda job: solved(job[2], job[3], limit), jobs)
    runs: Runs = {}
    for (_, model, solver, _), result in zip(jobs, results, strict=True):
        runs.setdefault((model, solver), []).append(result)
    for name in {job[0] for job in jobs}:
        check_agreement(name, [result.optimum for job, result in zip(jobs, results, strict=True) if job[0] == name])
    report(f"{title}, limit {limit} s", runs)
    return runs


def report(title: str, runs: Runs) -> None:
    def cells(model: str, solver: str) -> list[str]:
        if not (own := runs.get((model, solver))):
            return ["", ""]
        seconds = shifted_mean(own)
        return [f"{seconds:.2f}{time_outs(own)}", f"{seconds / shifted_mean(runs['short', solver]):.1f}x"]

    rows = [
        [model, *(cell for solver in SOLVERS for cell in cells(model, solver))]
        for model in dict.fromkeys(model for model, _ in runs)
    ]
    header = ["model", *(title for solver in SOLVERS for title in (f"{solver}, seconds", "against short"))]
    table(title, header, rows)


def networks(folder: Path) -> None:
    """Every model on the smallest networks, then the fastest peers' models on ever larger ones."""
    entrants: set[Entrant] | None = None
    overall: Runs = {}
    for nodes, limit, places in NETWORKS:
        given: list[Problem] = [families.pack_network(nodes, seed) for seed in SEEDS]
        runs = measure(f"networks of {nodes} nodes", given, limit, folder, entrants)
        entrants = set()
        for solver in SOLVERS:
            peers = [key for key in runs if key[1] == solver and key[0].split()[0] in peer_piecewise.METHODS]
            peers.sort(key=lambda key: shifted_mean(runs[key]))
            if peers:
                overall.setdefault(("short", solver), []).extend(runs["short", solver])
                overall.setdefault(("the best peer left at each size", solver), []).extend(runs[peers[0]])
            if going_on := [key for key in peers[:places] if any(run.optimum is not None for run in runs[key])]:
                entrants |= {*going_on, ("short", solver)}
    report("networks of all the sizes that each solver reached", overall)


def main() -> None:
    machine("pyscipopt", "linopy", "pyomo")
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory(prefix="mpsgen-bench-") as name:
        for family in sys.argv[1:] or ("networks", *TIME_LIMITS):
            if family == "networks":
                networks(Path(name))
            else:
                measure(family, problems(family, Path(name)), TIME_LIMITS[family], Path(name))


if __name__ == "__main__":
    main()
