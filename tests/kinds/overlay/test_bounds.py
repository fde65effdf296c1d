from fractions import Fraction

import pytest

import mpsgen
from mpsgen.kinds.base import problem_of
from mpsgen.model.relaxation import Relaxation
from mpsgen.options import Options
from mpsgen.progress import Deadline, OutOfTimeError
from tests.kinds.overlay.support import overlay
from tests.support import write

PRICE = {"price": 1}
PACKS = {"packs": [{"size": 2, "price": 1}]}
SETUP = {"price": 1, "setup": 3}
TIERS = {"discount": "all_units", "exact": True, "tiers": [{"from": 0, "price": 2}, {"from": 200, "price": 1}]}


@pytest.fixture
def lps(monkeypatch):
    """A list that grows by one with each LP."""
    solved, minimum = [], Relaxation.minimum
    monkeypatch.setattr(Relaxation, "minimum", lambda self: solved.append(self) or minimum(self))
    return solved


def many(tariff, count=300, **others):
    """Columns x0, x1, ... and y, which together come to at most 50."""
    total = " + ".join(["y", *(f"x{number}" for number in range(count))])
    return overlay(
        write("many.lp", f"Minimize\n 0 y\nSubject To\n c: {total} <= 50\nEnd\n"), **{"x*": tariff}, **others
    )


@pytest.mark.parametrize(
    ("tariff", "options", "count"),
    [
        (PRICE, Options(), 1),
        (PRICE, Options("auto", binary=True), 1),
        (PACKS, Options(), 1),
        (PACKS, Options(binary=True), 301),
        (PRICE, Options("long"), 301),
        (SETUP, Options(), 301),
        (PRICE, Options(as_version_1=True), 301),
    ],
)
def test_an_lp_is_solved_only_for_a_tariff_that_needs_a_bound_in_its_form(tariff, options, count, lps):
    problem_of(many(tariff, y=SETUP)).formulate(options)
    assert len(lps) == count


def test_each_bound_is_found_once_for_all_forms(lps):
    problem = problem_of(many(SETUP, 5))
    for form in ("short", "long", "choice"):
        problem.formulate(Options(form))
    assert ([line.up_to for line in problem.lines()], len(lps)) == ([50] * 5, 5)


def test_one_curve_takes_one_lp(lps):
    assert (mpsgen.curve(many(PRICE), of="x7")[0].up_to, len(lps)) == (50, 1)


def test_the_deadline_stops_the_lps(lps):
    with pytest.raises(OutOfTimeError):
        problem_of(many(SETUP), deadline=Deadline(0)).formulate(Options())
    assert not lps


@pytest.mark.parametrize("capped", [{"column": "t"}, {"sum": {"t": 1}}])
def test_one_capacity_bounds_another_column(capped):
    write("b.lp", "Minimize\n 0 t\nSubject To\n need: x >= 150\n same: x - t = 0\nEnd\n")
    costs = [{"column": "x", "tariff": TIERS}, capped | {"tariff": {"price": 0, "max_quantity": 220}}]
    instance = mpsgen.Overlay(model="b.lp", costs=costs)
    assert [line.up_to for line in problem_of(instance).lines()] == [220, 220]
    assert mpsgen.solve(instance).cost == 200


def test_capacities_that_leave_no_solution_are_blamed_and_not_the_column_that_they_bound():
    write("b.lp", "Minimize\n 0 t\nSubject To\n need: x >= 150\n same: x - t = 0\nEnd\n")
    plan = mpsgen.solve(overlay("b.lp", x=TIERS, t={"price": 0, "max_quantity": 100}))
    assert plan.limits == ('the tariff of column "t" (a capacity of 100) leaves 50 of t uncovered',)


def test_a_sum_of_whole_columns_has_a_whole_bound():
    write("b.lp", "Minimize\n 0 a\nSubject To\n 2 a + 2 b <= 7\nGenerals\n a b\nEnd\n")
    costs = [{"sum": ["a", "b"], "tariff": SETUP}, {"sum": {"a": 0.5, "b": 0.5}, "tariff": SETUP}]
    assert [line.up_to for line in problem_of(mpsgen.Overlay(model="b.lp", costs=costs)).lines()] == [3, Fraction(7, 4)]


def test_a_sum_that_a_row_keeps_from_0_does_not_go_negative_by_rounding():
    rows = " thirds: 3 x >= 5\n kept: x - u >= 0\n"
    write("base.lp", f"Minimize\n obj: x\nSubject To\n{rows}Bounds\n u <= 1.6666666667\nEnd\n")
    costs = [{"name": "rest", "sum": {"x": 1, "u": -1}, "tariff": {"price": 1}}]
    assert float(mpsgen.solve(mpsgen.Overlay(model="base.lp", costs=costs)).cost) == pytest.approx(5 / 3)
