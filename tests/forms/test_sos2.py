from fractions import Fraction as F

import pytest

from mpsgen import Tariff
from mpsgen.forms.registry import block_for
from mpsgen.options import Options


@pytest.mark.parametrize(("top", "shift"), [("0.01", 1), ("999999", 1), ("1e6", 1e5), ("3e9", 1e8), ("0.002", 1e-4)])
def test_the_shift_follows_the_range_except_in_files_of_version_1(top, shift):
    tariff = Tariff(price=2, setup=1)
    assert block_for("sos2", tariff, F(top)).rows[0].side == shift
    assert block_for("sos2", tariff, F(top), Options(as_version_1=True)).rows[0].side == 1
