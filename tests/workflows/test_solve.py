"""The starting plan and the time limit."""

import signal
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import mpsgen
from mpsgen.kinds.common.start import Found, InterruptedStart
from mpsgen.kinds.purchase.problem import PurchaseProblem
from mpsgen.options import Options
from mpsgen.progress import Deadline
from mpsgen.workflows.steps.build import build
from mpsgen.workflows.steps.completing import completed
from tests.cli.support import run
from tests.solvers.support import on_path
from tests.support import FORMS, about, need, single_offer, write

TIERS = [{"from": 0, "price": 10}, {"from": 20, "price": 8}, {"from": 50, "price": 7}]
TWO_OFFERS = mpsgen.Purchase(
    items=[{"name": "i", "need": 40}],
    offers=[
        {"vendor": "a", "item": "i", "tariff": {"discount": "incremental", "tiers": TIERS}},
        {"vendor": "b", "item": "i", "tariff": {"packs": [{"size": 1, "price": 12}, {"size": 6, "price": 57}]}},
    ],
)
OPTIMUM = 20 * 10 + 20 * 8
POOR_SHARES, POOR_COST = [21.0, 19.0], (20 * 10 + 8) + (3 * 57 + 12)


@pytest.fixture
def start_with(monkeypatch):
    """Makes every purchase start from these shares."""

    def start(shares, is_trusted=False):
        found = Found({"share": np.array(shares)}, is_trusted=is_trusted)
        monkeypatch.setattr(PurchaseProblem, "start", lambda *_: found)

    return start


def fake_glpsol(monkeypatch, *lines):
    on_path("glpsol", "\n".join(["#!/bin/sh", *lines]), monkeypatch)


@pytest.mark.parametrize("binary", [False, True])
@pytest.mark.parametrize("form", FORMS)
def test_a_kinds_start_is_completed_in_every_form(form, binary, start_with):
    start_with(POOR_SHARES)
    emitted = mpsgen.emit(TWO_OFFERS, "m.lp", form=form, binary=binary, start="start.sol")
    assert emitted.start_cost == about(POOR_COST)


@pytest.mark.parametrize(("solver", "trusted"), [("highs", False), ("highs", True), ("scip", True)])
def test_a_poor_start_is_improved_on(solver, trusted, start_with):
    need(solver)
    start_with(POOR_SHARES, trusted)
    plan = mpsgen.solve(TWO_OFFERS, solver=solver)
    assert (plan.status, plan.cost) == ("optimal", OPTIMUM)


def test_a_start_that_fails_its_audit_is_not_used(start_with, monkeypatch):
    start_with([1.0, 1.0])
    fake_glpsol(monkeypatch, "echo TIME LIMIT EXCEEDED")
    plan = mpsgen.solve(TWO_OFFERS, solver="glpk")
    assert (plan.status, plan.cost) == ("unknown", None)
    assert "the starting plan fails its audit" in plan.warnings[0]


@pytest.mark.parametrize(
    ("script", "bound", "warning"),
    [
        ("echo '+ 5: mip = not found yet >= 3.0e+02 (1; 0)'; echo TIME LIMIT EXCEEDED", 300, None),
        ("echo '+ 5: mip = not found yet >= 3.0e+02 (1; 0)'; trap '' INT; sleep 100", 300, None),
        ("echo '+ 5: mip = not found yet >= 5.0e+02 (1; 0)'; echo TIME LIMIT EXCEEDED", None, "does not hold"),
        ("echo PROBLEM HAS NO INTEGER FEASIBLE SOLUTION", None, "calls the model infeasible"),
        ("kill -SEGV $$", None, "crashed"),
    ],
)
def test_the_start_is_the_answer_when_the_solver_has_none(script, bound, warning, start_with, monkeypatch):
    start_with(POOR_SHARES)
    fake_glpsol(monkeypatch, script)
    began = time.monotonic()
    plan = mpsgen.solve(TWO_OFFERS, solver="glpk", time_limit=1)
    assert time.monotonic() - began < 30
    assert (plan.status, plan.cost, plan.bound) == ("feasible", POOR_COST, bound)
    assert plan.gap == (bound and about(1 - bound / POOR_COST))
    assert [warning in said for said in plan.warnings] == ([True] if warning else [])


def test_the_command_is_undecided_when_only_the_start_survives_a_crash(start_with, monkeypatch):
    start_with([36.0])
    fake_glpsol(monkeypatch, "kill -SEGV $$")
    result = run("solve", "dozen", "--solver", "glpk")
    assert (result.returncode, "feasible, total cost 30" in result.stdout) == (3, True)


def test_a_start_that_uses_all_the_time_is_the_answer(monkeypatch):
    def slow_start(problem, formulation, deadline):
        time.sleep(deadline.left())
        return Found({"share": np.array(POOR_SHARES)})

    monkeypatch.setattr(PurchaseProblem, "start", slow_start)
    plan = mpsgen.solve(TWO_OFFERS, time_limit=0.5)
    assert (plan.status, plan.cost, plan.bound, plan.timed_out) == ("feasible", POOR_COST, None, True)


@pytest.mark.parametrize("step", ["load", "build", "written"])
def test_a_step_that_never_looks_at_the_clock_is_cut_off(step, monkeypatch):
    monkeypatch.setattr("mpsgen.workflows.solve._LEAST_SECONDS_TO_READ", 0)
    monkeypatch.setattr(f"mpsgen.workflows.solve.{step}", lambda *_: time.sleep(100))
    plan = mpsgen.solve(TWO_OFFERS, form="short", time_limit=0.2)
    assert (plan.status, plan.timed_out) == ("unknown", True)
    assert signal.getsignal(signal.SIGALRM) == signal.SIG_DFL


def test_an_explanation_that_takes_too_long_is_left_out(monkeypatch):
    monkeypatch.setattr(PurchaseProblem, "explain", lambda _: time.sleep(100))
    plan = mpsgen.solve(single_offer({"price": 1, "max_quantity": 5}, 9), time_limit=0.5)
    assert (plan.status, plan.notes) == ("infeasible", ("The time limit came before the cause was found.",))


@pytest.mark.parametrize(("own_bound", "reported"), [(200, 300), (350, 350), (POOR_COST, POOR_COST), (900, 300)])
def test_the_better_of_the_solvers_bound_and_the_formulations_is_reported(own_bound, reported, start_with, monkeypatch):
    start_with(POOR_SHARES)
    fake_glpsol(monkeypatch, "echo '+ 5: mip = not found yet >= 3.0e+02 (1; 0)'; echo TIME LIMIT EXCEEDED")
    formulate = PurchaseProblem.formulate
    monkeypatch.setattr(PurchaseProblem, "formulate", lambda *given: replace(formulate(*given), bound=own_bound))
    plan = mpsgen.solve(TWO_OFFERS, solver="glpk")
    assert (plan.status, plan.bound, plan.gap) == ("feasible", reported, about(1 - reported / POOR_COST))


@pytest.mark.parametrize("money", [1, 10**9])
def test_the_bound_of_a_purchases_start_includes_the_installed_price(money, monkeypatch):
    monkeypatch.setattr("mpsgen.kinds.purchase.starting.start._FEWEST_LINES", 0)
    fake_glpsol(monkeypatch, "echo TIME LIMIT EXCEEDED")
    tariff = {"price": 2 * money, "installed": {"size": 0, "price": 500 * money}}
    offers = [{"vendor": "a", "item": "i", "tariff": tariff}]
    items, vendors = [{"name": "i", "need": [3, 4], "holding": money}], [{"name": "a", "setup": 10 * money}]
    plan = mpsgen.solve(mpsgen.Purchase(periods=2, items=items, offers=offers, vendors=vendors), solver="glpk")
    assert (plan.cost > 500 * money, plan.bound) == (True, about(plan.cost))


def test_the_target_of_a_completion_leaves_out_the_constant_that_highs_does_not_see(monkeypatch):
    targets = []
    monkeypatch.setattr("mpsgen.highs.limit", lambda _, **limits: targets.append(limits.get("target")))
    purchase = single_offer({"packs": [{"size": 4, "price": 3}], "installed": {"size": 0, "price": 500}}, 7)
    model = build(PurchaseProblem(purchase), Options()).core
    completed(model, np.full(len(model.cost), np.nan), Deadline(), good_enough=506)
    assert targets[-1] == 6


def test_a_stopped_run_is_not_charged_a_pack_for_the_solvers_tolerance(monkeypatch):
    offers = [{"vendor": "a", "item": "i", "tariff": {"packs": [{"size": 1000, "price": 100}]}}]
    offers.append({"vendor": "b", "item": "i", "tariff": {"price": 1}})
    purchase = mpsgen.Purchase(items=[{"name": "i", "need": 1010}], offers=offers)
    values = "buy_a_i_1000 1.000004\nload_a_i 1000.004\nload_b_i 9.996"
    script = f"#!/bin/sh\nprintf 'objective value: 109.9964\n{values}' > answer.sol\n"
    on_path("scip", script + "echo 'SCIP Status : [time limit reached]'", monkeypatch)
    plan = mpsgen.solve(purchase, form="short", solver="scip")
    assert (plan.status, plan.cost) == ("feasible", 110)


def test_ctrl_c_during_the_search_for_a_start_keeps_its_best_plan(monkeypatch):
    def interrupted(*_):
        raise InterruptedStart({"share": np.array(POOR_SHARES)})

    monkeypatch.setattr(PurchaseProblem, "start", interrupted)
    with pytest.raises(KeyboardInterrupt) as raised:
        mpsgen.solve(TWO_OFFERS)
    assert (raised.value.plan.status, raised.value.plan.cost) == ("feasible", POOR_COST)


def test_the_plan_says_what_auto_chose(monkeypatch):
    formulate = PurchaseProblem.formulate
    monkeypatch.setattr(PurchaseProblem, "formulate", lambda *given: replace(formulate(*given), choices=("a", "b")))
    assert "--form auto chose: a; b." in mpsgen.solve(TWO_OFFERS).notes


def test_no_file_is_written_without_its_start():
    write("base.lp", "Minimize\n o: x\nSubject To\n a: 2 x + 2 y = 3\nGenerals\n x y\nEnd\n")
    with pytest.raises(mpsgen.CheckError, match="no starting plan was found"):
        mpsgen.emit(mpsgen.Overlay(model="base.lp"), "out/m.mps", start="out/start.sol")
    with pytest.raises(mpsgen.InputError, match="does not say which solver"):
        mpsgen.emit("dozen", "out/m.mps", start="out/start.txt")
    assert not Path("out").exists()
