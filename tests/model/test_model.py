import math

import numpy as np

from mpsgen.model.families import Role, labelled
from mpsgen.model.linear import ONE, Linear
from mpsgen.model.model import Builder


def test_families_and_single_columns_may_come_in_any_order():
    builder = Builder()
    used = builder.add_column(Role("used", "u", "{}", integer=True), "a", cost=5)
    spare = builder.add_column(Role("spare", "s", "{}"), "a", upper=2)
    first = builder.add_columns(labelled(Role("load", "l", "{}"), ["a", "b"]), cost=[1, 2])
    builder.add_row(Role("fits", "f", "{}"), "b", Linear.of(first + 1) <= used * 7 + spare + ONE * 3)
    builder.add_entries(builder.add_rows(labelled(Role("need", "n", "{}"), ["all"]), 4, 4), [first, first + 1], 1.0)
    model = builder.finish()

    matrix = np.zeros((2, 4))
    matrix[model.entry_row, model.entry_column] = model.entry_value
    assert [family.role.word for family in model.columns] == ["load", "spare", "used"]
    assert (model.cost.tolist(), model.upper.tolist()) == ([1, 2, 0, 5], [math.inf, math.inf, 2, 1])
    assert matrix.tolist() == [[1, 1, 0, 0], [0, 1, -1, -7]]
    assert (model.row_lower.tolist(), model.row_upper.tolist()) == ([4, -math.inf], [4, 3])
