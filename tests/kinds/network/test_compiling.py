"""Numba's cache never stops a command. The quick tests compile a stand-in for the search, which takes no time."""

import errno
import json
import os
import subprocess
import sys
from pathlib import Path

import numba
import pytest

import mpsgen
from mpsgen.kinds.network.start import cache_files, compiling, kernel
from mpsgen.progress import Deadline
from tests.solvers.support import hard_network
from tests.support import run, write

DAMAGES = {
    "emptied": lambda data: b"",
    "truncated": lambda data: data[: len(data) // 2],
    "garbage": lambda data: data[::-1],
    "a hole": lambda data: data[:300] + bytes(200) + data[500:],  # code with one still unpickles
}


def stand_in(search, temperature, work):
    search.totals[0].work += work


@pytest.fixture(autouse=True)
def _with_an_empty_cache(monkeypatch):
    monkeypatch.setattr(kernel, "_advance", stand_in)
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(Path("cache").absolute()))
    monkeypatch.setenv("NUMBA_CACHE_DIR", numba.config.CACHE_DIR)
    monkeypatch.setattr(compiling, "_ready", None)


def source_in_a_new_run(seconds=None):
    compiling._ready, steps = None, []
    assert compiling.compiled_search(Deadline(seconds), steps.append).signatures
    return "compiler" if steps else "cache"


def damage(suffix, how):
    (file,) = Path("cache").rglob(f"*.{suffix}")
    file.write_bytes(DAMAGES[how](file.read_bytes()))
    return file


def refuse(name, number, monkeypatch):
    def fail(*_, **__):
        raise OSError(number, os.strerror(number))

    monkeypatch.setattr(name, fail)


@pytest.mark.parametrize("how", DAMAGES)
@pytest.mark.parametrize("suffix", ["nbi", "nbc"])
def test_a_damaged_cache_is_filled_anew(suffix, how):
    assert source_in_a_new_run() == "compiler"
    damage(suffix, how)
    assert [source_in_a_new_run(), source_in_a_new_run()] == ["compiler", "cache"]


def test_a_cache_that_cannot_be_unpickled_is_filled_anew_although_its_checksum_fits():
    source_in_a_new_run()
    cache_files.record_checksum(damage("nbi", "emptied").parent)
    assert [source_in_a_new_run(), source_in_a_new_run()] == ["compiler", "cache"]


def test_a_damaged_cache_that_cannot_be_removed_is_not_read(monkeypatch):
    source_in_a_new_run()
    damage("nbc", "truncated")
    refuse("pathlib.Path.unlink", errno.EACCES, monkeypatch)
    assert source_in_a_new_run() == "compiler"


@pytest.mark.parametrize("failing", ["os.replace", "pathlib.Path.write_bytes", "tempfile.TemporaryFile"])
def test_a_search_that_cannot_be_stored_serves_its_own_run(failing, monkeypatch):
    """These fail in saving the code, in saving its checksum, and in looking for a folder."""
    with monkeypatch.context() as full_disk:
        refuse(failing, errno.ENOSPC, full_disk)
        assert source_in_a_new_run(600) == "compiler"
        assert compiling.compiled_search(Deadline(0), pytest.fail).signatures
    assert [source_in_a_new_run(), source_in_a_new_run()] == ["compiler", "cache"]


@pytest.mark.parametrize(
    ("seconds", "ending", "cause"),
    [
        (1, None, "too short to load"),
        (9, None, "too short to compile"),
        (50, subprocess.TimeoutExpired("python", 1), "too short to compile"),
        (50, subprocess.CalledProcessError(-9, "python"), "exit code -9"),
        (50, None, "cannot store it"),
    ],
)
def test_a_short_time_limit_says_why_the_search_is_left_out(seconds, ending, cause, monkeypatch):
    def store_nothing(*_, **__):
        if ending:
            raise ending

    monkeypatch.setattr(subprocess, "run", store_nothing)
    with pytest.raises(compiling.SearchUnavailableError, match=cause):
        source_in_a_new_run(seconds)


@pytest.mark.parametrize("cause", ["Numba failed with ModuleNotFoundError", "NUMBA_DISABLE_JIT", "NUMBA_CACHE_DIR"])
def test_the_plan_says_that_the_search_was_left_out(cause, monkeypatch):
    if cause == "NUMBA_DISABLE_JIT":
        monkeypatch.setattr(numba.config, "DISABLE_JIT", 1)
    elif cause == "NUMBA_CACHE_DIR":
        refuse("tempfile.TemporaryFile", errno.EROFS, monkeypatch)
    else:
        monkeypatch.setitem(sys.modules, "numba", None)
    plan = mpsgen.solve(hard_network(7), gap=1, time_limit=59)
    assert plan.cost > 0
    assert any("was left out" in note and cause in note for note in plan.notes)


def test_emit_warns_and_writes_the_routing_of_the_relaxation_without_numba(monkeypatch):
    monkeypatch.setitem(sys.modules, "numba", None)
    with pytest.warns(mpsgen.MpsgenWarning, match="was left out"):
        assert mpsgen.emit(hard_network(7), "m.mps", form="auto", start="m.sol").start_cost > 0


@pytest.mark.sweep
def test_the_command_heals_the_cache_of_the_real_search():
    write("n.json", hard_network(7).model_dump_json(by_alias=True, exclude_defaults=True)[:-1] + ', "kind": "network"}')

    def solve(*limit):
        result = run("solve", "n.json", "--gap", 1, "--json", *limit)
        assert result.returncode == 0, result.stderr
        assert not any("left out" in note for note in json.loads(result.stdout)["notes"])

    solve()
    file = damage("nbc", "emptied")
    solve("--time-limit", 59)  # it compiles in a second process
    assert (file.stat().st_size > 0, cache_files.are_intact(file.parent)) == (True, True)
