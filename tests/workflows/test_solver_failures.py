"""A solver's failure is never taken for infeasibility, and never loses a plan."""

import errno
from dataclasses import replace

import numpy as np
import pytest

import mpsgen
from mpsgen.kinds.common.start import Found
from mpsgen.kinds.purchase.problem import PurchaseProblem
from mpsgen.solvers import process, registry
from mpsgen.solvers.base import Solution
from mpsgen.solvers.process import Outcome
from tests.cli.support import run
from tests.support import need, write

PURCHASE = """
kind: purchase
items: [{name: i, need: 1010}]
offers:
  - {vendor: a, item: i, tariff: {packs: [{size: 1000, price: 100}]}}
  - {vendor: b, item: i, tariff: {price: 1}}
"""


def optimal(packs, from_a, from_b):
    values = {"buy_a_i_1000": packs, "load_a_i": from_a, "load_b_i": from_b}
    cost = 100 * packs + from_b
    return Outcome("", "optimal", Solution("", "optimal", cost, values), cost, 0, 0.0)


RIGHT = optimal(1, 1000, 10)
DEAR = optimal(0, 0, 1010)
WASTEFUL = optimal(2, 1000, 10)  # its plan needs one pack, and so is cheaper than its optimum
LEAKING = optimal(1.000004, 1000.004, 9.996)  # its plan needs two packs
BROKEN = optimal(0, 1000, 10)
INFEASIBLE = Outcome("", "infeasible", None, None, 0, 0.0)
CRASH = mpsgen.SolverError("it crashed")
DISK_FULL = OSError(errno.ENOSPC, "No space left on device")


@pytest.fixture
def answers(monkeypatch):
    """Installs just these solvers. Each returns or raises its answers in turn, and then repeats the last."""
    write("p.yaml", PURCHASE)

    def install(**answers_of):
        def answer(solver, *_):
            waiting = answers_of[solver.name]
            found = waiting.pop(0) if len(waiting) > 1 else waiting[0]
            if isinstance(found, BaseException):
                raise found
            return replace(found, solver=solver.name)

        monkeypatch.setattr(registry, "is_installed", lambda solver: solver.name in answers_of)
        monkeypatch.setattr(process, "run_until_interrupted", answer)

    return install


def solved(solver=None):
    return mpsgen.solve("p.yaml", form="short", solver=solver)


@pytest.mark.parametrize("form", ["auto", "long"])
def test_highs_takes_over_where_glpk_takes_a_millionth_for_nothing(form):
    need("glpk")
    prices = {"ab": (0, 1), "ac": (0, 1), "bd": (0, 1), "be": (0, 10), "cd": (0, 1), "ce": (5, 1)}
    links = [
        {"from": a, "to": b, "direction": "directed", "tariff": {"price": price, "setup": setup}}
        for (a, b), (price, setup) in prices.items()
    ]
    demands = [{"from": "a", "to": "d", "amount": 10**6}, {"from": "a", "to": "e", "amount": 1}]
    plan = mpsgen.solve(mpsgen.Network(links=links, demands=demands), form=form, solver="glpk")
    assert (plan.status, plan.cost, plan.solver) == ("optimal", 8, "highs")
    assert "tolerance cannot be tightened" in plan.warnings[-1]


@pytest.mark.parametrize("command", ["solve", "what-if"])
@pytest.mark.parametrize("fault", ["breaks the file", "fails the audit"])
def test_an_answer_that_fails_the_checks_exits_3(command, fault, answers, monkeypatch):
    def refuse(*_):
        raise mpsgen.CheckError("a need is not met")

    answers(highs=[BROKEN if fault == "breaks the file" else RIGHT])
    monkeypatch.setattr(PurchaseProblem, "audit", refuse)
    result = run(command, "p.yaml")
    assert (result.returncode, "highs's answer fails the checks" in result.stderr) == (3, True)
    assert "infeasible" not in result.stderr


@pytest.mark.parametrize("second", [CRASH, DISK_FULL, MemoryError(), BROKEN, INFEASIBLE, DEAR])
def test_a_plan_survives_the_second_solve(second, answers):
    answers(highs=[LEAKING, second])
    plan = solved()
    assert (plan.status, round(plan.cost)) == ("feasible", 210)


def test_a_plan_survives_ctrl_c_between_two_solves(answers):
    answers(highs=[LEAKING, KeyboardInterrupt()])
    with pytest.raises(KeyboardInterrupt) as caught:
        solved()
    assert round(caught.value.plan.cost) == 210


@pytest.mark.parametrize("first", [LEAKING, BROKEN])
def test_the_second_solve_replaces_a_faulty_first(first, answers):
    answers(highs=[first, RIGHT])
    plan = solved()
    assert (plan.status, plan.cost, plan.warnings, plan.notes) == ("optimal", 110, (), ())


@pytest.mark.parametrize(
    ("other", "warning"),
    [(DISK_FULL, "No space left"), (INFEASIBLE, "calls the model infeasible"), (DEAR, "bound of 1010 does not hold")],
)
def test_another_solvers_failure_or_false_claim_is_a_warning(other, warning, answers):
    answers(highs=[RIGHT], scip=[other])
    plan = solved("all")
    assert (plan.status, plan.cost, [warning in each for each in plan.warnings]) == ("optimal", 110, [True])


def test_an_optimum_that_its_own_plan_undercuts_is_not_believed(answers):
    answers(highs=[WASTEFUL])
    result = run("solve", "p.yaml", "--form", "short")
    assert (result.returncode, "feasible, total cost 110" in result.stdout) == (3, True)


@pytest.mark.parametrize("step", ["written", "start_from", "run_for"])
@pytest.mark.parametrize("error", [DISK_FULL, mpsgen.InputError("cannot write it"), process.LicenceError("too large")])
def test_a_start_survives_every_later_step(step, error, monkeypatch):
    def fail(*_):
        raise error

    monkeypatch.setattr(PurchaseProblem, "start", lambda *_: Found({"share": np.array([36.0])}))
    monkeypatch.setattr(f"mpsgen.workflows.solve.{step}", fail)
    plan = mpsgen.solve("dozen")
    cause = DISK_FULL.strerror if error is DISK_FULL else error
    assert (plan.status, plan.cost, plan.warnings) == ("feasible", 30, (f"the search ended early: {cause}",))


def test_a_solver_without_room_for_its_files_has_failed(monkeypatch):
    def fail(*_):
        raise DISK_FULL

    monkeypatch.setattr(process, "_staged", fail)
    with pytest.raises(mpsgen.SolverError, match=r"highs could not be run: .*No space left"):
        mpsgen.solve("dozen", form="short")


@pytest.mark.parametrize(
    ("other", "status"), [(INFEASIBLE, "unknown"), (DEAR, "feasible"), (WASTEFUL, "feasible"), (BROKEN, "unknown")]
)
def test_compare_is_undecided_on_a_false_claim(other, status, answers):
    answers(highs=[CRASH, RIGHT], scip=[other])  # the first run is for the LP bound
    rows = mpsgen.compare("p.yaml", forms=["short"], solvers=["all"])
    assert [(row.lp_bound, row.status, row.optimum) for row in rows] == [(None, "optimal", 110), (None, status, None)]


def test_a_plan_that_is_further_from_its_bound_than_was_asked_exits_3(answers):
    answers(highs=[LEAKING])
    codes = [run("solve", "p.yaml", "--form", "short", "--gap", gap).returncode for gap in (0, 0.6)]
    assert codes == [3, 0]
