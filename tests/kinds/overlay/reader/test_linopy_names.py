from datetime import datetime

import pytest

import mpsgen
from tests.kinds.overlay.support import overlay
from tests.support import write


def written(coordinate, suffix):
    """Returns an overlay on a file of linopy's, in which 3 are shipped at 2 each under a tariff of 1 each."""
    linopy = pytest.importorskip("linopy")
    model = linopy.Model()
    ship = model.add_variables(0, 10, coords={"lane": [coordinate]}, name="ship")
    model.add_constraints(ship >= 3, name="need")
    model.add_objective(2 * ship.sum())
    model.to_file(f"model.{suffix}", explicit_coordinate_names=True)
    return mpsgen.Overlay(
        model=f"model.{suffix}", costs=[{"column": "ship(*", "tariff": {"price": 1}, "replace": False}]
    )


@pytest.mark.parametrize("coordinate", ["Oslo-Bergen", "a+b", "a->b", -1, datetime(2030, 1, 1, 6)], ids=str)
def test_an_lp_file_with_a_sign_in_a_name_points_to_mps_which_is_read(coordinate):
    with pytest.raises(mpsgen.InputError, match=r'model\.lp:5: linopy wrote the name "ship\(.*#0".*MPS file can be'):
        mpsgen.check(written(coordinate, "lp"))
    instance = written(coordinate, "mps")
    assert mpsgen.solve(instance).cost == 9
    assert mpsgen.verify(instance, solvers=["highs"]).status == "pass"


@pytest.mark.parametrize("coordinate", ["New York", "a[1]", "a#1"])
def test_spaces_brackets_and_hashes_are_read_from_lp(coordinate):
    assert mpsgen.solve(written(coordinate, "lp")).cost == 9


def test_a_fault_that_mps_would_not_cure_gets_no_such_advice():
    text = "min\n\nobj:\n\n+1.0 x(a)#0\n+ [\n+2.0 x(a)#0 * x(a)#0\n] / 2\n\ns.t.\n\nc#0:\n+1.0 x(a)#0\n>= 1\nend\n"
    with pytest.raises(mpsgen.InputError, match="quadratic terms"):
        mpsgen.check(overlay(write("model.lp", text)))
