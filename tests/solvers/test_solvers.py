import random
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import mpsgen
from mpsgen.kinds.common.start import Found
from mpsgen.solvers import process, registry
from mpsgen.solvers.base import SOLUTION_FILE, Request
from tests import oracle
from tests.kinds.network import oracle as networks
from tests.kinds.overlay.test_formulate import random_base
from tests.solvers.support import hard_network, on_path, sampled
from tests.support import FORMATS, FORMS, ROOT, SOLVERS, about, highs_on, need, run, single_offer, write

EVERY_TARIFF = mpsgen.Purchase(
    items=[{"name": f"i{n}", "need": 7} for n in range(14)],
    offers=[
        {
            "vendor": f"v{side}",
            "item": f"i{n}",
            "tariff": oracle.random_tariff(random.Random(n), kind) if side else {"price": 30},
        }
        for n, kind in enumerate(oracle.KINDS * 2)
        for side in (0, 1)
    ],
)
EXPECTED = sum(
    min(
        30 * (7 - x) + cost
        for x in range(8)
        if (cost := oracle.cost(oracle.random_tariff(random.Random(n), kind), x)) is not None
    )
    for n, kind in enumerate(oracle.KINDS * 2)
)


def outcome(solver, path, format, **more):
    need(solver)
    return process.run(registry.SOLVERS[solver], Request(str(path), format, **more))


@pytest.mark.parametrize("solver", SOLVERS)
def test_every_solver_prices_every_tariff(solver):
    need(solver)
    plan = mpsgen.solve(EVERY_TARIFF, solver=solver)
    assert (plan.status, plan.cost) == ("optimal", EXPECTED)


@pytest.mark.sweep
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("solver", SOLVERS)
def test_the_compatibility_table(solver, form):
    """Every tariff in every format, and a network and an overlay in one each."""
    cases = [(EVERY_TARIFF, format, EXPECTED) for format in FORMATS]
    formats = random.Random(solver + form).sample(list(FORMATS), 2)
    for instance, format, expected in [*cases, ("meyer-1", formats[0], 52129.87), ("plant", formats[1], -2781)]:
        path = mpsgen.emit(instance, f"m.{FORMATS[format]}", format=format, form=form).path
        if form == "sos2" and not registry.SOLVERS[solver].takes_sos:
            with pytest.raises(mpsgen.SolverError, match="refused"):
                outcome(solver, path, format)
            return
        assert outcome(solver, path, format).solution.objective == about(expected), (instance, format)


@pytest.mark.sweep
@pytest.mark.parametrize("solver", SOLVERS)
def test_programs_and_odd_bounds_are_read_alike(solver):
    need(solver)
    k3 = mpsgen.load(
        write(
            "k.yaml",
            mpsgen.examples()["appendix-b"].read_text()
            + "kind: purchase\nitems: [{name: i, need: 5}]\noffers: [{vendor: v, item: i, tariff: k3}]",
        )
    )
    assert mpsgen.solve(k3, solver=solver).cost == 3
    rng, solved = random.Random(2), 0
    while solved < 6:
        highs = highs_on(random_base(rng))
        highs.run()
        if (
            highs.getModelStatus().name == "kOptimal"
            and highs.getNumNz() > 3
            and max(map(abs, highs.getSolution().col_value)) < 1e3
        ):
            format = list(FORMATS)[(solved := solved + 1) % 3]
            path = mpsgen.emit(mpsgen.Overlay(model="base.mps"), f"m.{FORMATS[format]}", format=format).path
            expected = int(highs.getLp().sense_) * highs.getObjectiveValue()
            assert outcome(solver, path, format).solution.objective == pytest.approx(expected, rel=1e-5, abs=1e-4)


@pytest.mark.parametrize("solver", sampled(SOLVERS, lambda solver: solver in ("highs", "glpk")))
def test_plain_lps_infeasible_models_and_refused_files(solver):
    need(solver)
    assert mpsgen.solve(single_offer({"price": 2}, 3), solver=solver).cost == 6
    for tariff in ({"packs": [{"size": 4, "price": 1}, {"size": 6, "price": 1}]}, {"price": 1, "min_quantity": 10}):
        assert mpsgen.solve(single_offer(tariff | {"exact": True}, 9), solver=solver).status == "infeasible"
    assert (
        outcome(
            solver, write("lp.lp", "Minimize\n o: x\nSubject To\n a: x + y <= 1\n b: x + y >= 2\nEnd\n"), "lp"
        ).status
        == "infeasible"
    )
    with pytest.raises(mpsgen.SolverError, match=solver):
        outcome(solver, write("bad.mps", "NAME x\nROWS\n Q what\n is this\nCOLUMNS\nENDATA\n"), "mps")


@pytest.mark.sweep
@pytest.mark.parametrize("solver", ["cbc", "scip"])
def test_presolve_leaves_our_ordered_sets_whole(solver, monkeypatch):
    as_users_run_it = replace(registry.SOLVERS["cbc"], command=lambda r: [r.file, "-solve", "-solu", SOLUTION_FILE])
    monkeypatch.setitem(registry.SOLVERS, "cbc", as_users_run_it)
    rng = random.Random("sos2mps")
    for _ in range(8):
        data = networks.random_network(rng)
        data["demands"] = [{"from": "A", "to": end, "amount": rng.randint(1, 4)} for end in "BC"]
        path = mpsgen.emit(mpsgen.Network(**data, routing="paths"), form="sos2").path
        found = outcome(solver, path, "mps", time_limit=20)
        assert (found.status, found.solution.objective) == (
            "optimal",
            about(networks.optimum_with_free_splitting(data)),
        )


@pytest.mark.parametrize(
    ("solver", "form"), [("cplex", "short"), pytest.param("gurobi", "auto", marks=pytest.mark.sweep)]
)
def test_a_licence_limit_is_said(solver, form):
    need(solver)
    if registry.SOLVERS[solver].find_executable():
        pytest.skip("a full installation has no size limit")
    with pytest.raises(mpsgen.SolverError, match="size limit of its licence"):
        mpsgen.solve(hard_network(20), form=form, solver=solver, time_limit=60)


@pytest.mark.sweep
def test_auto_gives_way_to_a_form_that_fits_a_free_licence(monkeypatch):
    monkeypatch.setattr("mpsgen.workflows.solve.search_for_start", lambda *_: Found())  # it takes seconds
    need("cplex")
    if registry.SOLVERS["cplex"].find_executable():
        pytest.skip("a full installation has no size limit")
    assert mpsgen.emit(hard_network(), form="auto").columns > 1000
    plan = mpsgen.solve(hard_network(), solver="cplex", gap=0.5)
    assert (plan.solver, plan.gap <= 0.5) == ("cplex", True)
    assert any("size limit of cplex's licence" in note for note in plan.notes)


@pytest.mark.parametrize(("solver", "executable"), [("cplex", "cplex"), ("gurobi", "gurobi_cl"), ("scip", "scip")])
def test_an_executable_on_path_is_preferred(solver, executable, monkeypatch):
    need(solver)
    on_path(executable, f"#!{sys.executable}\n" + (ROOT / "tests/solvers/stand_in.py").read_text(), monkeypatch)
    monkeypatch.setenv("STAND_IN_MARK", str(Path("called").absolute()))
    assert mpsgen.solve("workshop", solver=solver, time_limit=50).cost == 3298
    assert Path("called").exists()


def test_a_missing_solver_a_crash_and_a_hang(monkeypatch):
    on_path("glpsol", "#!/bin/sh\nkill -SEGV $$", monkeypatch)
    with pytest.raises(mpsgen.SolverError, match=r"glpk crashed \(signal 11\)"):
        mpsgen.solve("dozen", form="short", solver="glpk")
    on_path("glpsol", "#!/bin/sh\nsleep 100", monkeypatch)
    assert mpsgen.solve("dozen", form="short", solver="glpk", time_limit=0.1).status == "unknown"
    monkeypatch.setenv("PATH", "")
    result = run("solve", "dozen", "--solver", "glpk")
    assert (result.returncode, "not installed" in result.stderr, "glpk-utils" in result.stderr) == (2, True, True)


@pytest.mark.parametrize(
    ("solver", "name"),
    sampled(
        [(solver, name) for solver in SOLVERS for name in ("UNBOUNDED", "Infeasible")],
        lambda solver, name: (solver, name) == ("glpk", "UNBOUNDED"),
    ),
)
def test_no_name_is_taken_for_a_status(solver, name):
    need(solver)
    write("base.lp", f"Minimize\n o: {name}_x\nSubject To\n {name}_r: {name}_x >= 9\nEnd\n")
    costs = [{"column": f"{name}_x", "tariff": {"packs": [{"size": 4, "price": 3}]}}]
    plan = mpsgen.solve(mpsgen.Overlay(name=name, model="base.lp", costs=costs), solver=solver)
    assert (plan.status, plan.cost) == ("optimal", 18)
