"""What --tighten gains, emit time included, and the optima on record that take too long for a test."""

import statistics
import tempfile
from pathlib import Path

import mpsgen
from benchmarks import families
from benchmarks.measure import (
    MPSGEN,
    Job,
    Solved,
    check_agreement,
    machine,
    shifted_mean,
    side_by_side,
    solved,
    table,
    time_outs,
    whole_process,
)

TIME_LIMIT = 120
SEEDS = range(3)
# The problems that HiGHS closes within the limit without --tighten, each with its optimum where one is on record.
PROBLEMS = {
    ("pdh", "D-B-M-N"): None,
    ("di-yuan", "D-B-M-N"): None,
    ("france", "D-B-M-N"): None,
    ("pdh", "U-U-M-N"): None,
    ("pdh", "U-U-E-N"): None,
    ("geant", "D-B-M-N"): None,
    ("france", "U-U-M-N"): 20200,
    ("geant", "U-U-M-N"): None,
    ("polska", "U-U-M-Y"): None,
    ("atlanta", "U-U-M-N"): None,
    ("atlanta", "D-B-M-N"): None,
    ("polska", "U-U-M-N"): 23619,
    ("polska", "D-B-M-N"): 15717,
    ("abilene", "U-U-M-N"): 194020,
    ("abilene", "D-B-M-N"): None,
}


def emit_and_solve(job: tuple[Path, bool]) -> Solved:
    instance, tighten = job
    model = instance.with_suffix(f".{tighten}.mps")
    flags = ["--format", "free-mps", *["--tighten"] * tighten]
    emit = whole_process(Job([*MPSGEN, "emit", instance, "-o", model, *flags], model))
    seconds, optimum = solved("highs", model, TIME_LIMIT)
    return Solved(emit.seconds + seconds, optimum)


def measure(
    title: str, problems: dict[str, list[mpsgen.Network]], on_record: dict[str, int | None], folder: Path
) -> None:
    """Each problem is a network for each seed. Those in `on_record` are orderings of one network, with one optimum."""
    keys, jobs = [], []
    for problem, networks in problems.items():
        for network in networks:
            path = folder / f"{network.name}.json"
            path.write_text(network.model_dump_json(by_alias=True, exclude_none=True))
            keys += [(problem, False), (problem, True)]
            jobs += [(path, False), (path, True)]
    results = list(zip(keys, side_by_side(emit_and_solve, jobs), strict=True))
    rows, gains = [], []
    for problem in problems:
        plain, tight = ([run for key, run in results if key == (problem, on)] for on in (False, True))
        for runs in [plain + tight] if problem in on_record else zip(plain, tight, strict=True):
            check_agreement(problem, [on_record.get(problem), *(run.optimum for run in runs)])
        means = [shifted_mean(runs) for runs in (plain, tight)]
        gains.append(means[0] / means[1])
        losses = sum(b.seconds > a.seconds for a, b in zip(plain, tight, strict=True))
        times = [f"{mean:.1f}{time_outs(runs)}" for mean, runs in zip(means, (plain, tight), strict=True)]
        rows.append([problem, *times, f"{gains[-1]:.1f}x", losses])
    rows.append(["**geometric mean**", "", "", f"**{statistics.geometric_mean(gains):.2f}x**", ""])
    table(title, ["problem", "plain, seconds", "tightened", "gain", f"losses in {len(SEEDS)} seeds"], rows)


def main() -> None:
    machine()
    with tempfile.TemporaryDirectory(prefix="mpsgen-bench-") as name:
        packs = {f"{nodes} nodes": [families.pack_network(nodes, seed) for seed in SEEDS] for nodes in (7, 8)}
        measure("--tighten on pack networks", packs, {}, Path(name))
        if not families.SNDLIB.exists():
            print("The SNDlib files are absent, so they are not measured. MPSGEN_DATA names their folder.")
            return
        problems = {" ".join(key): [families.sndlib(*key, Path(name), seed) for seed in SEEDS] for key in PROBLEMS}
        measure("--tighten on SNDlib", problems, dict(zip(problems, PROBLEMS.values(), strict=True)), Path(name))


if __name__ == "__main__":
    main()
