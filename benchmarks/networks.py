"""`--form auto` on public and seeded networks, side by side with the short form and the textbook's strong model.

    python -m benchmarks.networks [PART]... [--only NAME...] [--keep FILE]

Every time includes building the model, finding the start and starting the solver. Each set is sorted by name; the even
places are the half that the choices were tuned on, and the odd places are held out.
"""

import argparse
import json
import math
import statistics
import tempfile
import time
import warnings
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

import mpsgen
from benchmarks import families, published
from benchmarks.measure import check_agreement, machine, table
from mpsgen.kinds.network.start import compiling
from mpsgen.options import FormName
from mpsgen.progress import Deadline, silent
from mpsgen.solvers import process, registry
from mpsgen.solvers.base import Request

PROOF_LIMIT, SNDLIB_LIMIT = 30, 15  # seconds
SNDLIB_MODELS = "U-U-M-N", "D-B-M-N", "U-U-E-N"
INFEASIBLE = {"r01.7"}
CAPA_OPTIMUM = 19240822.449
HALVES = "tuning half", "held-out half"


class Run(NamedTuple):
    """`cost` is None without a plan, and `bound` without a bound. `status` is a plan's."""

    seconds: float
    cost: float | None
    bound: float | None
    status: str

    @property
    def gap(self) -> float:
        return 1.0 if self.cost is None or self.bound is None else max(0.0, 1 - self.bound / self.cost)

    @property
    def optimum(self) -> float | None:
        return self.cost if self.status == "optimal" else None

    def time_cell(self) -> str:
        return f"{self.seconds:.1f}" + ("" if self.status == "optimal" else " (limit)")


class Session:
    """Takes each measurement once. With a file to `keep` them in, a long benchmark can be run in parts."""

    def __init__(self, folder: Path, only: Sequence[str], keep: Path | None) -> None:
        self.folder, self.only, self.keep = folder, only, keep
        lines = keep.read_text().splitlines() if keep and keep.exists() else []
        self.runs = {key: Run(*values) for key, *values in map(json.loads, lines)}

    def halves(self, names: Sequence[str]) -> dict[str, list[str]]:
        ordered = sorted(names)
        return {
            half: [name for name in ordered[start::2] if not self.only or name in self.only]
            for start, half in enumerate(HALVES)
        }

    def run(self, key: str, work: Callable[[], Run]) -> Run:
        if key not in self.runs:
            self.runs[key] = work()
            if self.keep:
                with self.keep.open("a") as stream:
                    print(json.dumps([key, *self.runs[key]]), file=stream)
        return self.runs[key]


def solve(load: Callable[[], mpsgen.Network], form: FormName, limit: float, solver: str = "highs") -> Run:
    """In the short form, `solve` adds no rows and gives no start."""
    network = load()
    began = time.perf_counter()
    plan = mpsgen.solve(network, form=form, solver=solver, time_limit=limit)
    return Run(time.perf_counter() - began, None if plan.cost is None else float(plan.cost), plan.bound, plan.status)


def solve_file(write: Callable[[Path], object], solver: str, folder: Path) -> Run:
    """Writes a model, and has a solver read it with its own default settings and no start."""
    began = time.perf_counter()
    write(path := folder / "model.mps")
    outcome = process.run(registry.SOLVERS[solver], Request(str(path), "free-mps", PROOF_LIMIT))
    cost = outcome.solution.objective if outcome.solution else None
    return Run(time.perf_counter() - began, cost, outcome.bound, outcome.status)


def fixed_charge(session: Session, solver: str) -> None:
    files = [*(published.DATA / "canad").glob("*.dow"), *(published.DATA / "orlib").glob("*.txt")]
    ours = ["auto"] if solver == "highs" else ["auto", "auto's file"]
    models = ["strong", "short", *ours]
    for half, names in session.halves([path.stem for path in files if path.stem not in {"capa", *INFEASIBLE}]).items():
        rows, counted = [], []
        for name in names:
            works = _ways_to_solve(published.fixed_charge(name), solver, session.folder)
            runs = {model: session.run(f"{name} {solver} {model}", works[model]) for model in models}
            check_agreement(name, [run.optimum for run in runs.values()])
            faster = min(runs["strong"].seconds, runs["short"].seconds)
            gains = [faster / runs[model].seconds for model in ours]
            counted += [gains] if faster > 1 else []
            rows.append([name, *(run.time_cell() for run in runs.values()), *(f"{gain:.2f}x" for gain in gains)])
        if counted:
            means = [f"**{statistics.geometric_mean(gains):.2f}x**" for gains in zip(*counted, strict=True)]
            rows.append([f"**geometric mean of {len(counted)} over 1 s**", *[""] * len(models), *means])
        header = ["seconds", *models, *(f"{model} against the faster" for model in ours)]
        table(f"Fixed charges in {solver}, {half}", header, rows)


def _ways_to_solve(problem: published.FixedCharge, solver: str, folder: Path) -> dict[str, Callable[[], Run]]:
    """`auto` is the whole of `solve`, with its start and its settings. Its file goes to the solver without those."""

    def file_in(form: FormName) -> Callable[[], Run]:
        return partial(
            solve_file, partial(mpsgen.emit, problem.network(), form=form, format="free-mps"), solver, folder
        )

    return {
        "strong": partial(solve_file, partial(published.write_strong_model, problem), solver, folder),
        "short": file_in("short"),
        "auto": partial(solve, problem.network, "auto", PROOF_LIMIT, solver),
        "auto's file": file_in("auto"),
    }


def _short_and_auto(
    session: Session, key: str, load: Callable[[], mpsgen.Network], limit: float, solver: str = "highs"
) -> tuple[Run, Run]:
    short = session.run(f"{key} {solver} short", partial(solve, load, "short", limit, solver))
    auto = session.run(f"{key} {solver} auto", partial(solve, load, "auto", limit, solver))
    check_agreement(key, [short.optimum, auto.optimum])
    for one, other in ((short, auto), (auto, short)):
        if one.bound is not None and other.cost is not None and one.bound > other.cost * (1 + 1e-6):
            raise AssertionError(f"{key}: the bound {one.bound} is above a plan that costs {other.cost}")
    return short, auto


def capa(session: Session) -> None:
    runs = _short_and_auto(session, "capa", published.fixed_charge("capa").network, PROOF_LIMIT)
    rows = [
        [form, f"{run.seconds:.1f}", f"{run.cost / CAPA_OPTIMUM - 1:.2%}" if run.cost else "no plan", f"{run.gap:.1%}"]
        for form, run in zip(("short", "auto"), runs, strict=True)
    ]
    table("capa as a network", ["form", "seconds", "above the published optimum", "proved gap"], rows)


def packs(session: Session) -> None:
    rows = []
    for nodes in (4, 5, 6, 7, 8):
        loads = {f"{nodes}/{seed}": partial(families.pack_network, nodes, seed) for seed in range(3)}
        pairs = [_short_and_auto(session, key, load, PROOF_LIMIT) for key, load in loads.items()]
        short, auto = (statistics.geometric_mean(run.seconds for run in runs) for runs in zip(*pairs, strict=True))
        rows.append([nodes, f"{short:.2f}", f"{auto:.2f}", f"{short / auto:.2f}x"])
    table("Pack networks, over three seeds", ["nodes", "short, seconds", "auto", "gain"], rows)


def sndlib(session: Session, code: str, solver: str) -> None:
    for half, names in session.halves([path.stem for path in families.SNDLIB.glob("*.txt")]).items():
        rows, gaps = [], []
        for name in names:
            load = partial(families.sndlib, name, code, session.folder)
            short, auto = _short_and_auto(session, f"{name} {code}", load, SNDLIB_LIMIT, solver)
            if short.status == auto.status == "infeasible":
                rows.append([name, "infeasible", "infeasible", "", ""])
                continue
            gaps.append((short.gap, auto.gap))
            ratio = (auto.cost or math.inf) / (short.cost or math.inf)
            rows.append([name, f"{short.gap:.1%}", f"{auto.gap:.1%}", f"{auto.cost or math.inf:.8g}", f"{ratio:.3f}"])
        means = [f"**{statistics.fmean(side):.1%}**" for side in zip(*gaps, strict=True)]
        header = ["network", "short, gap", "auto, gap", "auto, cost", "against short's cost"]
        table(f"SNDlib {code} in {solver} at {SNDLIB_LIMIT} s, {half}", header, [*rows, ["**mean**", *means, "", ""]])


def main() -> None:
    parts: dict[str, Callable[[Session], None]] = {
        "fixed-charge": partial(fixed_charge, solver="highs"),
        "capa": capa,
        **{code: partial(sndlib, code=code, solver="highs") for code in SNDLIB_MODELS},
        "scip-fixed-charge": partial(fixed_charge, solver="scip"),
        "scip-U-U-M-N": partial(sndlib, code="U-U-M-N", solver="scip"),
        "packs": packs,
    }
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(parts)}; all if none is given")
    parser.add_argument("--only", nargs="+", default=[], metavar="NAME", help="the public instances to run")
    parser.add_argument("--keep", type=Path, metavar="FILE", help="stores each run, and skips those that it has")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"no part {unknown.pop()}")
    machine("numba", "pyscipopt")
    warnings.simplefilter("ignore")
    compiling.compiled_search(Deadline(), silent)
    mpsgen.solve("dozen")  # the first solve also pays for imports
    with tempfile.TemporaryDirectory(prefix="mpsgen-bench-") as folder:
        session = Session(Path(folder), arguments.only, arguments.keep)
        for name in arguments.parts or parts:
            if name == "packs" or published.DATA.exists():
                parts[name](session)
            else:
                print(f"{name} is not measured, as its files are absent. MPSGEN_DATA names their folder.")


if __name__ == "__main__":
    main()
