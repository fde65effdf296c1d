import pytest

import mpsgen
from tests.support import write


@pytest.mark.parametrize(
    ("rows", "limit"),
    [
        ("", 'the tariff of column "x" (a capacity of 5) leaves 3 of x uncovered'),
        (" d: x <= 1\n", 'row "c" and row "d" cannot hold together'),
    ],
)
def test_an_infeasible_overlay_blames_the_tariff_or_the_base_model(rows, limit):
    write("b.lp", f"Minimize\n x\nSubject To\n c: x >= 8\n{rows}End\n")
    plan = mpsgen.solve(
        mpsgen.Overlay(model="b.lp", costs=[{"column": "x", "tariff": {"price": 1, "max_quantity": 5}}])
    )
    assert (plan.status, plan.limits) == ("infeasible", (limit,))


def test_where_lifting_leaves_no_model_a_note_says_so_and_nothing_is_blamed():
    write("b.lp", "Minimize\n 0 t\nSubject To\n need: x >= 150\n same: x - t = 0\nEnd\n")
    costs = [
        {"column": "x", "tariff": {"price": 1, "min_quantity": 5, "exact": True}},
        {"column": "t", "tariff": {"price": 1, "max_quantity": 100}},
    ]
    plan = mpsgen.solve(mpsgen.Overlay(model="b.lp", costs=costs))
    assert (plan.status, plan.limits, plan.notes) == ("infeasible", (), ("Not every cause could be singled out.",))


def test_an_unbounded_overlay_is_not_called_infeasible():
    write("b.lp", "Maximize\n 3 x\nSubject To\n c: x >= 8\nEnd\n")
    with pytest.raises(mpsgen.CheckError, match="unbounded"):
        mpsgen.solve(
            mpsgen.Overlay(model="b.lp", costs=[{"column": "x", "tariff": {"packs": [{"size": 2, "price": 1}]}}])
        )
