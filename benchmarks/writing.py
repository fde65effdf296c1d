"""How fast files are written: whole processes, from CSV files on disk to the finished model."""

import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import mpsgen
from benchmarks import families
from benchmarks.measure import MPSGEN, Cost, check_agreement, machine, table, whole_process
from mpsgen.instance.lp_model import Relaxation, read_with_highs

LONG_RANGE = "assume_load_at_most: 10000"  # about 40 steps in each curve, whatever the size of the network
OURS = {"fixed MPS": "mps", "free MPS": "free-mps", "LP": "lp"}
FAST_PEERS = {"linopy, MPS": ("linopy", "mps"), "linopy, LP": ("linopy", "lp"), "HiGHS's writer, MPS": ("highs", "mps")}
SLOW_PEERS = {"PuLP, LP": ("pulp", "lp"), "PuLP, MPS": ("pulp", "mps"), "Pyomo, LP": ("pyomo", "lp")}


def ours(instance: Path, file_format: str, *flags: str, repeats: int = 3) -> tuple[Cost, Path]:
    output = instance.with_name(f"ours.{file_format[-3:]}")
    return whole_process(
        [*MPSGEN, "emit", instance, "--format", file_format, "-o", output, *flags], output, repeats
    ), output


def peer(instance: Path, name: str, suffix: str, repeats: int = 3) -> tuple[Cost, Path]:
    output = instance.with_name(f"peer.{suffix}")
    script = Path(__file__).with_name("peer_writers.py")
    return whole_process([sys.executable, "-P", script, name, instance.parent, output], output, repeats), output


def same_models(folder: Path) -> None:
    """On a size that can be solved, by the same code that writes the large ones."""

    def lp_optimum(path: Path) -> float:
        model = read_with_highs(path)[0]
        assert model is not None, path
        assert model.integer.any(), path
        return Relaxation(model).minimum()

    instance = families.large_network(folder / "small", 50)
    optima = [lp_optimum(ours(instance, file_format, repeats=1)[1]) for file_format in OURS.values()]
    optima += [lp_optimum(peer(instance, *how, repeats=1)[1]) for how in (FAST_PEERS | SLOW_PEERS).values()]
    check_agreement("LP optimum", optima)
    print(f"\nAll {len(optima)} writers give the LP optimum {optima[0]:.4f} on 50 nodes.")


def against_peers(folder: Path, nodes: int, peers: dict[str, tuple[str, str]]) -> None:
    instance = families.large_network(folder / "large", nodes)
    theirs = {name: peer(instance, *how)[0] for name, how in peers.items()}
    rows: list[list[object]] = [
        [name, f"{cost.seconds:.2f}", f"{cost.megabytes:.0f}", *[""] * (len(peers) + 1)]
        for name, cost in theirs.items()
    ]
    for name, file_format in OURS.items():
        cost, output = ours(instance, file_format)
        copy = whole_process(["dd", f"if={output}", f"of={folder / 'copy'}", "bs=1048576"], folder / "copy")
        ratios = [f"{other.seconds / cost.seconds:.1f}x" for other in theirs.values()]
        size = f"{cost.seconds / copy.seconds:.0f}x ({output.stat().st_size / 1e6:.0f} MB)"
        rows.append([f"**mpsgen, {name}**", f"{cost.seconds:.2f}", f"{cost.megabytes:.0f}", *ratios, size])
    header = ["writer", "seconds", "peak MB", *(f"speed against {name}" for name in peers), "time against a copy"]
    table(f"{nodes} nodes, {mpsgen.emit(instance, folder / 'count.mps').nonzeros / 1e6:.1f}M nonzeros", header, rows)


def growth(folder: Path) -> None:
    cases: list[tuple[str, Callable[[int], Path], int, int, list[str]]] = [
        ("nodes, short form", lambda n: families.large_network(folder / "grow", n), 205, 650, []),
        (
            "nodes, long form",
            lambda n: families.large_network(folder / "grow", n, more=LONG_RANGE),
            180,
            620,
            ["--form", "long"],
        ),
        ("offers", lambda n: families.large_purchase(folder / "grow", n), 10_000, 100_000, []),
        (
            "demand rows",
            lambda n: families.large_network(folder / "grow", round(n**0.5) + 1, round(n**0.5)),
            40_000,
            400_000,
            [],
        ),
    ]
    rows = []
    for name, make, small, large, flags in cases:
        costs, nonzeros = [], []
        for size in (small, large):
            instance = make(size)
            costs.append(ours(instance, "mps", *flags)[0])
            nonzeros.append(
                mpsgen.emit(instance, folder / "count.mps", form="long" if flags else "short").nonzeros / 1e6
            )
        pairs = (nonzeros, *zip(*costs, strict=True))
        rows.append(
            [
                f"{small:,} to {large:,} {name}",
                *(f"{a:.{d}f} to {b:.{d}f} ({b / a:.1f}x)" for (a, b), d in zip(pairs, (2, 2, 0), strict=True)),
            ]
        )
    table("Growth", ["from, to", "M nonzeros", "seconds", "peak MB"], rows)


def start_up(folder: Path) -> None:
    imports = whole_process([sys.executable, "-c", "import numpy, pydantic, jinja2, typer"], repeats=21).seconds
    emit = whole_process([*MPSGEN, "emit", "meyer-1", "-o", folder / "meyer.mps"], repeats=21).seconds
    print(
        f"\n`mpsgen emit meyer-1`: {emit:.3f} s, {emit / imports:.2f}x the {imports:.3f} s of importing its libraries."
    )


def main() -> None:
    machine("linopy", "pulp", "pyomo")
    with tempfile.TemporaryDirectory(prefix="mpsgen-bench-") as name:
        same_models(Path(name))
        start_up(Path(name))
        against_peers(Path(name), 650, FAST_PEERS)
        against_peers(Path(name), 205, SLOW_PEERS)
        growth(Path(name))


if __name__ == "__main__":
    main()
