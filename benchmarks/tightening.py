"""What --tighten gains on SNDlib, emit time included; and the published optima that take too long for a test."""

import statistics
import tempfile
from pathlib import Path

from benchmarks import families
from benchmarks.measure import (
    MPSGEN,
    Solved,
    check_agreement,
    machine,
    shifted_mean,
    side_by_side,
    solved,
    table,
    whole_process,
)

TIME_LIMIT = 120
SEEDS = range(3)
# The problems that HiGHS closes within the limit without --tighten, each with its optimum where one is on record.
PROBLEMS = {
    ("pdh", "U-U-M-N"): None,
    ("pdh", "U-U-E-N"): None,
    ("france", "U-U-M-N"): 20200,
    ("geant", "U-U-M-N"): None,
    ("polska", "U-U-M-Y"): None,
    ("atlanta", "U-U-M-N"): None,
    ("polska", "U-U-M-N"): 23619,
    ("polska", "D-B-M-N"): 15717,
    ("abilene", "U-U-M-N"): 194020,
}


def emit_and_solve(job: tuple[Path, bool]) -> Solved:
    instance, tighten = job
    model = instance.with_suffix(f".{tighten}.mps")
    emit = whole_process(
        [*MPSGEN, "emit", instance, "--format", "free-mps", "-o", model, *["--tighten"] * tighten], repeats=1
    )
    seconds, optimum = solved("highs", model, TIME_LIMIT)
    return Solved(emit.seconds + seconds, optimum)


def main() -> None:
    machine()
    if not families.SNDLIB.exists():
        print("The SNDlib files are absent, so --tighten is not measured. MPSGEN_DATA names their folder.")
        return
    with tempfile.TemporaryDirectory(prefix="mpsgen-bench-") as name:
        keys, jobs = [], []
        for problem in PROBLEMS:
            for seed in SEEDS:
                network = families.sndlib(*problem, Path(name), seed)
                (path := Path(name, f"{network.name}.json")).write_text(
                    network.model_dump_json(by_alias=True, exclude_none=True)
                )
                keys += [(problem, False), (problem, True)]
                jobs += [(path, False), (path, True)]
        results = list(zip(keys, side_by_side(emit_and_solve, jobs), strict=True))
    rows, gains = [], []
    for problem, recorded in PROBLEMS.items():
        plain, tight = ([run for key, run in results if key == (problem, on)] for on in (False, True))
        optima = [run.optimum for run in plain + tight if run.optimum is not None]
        check_agreement(str(problem), [recorded, *optima])
        means = [shifted_mean(run.seconds for run in runs) for runs in (plain, tight)]
        late = [sum(run.optimum is None for run in runs) for runs in (plain, tight)]
        gains.append(means[0] / means[1])
        losses = sum(b.seconds > a.seconds for a, b in zip(plain, tight, strict=True))
        times = [
            f"{mean:.1f}" + (f" ({count} timed out)" if count else "") for mean, count in zip(means, late, strict=True)
        ]
        rows.append([" ".join(problem), f"{optima[0]:.10g}" if optima else "", *times, f"{gains[-1]:.1f}x", losses])
    rows.append(["**geometric mean**", "", "", "", f"**{statistics.geometric_mean(gains):.1f}x**", ""])
    table(
        "--tighten",
        ["problem", "optimum", "plain, seconds", "tightened", "gain", f"losses in {len(SEEDS)} seeds"],
        rows,
    )


if __name__ == "__main__":
    main()
