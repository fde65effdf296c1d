"""A plan survives everything that comes after it."""

import errno
import json
import os
import pickle
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

import mpsgen
from mpsgen.cli import results
from mpsgen.kinds.purchase.problem import PurchaseProblem
from mpsgen.reports import html
from mpsgen.solvers import process
from mpsgen.workflows import solve as solving
from tests.cli.support import run
from tests.support import command, highs_on, write

REPORTS = ["a.xlsx", "b.csv", "c.html"]
FLAGS = [word for name in REPORTS for word in ("--report", name)]
DISK_FULL = OSError(errno.ENOSPC, "No space left on device")


def failing_with(error):
    def fail(*_, **__):
        raise error

    return fail


@pytest.fixture
def locked(monkeypatch):
    """An older a.xlsx and c.html are open in another program, as Windows sees it."""
    true_replace = Path.replace

    def replace(draft, target):
        if target.name in ("a.xlsx", "c.html"):
            raise PermissionError(errno.EACCES, "Access is denied")
        return true_replace(draft, target)

    write("a.xlsx", "older")
    write("c.html", "older")
    monkeypatch.setattr(Path, "replace", replace)


def solved_elsewhere(folder):
    highs = highs_on(mpsgen.emit("workshop", folder / "m.mps").path)
    highs.run()
    highs.writeSolution(str(folder / "m.sol"), 0)
    return ["--file", folder / "m.mps", "--solution", folder / "m.sol"]


def under_limit(name, most, *arguments):
    """Runs a command under a limit of the operating system, with a folder of its own for temporary files."""
    resource = pytest.importorskip("resource")
    Path("tmp").mkdir()
    return subprocess.run(
        arguments,
        preexec_fn=lambda: resource.setrlimit(getattr(resource, name), (most, most)),
        env=os.environ | {"TMPDIR": os.path.abspath("tmp"), "PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
        text=True,
        check=False,
    )


@pytest.mark.parametrize("as_json", [[], ["--json"]], ids=["tables", "json"])
@pytest.mark.parametrize("name", ["solve", "plan", "what-if"])
def test_locked_reports_lose_neither_the_plan_nor_the_other_reports(name, as_json, locked, tmp_path_factory):
    more = solved_elsewhere(tmp_path_factory.mktemp("elsewhere")) if name == "plan" else []
    result = run(name, "workshop", *more, *["--scale", 1] * (name == "what-if"), *as_json, *FLAGS)
    assert result.returncode == 2
    assert result.stderr == "a.xlsx: cannot write it: Access is denied\nc.html: cannot write it: Access is denied\n"
    assert "3298" in (str(json.loads(result.stdout)) if as_json else result.stdout.splitlines()[0])
    assert sorted(os.listdir()) == REPORTS
    assert [Path(each).read_text("utf-8") == "older" for each in REPORTS] == [True, False, True]


def test_a_screen_gets_all_of_a_plan_whose_report_is_missing(locked, monkeypatch):
    monkeypatch.setattr(results, "screen", lambda: os.terminal_size((80, 8)))
    assert "All of it is in d.html" in run("solve", "workshop", "--report", "d.html").stdout
    assert run("solve", "workshop", *FLAGS).stdout.count("All of it") == 0


def test_the_error_carries_the_result(locked):
    with pytest.raises(mpsgen.InputError, match=r"a\.xlsx") as solve:
        mpsgen.solve("workshop", report=REPORTS)
    assert solve.value.plan == mpsgen.solve("workshop") == pickle.loads(pickle.dumps(solve.value)).plan
    with pytest.raises(mpsgen.InputError, match=r"a\.xlsx") as what_if:
        mpsgen.what_if("dozen", scale=[2], report=REPORTS)
    assert (what_if.value.plan.cost, [each.cost for each in what_if.value.scenarios]) == (30, [30, 60])


@pytest.mark.parametrize(("error", "cause"), [(MemoryError(), "out of memory"), (KeyError(7), "KeyError: 7")])
def test_any_failure_of_a_report_is_told_with_its_file(error, cause, monkeypatch):
    monkeypatch.setattr(html, "write_template", failing_with(error))
    result = run("solve", "dozen", "--report", "a.html", "--report", "b.csv")
    assert (result.returncode, result.stderr, os.listdir()) == (2, f"a.html: cannot write it: {cause}\n", ["b.csv"])
    assert "total cost 30" in result.stdout


def test_a_plan_that_cannot_be_presented_is_printed_as_json(monkeypatch):
    monkeypatch.setattr(PurchaseProblem, "present", failing_with(MemoryError()))
    result = run("solve", "workshop", *FLAGS)
    assert (result.returncode, json.loads(result.stdout)["cost"]) == (2, 3298)
    assert all(f"{name}: cannot write it: out of memory" in result.stderr for name in REPORTS)


def test_a_failed_comparison_leaves_a_note(monkeypatch):
    monkeypatch.setattr(PurchaseProblem, "by_hand", failing_with(MemoryError()))
    plan = mpsgen.solve("workshop")
    assert (plan.cost, plan.notes[-1]) == (3298, "This could not be compared with a plan by hand: out of memory.")


@pytest.mark.parametrize(
    ("step", "written"), [((PurchaseProblem, "by_hand"), REPORTS), ((html, "write_template"), REPORTS[:2])]
)
def test_ctrl_c_after_the_solve_keeps_the_plan(step, written, monkeypatch):
    monkeypatch.setattr(*step, failing_with(KeyboardInterrupt()))
    with pytest.raises(KeyboardInterrupt) as interruption:
        mpsgen.solve("workshop", report=REPORTS)
    assert (interruption.value.plan.cost, sorted(os.listdir())) == (3298, written)
    assert "total cost 3298" in run("solve", "workshop", *FLAGS).stdout


def test_ctrl_c_outranks_a_locked_report(locked, monkeypatch):
    monkeypatch.setattr(solving, "best_plan", failing_with(solving.InterruptedSolve(mpsgen.solve("dozen"))))
    with pytest.raises(KeyboardInterrupt, match=r"a\.xlsx: cannot write it") as interruption:
        mpsgen.solve("dozen", report=REPORTS)
    assert interruption.value.plan.cost == 30


def test_a_temporary_folder_that_cannot_be_removed_loses_no_plan(monkeypatch, tmp_path):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setattr(os, "rmdir", failing_with(OSError(errno.EBUSY, "Device or resource busy")))
    assert mpsgen.solve("dozen").cost == 30


def test_a_disk_that_fills_under_a_variation_loses_no_other(monkeypatch):
    def progress(text):
        if text.startswith("1 of 1"):
            monkeypatch.setattr(process, "_staged", failing_with(DISK_FULL))

    as_it_is, doubled = mpsgen.what_if("dozen", scale=[2], progress=progress)
    assert (as_it_is.cost, doubled.status) == (30, "unknown")
    assert doubled.cause == f"highs could not be run: {DISK_FULL.strerror}"


@pytest.mark.parametrize("name", ["file/plan.csv", "folder/", "x" * 300 + ".csv", "loop.csv", "astray.csv", "nul\0"])
def test_a_wrong_path_is_refused_before_the_solve(name, monkeypatch):
    write("file", "")
    os.symlink("loop.csv", "loop.csv")
    os.symlink("file/plan.csv", "astray.csv")
    monkeypatch.setattr(solving, "best_plan", failing_with(AssertionError("it was solved")))
    with pytest.raises(mpsgen.InputError, match="cannot write a report there"):
        mpsgen.solve("dozen", report=name)


def many_vendors(count):
    items = [{"name": f"item {number}", "need": 1} for number in range(count)]
    offers = [{"vendor": f"seller of {each['name']}", "item": each["name"], "tariff": {"price": 1}} for each in items]
    return write("many.json", json.dumps({"kind": "purchase", "items": items, "offers": offers}))


def test_a_workbook_for_many_vendors_needs_few_open_files():
    result = under_limit("RLIMIT_NOFILE", 24, *command("solve", many_vendors(40), "--report", "a.xlsx"))
    assert (result.returncode, result.stderr) == (0, "")
    assert len(openpyxl.load_workbook("a.xlsx", read_only=True).sheetnames) == 43


def test_a_full_disk_leaves_the_plan_the_older_reports_and_no_temporary_file():
    write("a.xlsx", "older")
    # The command's own process lists the temporary files, because openpyxl removes its own as Python exits.
    script = "import os\nfrom mpsgen.cli.main import main\ntry: main()\nfinally: print(os.listdir('tmp'))"
    arguments = ["solve", many_vendors(100), "--form", "short", *FLAGS]
    result = under_limit("RLIMIT_FSIZE", 25_000, sys.executable, "-c", script, *arguments)
    assert result.stderr.splitlines() == [
        "a.xlsx: cannot write it: File too large, in the folder for temporary files",
        "c.html: cannot write it: File too large",
    ]
    assert (result.returncode, "total cost 100" in result.stdout, result.stdout.splitlines()[-1]) == (2, True, "[]")
    assert (sorted(os.listdir()), Path("a.xlsx").read_text()) == (["a.xlsx", "b.csv", "many.json", "tmp"], "older")


@pytest.mark.parametrize("redirection", [">&-", "2>&-", "2>/dev/full"])
def test_a_closed_or_full_stream_loses_no_report(redirection):
    arguments = command("solve", "dozen", "--report", "warned-of.pdf")
    result = subprocess.run(["sh", "-c", f'"$@" {redirection}', "sh", *arguments], capture_output=True, check=False)
    assert (result.returncode, os.listdir()) == (0, ["warned-of.pdf"])
    assert (b"total cost 30" in result.stdout) == redirection.startswith("2")


def test_a_reader_that_has_left_does_not_make_the_plan_infeasible():
    reading, writing = os.pipe()
    os.close(reading)
    result = subprocess.run(command("solve", "dozen"), stdout=writing, stderr=subprocess.PIPE, check=False)
    os.close(writing)
    assert (result.returncode, result.stderr) == (0, b"")
