import warnings
from pathlib import Path

import highspy
import pytest

import mpsgen
from tests.support import write

ROWS = "Subject To\n a: x >= 10\n b: y >= 4\n c: z = 1\nBounds\n x <= 20\n y <= 20\nEnd\n"
SENSES = {1: "Minimize\n obj: 3 x + 5 y + 7 z + 100\n", -1: "Maximize\n obj: - 3 x - 5 y - 7 z - 100\n"}


def overlay(*costs, sign=1):
    model = write("b.lp", SENSES[sign] + ROWS)
    return mpsgen.Overlay(model=model, costs=[{"tariff": {"price": 2, "setup": 1}} | cost for cost in costs])


def paid_twice(instance):
    return [warning for warning in mpsgen.check(instance).warnings if "both" in warning]


@pytest.mark.parametrize("sign", SENSES)
@pytest.mark.parametrize(
    ("costs", "own", "tariffs"),
    [
        ([{"column": "x", "replace": False}], 157, 21),
        ([{"column": "x", "replace": True}], 127, 21),
        ([{"column": "[xy]", "replace": True}], 107, 30),
        ([{"sum": {"x": 1, "y": 2, "z": 0}, "replace": True}], 107, 37),
        ([{"column": "x", "replace": False}, {"sum": ["x", "z"], "replace": True}], 120, 44),
    ],
)
def test_the_file_the_plan_and_verify_agree_on_what_is_replaced(costs, own, tariffs, sign):
    instance = overlay(*costs, sign=sign)
    plan = mpsgen.solve(instance)
    assert (plan.status, plan.base_objective, plan.cost) == ("optimal", sign * own, sign * (own + tariffs))
    assert not plan.warnings

    mpsgen.emit(instance, "out.mps")
    highs = highspy.Highs()
    highs.silent()
    highs.readModel("out.mps")
    highs.run()
    highs.writeSolution("out.sol", 0)
    assert highs.getObjectiveValue() == pytest.approx(own + tariffs)
    assert mpsgen.plan(instance, "out.mps", "out.sol").cost == plan.cost
    assert mpsgen.verify(instance, file="out.mps", solvers=["highs"]).status == "pass"


def test_replacing_changes_which_plan_is_best():
    model = write("b.lp", "Minimize\n obj: 9 x + 5 y\nSubject To\n c: x + y = 10\nEnd\n")
    instance = mpsgen.Overlay(model=model, costs=[{"column": "x", "tariff": {"price": 2}, "replace": True}])
    assert [scenario.cost for scenario in mpsgen.what_if(instance, without=["x"])] == [20, 50]


def test_an_infeasible_overlay_that_replaces_is_explained():
    plan = mpsgen.solve(overlay({"column": "x", "tariff": {"price": 2, "max_quantity": 6}, "replace": True}))
    assert (plan.status, [each.name for each in plan.shortfalls]) == ("infeasible", ["x"])


def test_only_true_changes_the_file_and_its_fingerprint():
    files = []
    for stated in ({}, {"replace": False}, {"replace": True}):
        with warnings.catch_warnings(action="ignore"):
            files.append(Path(mpsgen.emit(overlay({"column": "x"} | stated), "out.lp").path).read_bytes())
    assert files[0] == files[1] != files[2]
    assert overlay({"column": "x"}).fingerprint() != overlay({"column": "x", "replace": True}).fingerprint()


@pytest.mark.parametrize(("sign", "coefficient"), [(1, "3"), (-1, "-3")])
@pytest.mark.parametrize("key", ["column", "sum"])
def test_a_cost_that_is_paid_twice_is_warned_of_as_the_file_has_it(key, sign, coefficient):
    (warning,) = mpsgen.solve(overlay({key: "x"}, sign=sign)).warnings
    assert f'column "x" already has the coefficient {coefficient} in the objective of b.lp, so both' in warning
    assert "There are" not in warning


def test_a_column_is_counted_once_and_not_at_all_if_another_cost_replaces_it():
    (warning,) = paid_twice(overlay({"column": "x", "replace": True}, {"column": "y"}, {"sum": "*"}))
    assert warning.endswith('There are 2 such columns: "y" in costs[1], "z" in costs[2]')


def test_the_bundled_overlay_gives_no_warning():
    assert not mpsgen.check("plant").warnings


def test_the_schema_has_the_key():
    assert mpsgen.schema()["$defs"]["Cost"]["properties"]["replace"]["type"] == "boolean"
