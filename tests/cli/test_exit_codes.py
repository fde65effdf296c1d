"""Exit code 1 means a failed check or an infeasible problem, and nothing else."""

import os
import subprocess

import pytest

import mpsgen
from tests.cli.support import run
from tests.support import command


@pytest.mark.parametrize("error", [EOFError, KeyError])
def test_an_unexpected_error_exits_3_with_its_traceback(error, monkeypatch):
    def fail(*_, **__):
        raise error

    monkeypatch.setattr(mpsgen, "solve", fail)
    result = run("solve", "dozen")
    assert (result.returncode, error.__name__ in result.stderr) == (3, True)


def test_a_closed_pipe_under_the_help_does_not_exit_as_infeasible():
    reading, writing = os.pipe()
    os.close(reading)
    result = subprocess.run(command("--help"), stdout=writing, stderr=subprocess.PIPE, timeout=120, check=False)
    os.close(writing)
    assert (result.returncode, result.stderr) == (2, b"")
