"""Reading tables: a workbook against bare python-calamine, and `emit` on many offers against earlier releases.

python -m benchmarks.tables [workbooks|offers|shapes]
"""

import csv
import io
import random
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

import openpyxl

from benchmarks import measure

RELEASE = "c8dde23"
LAST_RELEASE = "241606e"
ROUNDS = 3
VENDORS = 20
CELLS = (25_000, 100_000, 400_000)
OFFERS = (25_000, 100_000)
# Each prints the seconds that reading took, without starting Python or importing the library.
_TIMED = "import sys, time; {}; start = time.perf_counter(); {}; print(time.perf_counter() - start)"
_CALAMINE = _TIMED.format(
    "from python_calamine import load_workbook",
    "book = load_workbook(sys.argv[1]); [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]",
)
_MPSGEN = _TIMED.format("import mpsgen; mpsgen.load(sys.argv[2])", "mpsgen.load(sys.argv[1])")


def tables(offers: int, with_packs: bool) -> dict[str, list[list[object]]]:
    """Every vendor bids on every item. With packs, a row has five cells."""
    rng = random.Random(offers)
    items = [f"part-{number:06}" for number in range(offers // VENDORS)]
    bids: list[list[object]] = [["vendor", "item", "price", *(["size", "setup"] if with_packs else [])]]
    for item in items:
        usual = rng.uniform(5, 500)
        for vendor in range(VENDORS):
            pack = [rng.choice([10, 12, 20, 25]), rng.randint(0, 20)] if with_packs else []
            bids.append([f"vendor {vendor}", item, round(usual * rng.uniform(0.8, 1.2), 2), *pack])
    return {"items": [["name", "need"], *([item, rng.randint(1, 500)] for item in items)], "offers": bids}


def write_workbook(cells: int, folder: Path) -> tuple[Path, Path]:
    """The workbook, and an instance file that names it, as the release needs one."""
    workbook = openpyxl.Workbook(write_only=True)
    for title, rows in tables(cells // 5, with_packs=True).items():
        sheet = workbook.create_sheet(title)
        for row in rows:
            sheet.append(row)
    workbook.save(folder / "book.xlsx")
    (folder / "book.yaml").write_text("kind: purchase\nitems: book.xlsx\noffers: book.xlsx\n")
    return folder / "book.xlsx", folder / "book.yaml"


def write_csv_files(offers: int, folder: Path) -> Path:
    for title, rows in tables(offers, with_packs=False).items():
        with (folder / f"{title}.csv").open("w", newline="") as stream:
            csv.writer(stream).writerows(rows)
    (folder / "tender.yaml").write_text("kind: purchase\nitems: items.csv\noffers: offers.csv\n")
    return folder / "tender.yaml"


def released_python(folder: Path, commit: str) -> list[str]:
    """A command that runs Python with the release in the place of this checkout."""
    archive = subprocess.run(["git", "archive", commit], capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / commit, filter="data")
    return ["env", f"PYTHONPATH={folder / commit}", sys.executable, "-P"]


def workbooks(folder: Path, release: list[str]) -> None:
    (folder / "small").mkdir()
    small_book, small_instance = write_workbook(100, folder / "small")  # reading it first brings in all modules
    rows = []
    for cells in CELLS:
        book, instance = write_workbook(cells, folder)
        commands = {
            "calamine": [sys.executable, "-c", _CALAMINE, str(book)],
            "mpsgen": [sys.executable, "-c", _MPSGEN, str(book), str(small_book)],
        }
        if cells <= 100_000:
            commands["release"] = [*release, "-c", _MPSGEN, str(instance), str(small_instance)]
        runs = [{name: float(subprocess.check_output(each)) for name, each in commands.items()} for _ in range(ROUNDS)]
        best = {name: min(run[name] for run in runs) for name in commands}
        times = [f"{best[name]:.2f}" if name in best else "" for name in ("calamine", "mpsgen", "release")]
        rows.append([f"{cells:,}", *times, f"{best['mpsgen'] / best['calamine']:.1f}"])
    header = ["cells", "calamine (s)", "mpsgen.load (s)", "0.1.0 (s)", "mpsgen / calamine"]
    measure.table("From a workbook to a checked instance", header, rows)


def offers(folder: Path, release: list[str]) -> None:
    rows = []
    for count in OFFERS:
        instance, output = write_csv_files(count, folder), folder / "tender.mps"
        pythons = {"mpsgen": [sys.executable], "release": release}
        arguments = ["-m", "mpsgen", "emit", instance, "-o", output]
        costs = measure.in_turns(
            {name: measure.Job([*each, *arguments], output) for name, each in pythons.items()}, ROUNDS
        )
        ours, theirs = (measure.median(costs[name]).seconds for name in pythons)
        rows.append([f"{count:,}", f"{ours:.2f}", f"{theirs:.2f}", f"{ours / theirs:.2f}"])
    measure.table("mpsgen emit, from CSV files", ["offers", "mpsgen (s)", "0.1.0 (s)", "mpsgen / 0.1.0"], rows)


def write_lists(folder: Path) -> dict[str, Path]:
    """Tables that hold needs and prices on one sheet, in words that the last release knows too."""
    rng = random.Random(0)
    bidders = [f"{letter * 3} Ltd" for letter in "ABCDEFGHIJ"]
    lines: list[list[object]] = [
        [f"part-{n}", rng.randint(1, 500), rng.choice(bidders), rng.randint(500, 9999) / 100] for n in range(30_000)
    ]
    bids = [[*line[:2], *(rng.randint(500, 999) / 100 for _ in bidders)] for line in lines[:5000]]
    lists: dict[str, list[list[object]]] = {
        "a priced list of 30,000 lines": [["Item", "Qty", "Supplier", "Price"], *lines],
        "10 bids for 5,000 lines": [["Item", "Qty", *bidders], *bids],
    }
    paths = {title: folder / f"list-{number}" / "list.csv" for number, title in enumerate(lists)}
    for title, path in paths.items():
        path.parent.mkdir()
        with path.open("w", newline="") as stream:
            csv.writer(stream).writerows(lists[title])
    return {title: path.parent for title, path in paths.items()}


def shapes(folder: Path) -> None:
    (folder / "first").mkdir()
    first, _ = write_workbook(100, folder / "first")
    inputs = {
        "100,000 offers in CSV files": write_csv_files(100_000, folder),
        "a workbook of 400,000 cells": write_workbook(400_000, folder)[0],
        **write_lists(folder),
    }
    pythons = ([sys.executable], released_python(folder, LAST_RELEASE))
    rows = []
    for title, path in inputs.items():
        commands = [[*python, "-W", "ignore", "-c", _MPSGEN, str(path), str(first)] for python in pythons]
        runs = [[float(subprocess.check_output(each)) for each in commands] for _ in range(ROUNDS)]
        ours, theirs = map(min, zip(*runs, strict=True))
        rows.append([title, f"{ours:.2f}", f"{theirs:.2f}", f"{ours / theirs:.2f}"])
    measure.table("mpsgen.load", ["input", "mpsgen (s)", f"{LAST_RELEASE} (s)", "ratio"], rows)


def main() -> None:
    measure.machine("python-calamine", "pydantic")
    with tempfile.TemporaryDirectory() as name:
        release = released_python(Path(name), RELEASE)
        for part in (workbooks, offers):
            if sys.argv[1:] in ([], [part.__name__]):
                part(Path(name), release)
        if sys.argv[1:] in ([], [shapes.__name__]):
            shapes(Path(name))


if __name__ == "__main__":
    main()
