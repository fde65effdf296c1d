import gzip
import json
import os
import pty
import signal
import subprocess
from pathlib import Path

import pytest

import mpsgen
from tests.solvers.test_solvers import hard_network, until
from tests.support import command, run, write

COMMANDS = ["emit", "verify", "compare", "solve", "plan", "curve", "import", "examples", "schema", "solvers"]


def test_emit_with_no_instance_writes_the_papers_two():
    result = run("emit", "--form", "short")
    assert (result.returncode, "meyer-1 and meyer-2" in result.stderr) == (0, True)
    assert sorted(os.listdir("out")) == ["meyer-1-short.mps", "meyer-2-short.mps"]
    assert "meyer-2: verified, optimum 83346.27" in run("verify", "--file", "out/meyer-2-short.mps").stdout


def test_outputs():
    text = run("emit", "meyer-1", "--format", "lp", "-o", "-").stdout
    assert text.startswith("\\ mpsgen")
    assert text.endswith("End\n")
    packed = [(run("emit", "meyer-1", "-o", name), Path(name).read_bytes())[1] for name in ("a.lp.gz", "deep/b.LP.gz")]
    assert (packed[0], gzip.decompress(packed[0]).decode()) == (packed[1], text)


def test_an_instances_name_cannot_leave_the_output_folder():
    assert mpsgen.emit(mpsgen.load("dozen").model_copy(update={"name": "../../x"})).path == Path("out/_.._x-short.mps")


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        ("emit meyer1", 2, 'Did you mean "meyer-1"?'),
        ("emit meyer-1 --form shrt", 2, 'Did you mean "short"?'),
        ("emit meyer-1 --format mps -o m.lp", 2, "would misread"),
        ("emit -o m.mps", 2, "take one instance"),
        ("emit meyer-1 -o /dev/full", 2, "No space left"),
        ("emit appendix-b", 2, "only a price list"),
        ("emit .", 2, "cannot read it"),
        ("verify meyer-2 --time-limit 0", 3, "undecided"),
        ("verify meyer-1 --file nowhere.mps", 2, "nowhere.mps: cannot read it"),
        ("solve dozen --form sos2 --solver highs", 2, "cannot read the SOS"),
        ("solve dozen --gap 5", 2, "from 0 to 1"),
        ("solve meyer-2 --time-limit 0", 3, "time limit"),
        ("curve meyer-1 --of AB", 2, 'Did you mean "A-B"?'),
        ("curve dozen --up-to nan", 2, "--up-to must be"),
        ("curve dozen --up-to 1e12", 2, "breakpoints"),
    ],
)
def test_exit_codes_and_messages(arguments, code, message):
    result = run(*arguments.split())
    assert (result.returncode, message in result.stdout + result.stderr, "Traceback" in result.stderr) == (
        code,
        True,
        False,
    )


def test_json_shapes():
    plan = json.loads(run("solve", "dozen", "--json").stdout)
    assert (plan["status"], plan["cost"], plan["lines"][0]["packs"]) == (
        "optimal",
        30,
        [{"size": 12, "count": 3, "price": 10}],
    )
    rows = json.loads(run("compare", "--binary", "--json").stdout)
    assert [(row["rows"], row["columns"], row["binaries"]) for row in rows] == [
        (12, 54, 18),
        (76, 122, 40),
        (12, 60, 24),
        (116, 202, 80),
    ]
    assert json.loads(run("verify", "dozen", "--json").stdout)[0]["status"] == "pass"
    assert json.loads(run("curve", "dozen", "--json").stdout)[0]["envelope"] == [[0, 0], [36, 30]]
    assert [solver["name"] for solver in json.loads(run("solvers", "--json").stdout)] == [
        "highs",
        "cplex",
        "gurobi",
        "cbc",
        "scip",
        "glpk",
    ]
    assert "$defs" in json.loads(run("schema").stdout)


def test_an_infeasible_instance_exits_1_with_its_reason():
    write(
        "p.yaml",
        "kind: purchase\nitems: [{name: nuts, need: 9}]\n"
        "offers: [{vendor: v, item: nuts, tariff: {price: 1, max_quantity: 5}}]",
    )
    for name, words in (("emit", "shortfall of 4"), ("verify", "shortfall of 4"), ("solve", "short by")):
        result = run(name, "p.yaml")
        assert (result.returncode, words in result.stdout + result.stderr) == (1, True)


@pytest.mark.parametrize("name", COMMANDS)
def test_help_has_an_example(name):
    assert f"Example: mpsgen {name}" in run(name, "--help").stdout


def test_version_and_examples():
    assert run("--version").stdout == f"mpsgen {mpsgen.__version__}\n"
    assert [line.split()[0] for line in run("examples").stdout.splitlines()] == list(mpsgen.examples())
    assert mpsgen.load(write("mine.yaml", run("examples", "meyer-2").stdout)) == mpsgen.load("meyer-2")


def test_every_public_name_is_there():
    assert [name for name in mpsgen.__all__ if getattr(mpsgen, name).__name__ != name] == []


@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_emit_leaves_the_previous_file(sent):
    write("m.mps", "old")
    write("slow.j2", "{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}x{% endfor %}")
    with subprocess.Popen(
        command("emit", "dozen", "-o", "m.mps", "--template", "slow.j2"), stderr=subprocess.PIPE
    ) as process:
        until(lambda: list(Path().glob(".m.mps.*")))
        process.send_signal(sent)
        assert process.stderr.read() == b"Interrupted.\n"
    assert (Path("m.mps").read_text(), sorted(os.listdir())) == ("old", ["m.mps", "slow.j2"])


def test_progress_shows_on_a_terminal():
    write("hard.json", hard_network().model_dump_json(by_alias=True, exclude_none=True))
    ours, theirs = pty.openpty()
    with subprocess.Popen(command("solve", "hard.json"), stderr=theirs) as process:
        seen = b""
        while b"gap" not in seen:
            seen += os.read(ours, 1000)
        process.terminate()
    assert b" s, best " in seen
