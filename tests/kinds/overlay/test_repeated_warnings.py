import pytest

import mpsgen
from tests.kinds.overlay.support import MPS, overlay
from tests.support import write

FALLING = {"discount": "all_units", "tiers": [{"from": 0, "price": 3}, {"from": 40, "price": 1}]}
LANES = [f"x{number}" for number in range(60)]
GUROBI = "\\ LP format - for model browsing. Use MPS format to capture full model detail.\n"


def each(pattern, between=""):
    return between.join(pattern.replace("@", lane) for lane in LANES)


def lp(rows="", rest="", objective="z"):
    return f"Minimize\n obj: {objective}\nSubject To\n c: {each('@', ' + ')} >= 1\n{rows}{rest}End\n"


def test_sixty_falling_tariffs_are_one_warning():
    (warning,) = mpsgen.check(overlay(write("b.lp", lp()), **dict.fromkeys(LANES, FALLING))).warnings
    assert "costs[0] (x0): the tariff's cost falls at 40" in warning
    places = "costs[0] (x0), costs[1] (x1), costs[2] (x2), costs[3] (x3) and 56 more"
    assert warning.endswith(f". There are 60 costs whose tariff falls: {places}")


@pytest.mark.parametrize("tariff", [FALLING, "named"])
def test_what_if_does_not_repeat_the_warning_with_another_count(tariff):
    model = write("b.lp", "Minimize\n obj: z\nSubject To\n c: x + y + w = 5\nEnd\n")
    costs = [{"column": column, "tariff": tariff} for column in "xyw"]
    scenarios = mpsgen.what_if(mpsgen.Overlay(model=model, costs=costs, tariffs={"named": FALLING}), without=["x"])
    assert [len(scenario.warnings) for scenario in scenarios] == [1, 1]


def test_sixty_columns_that_are_paid_twice_are_one_warning():
    model = write("b.lp", lp(objective=each("2 @", " + ")))
    (warning,) = mpsgen.check(mpsgen.Overlay(model=model, costs=[{"column": "x*", "tariff": {"price": 1}}])).warnings
    assert 'There are 60 such columns: "x0" in costs[0], "x1" in costs[0], ' in warning


@pytest.mark.parametrize(
    ("text", "summary"),
    [
        (lp(each(" r@: @ >= -inf\n")), 'free rows: "rx0" in line 5, "rx1" in line 6, '),
        (lp(each(" r@: z + 1e-12 @ >= 0\n")), 'tiny coefficients: "x0" in line 5, "x1" in line 6, '),
        (lp(each(" c: @ >= 0\n")), 'rows whose name is taken: "c" in line 5, "c" in line 6, '),
        (lp("", f"Bounds\n{each(' @ <= 5', chr(10))}\nBinaries\n {each('@', ' ')}\n"), "binaries with wider bounds"),
        (GUROBI + lp(each(" r@: @ + @ >= 0\n"), objective="x0 + x0"), 'names that come twice: "x0" in line 3, "x1"'),
        (GUROBI + lp(each(" r@: z-@ >= 0\n")), 'names like expressions: "z-x0" in line 6, '),
        (MPS.format("", "BOUNDS\n" + each(" UP b @ 1\n")), 'columns with only a bound: "x0" in line 10, '),
    ],
    ids=["free", "tiny", "rows", "binaries", "twice", "expressions", "bounds"],
)
def test_a_reader_warns_once_of_each_kind(text, summary):
    (warning,) = mpsgen.check(overlay(write("model", text))).warnings
    assert f". There are 60 {summary}" in warning
    assert warning.endswith(" and 56 more")


def test_many_of_one_kind_do_not_hide_another():
    model = write("b.lp", lp(each(" r@: @ >= -inf\n") + " t: z + 1e-12 x0 >= 0\n"))
    free, tiny = mpsgen.check(overlay(model)).warnings
    assert "60 free rows" in free
    assert tiny.endswith("as HiGHS drops all up to 1e-9")
